/** Finds one or two numbers that bring every residual within ±1. */
import { leastSquares, slopesAlong, stepOf } from '../least-squares';

/** Each figure's miss, in units of its own tolerance; `undefined` where the numbers give no valuation. */
export type Residuals = (point: number[]) => number[] | undefined;

const LEAST_GAIN = 0.001;

export const worst = (residuals: number[]): number =>
  residuals.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** Rounded figures bound each miss, not their sum of squares. Lawson's reweighting turns least squares into the least worst miss. */
function leastWorst(residuals: number[], slopes: number[][]): number[] {
  let weights = residuals.map(() => 1);
  let step = slopes.map(() => 0);
  for (let round = 0; round < 400; round++) {
    const weighted = (values: number[]): number[] => values.map((value, index) => value * Math.sqrt(weights[index]));
    const next = stepOf(slopes.map(weighted), weighted(residuals));
    if (!next.every(Number.isFinite)) break;
    step = next;
    const left = residuals.map((value, index) =>
      Math.abs(slopes.reduce((total, slope, k) => total + slope[index] * next[k], value)),
    );
    const most = worst(left);
    if (most <= 0.98) break;
    weights = weights.map((weight, index) => (weight * left[index]) / most);
  }
  return step;
}

/** The best point found, whether or not that fits. Each number is searched in units of its own size. */
export function solve(residualsAt: Residuals, start: number[], ranges: [number, number][]): number[] {
  const pointAt = (steps: number[]): number[] =>
    start.map((value, k) => {
      const moved = value + Math.max(Math.abs(value), 0.01) * Math.sinh(steps[k]);
      return Math.min(ranges[k][1], Math.max(ranges[k][0], moved));
    });
  const missesAt: Residuals = (steps) => residualsAt(pointAt(steps));
  const { point: steps } = leastSquares(
    missesAt,
    start.map(() => 0),
    LEAST_GAIN,
  );
  const left = missesAt(steps);
  if (!left || worst(left) <= 1 || worst(left) >= 5) return pointAt(steps);
  const last = leastWorst(
    left,
    steps.map((_, k) => slopesAlong(missesAt, steps, left, k)),
  );
  return pointAt(steps.map((step, k) => step + last[k]));
}
