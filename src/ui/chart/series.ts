import type { MethodId } from '../../engine/valuation';

export interface Pen {
  colour: string;
  dash?: string;
}

export interface Series extends Pen {
  label: string;
  /** By default 0, 1, 2… */
  x?: number[];
  /** `undefined` leaves a gap. */
  y: (number | undefined)[];
  /** `steps` holds each value over the year that ends at its x. A `band` lies between `low` and `y`. */
  kind?: 'line' | 'steps' | 'dots' | 'bars' | 'band';
  low?: number[];
  opacity?: number;
  /** No slider changes it, so it need not be moved in a drag. */
  fixed?: boolean;
  /** Words that are written beside the curve, at this x. By default they stand above it and to its right. */
  tag?: { x: number; text: string; side?: 'upper-left' | 'lower-right' };
  /** It sets the scales, but is not drawn yet. */
  concealed?: boolean;
}

export interface Marker {
  x: number;
  label: string;
  /** Where on the line to put a ring. */
  y?: number;
}

export const xOf = (series: Series, index: number): number => series.x?.[index] ?? index;

export const valueAt = (series: Pick<Series, 'x' | 'y'>, x: number): number | undefined =>
  series.y[series.x ? series.x.indexOf(x) : x];

export interface Point {
  x: number;
  y?: number;
  low?: number;
}

/** A run of steps starts a year before its first value. */
export function pointsOf(series: Series): Point[] {
  const points = series.y.map((y, index): Point => ({ x: xOf(series, index), y, low: series.low?.[index] }));
  if (series.kind !== 'steps' || points.length === 0) return points;
  return [{ x: points[0].x - 1 }, ...points]
    .map((point, index): Point => ({ x: point.x, y: series.y[index - 1] ?? series.y[index] }))
    .filter(({ y }, index) => index > 0 || y !== undefined);
}

const DASHES = [undefined, '7 4', '2 4', '11 4 2 4', '14 6', '4 4', '1 7', '9 4 1 4 1 4'];

/** Colour and dash both differ, for colour-blind eyes and for grey print. */
export const pen = (index: number): Pen => ({
  colour: `var(--series-${index % DASHES.length})`,
  dash: DASHES[index % DASHES.length],
});

const METHOD_PENS: Record<MethodId, number> = {
  'net-level': 0,
  illinois: 1,
  crvm: 2,
  canadian: 3,
  ohio: 4,
  'new-jersey': 5,
  fpt: 6,
  zillmer: 7,
};

/** A method keeps its pen everywhere. */
export const methodPen = (id: MethodId): Pen => pen(METHOD_PENS[id]);

export const ACCENT: Pen = { colour: 'var(--accent)' };
export const MUTED: Pen = { colour: 'var(--muted)', dash: '3 4' };

export const isFilled = ({ kind }: Pick<Series, 'kind'>): boolean =>
  kind === 'band' || kind === 'bars' || kind === 'dots';
