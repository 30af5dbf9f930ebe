/** What a chart's data is drawn within: its size, scales and titles. */
import { formatPercent, formatPlain, formatShort, type Language } from '../../text/numbers';
import type { Scale } from './scales';
import type { Marker, Series } from './series';

export type TickStyle = 'plain' | 'short' | 'percent';

export interface Frame {
  width: number;
  height: number;
  x: Scale;
  y: Scale;
  xTitle: string;
  yTitle: string;
  xStyle: TickStyle;
  yStyle: TickStyle;
  /** Names for x = 0, 1, 2… in place of numbers. */
  categories?: string[];
  log: boolean;
  fontSize: number;
  language: Language;
}

export const writeTick = (value: number, style: TickStyle, language: Language): string =>
  style === 'percent'
    ? formatPercent(value, language, 4)
    : style === 'short'
      ? formatShort(value, language)
      : formatPlain(value, language, 6);

/** The room around the plot. */
export function insetsOf({
  fontSize,
  y,
  yStyle,
  language,
}: Frame): Record<'top' | 'right' | 'bottom' | 'left', number> {
  const letters = Math.max(4, ...y.ticks.map((tick) => writeTick(tick, yStyle, language).length));
  return { top: fontSize * 2, right: fontSize * 1.3, bottom: fontSize * 3.3, left: fontSize * (2.4 + 0.6 * letters) };
}

export interface Plotted {
  frame: Frame;
  series: Series[];
  marker?: Marker;
  cursor?: number;
  write: (y: number) => string;
}
