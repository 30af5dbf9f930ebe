import type { Pattern } from './scenario';

/** A list's entry for year j. Its last entry repeats. */
export function entryAt<Entry>(list: readonly Entry[], j: number): Entry {
  return list[Math.min(j, list.length - 1)];
}

/** 1 − vᵏ, which is in proportion to the k-year annuity certain. */
const certain = (years: number, rate: number): number => (rate === 0 ? years : -Math.expm1(-years * Math.log1p(rate)));

/** The multiple in year j, from 0, of a stream that runs for so many years. `{ step: 1 }` gives 1, 2, 3… */
export function multipleAt(pattern: Pattern, j: number, years: number): number {
  if (Array.isArray(pattern)) return entryAt(pattern, j);
  if ('growth' in pattern) return (1 + pattern.growth) ** j;
  if ('step' in pattern) {
    const multiple = 1 + pattern.step * j;
    // A step that lands on 0 must not leave a crumb of rounding to count as a benefit.
    return multiple < 1e-12 ? 0 : multiple;
  }
  return certain(years - j, pattern.loanRate) / certain(years, pattern.loanRate);
}
