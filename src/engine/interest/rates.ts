import { entryAt } from '../patterns';
import { refuse } from '../problem';
import type { Interest, InterestModel } from '../scenario';

/** E[r(t)] = θ + (r₀ − θ)·e^(−κt), for both Vasicek and CIR. */
export const expectedRate = ({ speed, mean, start }: InterestModel, t: number): number =>
  mean + (start - mean) * Math.exp(-speed * t);

/** ∫₀ᵗ e^(−κs) ds, which is t at κ = 0. */
export const decayIntegral = (speed: number, t: number): number => (speed === 0 ? t : -Math.expm1(-speed * t) / speed);

/** Var[r(t)], given r₀. */
export function rateVariance({ model, speed, mean, volatility, start }: InterestModel, t: number): number {
  if (model === 'vasicek') return volatility ** 2 * decayIntegral(2 * speed, t);
  const decay = Math.exp(-speed * t);
  return volatility ** 2 * decayIntegral(speed, t) * (start * decay + (mean * (1 - decay)) / 2);
}

/** How long the model has already run at issue. */
export const modelOffset = (model: InterestModel, age: number): number => (model.indexBy === 'age' ? age : 0);

/** The effective rate of each of the first `count` policy years. */
export function ratesByYear(interest: Interest, age: number, count: number): number[] {
  if ('rate' in interest) return new Array<number>(count).fill(interest.rate);
  if ('rates' in interest) return Array.from({ length: count }, (_, t) => entryAt(interest.rates, t));
  for (const key of ['mean', 'start'] as const) {
    if (interest.model === 'cir' && interest[key] < 0)
      refuse('cirNegative', `interest.${key}`, { value: interest[key] });
  }
  return Array.from({ length: count }, (_, t) => expectedRate(interest, modelOffset(interest, age) + t + 1));
}
