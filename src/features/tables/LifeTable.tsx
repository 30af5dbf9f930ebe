import type { ReactNode } from 'react';
import { ratesOf } from '../../engine/mortality/life';
import { LIMITS, type Scenario } from '../../engine/scenario';
import { describeInterest } from '../../text/describe';
import { formatFixed } from '../../text/numbers';
import { useLanguage, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { columnHeading, type CommutationTable } from '../../working/commutation-table';
import { text } from './text';

type Age = CommutationTable['rows'][0];

export function LifeTable({
  scenario,
  table: { rows, issue, columns },
}: {
  scenario: Scenario;
  table: CommutationTable;
}): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const column = (header: string, decimals: number, value: Column<Age>['value']): Column<Age> => ({
    header,
    value,
    write: (figure) => formatFixed(figure, language, decimals),
  });
  const notes = [
    columns.length > 4 && say('timedNote'),
    scenario.policy.secondLife && say('pairNote'),
    (ratesOf(scenario.mortality).select || scenario.mortality.multiples) && say('selectNote'),
    !('rate' in scenario.interest) && say('varyingNote'),
  ].filter(Boolean);
  return (
    <>
      <DataTable
        title={say('lifeTable', { interest: describeInterest(scenario.interest, language) })}
        rows={rows.filter(({ age }) => age <= LIMITS.age)}
        chosen={issue}
        columns={[
          column(term('age'), 0, (row) => row.age),
          column('qₓ', 6, (row) => row.q),
          column('lₓ', 2, (row) => row.l),
          column('dₓ', 2, (row) => row.d),
          column('eₓ', 2, (row) => row.e),
          ...columns.map(({ symbol, values }) => column(columnHeading(symbol), 4, (_, row) => values[row])),
        ]}
      />
      {notes.length > 0 && <p className="aside">{notes.join(' ')}</p>}
    </>
  );
}
