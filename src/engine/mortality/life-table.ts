import type { Mortality } from '../scenario';
import { lifeOf, ratesOf } from './life';

export const RADIX = 100_000;

export interface CommutationRow {
  age: number;
  q: number;
  l: number;
  d: number;
  /** The curtate expectation of life. */
  e: number;
  D: number;
  N: number;
  C: number;
  M: number;
}

/**
 * Commutation columns, for display only: D = discount·l and C = v·discount·d, with N and M their sums to the end.
 * `v[t]` discounts over the year from `firstAge + t`, and `firstDiscount` from age 0 to `firstAge`.
 */
export function commutation(firstAge: number, q: number[], v: number[], firstDiscount: number): CommutationRow[] {
  let l = RADIX;
  let D = RADIX * firstDiscount;
  const rows = q.map((rate, t): CommutationRow => {
    const row = { age: firstAge + t, q: rate, l, d: l * rate, e: 0, D, N: D, C: D * v[t] * rate, M: D * v[t] * rate };
    l *= 1 - rate;
    D *= v[t] * (1 - rate);
    return row;
  });
  for (let t = rows.length - 2; t >= 0; t--) {
    rows[t].N += rows[t + 1].N;
    rows[t].M += rows[t + 1].M;
    rows[t].e = (1 - q[t]) * (1 + rows[t + 1].e);
  }
  return rows;
}

/** A table's ultimate rates from its first age, with its multiple, closed. */
export function ultimateRates(mortality: Mortality): { firstAge: number; q: number[] } {
  const { firstAge, q } = ratesOf(mortality);
  const source =
    'law' in mortality ? { ...mortality, multiples: undefined } : { firstAge, q, multiple: mortality.multiple };
  return { firstAge, q: lifeOf(source, firstAge).q };
}
