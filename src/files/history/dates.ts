/** Finds the dates of a rate history, however they are laid out. */
import { dayOf, type Day } from '../../engine/portfolio/dates';
import { dateEitherWay, dateIn, monthIn, orderOf, type DateOrder } from '../detect/dates';
import {
  columnsOf,
  folded,
  isBlank,
  numberIn,
  quoteCell,
  textOf,
  turn,
  widthOf,
  type Cell,
  type Sheet,
} from '../grid/sheet';
import { refuseFile } from '../refuse';

interface Dates {
  sheet: Sheet;
  column: number;
  rows: number[];
  /** The dates are bare years or serial numbers, and another column gives any month. */
  plain: boolean;
}

export const cellsOf = (sheet: Sheet, rows: number[], column: number): Cell[] =>
  rows.map((row) => sheet.rows[row][column]);

export function headingOf(sheet: Sheet, firstRow: number, column: number): string {
  const above = sheet.rows.slice(Math.max(0, firstRow - 3), firstRow).map((row) => textOf(row[column]));
  return [...new Set(above)].join(' ').trim();
}

/** Statistics offices print a row for each year and a column for each month. This lists such a sheet month by month. */
function unfolded(sheet: Sheet): Sheet {
  const monthOfName = (cell: Cell): number => (typeof cell === 'string' && !/\d/.test(cell) ? monthIn(cell) : 0);
  const top = sheet.rows.slice(0, 30).findIndex((row) => row.filter((cell) => monthOfName(cell) > 0).length >= 12);
  if (top < 0) return sheet;
  const rows = sheet.rows.slice(top + 1).flatMap((row) => {
    const year = textOf(row.find((cell) => /^\d{4}$/.test(textOf(cell))));
    return sheet.rows[top].flatMap((name, column) =>
      year && monthOfName(name) > 0 && !isBlank(row[column])
        ? [[`${year}-${String(monthOfName(name)).padStart(2, '0')}`, row[column]]]
        : [],
    );
  });
  return rows.length > 0 ? { name: sheet.name, rows } : sheet;
}

/** The column with most dates. Written dates beat numbers that could be dates. */
export function findDates(sheets: Sheet[]): Dates | undefined {
  // Dates may also run across the page.
  const upright = sheets.map((sheet) => (sheet.pointed ? sheet : unfolded(sheet)));
  const across = upright.filter((sheet) => !sheet.pointed && widthOf(sheet) > Math.max(4, sheet.rows.length)).map(turn);
  const candidates = [...upright, ...across].flatMap((sheet) =>
    (sheet.pointed ? [sheet.pointed.key ?? 0] : columnsOf(sheet).slice(0, 50)).map((column): Dates => {
      const rows = sheet.rows.flatMap((cells, row) =>
        dateEitherWay(cells[column]) && !/:$/.test(textOf(cells[0])) ? [row] : [],
      );
      return {
        sheet,
        column,
        rows,
        plain: cellsOf(sheet, rows.slice(-5), column).every((cell) => /^\d+(\.0+)?$/.test(textOf(cell))),
      };
    }),
  );
  const score = ({ rows, plain }: Dates): number => rows.length * (plain ? 0.5 : 1);
  return candidates.filter(({ rows }) => rows.length >= 2).sort((a, b) => score(b) - score(a))[0];
}

/** A month column beside the years, which may be written only on each year's first row. */
export function datedRows(
  { sheet, column, rows, plain }: Dates,
  order?: DateOrder,
): { rows: number[]; dates: Day[]; monthColumn?: number } {
  const below = sheet.rows.map((_, row) => row).slice(rows[0]);
  const isMonths = (other: number): boolean => {
    const named = /month|bulan|bln|monat|mois|\bmes\b/.test(folded(headingOf(sheet, rows[0], other)));
    return (
      other !== column &&
      cellsOf(sheet, rows, other).every((cell) => monthIn(cell) > 0 && (named || numberIn(cell) === undefined))
    );
  };
  const monthColumn = plain ? columnsOf(sheet).find(isMonths) : undefined;
  if (monthColumn !== undefined) {
    const monthly = below.filter((row) => monthIn(sheet.rows[row][monthColumn]) > 0);
    let year = 0;
    const dates = monthly.map((row) =>
      dayOf((year = numberIn(sheet.rows[row][column]) ?? year), monthIn(sheet.rows[row][monthColumn]), 1),
    );
    return {
      rows: monthly,
      monthColumn,
      dates: dates.map((date, index) => date ?? refuseFile('notADate', quoteCell(sheet, monthly[index], column))),
    };
  }
  const isSpoilt = (row: number, other: number): boolean =>
    /\d/.test(textOf(sheet.rows[row][other])) && numberIn(sheet.rows[row + 1]?.[other]) !== undefined;
  // A title may hold a date too: the data are the dated rows that have something beside the date.
  const filled = rows.filter(
    (row, index) =>
      index > 2 ||
      sheet.rows[row].some(
        (cell, other) =>
          other !== column &&
          (numberIn(cell) !== undefined || (cell !== undefined && isBlank(cell)) || isSpoilt(row, other)),
      ),
  );
  // A history has no two-digit years first, so only day and month can be in doubt. That has no sound proposal.
  const shown = orderOf(cellsOf(sheet, filled, column).map(textOf));
  const swapped = filled.some(
    (row) => dateIn(sheet.rows[row][column]) !== dateIn(sheet.rows[row][column], { order: 'month-first' }),
  );
  const isEither =
    swapped &&
    filled.every((row) =>
      ['day-first' as const, 'month-first' as const].every((each) => dateIn(sheet.rows[row][column], { order: each })),
    );
  if (!order && shown?.certainty === 'guess' && isEither) refuseFile('dayOrMonth', { text: shown.evidence?.[0] ?? '' });
  const settled = { order: order ?? shown?.value };
  return {
    rows: filled,
    dates: filled.map(
      (row) => dateIn(sheet.rows[row][column], settled) ?? refuseFile('notADate', quoteCell(sheet, row, column)),
    ),
  };
}
