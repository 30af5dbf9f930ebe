/** The commutation columns that a policy's working uses, for the page, the workbook and Word. */
import { uniqBy } from 'es-toolkit';
import { basisAt } from '../engine/basis';
import { pays } from '../engine/cash-flows';
import type { Model } from '../engine/model';
import { ratesOf } from '../engine/mortality/life';
import { commutation, ultimateRates, type CommutationRow } from '../engine/mortality/life-table';
import { columnLetter, type Flow } from './notation';
import { glyph, keyOf, type Glyph } from './symbol';

export interface CommutationColumn {
  symbol: Glyph;
  values: number[];
  /** What D is multiplied by to give it, or to give the column that it sums. */
  flow: Flow | 'year-end' | 'yearly';
  isSum: boolean;
}

export interface CommutationTable {
  rows: CommutationRow[];
  /** The row of the issue age. */
  issue: number;
  /** D, N, C and M, then the same with the policy's timings where those differ. */
  columns: CommutationColumn[];
}

/** From the table's first age, as it would be printed; from issue where the rates or the interest depend on that. */
export function commutationTable(model: Model): CommutationTable {
  const { contract } = model;
  const { mortality, interest, policy } = model.scenario;
  const flat = 'rate' in interest;
  const whole =
    policy.secondLife || mortality.multiples || ratesOf(mortality).select || !flat
      ? undefined
      : ultimateRates(mortality);
  const { firstAge, q } =
    whole && policy.age < whole.firstAge + whole.q.length ? whole : { firstAge: policy.age, q: contract.basis.life.q };
  const basis = basisAt({ q }, flat ? q.map(() => interest.rate) : contract.basis.i, contract.basis.timing);
  const v = basis.i.map((rate) => 1 / (1 + rate));
  const rows = commutation(firstAge, q, v, flat ? v[0] ** firstAge : 1);

  const plain = (['D', 'N', 'C', 'M'] as const).map((key, at): CommutationColumn => ({
    symbol: glyph(key),
    values: rows.map((row) => row[key]),
    flow: at < 2 ? 'yearly' : 'year-end',
    isSum: at % 2 === 1,
  }));
  const timed = (['claim', 'premium', ...(pays(contract.paid.annuity) ? (['payment'] as const) : [])] as const).flatMap(
    (flow): CommutationColumn[] => {
      const values = rows.map(({ D }, t) => D * basis[flow][t]);
      const sums = [...values];
      for (let t = sums.length - 2; t >= 0; t--) sums[t] += sums[t + 1];
      return [
        { symbol: columnLetter(model, flow, false), values, flow, isSum: false },
        { symbol: columnLetter(model, flow, true), values: sums, flow, isSum: true },
      ];
    },
  );

  return {
    rows,
    issue: policy.age - firstAge,
    columns: uniqBy([...plain, ...timed], ({ symbol }) => keyOf(symbol)),
  };
}

const RAISED: Record<string, string> = { '(': '⁽', ')': '⁾', '+': '⁺', 1: '¹', 2: '²', 4: '⁴' };

/** A column's symbol as plain text, such as C̄ₓ or N⁽¹²⁾ₓ. */
export const columnHeading = ({ letter, accent, over = [] }: Glyph): string =>
  `${letter}${accent ? '\u0304' : ''}${over
    .filter((mark) => typeof mark === 'string')
    .join('')
    .replace(/./g, (sign) => RAISED[sign])}ₓ`;
