/** What a study may be turned into: age bands, counts to make a table from, and assumptions. */

import { compact, range } from 'es-toolkit';
import { judged, type Judgement } from '../../engine/mortality/credibility';
import { entryAt } from '../../engine/patterns';
import type { Counts } from '../../engine/recipe/counts';
import { SEXES, type BestEstimate, type Sex } from '../../engine/scenario';
import { addExperience, NO_EXPERIENCE, type Experience, type Study } from './exposure';

export function inBands(byAge: Record<string, Experience>, width = 10): Record<string, Experience> {
  const bands: Record<string, Experience> = {};
  for (const [age, experience] of Object.entries(byAge)) {
    const first = width * Math.floor(Number(age) / width);
    const band = (bands[`${first}–${first + width - 1}`] ??= { ...NO_EXPERIENCE });
    addExperience(band, experience);
  }
  return bands;
}

const crude = ({ actual, exposure }: Experience): number => Number(Math.min(1, actual / exposure).toPrecision(6));

/** From the first age observed to the last. An age between them with no exposure has counts of 0. */
export function countsOf(byAge: Record<string, Experience>): Counts | undefined {
  const ages = Object.keys(byAge).map(Number);
  if (ages.length === 0) return undefined;
  const firstAge = Math.min(...ages);
  const all = range(firstAge, Math.max(...ages) + 1).map((age) => byAge[age] ?? NO_EXPERIENCE);
  // A death soon after entry can have less than a year's exposure, and its age then has a rate of 1 at most.
  return {
    firstAge,
    deaths: all.map(({ actual }) => actual),
    exposure: all.map(({ actual, exposure }) => Math.max(actual, exposure)),
  };
}

/** Counts for each sex that was observed. Only a list that gives no sex has one set for all. */
export function countsBySex(deathsBySex: Study['deathsBySex']): { sex?: Sex; counts: Counts }[] {
  const observed = (key: string, sex?: Sex): { sex?: Sex; counts: Counts }[] =>
    compact([countsOf(deathsBySex[key] ?? {})]).map((counts) => ({ ...(sex && { sex }), counts }));
  const sexed = SEXES.flatMap((sex) => observed(sex, sex));
  return sexed.length > 0 ? sexed : observed('none');
}

/** The study's verdict on the mortality before any earlier study's multiple, so that using it twice changes nothing. */
export const judgedAfresh = (
  { mortalityTimes = 1 }: Partial<BestEstimate>,
  { actual, expected }: { actual: number; expected?: number },
): Judgement | undefined => judged({ actual, expected: expected && expected / mortalityTimes });

export const withMultiple = (estimate: BestEstimate, multiple: number): BestEstimate => ({
  ...estimate,
  mortalityTimes: Number(multiple.toPrecision(4)),
});

/** A policy year with fewer years of exposure than this keeps the rate that was assumed. */
export const LEAST_EXPOSURE = 5;

export function withLapses(estimate: BestEstimate, byPolicyYear: Record<string, Experience>): BestEstimate {
  const { lapses = [0] } = estimate;
  const observed = (year: number): Experience | undefined =>
    byPolicyYear[year]?.exposure >= LEAST_EXPOSURE ? byPolicyYear[year] : undefined;
  const last = Math.max(0, ...Object.keys(byPolicyYear).map(Number).filter(observed));
  // The last entry repeats, so the years after the last observed one go back to the assumption.
  return {
    ...estimate,
    lapses: Array.from({ length: Math.max(last + 1, lapses.length) }, (_, t) =>
      observed(t + 1) ? Number(crude(byPolicyYear[t + 1]).toFixed(4)) : entryAt(lapses, t),
    ),
  };
}
