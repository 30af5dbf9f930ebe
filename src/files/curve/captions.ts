/** The sentences that stand around a curve's figures. */
import type { Cell, Sheet } from '../grid/sheet';
import type { Terms } from './terms';

const sentencesIn = (rows: Cell[][]): string =>
  rows
    .flatMap((row) => row.slice(0, 4))
    .filter((cell) => typeof cell === 'string' && cell.split(' ').length > 2)
    .join(' ');

/** The sentences above and beside the figures. */
export const titleOf = ({ rows }: Sheet): string => sentencesIn(rows.slice(0, 4));

/** The notes under them. */
export const footOf = ({ sheet, terms }: Terms): string =>
  sentencesIn(sheet.rows.slice(terms[terms.length - 1].row + 1).slice(0, 8));
