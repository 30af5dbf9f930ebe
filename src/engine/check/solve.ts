/** Finds one or two numbers that bring every residual within ±1. */

/** Each figure's miss, in units of its own tolerance; `undefined` where the numbers give no valuation. */
export type Residuals = (point: number[]) => number[] | undefined;

const dot = (a: number[], b: number[], weights: number[]): number =>
  a.reduce((total, value, index) => total + weights[index] * value * b[index], 0);
export const worst = (residuals: number[]): number =>
  residuals.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The weighted least-squares step for residuals that are linear with these slopes. */
function leastSquares(residuals: number[], [a, b]: number[][], weights: number[]): number[] {
  const [aa, ar] = [dot(a, a, weights), dot(a, residuals, weights)];
  if (!b) return [-ar / aa];
  const [ab, bb, br] = [dot(a, b, weights), dot(b, b, weights), dot(b, residuals, weights)];
  const determinant = aa * bb - ab * ab;
  return [(ab * br - bb * ar) / determinant, (ab * ar - aa * br) / determinant];
}

/** Rounded figures bound each miss, not their sum of squares. Lawson's reweighting turns least squares into the least worst miss. */
function leastWorst(residuals: number[], slopes: number[][]): number[] {
  let weights = residuals.map(() => 1);
  let step = slopes.map(() => 0);
  for (let round = 0; round < 400; round++) {
    const next = leastSquares(residuals, slopes, weights);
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

/** Gauss–Newton, halving steps that do not help. It returns the best point found, whether or not that fits. */
export function solve(residualsAt: Residuals, start: number[], ranges: [number, number][]): number[] {
  const moved = (point: number[], step: number[], share: number): number[] =>
    point.map((value, k) => Math.min(ranges[k][1], Math.max(ranges[k][0], value + share * step[k])));
  let point = start;
  let residuals = residualsAt(point);
  for (let round = 0; residuals && round < 30 && worst(residuals) > 0.5; round++) {
    const here = residuals;
    const slopes = point.map((value, k) => {
      const nudge = 1e-6 * Math.max(Math.abs(value), 0.01);
      return (residualsAt(point.with(k, value + nudge)) ?? here).map((there, index) => (there - here[index]) / nudge);
    });
    const ones = here.map(() => 1);
    const step = leastSquares(here, slopes, ones);
    if (!step.every(Number.isFinite)) break;
    const before = dot(here, here, ones);
    let after = before;
    for (let share = 1; share > 0.01 && after === before; share /= 3) {
      const next = moved(point, step, share);
      const there = residualsAt(next);
      if (there && dot(there, there, ones) < before) [point, residuals, after] = [next, there, dot(there, there, ones)];
    }
    if (after > 0.999 * before) {
      const settled = residuals ?? here;
      return worst(settled) > 1 && worst(settled) < 5 ? moved(point, leastWorst(settled, slopes), 1) : point;
    }
  }
  return point;
}
