/** The cells that a user has pointed at, where a reader could not find them or found the wrong ones. */
import { refuseFile } from '../refuse';
import { folded, textOf, turn, widthOf, type Sheet } from './sheet';

export interface Pointing {
  sheet: number;
  /** The figures run along the rows. The columns and rows below then count the sheet turned on its side. */
  across?: boolean;
  /** The column of terms, dates or years, and the column of figures. They count from 0, as the rows do. */
  key?: number;
  value: number;
  firstRow: number;
  lastRow?: number;
}

/** The one sheet that is left when all but those cells, and the words over them, are blanked. Every cell keeps its place. */
export function pointedSheets(sheets: Sheet[], pointing?: Pointing): Sheet[] {
  if (!pointing) return sheets;
  const { key, value, firstRow, lastRow = Infinity } = pointing;
  const given = sheets.at(pointing.sheet) ?? refuseFile('noSuchSheet', { name: String(pointing.sheet + 1) });
  const sheet = pointing.across ? turn(given) : given;
  const size = { rows: sheet.rows.length, columns: widthOf(sheet) };
  if (firstRow >= size.rows || firstRow > lastRow || Math.max(key ?? 0, value) >= size.columns)
    refuseFile('noSuchCells', size);
  // Rows of words at the top are headings, wherever the user began.
  const start = Math.max(
    firstRow,
    sheet.rows.findIndex((cells, row) => row >= firstRow && /^\W*(rp\W*)?\d/i.test(textOf(cells[value]))),
  );
  const rows = sheet.rows.slice(0, lastRow + 1).map((cells, row) =>
    Array.from(cells, (cell, column) => {
      const isHeading = column === value && typeof cell === 'string' && !/^[-\d]/.test(cell);
      const isKeyHeading = column === key && row === start - 1 && !/\d/.test(textOf(cell));
      return (row < start ? isHeading || isKeyHeading : column === key || column === value) ? cell : undefined;
    }),
  );
  return [{ name: sheet.name, turned: sheet.turned, rows, pointed: { key, value } }];
}

/** What a reader took, in the same terms, so that the grid can start there. */
export const pointingAt = (
  sheets: Sheet[],
  { name, turned }: Sheet,
  key: number | undefined,
  value: number,
  rows: number[],
): Pointing => ({
  sheet: Math.max(
    0,
    sheets.findIndex((sheet) => sheet.name === name),
  ),
  across: turned,
  key,
  value,
  firstRow: rows[0],
  lastRow: rows.at(-1),
});

/** The sheet of this name, even if it is hidden. No other sheet is then read, so none can cause a refusal. */
export function onlySheet(sheets: Sheet[], name?: string): Sheet[] {
  if (name === undefined) return sheets;
  const sheet = sheets.find((each) => each.name === name) ?? sheets.find((each) => folded(each.name) === folded(name));
  return sheet ? [{ ...sheet, hidden: false }] : refuseFile('noSuchSheet', { name });
}
