/** What a profit signature is worth. It runs by year from 0. */
import { bisect } from '../bisect';

export const valueAt = (signature: number[], rate: number): number =>
  signature.reduceRight((later, profit) => profit + later / (1 + rate), 0);

const LOWEST_RATE = -0.5;
const HIGHEST_RATE = 10;
const RATES_TRIED = 400;
const RATES = Array.from(
  { length: RATES_TRIED + 1 },
  (_, step) => (1 + LOWEST_RATE) * ((1 + HIGHEST_RATE) / (1 + LOWEST_RATE)) ** (step / RATES_TRIED) - 1,
);

/** Every rate at which the value changes sign. Amounts within `noise` of 0 are rounding, and count as none. */
export function ratesOfReturn(signature: number[], noise: number): number[] {
  const profits = signature.map((profit) => (Math.abs(profit) > noise ? profit : 0));
  if (!profits.some((profit) => profit < 0) || !profits.some((profit) => profit > 0)) return [];
  const isAbove = (rate: number): boolean => valueAt(profits, rate) > 0;
  const signs = RATES.map(isAbove);
  return RATES.flatMap((rate, step) =>
    step > 0 && signs[step] !== signs[step - 1]
      ? bisect((each) => isAbove(each) === signs[step], RATES[step - 1], rate)
      : [],
  );
}

/** The first year from which the running value stays at 0 or above. */
export function paybackYear(signature: number[], hurdle: number, noise: number): number | undefined {
  let running = 0;
  const lastBelow = signature
    .map((profit, t) => (running += profit / (1 + hurdle) ** t))
    .findLastIndex((value) => value < -noise);
  return lastBelow === signature.length - 1 ? undefined : lastBelow + 1;
}
