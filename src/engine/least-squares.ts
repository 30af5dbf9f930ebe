/** The least sum of squares, by Levenberg and Marquardt's method. */

/** `undefined` where the point gives no figures. */
export type Misses = (point: number[]) => number[] | undefined;

export interface Least {
  point: number[];
  sum: number;
}

const MOST_ROUNDS = 300;
const NUDGE = 1e-5;
/** No coordinate moves further in one round. */
const LONGEST_STEP = 2;

const inner = (a: number[], b: number[]): number => a.reduce((total, value, at) => total + value * b[at], 0);

/** Gauss and Jordan's elimination. Each row ends with its right-hand side, and the matrix is positive definite. */
function solved(rows: number[][]): number[] {
  rows.forEach((pivot, at) => {
    for (const row of rows) {
      const times = row === pivot ? 0 : row[at] / pivot[at];
      pivot.forEach((value, column) => (row[column] -= times * value));
    }
  });
  return rows.map((row, at) => row[rows.length] / row[at]);
}

/** How each miss changes with one coordinate. At an edge it is taken from the side that has figures. */
export function slopesAlong(missesAt: Misses, point: number[], here: number[], at: number): number[] {
  const [up, down] = [NUDGE, -NUDGE].map((nudge) => missesAt(point.with(at, point[at] + nudge)));
  const span = up && down ? 2 * NUDGE : NUDGE;
  return here.map((miss, index) => ((up?.[index] ?? miss) - (down?.[index] ?? miss)) / span);
}

/** The step that makes the squares least, if the misses are linear with these slopes. `damping` shortens it. */
export function stepOf(slopes: number[][], misses: number[], damping = 0): number[] {
  const normal = slopes.map((one) => [...slopes.map((other) => inner(one, other)), -inner(one, misses)]);
  const size = Math.max(...normal.map((row, at) => row[at]));
  return solved(normal.map((row, at) => row.with(at, row[at] + damping * size)));
}

/**
 * The best point that is reached from `start`. Its sum is infinite if the start gives no figures. The search ends once a
 * round takes less than the share `leastGain` off the sum.
 */
export function leastSquares(missesAt: Misses, start: number[], leastGain = 0): Least {
  let misses = missesAt(start);
  let best = { point: start, sum: misses ? inner(misses, misses) : Infinity };
  let damping = 1e-3;
  for (let round = 0; misses && start.length > 0 && round < MOST_ROUNDS; round++) {
    const [{ point, sum }, here] = [best, misses];
    const slopes = point.map((_, at) => slopesAlong(missesAt, point, here, at));
    while (best.point === point && damping < 1e6) {
      const step = stepOf(slopes, here, damping);
      const share = Math.min(1, LONGEST_STEP / Math.max(...step.map(Math.abs)));
      const next = point.map((value, at) => value + share * step[at]);
      const there = missesAt(next);
      if (there && inner(there, there) < sum) [best, misses] = [{ point: next, sum: inner(there, there) }, there];
      damping = best.point === point ? 8 * damping : Math.max(1e-16, damping / 10);
    }
    if (best.sum > (1 - leastGain) * sum || best.point.every((value, at) => Math.abs(value - point[at]) < 1e-11)) break;
  }
  return best;
}
