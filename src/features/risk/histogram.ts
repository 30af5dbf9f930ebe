import type { LossDistribution } from '../../engine/loss-distribution';

export interface Histogram {
  /** The middle of each bin. 0 is always an edge, so that no bin mixes gains with losses. */
  middles: number[];
  chances: number[];
}

const BINS = 36;

/** `least` is the narrowest that a bin may be, for a loss that is certain. */
export function histogramOf({ outcomes }: LossDistribution, least: number): Histogram {
  const possible = outcomes.filter(({ chance }) => chance > 0);
  const low = possible.reduce((lowest, { loss }) => Math.min(lowest, loss), 0);
  const high = possible.reduce((highest, { loss }) => Math.max(highest, loss), 0);
  const width = Math.max(least, (high - low) / BINS);
  const binOf = (loss: number): number => Math.ceil(loss / width) - 1;
  const first = binOf(low);
  const chances = new Array<number>(Math.max(2, binOf(high) - first + 1)).fill(0);
  for (const { loss, chance } of possible) chances[binOf(loss) - first] += chance;
  return { chances, middles: chances.map((_, index) => (first + index + 0.5) * width) };
}
