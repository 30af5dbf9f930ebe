/** What a reviewing actuary asks of rates that were fitted to counts. */
import { chanceOfAtLeast, lnGamma } from '../mortality/credibility';
import type { Rates } from '../scenario';
import type { Counts } from './counts';
import { agesOf } from './rates';

export interface FitTests {
  /** By age, from the counts' first. An age with no exposure has no deviation. */
  expected: number[];
  deviations: (number | null)[];
  bands: { from: number; to: number; actual: number; expected: number }[];
  /** Each `chance` is that of a result at least this bad, were the rates true. */
  chiSquare: { value: number; freedom: number; chance: number };
  signs: { positive: number; negative: number; chance: number };
  /** The runs of positive deviations, by Stevens's test. */
  runs: { count: number; chance: number };
  /** The adult ages whose rate is below that of the age before. */
  fallsAt: number[];
}

const FIRST_ADULT_AGE = 20;
const BAND = 5;

const logChoose = (n: number, k: number): number => lnGamma(n + 1) - lnGamma(k + 1) - lnGamma(n - k + 1);

function chanceOfAny(first: number, last: number, logChance: (count: number) => number): number {
  let total = 0;
  for (let count = first; count <= last; count++) total += Math.exp(logChance(count));
  return Math.min(1, total);
}

function chiSquareOf(deviations: number[], parameters: number): FitTests['chiSquare'] {
  const value = deviations.reduce((total, deviation) => total + deviation ** 2, 0);
  const freedom = Math.max(0, deviations.length - parameters);
  // So far out the chance is 0, and its series would overflow.
  const isHopeless = value > 1000;
  return {
    value,
    freedom,
    chance:
      freedom === 0 || value === 0 ? 1 : isHopeless ? 0 : Math.max(0, 1 - chanceOfAtLeast(freedom / 2, value / 2)),
  };
}

function signsAndRuns(deviations: number[]): Pick<FitTests, 'signs' | 'runs'> {
  const all = deviations.length;
  const positive = deviations.filter((deviation) => deviation > 0).length;
  const negative = all - positive;
  const count = deviations.filter((deviation, place) => deviation > 0 && !(deviations[place - 1] > 0)).length;
  const oneSided = chanceOfAny(0, Math.min(positive, negative), (fewer) => logChoose(all, fewer) - all * Math.LN2);
  const asFew = chanceOfAny(
    1,
    count,
    (runs) => logChoose(positive - 1, runs - 1) + logChoose(negative + 1, runs) - logChoose(all, positive),
  );
  return {
    signs: { positive, negative, chance: Math.min(1, 2 * oneSided) },
    runs: { count, chance: count === 0 ? 1 : asFew },
  };
}

export const fallingAges = (rates: Rates): number[] =>
  agesOf(rates).filter((age, place) => age > FIRST_ADULT_AGE && rates.q[place] < rates.q[place - 1]);

export function testsOfFit(
  { firstAge, deaths }: Counts,
  rates: Rates,
  expected: number[],
  parameters: number,
): FitTests {
  const deviations = deaths.map((actual, place) =>
    expected[place] > 0 ? (actual - expected[place]) / Math.sqrt(expected[place]) : null,
  );
  const observed = deviations.filter((deviation) => deviation !== null);
  const bands: FitTests['bands'] = [];
  deaths.forEach((actual, place) => {
    const age = firstAge + place;
    if (place === 0 || age % BAND === 0) bands.push({ from: age, to: age, actual: 0, expected: 0 });
    const band = bands[bands.length - 1];
    Object.assign(band, { to: age, actual: band.actual + actual, expected: band.expected + expected[place] });
  });
  return {
    expected,
    deviations,
    bands,
    chiSquare: chiSquareOf(observed, parameters),
    ...signsAndRuns(observed),
    fallsAt: fallingAges(rates),
  };
}
