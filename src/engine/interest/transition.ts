import { randomGamma, randomLcg, randomNormal, randomPoisson } from 'd3-random';
import type { InterestModel } from '../scenario';
import { decayIntegral } from './rates';

/** Draws the rate `years` later from the model's exact law: normal for Vasicek, non-central chi-square for CIR. */
export type Transition = (rate: number, years: number) => number;

export function transitionOf({ model, speed, mean, volatility }: InterestModel, seed: number): Transition {
  // Neighbouring seeds would start this generator on neighbouring numbers, so the seed is scrambled first.
  const source = randomLcg(Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1) >>> 1);
  const normal = randomNormal.source(source)();
  if (model === 'vasicek' || volatility < 1e-9) {
    return (rate, years) =>
      mean +
      (rate - mean) * Math.exp(-speed * years) +
      volatility * Math.sqrt(decayIntegral(2 * speed, years)) * normal();
  }
  const gamma = randomGamma.source(source);
  const poisson = randomPoisson.source(source);
  const freedom = (4 * speed * mean) / volatility ** 2;
  const central = gamma(Math.max(0, freedom - 1) / 2, 2);
  return (rate, years) => {
    const scale = (volatility ** 2 * decayIntegral(speed, years)) / 4;
    const offCentre = (rate * Math.exp(-speed * years)) / scale;
    if (freedom >= 1) return scale * ((normal() + Math.sqrt(offCentre)) ** 2 + central());
    return scale * gamma(freedom / 2 + poisson(offCentre / 2)(), 2)();
  };
}
