/** Small tables of plain cells. */

import type { Value } from '../../files/cell-text';
import { columnName } from '../../files/grid/sheet';
import { heading, onSheet, type BookCell, type BookRow, type BookSheet } from '../../files/workbook/cells';

export type Entry = Value | BookCell;

export const MONEY = '#,##0.00';

export const cellOf = (entry: Entry): BookCell | undefined =>
  entry === undefined || typeof entry === 'object'
    ? entry
    : { value: entry, format: typeof entry === 'number' ? (Number.isInteger(entry) ? '#,##0' : MONEY) : undefined };

export const plainRowsOf = (rows: Entry[][]): BookRow[] => rows.map((row) => row.map(cellOf));

/** With an empty row after it. */
export const tableOf = (header: string[], rows: Entry[][]): BookRow[] => [
  header.map(heading),
  ...plainRowsOf(rows),
  [],
];

/** Sentences under a title. There is nothing where there are none. */
export const linesUnder = (title: string, lines: string[]): BookRow[] =>
  lines.length > 0
    ? tableOf(
        [title, ''],
        lines.map((line) => [line]),
      )
    : [];

export const computed = (value: number, formula: string, format = MONEY): BookCell => ({ value, formula, format });

export const sheetOf = (name: string, first: number, rows: BookRow[], frozen = false): BookSheet => ({
  name,
  rows,
  frozen,
  widths: Array.from({ length: Math.max(1, ...rows.slice(0, 500).map((row) => row.length)) }, (_, column) =>
    column === 0 ? first : 21,
  ),
});

/** A sheet has 1,048,576 rows, of which one is the header. */
export const ROWS_A_SHEET = 1_048_575;

/** A list of any length, over as many sheets as it needs. Formulas can add up its columns. */
export class LongList {
  private readonly names: string[];

  constructor(
    name: string,
    private readonly header: string[],
    private readonly size: number,
    private readonly perSheet = ROWS_A_SHEET,
  ) {
    this.names = Array.from({ length: Math.max(1, Math.ceil(size / perSheet)) }, (_, part) =>
      part === 0 ? name : `${name} ${part + 1}`,
    );
  }

  /** The sum, over the sheets, of a formula on their columns. */
  over(formula: (column: (place: number) => string) => string): string {
    const last = Math.min(this.size, this.perSheet) + 1;
    return this.names
      .map((name) =>
        formula((place) => `${onSheet(name)}$${columnName(place)}$2:$${columnName(place)}$${Math.max(2, last)}`),
      )
      .join('+');
  }

  sheets(rows: Iterator<BookRow>): BookSheet[] {
    const { perSheet, header } = this;
    function* take(most: number): Generator<BookRow> {
      for (let taken = 0; taken < most; taken++) {
        const next = rows.next();
        if (next.done) return;
        yield next.value;
      }
    }
    return this.names.map((name) => ({
      name,
      frozen: true,
      widths: header.map((_, column) => (column === 0 ? 12 : 18)),
      rows: [header.map(heading)],
      more: take(perSheet),
    }));
  }
}
