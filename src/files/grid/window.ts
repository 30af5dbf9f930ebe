import { textOf, widthOf, type Sheet } from './sheet';

/** A part of a sheet: the places of its rows and columns, counted from 0, and the text of their cells. */
export interface CellWindow {
  rows: number[];
  columns: number[];
  cells: string[][];
}

/** Those of the wanted rows and columns that the sheet has, and its whole size. */
export function windowOf(
  sheet: Sheet,
  wantedRows: number[],
  wantedColumns: number[],
): CellWindow & { height: number; width: number } {
  const height = sheet.rows.length;
  const width = widthOf(sheet);
  const rows = wantedRows.filter((row) => row < height);
  const columns = wantedColumns.filter((column) => column < width);
  const cells = rows.map((row) => columns.map((column) => textOf(sheet.rows[row][column]).slice(0, 60)));
  return { height, width, rows, columns, cells };
}
