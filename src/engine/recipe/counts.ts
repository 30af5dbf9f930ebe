/** Deaths and exposures by age. */
import { sum } from 'es-toolkit';
import { poissonInterval } from '../mortality/credibility';
import { refuse } from '../problem';
import type { Rates } from '../scenario';

export const EXPOSURE_KINDS = ['initial', 'central'] as const;
export type ExposureKind = (typeof EXPOSURE_KINDS)[number];

export interface Counts {
  firstAge: number;
  deaths: number[];
  exposure: number[];
  /** By default initial, which is the central one and half of the deaths. */
  exposureIs?: ExposureKind;
}

export function exposureAs(kind: ExposureKind, { deaths, exposure, exposureIs = 'initial' }: Counts): number[] {
  const share = kind === exposureIs ? 0 : kind === 'initial' ? 0.5 : -0.5;
  return exposure.map((years, place) => years + share * deaths[place]);
}

export const totalDeaths = ({ deaths }: Counts): number => sum(deaths);

export function checkCounts(counts: Counts): void {
  const { firstAge, deaths, exposure } = counts;
  if (deaths.length !== exposure.length)
    refuse('countsDiffer', 'exposure', { deaths: deaths.length, exposures: exposure.length });
  const initial = exposureAs('initial', counts);
  const place = deaths.findIndex((count, at) => count > initial[at]);
  if (place >= 0)
    refuse('deathsAboveExposure', `deaths.${place}`, {
      age: firstAge + place,
      deaths: deaths[place],
      exposure: exposure[place],
    });
  if (totalDeaths(counts) === 0) refuse('noDeaths', 'deaths');
}

export function crudeRatesOf(counts: Counts): Rates {
  const { firstAge, deaths } = counts;
  const q = exposureAs('initial', counts).map((years, place) =>
    years > 0 ? deaths[place] / years : refuse('noExposure', `exposure.${place}`, { age: firstAge + place }),
  );
  return { firstAge, q };
}

/** Each age's crude rate with its exact 95% interval. An age with no exposure has none. */
export function crudeIntervals(counts: Counts): ({ q: number; low: number; high: number } | undefined)[] {
  return exposureAs('initial', counts).map((years, place) => {
    const [low, high] = poissonInterval(counts.deaths[place]);
    return years > 0
      ? { q: counts.deaths[place] / years, low: low / years, high: Math.min(1, high / years) }
      : undefined;
  });
}
