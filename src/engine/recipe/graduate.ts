/** Whittaker–Henderson graduation by likelihood, as in Biessy, "Whittaker-Henderson smoothing revisited". */
import { sum } from 'es-toolkit';

export const LEAST_SMOOTHING = 1;
export const MOST_SMOOTHING = 1e8;

/** A symmetric band matrix, or its Cholesky factor: `rows[i][k]` stands k places left of the diagonal in row i. */
type Band = number[][];

/** The weights of a difference of this order, such as 1, −2, 1. */
const differenceOf = (order: number): number[] =>
  order === 0 ? [1] : [...differenceOf(order - 1), 0].map((weight, k, before) => (before[k - 1] ?? 0) - weight);

/** DᵀD */
function roughnessOf(size: number, weights: number[]): Band {
  const band = Array.from({ length: size }, () => weights.map(() => 0));
  for (let first = 0; first + weights.length <= size; first++)
    weights.forEach((weight, j) =>
      weights.slice(0, j + 1).forEach((other, k) => (band[first + j][j - k] += weight * other)),
    );
  return band;
}

function cholesky(band: Band): Band {
  const factor = band.map((row) => [...row]);
  factor.forEach((row, i) => {
    const reach = Math.min(i, row.length - 1);
    for (let k = reach; k >= 0; k--) {
      for (let m = k + 1; m <= reach; m++) row[k] -= row[m] * factor[i - k][m - k];
      row[k] = k === 0 ? Math.sqrt(row[0]) : row[k] / factor[i - k][0];
    }
  });
  return factor;
}

function solved(factor: Band, right: number[]): number[] {
  const x = [...right];
  const width = factor[0].length;
  for (let i = 0; i < x.length; i++) {
    for (let k = 1; k < width && k <= i; k++) x[i] -= factor[i][k] * x[i - k];
    x[i] /= factor[i][0];
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let k = 1; k < width && i + k < x.length; k++) x[i] -= factor[i + k][k] * x[i + k];
    x[i] /= factor[i][0];
  }
  return x;
}

export interface Graduation {
  q: number[];
  smoothing: number;
  /** The deaths that the graduated rates expect. They add up to the actual ones. */
  expected: number[];
  /** The trace of (W + λ·DᵀD)⁻¹·W: how many parameters the curve is worth. */
  parameters: number;
}

const MOST_ROUNDS = 100;

class Smoother {
  private readonly weights: number[];
  private readonly roughness: Band;

  constructor(
    private readonly deaths: number[],
    private readonly exposure: number[],
    private readonly order: number,
  ) {
    this.weights = differenceOf(order);
    this.roughness = roughnessOf(deaths.length, this.weights);
  }

  private differences(theta: number[]): number[] {
    return theta.slice(this.order).map((_, first) => sum(this.weights.map((weight, k) => weight * theta[first + k])));
  }

  /** L = Σ(d·θ − E·e^θ) − ½·λ·Σ(Δᶻθ)² */
  private likelihood(theta: number[], smoothing: number): number {
    const fit = sum(theta.map((value, x) => this.deaths[x] * value - this.exposure[x] * Math.exp(value)));
    return fit - (smoothing / 2) * sum(this.differences(theta).map((difference) => difference ** 2));
  }

  /** Newton's method from the overall rate, halving any step that overshoots. It has no answer where it does not settle. */
  fit(smoothing: number): { theta: number[]; expected: number[]; factor: Band } | undefined {
    const { deaths, exposure, weights } = this;
    let theta = deaths.map(() => Math.log(sum(deaths) / sum(exposure)));
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const expected = theta.map((value, x) => exposure[x] * Math.exp(value));
      const factor = cholesky(
        this.roughness.map((row, x) => row.map((value, k) => smoothing * value + (k === 0 ? expected[x] : 0))),
      );
      const slope = deaths.map((actual, x) => actual - expected[x]);
      this.differences(theta).forEach((difference, first) =>
        weights.forEach((weight, k) => (slope[first + k] -= smoothing * weight * difference)),
      );
      const step = solved(factor, slope);
      const longest = Math.max(...step.map(Math.abs));
      if (longest < 1e-10) return { theta, expected, factor };
      const [from, before] = [theta, this.likelihood(theta, smoothing)];
      for (
        let share = 1;
        theta === from || (share * longest > 1e-4 && !(this.likelihood(theta, smoothing) >= before));
        share /= 2
      )
        theta = from.map((value, x) => value + share * step[x]);
    }
    return undefined;
  }

  /** L + ½·(n − z)·ln λ − ½·ln det(W + λ·DᵀD) */
  private evidence(logSmoothing: number): number {
    const smoothing = Math.exp(logSmoothing);
    const found = this.fit(smoothing);
    if (!found) return -Infinity;
    return (
      this.likelihood(found.theta, smoothing) +
      ((this.deaths.length - this.order) / 2) * logSmoothing -
      sum(found.factor.map(([diagonal]) => Math.log(diagonal)))
    );
  }

  /** The best of a coarse grid, and then of ever finer ones around it. */
  bestSmoothing(): number {
    const [least, most] = [LEAST_SMOOTHING, MOST_SMOOTHING].map(Math.log);
    const bestOf = (points: number[]): number => {
      const scores = points.map((point) => this.evidence(point));
      return points[scores.indexOf(Math.max(...scores))];
    };
    let best = bestOf(Array.from({ length: 17 }, (_, step) => least + (step * (most - least)) / 16));
    for (let step = (most - least) / 32; step > 1e-4; step /= 2)
      best = bestOf([best, Math.max(least, best - step), Math.min(most, best + step)]);
    return Number(Math.exp(best).toPrecision(5));
  }
}

/** `exposure` is central. There is no graduation where the deaths are too few to hold a curve of this order. */
export function graduate(deaths: number[], exposure: number[], order: number, given?: number): Graduation | undefined {
  const smoother = new Smoother(deaths, exposure, order);
  const smoothing = given ?? smoother.bestSmoothing();
  const found = smoother.fit(smoothing);
  if (!found) return undefined;
  const { theta, expected, factor } = found;
  const parameters = sum(
    expected.map(
      (weight, x) =>
        solved(
          factor,
          expected.map((_, other) => (other === x ? weight : 0)),
        )[x],
    ),
  );
  return { q: theta.map((value) => -Math.expm1(-Math.exp(value))), smoothing, expected, parameters };
}
