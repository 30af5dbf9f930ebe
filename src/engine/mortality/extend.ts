/** Carries a table on to the ages that a standard table has and it lacks. */
import type { Rates } from '../scenario';

export const NEAREST_AGES = 5;
export const USUAL_FADE = 10;

export const lastAgeOf = ({ firstAge, q }: Rates): number => firstAge + q.length - 1;
export const rateAt = ({ firstAge, q }: Rates, age: number): number | undefined => q[age - firstAge];

/** Our rates over the standard's, summed over those of these ages that both tables have. With none it is 1. */
function ratioOver(ours: Rates, standard: Rates, ages: number[]): number {
  const shared = ages.filter((age) => rateAt(ours, age) !== undefined && rateAt(standard, age) !== undefined);
  const sum = (table: Rates): number => shared.reduce((total, age) => total + (rateAt(table, age) ?? 0), 0);
  return sum(standard) > 0 ? sum(ours) / sum(standard) : 1;
}

/** At each end the standard starts at our level, and comes back to its own over `fade` years. */
export function extended(ours: Rates, standard: Rates, fade = USUAL_FADE): Rates {
  /** `outwards` is −1 at the young end and 1 at the old. */
  function beyond(edge: number, outwards: number): number[] {
    const nearest = Array.from({ length: NEAREST_AGES }, (_, years) => edge - outwards * years);
    const ratio = ratioOver(ours, standard, nearest);
    const rates: number[] = [];
    for (let years = 1; ; years++) {
      const rate = rateAt(standard, edge + outwards * years);
      if (rate === undefined) return rates;
      rates.push(rate === 1 ? 1 : Math.min(1, rate * (1 + (ratio - 1) * Math.max(0, 1 - years / fade))));
    }
  }
  const younger = beyond(ours.firstAge, -1).reverse();
  const q = [...younger, ...ours.q, ...beyond(lastAgeOf(ours), 1)];
  return { ...ours, firstAge: ours.firstAge - younger.length, q: q.slice(0, q.indexOf(1) + 1 || undefined) };
}
