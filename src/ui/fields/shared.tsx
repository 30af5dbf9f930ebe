/** Fields that several tabs have. */
import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { LAW_IDS, usualLaw } from '../../engine/mortality/law-rates';
import { methodsOf } from '../../engine/reserves';
import { SEXES, type Mortality } from '../../engine/scenario';
import { withAnotherTable } from '../../state/change-table';
import { useEditor } from '../../state/editor';
import { useTables } from '../../state/library';
import { useMethod, useYear } from '../../state/model';
import { prefer } from '../../state/preferences';
import { chooseYear, focusMethod } from '../../state/store';
import { choiceOf, keyOf, sexOf, switched, tableChoices } from '../../state/table-choices';
import { tableName } from '../../text/describe';
import { LANGUAGES } from '../../text/numbers';
import { useLanguage, useSay, useTerms } from '../hooks';
import { uiText } from '../text';
import { optionsOf, Segments, SelectField, type Option } from './controls';
import { NumberField } from './NumberField';

export function YearField({ model }: { model: Model }): ReactNode {
  const { lastYear } = model.contract;
  return (
    <NumberField
      label={useSay(uiText)('chosenYear')}
      kind="count"
      value={useYear(model)}
      within={[0, lastYear]}
      slider={{ min: 0, max: lastYear }}
      onChange={chooseYear}
    />
  );
}

export function MethodField({ model }: { model: Model }): ReactNode {
  const term = useTerms();
  const options = optionsOf(methodsOf(model.valuation), term);
  return <SelectField label={term('method')} value={useMethod(model)} options={options} onChange={focusMethod} />;
}

interface TableProps {
  label: string;
  mortality: Mortality;
  onChange: (mortality: Mortality) => void;
}

export function TableField({
  label,
  mortality,
  onChange,
  field,
  withLaws,
}: TableProps & { field?: string; withLaws?: boolean }): ReactNode {
  const [say, term, language] = [useSay(uiText), useTerms(), useLanguage()];
  const library = useTables();
  const { ofBook } = useEditor();
  const laws = withLaws
    ? LAW_IDS.map((id) => ({ key: id, name: term(id), group: say('laws'), forSex: () => usualLaw(id) }))
    : [];
  const choices = [
    ...tableChoices(library, mortality).map((choice) => ({
      ...choice,
      group: say(choice.stored ? 'yours' : 'builtIn'),
    })),
    ...laws,
  ];
  const options: Option<string>[] = choices.map(({ key, name, group }) => ({ value: key, label: name, group }));
  const current = keyOf(mortality, library);
  if (!choices.some(({ key }) => key === current))
    options.unshift({ value: current, label: tableName(mortality, language) });
  function choose(key: string): void {
    const choice = choices.find((each) => each.key === key);
    if (choice) onChange(field && !ofBook ? withAnotherTable(mortality, choice, field) : switched(mortality, choice));
  }
  return (
    <SelectField
      label={label}
      hint={withLaws ? 'table' : undefined}
      field={field}
      value={current}
      options={options}
      onChange={choose}
    />
  );
}

/** Shown only where the table has rates for both sexes. */
export function SexField({ label, mortality, onChange }: TableProps): ReactNode {
  const term = useTerms();
  const choice = choiceOf(mortality, useTables());
  if (!choice?.bothSexes) return null;
  return (
    <SelectField
      label={label}
      value={sexOf(mortality) ?? 'male'}
      options={optionsOf(SEXES, term)}
      onChange={(sex) => onChange(switched(mortality, choice, sex))}
    />
  );
}

export function LanguageSwitch(): ReactNode {
  const options = optionsOf(LANGUAGES, (code) => code.toUpperCase());
  return (
    <Segments
      label={useSay(uiText)('language')}
      value={useLanguage()}
      options={options}
      onChange={(to) => prefer('language', to)}
    />
  );
}
