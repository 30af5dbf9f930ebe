/** How far a count of deaths can be trusted. */

import { bisect } from '../bisect';

/** ln Γ(x), by Stirling's series from 15 on. */
export function lnGamma(x: number): number {
  if (x < 15) return lnGamma(x + 1) - Math.log(x);
  return (
    (x - 0.5) * Math.log(x) - x + Math.log(2 * Math.PI) / 2 + 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5)
  );
}

/** The chance that a Poisson count with this mean is at least `count`: the regularised incomplete gamma function, by its series. */
export function chanceOfAtLeast(count: number, mean: number): number {
  let sum = 0;
  for (let k = 1, term = 1; term > 1e-16 * sum; term *= mean / (count + k++)) sum += term;
  return Math.exp(count * Math.log(mean) - mean - lnGamma(count + 1)) * sum;
}

/** The exact (Garwood) 95% interval for the mean of a Poisson count. */
export function poissonInterval(count: number): [low: number, high: number] {
  const most = count + 5 * Math.sqrt(count) + 10;
  const meanAt = (least: number, chance: number): number =>
    bisect((mean) => chanceOfAtLeast(least, mean) >= chance, 0, most);
  return [count > 0 ? meanAt(count, 0.025) : 0, meanAt(count + 1, 0.975)];
}

/** The deaths that give full credibility by the limited-fluctuation standard: within 5%, nine times in ten. */
export const FULL_CREDIBILITY = 1082;

export const credibilityOf = (deaths: number): number => Math.min(1, Math.sqrt(deaths / FULL_CREDIBILITY));

export interface Judgement {
  ratio: number;
  interval: [low: number, high: number];
  credibility: number;
  /** Z·A/E + 1 − Z */
  multiple: number;
}

/** There is none where nothing was expected. */
export function judged({ actual, expected }: { actual: number; expected?: number }): Judgement | undefined {
  if (!expected) return undefined;
  const [low, high] = poissonInterval(actual);
  const [ratio, credibility] = [actual / expected, credibilityOf(actual)];
  return {
    ratio,
    interval: [low / expected, high / expected],
    credibility,
    multiple: credibility * ratio + 1 - credibility,
  };
}
