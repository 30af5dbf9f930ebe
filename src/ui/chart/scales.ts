import { scaleLinear } from 'd3-scale';
import { xOf, type Series } from './series';

export interface Scale {
  min: number;
  max: number;
  ticks: number[];
}

export type Extent = [low: number, high: number];

export function holds({ min, max }: Scale, [low, high]: Extent): boolean {
  const slack = 1e-6 * (max - min);
  return low >= min - slack && high <= max + slack;
}

export function extentsOf(all: Series[], log: boolean): { x: Extent; y: Extent } {
  const x: Extent = [Infinity, -Infinity];
  const y: Extent = [Infinity, -Infinity];
  const widen = (extent: Extent, low: number, high: number): void => {
    if (low < extent[0]) extent[0] = low;
    if (high > extent[1]) extent[1] = high;
  };
  for (const series of all) {
    const reach = series.kind === 'bars' ? (xOf(series, 1) - xOf(series, 0)) / 2 : 0;
    const back = series.kind === 'steps' ? 1 : reach;
    for (let index = 0; index < series.y.length; index++) {
      const value = series.y[index];
      if (value === undefined || (log && value <= 0)) continue;
      const at = xOf(series, index);
      widen(x, at - back, at + reach);
      widen(y, value, value);
      if (series.low) widen(y, series.low[index], series.low[index]);
    }
  }
  return x[0] > x[1] ? { x: [0, 1], y: [log ? 0.1 : 0, 1] } : { x, y };
}

/** With `outward`, the ends move out to ticks. `leastStep` keeps the ticks of whole years whole. */
export function linearScale([low, high]: Extent, count: number, outward: boolean, leastStep = 0): Scale {
  if (outward && low === 0 && high === 0) return { min: -1, max: 1, ticks: [0] };
  const isFlat = high - low <= 1e-9 * Math.max(Math.abs(low), Math.abs(high));
  const top = isFlat ? high + (Math.abs(high) || 1) / count : high;
  // A slight dip below 0 gets a little room, not a tick of its own.
  const dips = outward && low < 0 && -low < top / count / 4;
  const scale = scaleLinear([dips ? 0 : low, top], [0, 1]);
  const wanted = Math.min(0.7 * count, (top - low) / leastStep);
  const [min, max] = (outward ? scale.nice(wanted) : scale).domain();
  const room = low < -1e-6 * top ? -top / count / 4 : 0;
  return { min: dips ? room : min, max, ticks: scale.ticks(wanted) };
}

export function logScale([low, high]: Extent): Scale {
  const first = Math.max(-9, Math.floor(Math.log10(low)));
  const last = Math.max(first + 1, Math.ceil(Math.log10(high)));
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => Number(`1e${first + index}`));
  return { min: ticks[0], max: ticks[ticks.length - 1], ticks };
}
