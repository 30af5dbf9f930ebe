import { useId, type ReactNode } from 'react';
import { isoOf } from '../../engine/portfolio/dates';
import { SEXES, type Scenario, type Sex } from '../../engine/scenario';
import { dateIn } from '../../files/grid/dates';
import { columnName } from '../../files/grid/sheet';
import { COLUMNS, type Column } from '../../files/portfolio/columns';
import type { Layout } from '../../files/portfolio/read-policies';
import { useLibrary } from '../../state/library';
import { editScenario } from '../../state/store';
import type { StoredTable } from '../../state/stored-table';
import { choiceOf, switched } from '../../state/table-choices';
import type { Term } from '../../text/terms';
import { Checkbox, FieldLabel, SelectField } from '../../ui/fields/controls';
import { TableField } from '../../ui/fields/shared';
import { useSay, useTerms } from '../../ui/hooks';
import { loadBook, useBook, type Source } from './book';
import { text } from './text';

/** The page's table for each sex. One without sexes serves both. */
export function tablesBySex({ mortality }: Scenario, library: StoredTable[]): NonNullable<Scenario['mortalityBySex']> {
  const choice = choiceOf(mortality, library);
  const [male, female] = SEXES.map((sex) => (choice?.bothSexes ? switched(mortality, choice, sex) : mortality));
  return { male, female };
}

export function SexTables({ scenario }: { scenario: Scenario }): ReactNode {
  const [say, library] = [useSay(text), useLibrary(({ tables }) => tables)];
  const bySex = scenario.mortalityBySex;
  function field(tables: NonNullable<typeof bySex>, sex: Sex): ReactNode {
    const choose = (table: Scenario['mortality']): void =>
      editScenario({
        mortalityBySex: { ...tables, [sex]: tablesBySex({ ...scenario, mortality: table }, library)[sex] },
      });
    return <TableField key={sex} label={say(`${sex}Table`)} mortality={tables[sex]} onChange={choose} />;
  }
  return (
    <>
      <Checkbox
        label={say('bySex')}
        checked={Boolean(bySex)}
        onChange={(on) => editScenario({ mortalityBySex: on ? tablesBySex(scenario, library) : undefined })}
      />
      {bySex && SEXES.map((sex) => field(bySex, sex))}
    </>
  );
}

export function DateField(): ReactNode {
  const [id, say] = [useId(), useSay(text)];
  const shown = isoOf(useBook(({ date }) => date));
  return (
    <div className="field">
      <FieldLabel id={id} label={say('date')} />
      <input
        id={id}
        type="date"
        defaultValue={shown}
        onChange={({ target }) => useBook.setState(({ date }) => ({ date: dateIn(target.value) ?? date }))}
        onBlur={({ target }) => (target.value = shown)}
      />
    </div>
  );
}

const TERMS: Partial<Record<Column, Term>> = {
  plan: 'plan',
  sex: 'sex',
  age: 'issueAge',
  term: 'termYears',
  premium_years: 'premiumYears',
  benefit: 'benefit',
};

export function ColumnFields({
  source: { file, options },
  layout: { header, mapping },
}: {
  source: Source;
  layout: Layout;
}): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const choices = [
    { value: -1, label: term('none') },
    ...header.map((name, value) => ({ value, label: `${columnName(value)}: ${name.slice(0, 40)}` })),
  ];
  function choose(column: Column, index: number): void {
    // A book has durations or issue dates, so choosing one drops the other.
    const other =
      column === 'duration' ? { issue_date: undefined } : column === 'issue_date' && { duration: undefined };
    void loadBook(file, {
      ...options,
      mapping: { ...mapping, ...(index >= 0 && other), [column]: index < 0 ? undefined : index },
    });
  }
  const labelOf = (column: Column): string =>
    TERMS[column] ? term(TERMS[column]) : say(column === 'id' || column === 'duration' ? column : 'issueDate');
  return (
    <div className="controls stacked" role="group" aria-label={say('columns')}>
      {COLUMNS.map((column) => (
        <SelectField
          key={column}
          label={labelOf(column)}
          value={mapping[column] ?? -1}
          options={choices}
          onChange={(index) => choose(column, index)}
        />
      ))}
    </div>
  );
}
