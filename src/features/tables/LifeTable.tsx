import type { ReactNode } from 'react';
import { ratesOf } from '../../engine/mortality/life';
import { LIMITS, type Scenario } from '../../engine/scenario';
import { describeInterest } from '../../text/describe';
import { formatFixed } from '../../text/numbers';
import { useLanguage, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { columnHeading, type CommutationTable } from '../../working/commutation-table';
import { text } from './text';

export function LifeTable({
  scenario,
  table: { rows, issue, columns },
}: {
  scenario: Scenario;
  table: CommutationTable;
}): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const column = (header: string, decimals: number, value: Column['value']): Column => ({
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
        size={Math.min(rows.length, LIMITS.age + 1 - rows[0].age)}
        chosen={issue}
        columns={[
          column(term('age'), 0, (row) => rows[row].age),
          column('qₓ', 6, (row) => rows[row].q),
          column('lₓ', 2, (row) => rows[row].l),
          column('dₓ', 2, (row) => rows[row].d),
          column('eₓ', 2, (row) => rows[row].e),
          ...columns.map(({ symbol, values }) => column(columnHeading(symbol), 4, (row) => values[row])),
        ]}
      />
      {notes.length > 0 && <p className="aside">{notes.join(' ')}</p>}
    </>
  );
}
