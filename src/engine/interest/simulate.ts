import { quantileSorted } from 'd3-array';
import { clamp } from 'es-toolkit';
import { backward, basisAt } from '../basis';
import { methodById } from '../methods';
import type { Model } from '../model';
import { yearlyCost } from '../present-values';
import { refuse } from '../problem';
import { premiumAt } from '../reserves';
import { LIMITS, type InterestModel } from '../scenario';
import type { MethodId } from '../valuation';
import { modelOffset } from './rates';
import { transitionOf } from './transition';

export const QUANTILES = [0.05, 0.25, 0.5, 0.75, 0.95];

export interface SimulationOptions {
  method: MethodId;
  paths: number;
  seed: number;
}

export interface Simulation {
  /** The five quantiles at each duration. The rate at t is the one that policy year t earned. */
  rates: number[][];
  reserves: number[][];
  /** The reserve on the expected path, and the share of paths that needed more, at each duration. */
  held: number[];
  shortfall: number[];
  /** The share of yearly rates that lay outside the limits of interest, and were valued at the limit. */
  clamped: number;
}

function quantilesOf(values: Float64Array): number[] {
  const sorted = [...values.sort()];
  return QUANTILES.map((share) => quantileSorted(sorted, share) ?? NaN);
}

/** A path's reserve at t is the prospective one at that path's own rates after t, with the premiums fixed on the expected path. */
export function simulate(
  { scenario, contract, valuation }: Model,
  interest: InterestModel,
  { method, paths, seed }: SimulationOptions,
  onProgress?: (share: number) => void,
): Simulation {
  if (!Number.isInteger(paths) || paths < 1 || paths > LIMITS.paths)
    refuse('outOfRange', 'paths', { value: paths, min: 1, max: LIMITS.paths });
  const result = valuation.methods[method] ?? refuse('methodLeftOut', 'method');
  const { basis, coverYears, benefit, paid, flows } = contract;
  const life = { q: basis.life.q.slice(0, coverYears) };
  const premiums = life.q.map((_, t) => flows.weight[t] * premiumAt(contract, result, t));
  const floor = methodById(result.rule).neverNegative ? 0 : -Infinity;
  const next = transitionOf(interest, seed);
  const offset = modelOffset(interest, scenario.policy.age);

  const held = result.reserves;
  const [rates, reserves] = [0, 1].map(() => held.map(() => new Float64Array(paths)));
  const short = held.map(() => 0);
  const i = new Array<number>(coverYears);
  let clamped = 0;
  for (let path = 0; path < paths; path++) {
    if (path % 500 === 0) onProgress?.(path / paths);
    let rate = offset > 0 ? next(interest.start, offset) : interest.start;
    rates[0][path] = rate;
    for (let t = 0; t < coverYears; t++) {
      rate = next(rate, 1);
      if (t + 1 < held.length) rates[t + 1][path] = rate;
      i[t] = clamp(rate, LIMITS.lowestRate, LIMITS.highestRate);
      if (i[t] !== rate) clamped++;
    }
    const onPath = basisAt(life, i, basis.timing);
    const outgo = yearlyCost(paid, onPath).map((cost, t) => cost - premiums[t] * onPath.premium[t]);
    const needed = backward(onPath, outgo, coverYears, coverYears, paid.maturity);
    for (let t = 0; t < held.length; t++) {
      reserves[t][path] = Math.max(floor, needed[t]);
      if (needed[t] > held[t] + 1e-10 * benefit) short[t]++;
    }
  }
  return {
    rates: rates.map(quantilesOf),
    reserves: reserves.map(quantilesOf),
    held,
    shortfall: short.map((count) => count / paths),
    clamped: clamped / (paths * coverYears),
  };
}

/** The 5% and 95% quantiles of the rate at each of the next years, from a fixed seed. */
export function forecastBand(interest: InterestModel, years: number): [low: number, high: number][] {
  const next = transitionOf(interest, 1);
  const rates = new Float64Array(3000).fill(interest.start);
  return Array.from({ length: years + 1 }, (_, year) => {
    if (year > 0) rates.forEach((rate, path) => (rates[path] = next(rate, 1)));
    const quantiles = quantilesOf(rates);
    return [quantiles[0], quantiles[4]];
  });
}
