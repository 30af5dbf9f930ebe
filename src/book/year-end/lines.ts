/** The lines of a movement, from the opening reserve to the closing one. These names are public. */

import { EXIT_CAUSES } from '../book';
import { FIGURES, type FigureId } from '../value/row-figures';

export const AGEING = ['premiums', 'survival', 'interest', 'cover', 'otherAgeing'] as const;
export const RELEASES = [...EXIT_CAUSES, 'missing'] as const;

export const LINES = [
  'opening',
  ...AGEING,
  ...RELEASES.map((cause) => `released.${cause}` as const),
  'basis',
  'alterations',
  'currency',
  'newBusiness',
  'reinstated',
  'notAnalysed',
  'closing',
] as const;
export type Line = (typeof LINES)[number];

/** A movement: the `FIGURES` of each line that it has. */
export type LineAmounts = Partial<Record<Line, number[]>>;

export const amountOf = (movement: LineAmounts, line: Line, figure: FigureId): number =>
  movement[line]?.[FIGURES.indexOf(figure)] ?? 0;

/** The lines between the two ends, largest first. */
export const largestLines = (movement: LineAmounts, figure: FigureId): Line[] =>
  LINES.slice(1, -1).sort((a, b) => Math.abs(amountOf(movement, b, figure)) - Math.abs(amountOf(movement, a, figure)));
