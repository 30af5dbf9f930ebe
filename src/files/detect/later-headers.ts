/** Headings that come again further down a sheet, or further along it. */
import { columnsOf, folded, isBlank, numberIn, quoteCell, textOf, type Cell, type Sheet } from '../grid/sheet';
import type { Choices } from './question';

const HEADINGS_WITHIN = 3;

const nameIn = (cell: Cell): string => (isBlank(cell) || numberIn(cell) !== undefined ? '' : folded(textOf(cell)));

/**
 * For each of these rows, the column that holds the same figures as `column` does in the first. A later header in another
 * order is followed, and one that no longer has the column's name is asked about.
 */
export function columnsDown<Settings>(
  sheet: Sheet,
  rows: number[],
  column: number,
  choices: Choices<Settings>,
): number[] {
  const above = sheet.rows.slice(Math.max(0, rows[0] - HEADINGS_WITHIN), rows[0]);
  const names = above.map((cells) => nameIn(cells[column])).filter(Boolean);
  const isOwn = (cell: Cell): boolean => names.includes(nameIn(cell));
  let current = column;
  return rows.map((row, at) => {
    for (let between = rows[at - 1] + 1; between < row; between++) {
      const cells = sheet.rows[between];
      if (!nameIn(cells[current]) || isOwn(cells[current]) || cells.filter(nameIn).length < 2) continue;
      if (cells.some(isOwn)) current = cells.findIndex(isOwn);
      else if (names.length > 0) choices.warn('heading-changes', '--rows', quoteCell(sheet, between, current));
    }
    return current;
  });
}

/**
 * A printed list often goes on beside itself, under the same headings or none. This puts each such part under the first.
 * `key` is the first part's column of years or dates, and `follows` says whether one such cell may come next after another.
 */
export function withPartsStacked(
  sheet: Sheet,
  key: number,
  isKey: (cell: Cell) => boolean,
  follows: (last: Cell, next: Cell) => boolean,
): Sheet {
  const top = sheet.rows.findIndex((cells) => isKey(cells[key]) && cells.filter((cell) => !isBlank(cell)).length > 3);
  if (top < 0 || sheet.pointed) return sheet;
  const bottomOf = (column: number): number => sheet.rows.findLastIndex((cells) => isKey(cells[column]));
  const headingOf = (column: number): string => nameIn(sheet.rows[top - 1]?.[column]);
  const starts = [key];
  for (const column of columnsOf(sheet)) {
    const last = starts[starts.length - 1];
    const isAlike =
      column > last + 1 && [headingOf(key), ''].includes(headingOf(column)) && isKey(sheet.rows[top][column]);
    if (isAlike && follows(sheet.rows[bottomOf(last)][last], sheet.rows[top][column])) starts.push(column);
  }
  if (starts.length === 1) return sheet;

  const width = starts[1] - key;
  const rows = sheet.rows.slice(0, top).map((cells) => cells.slice(0, width));
  const moved = starts.map((start) => {
    const shift = { from: rows.length, rows: top - rows.length, columns: start - key };
    for (const cells of sheet.rows.slice(top, bottomOf(start) + 1))
      rows.push(cells.slice(start - key, start - key + width));
    return shift;
  });
  const below = Math.max(...starts.map(bottomOf)) + 1;
  moved.push({ from: rows.length, rows: below - rows.length, columns: 0 });
  return { ...sheet, rows: rows.concat(sheet.rows.slice(below)), moved };
}
