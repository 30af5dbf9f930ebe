/** What a study may be turned into: age bands, a table of crude rates, and assumptions. */

import { judged, type Judgement } from '../../engine/mortality/credibility';
import { entryAt } from '../../engine/patterns';
import { SEXES, type BestEstimate, type OwnTable, type Rates } from '../../engine/scenario';
import { MEASURES, NO_EXPERIENCE, type Experience, type Study } from './exposure';

export function inBands(byAge: Record<string, Experience>, width = 10): Record<string, Experience> {
  const bands: Record<string, Experience> = {};
  for (const [age, experience] of Object.entries(byAge)) {
    const first = width * Math.floor(Number(age) / width);
    const band = (bands[`${first}–${first + width - 1}`] ??= { ...NO_EXPERIENCE });
    for (const measure of MEASURES) band[measure] += experience[measure];
  }
  return bands;
}

const crude = ({ actual, exposure }: Experience): number => Number(Math.min(1, actual / exposure).toPrecision(6));

/** Deaths over exposure, for the longest run of ages that were all observed. */
export function crudeRates(byAge: Record<string, Experience>): Rates | undefined {
  const runs: Rates[] = [];
  for (const [age, experience] of Object.entries(byAge)) {
    const last = runs.at(-1);
    if (last && last.firstAge + last.q.length === Number(age)) last.q.push(crude(experience));
    else runs.push({ firstAge: Number(age), q: [crude(experience)] });
  }
  return runs.sort((a, b) => b.q.length - a.q.length).at(0);
}

/** A table for each sex that was observed. Only a list that gives no sex has one table for all. */
export function crudeTables(deathsBySex: Study['deathsBySex']): OwnTable[] {
  const tables = SEXES.flatMap((sex) => {
    const rates = crudeRates(deathsBySex[sex] ?? {});
    return rates ? { ...rates, sex } : [];
  });
  return tables.length > 0 ? tables : Object.values(deathsBySex).flatMap((byAge) => crudeRates(byAge) ?? []);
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
