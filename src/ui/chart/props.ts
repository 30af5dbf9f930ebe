import type { ReactNode } from 'react';
import type { TickStyle } from './frame';
import type { Marker, Series } from './series';

export interface ChartProps {
  title: string;
  xTitle: string;
  yTitle: string;
  series: Series[];
  /** Writes a value in full, for the readout under the pointer. */
  write: (y: number) => string;
  xStyle?: TickStyle;
  yStyle?: TickStyle;
  /** x takes values that are not whole. */
  fractional?: boolean;
  categories?: string[];
  log?: boolean;
  /** Lets the y-axis leave out 0. */
  floating?: boolean;
  marker?: Marker;
  cursor?: number;
  onPick?: (x: number) => void;
  /** The legend stands elsewhere on the page. An export still has one. */
  noLegend?: boolean;
  /** Shows the legend even for one curve, where the title does not say whose it is. */
  nameLoneCurve?: boolean;
  /** What an export says that it rests on. By default, the scenario. */
  basis?: string[];
  tools?: ReactNode;
  /** Words over a plot that has nothing to show yet. */
  prompt?: string;
}

/** What each chart on the page was last drawn from, for its export. */
export const drawnCharts = new WeakMap<Element, ChartProps>();
