/** What one policy year is worth at its start, for a life then alive. */
import type { Claims, FractionalAges, Frequency } from './scenario';

/** ∫₀¹ e^(−force·s) ds */
export const meanDiscount = (force: number): number => (force === 0 ? 1 : -Math.expm1(-force) / force);

/** ∫₀¹ s·e^(−force·s) ds. Near 0 the closed form cancels, so its series takes over. */
export function weightedDiscount(force: number): number {
  if (Math.abs(force) < 1e-3) return 1 / 2 - force / 3 + force ** 2 / 8 - force ** 3 / 30;
  return (meanDiscount(force) - Math.exp(-force)) / force;
}

/** A last survivor's final rate can miss 1 by less than a spreadsheet's 15 digits can show. */
export const CERTAIN_DEATH = 1 - 1e-14;

/** A year with q = 1 has no finite force, so its deaths are always uniform. */
export const isUniform = (q: number, ages: FractionalAges): boolean => ages !== 'constant-force' || q >= CERTAIN_DEATH;

/** S(s): the chance of living through the first part s of the year. */
export const survival = (q: number, s: number, ages: FractionalAges): number =>
  isUniform(q, ages) ? 1 - s * q : (1 - q) ** s;

/** The value of 1 paid on death within the year. At year end it is v·q. */
export function claimValue(q: number, i: number, claims: Claims, ages: FractionalAges): number {
  if (claims === 'year-end') return q / (1 + i);
  if (claims === 'mid-year') return q / Math.sqrt(1 + i);
  if (claims !== 'immediate') return (claims.factor * q) / (1 + i);
  const delta = Math.log1p(i);
  if (isUniform(q, ages)) return q * meanDiscount(delta);
  const mu = -Math.log1p(-q);
  return mu * meanDiscount(delta + mu);
}

/**
 * The value of 1 a year, paid while alive: (1/m)·Σ v^(j/m)·S(j/m), or its integral. Two terms of Woolhouse give
 * 1 − (m − 1)/2m·(1 − v·p). In arrears the first instalment gives way to one at the year's end.
 */
export function annuityValue(
  q: number,
  i: number,
  frequency: Frequency,
  ages: FractionalAges,
  inArrears = false,
): number {
  if (inArrears && frequency !== 'continuous')
    return annuityValue(q, i, frequency, ages) + ((1 - q) / (1 + i) - 1) / frequency;
  if (frequency === 1) return 1;
  if (ages === 'woolhouse')
    return 1 - ((frequency === 'continuous' ? 1 : 1 - 1 / frequency) / 2) * (1 - (1 - q) / (1 + i));
  const delta = Math.log1p(i);
  if (frequency === 'continuous') {
    return isUniform(q, ages)
      ? meanDiscount(delta) - q * weightedDiscount(delta)
      : meanDiscount(delta - Math.log1p(-q));
  }
  const step = Math.exp(-delta / frequency);
  let total = 0;
  for (let j = 0, discount = 1; j < frequency; j++, discount *= step)
    total += discount * survival(q, j / frequency, ages);
  return total / frequency;
}
