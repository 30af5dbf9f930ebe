import type { ReactNode } from 'react';
import { ratesByYear } from '../../engine/interest/rates';
import { lifeOf, ratesOf } from '../../engine/mortality/life';
import { commutation, ultimateRates, type CommutationRow } from '../../engine/mortality/life-table';
import { LIMITS, type Scenario } from '../../engine/scenario';
import { describeInterest } from '../../text/describe';
import { formatFixed } from '../../text/numbers';
import { useLanguage, useTerms } from '../../ui/hooks';
import { DataTable, type Column } from '../../ui/table/DataTable';
import { text } from './text';

/** From the table's first age, as it would be printed; from the issue age where the rates or the interest depend on that. */
export function lifeTableOf({ mortality, interest, policy: { age } }: Scenario): CommutationRow[] {
  const whole = 'rate' in interest && !ratesOf(mortality).select ? ultimateRates(mortality) : undefined;
  const { firstAge, q } =
    whole && age < whole.firstAge + whole.q.length ? whole : { firstAge: age, q: lifeOf(mortality, age).q };
  const v = ratesByYear(interest, age, q.length).map((rate) => 1 / (1 + rate));
  return commutation(firstAge, q, v, 'rate' in interest ? v[0] ** firstAge : 1).filter((row) => row.age <= LIMITS.age);
}

export function LifeTable({ scenario, rows }: { scenario: Scenario; rows: CommutationRow[] }): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const column = (key: keyof CommutationRow, decimals: number, header = `${key}ₓ`): Column => ({
    header,
    value: (row) => rows[row][key],
    write: (value) => formatFixed(value, language, decimals),
  });
  const columns = [
    column('age', 0, term('age')),
    column('q', 6),
    column('l', 2),
    column('d', 2),
    column('e', 2, say('expectation')),
    column('D', 4),
    column('N', 4),
    column('C', 4),
    column('M', 4),
  ];
  return (
    <>
      <DataTable
        title={say('lifeTable', { interest: describeInterest(scenario.interest, language) })}
        columns={columns}
        size={rows.length}
        chosen={scenario.policy.age - rows[0].age}
      />
      {ratesOf(scenario.mortality).select && <p className="aside">{say('selectNote')}</p>}
      {!('rate' in scenario.interest) && <p className="aside">{say('varyingNote')}</p>}
    </>
  );
}
