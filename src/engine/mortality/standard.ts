/** The two tables of Dickson, Hardy and Waters, which are defined by Makeham's law. */
import { range } from 'es-toolkit';
import type { Rates } from '../scenario';
import { LAST_LAW_AGE, makehamRate, STANDARD_MAKEHAM } from './laws';

const FIRST_AGE = 20;
const SELECT_DISCOUNT = 0.9;
const SELECT_YEARS = 2;

export const standardUltimate = (): Rates => ({
  firstAge: FIRST_AGE,
  q: [...range(FIRST_AGE, LAST_LAW_AGE).map((age) => makehamRate(STANDARD_MAKEHAM, age)), 1],
});

/** μ([x]+s) = 0.9^(2−s)·μ(x+s) for s < 2, then the standard ultimate rates. */
export function standardSelect(): Rates {
  const row = (age: number): number[] =>
    range(0, SELECT_YEARS).map((s) =>
      age + s >= LAST_LAW_AGE
        ? 1
        : makehamRate(STANDARD_MAKEHAM, age + s, SELECT_DISCOUNT ** (SELECT_YEARS - s), 1 / SELECT_DISCOUNT),
    );
  return { ...standardUltimate(), select: { firstAge: FIRST_AGE, q: range(FIRST_AGE, LAST_LAW_AGE + 1).map(row) } };
}
