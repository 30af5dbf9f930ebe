import type { Law, Rates } from '../scenario';

const LAST_AGE = 130;
/** So far off that whole life under a constant force has the textbook's reserve of 0. */
const CONSTANT_FORCE_LAST_AGE = 1000;

export const STANDARD_MAKEHAM = { a: 0.00022, b: 2.7e-6, c: 1.124 };
const STANDARD_FIRST_AGE = 20;
const SELECT_DISCOUNT = 0.9;
const SELECT_YEARS = 2;

const ages = (from: number, until: number): number[] =>
  Array.from({ length: until - from }, (_, index) => from + index);

/** ∫₀¹ gˢ ds */
const meanGrowth = (g: number): number => (g === 1 ? 1 : (g - 1) / Math.log(g));

/** q from exact survival under the force (a + b·c^(x+s))·scale·drift^s, for s from 0 to 1. */
function makehamRate({ a, b, c }: typeof STANDARD_MAKEHAM, age: number, scale = 1, drift = 1): number {
  return -Math.expm1(-scale * (a * meanGrowth(drift) + b * c ** age * meanGrowth(c * drift)));
}

/** A law's rates up to its last age, where the life is closed with q = 1. */
export function lawRates(law: Law, firstAge = 0): Rates {
  if (law.law === 'de-moivre') return { firstAge, q: ages(firstAge, law.omega).map((age) => 1 / (law.omega - age)) };
  if (law.law === 'constant-force') {
    return { firstAge, q: new Array<number>(CONSTANT_FORCE_LAST_AGE - firstAge).fill(-Math.expm1(-law.mu)) };
  }
  const terms = { a: 0, ...law };
  return { firstAge, q: ages(firstAge, LAST_AGE).map((age) => makehamRate(terms, age)) };
}

export function standardUltimate(): Rates {
  const { firstAge, q } = lawRates({ law: 'makeham', ...STANDARD_MAKEHAM }, STANDARD_FIRST_AGE);
  return { firstAge, q: [...q, 1] };
}

/** μ([x]+s) = 0.9^(2−s)·μ(x+s) for s < 2, then the standard ultimate rates. */
export function standardSelect(): Rates {
  const row = (age: number): number[] =>
    ages(0, SELECT_YEARS).map((s) =>
      age + s >= LAST_AGE
        ? 1
        : makehamRate(STANDARD_MAKEHAM, age + s, SELECT_DISCOUNT ** (SELECT_YEARS - s), 1 / SELECT_DISCOUNT),
    );
  return {
    ...standardUltimate(),
    select: { firstAge: STANDARD_FIRST_AGE, q: ages(STANDARD_FIRST_AGE, LAST_AGE + 1).map(row) },
  };
}
