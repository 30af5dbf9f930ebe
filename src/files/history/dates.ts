/** Finds the dates of a rate history, however they are laid out. */
import { dayOf, type Day } from '../../engine/dates';
import {
  asDateFrom,
  DATE_NUMBERS,
  dateEitherWay,
  dateIn,
  monthIn,
  orderOf,
  type DateNumbers,
  type DateOrder,
} from '../detect/dates';
import { withPartsStacked } from '../detect/later-headers';
import { guessedIf, type Choices } from '../detect/question';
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
import { monthNumber } from './checks';

export interface DateSettings {
  order?: DateOrder;
  /** What dates of six digits are. */
  digits?: DateNumbers;
}

export const SIX_DIGITS = DATE_NUMBERS.filter((form) => form.length === 6);

const isSixDigits = (cell: Cell): boolean => /^\d{6}$/.test(textOf(cell));
const mayBeDate = (cell: Cell): boolean =>
  Boolean(dateEitherWay(cell) ?? (isSixDigits(cell) && SIX_DIGITS.some((numbers) => dateIn(cell, { numbers }))));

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
function unfolded(sheet: Sheet): Sheet | undefined {
  const monthOfName = (cell: Cell): number => (typeof cell === 'string' && !/\d/.test(cell) ? monthIn(cell) : 0);
  const top = sheet.rows.slice(0, 30).findIndex((row) => row.filter((cell) => monthOfName(cell) > 0).length >= 12);
  if (top < 0) return undefined;
  const rows = sheet.rows.slice(top + 1).flatMap((row) => {
    const year = textOf(row.find((cell) => /^\d{4}$/.test(textOf(cell))));
    return sheet.rows[top].flatMap((name, column) =>
      year && monthOfName(name) > 0 && !isBlank(row[column])
        ? [[`${year}-${String(monthOfName(name)).padStart(2, '0')}`, row[column]]]
        : [],
    );
  });
  return rows.length > 0 ? { name: sheet.name, rows } : undefined;
}

/** A sheet with one row for each date, wherever it has a grid of years and months, or goes on beside itself. */
function listed(sheet: Sheet): Sheet {
  if (sheet.pointed) return sheet;
  const isWritten = (cell: Cell): boolean => numberIn(cell) === undefined && dateEitherWay(cell) !== undefined;
  const isKey = (cell: Cell): boolean => isWritten(cell) || /^(19|20)\d\d$/.test(textOf(cell));
  const key =
    sheet.rows
      .slice(0, 30)
      .findLast((cells) => cells.some(isKey))
      ?.findIndex(isKey) ?? 0;
  const dayIn = (cell: Cell): number => dateEitherWay(cell) ?? NaN;
  const follows = (last: Cell, next: Cell): boolean => {
    const first = dayIn(sheet.rows.find((cells) => isKey(cells[key]))?.[key]);
    return (dayIn(next) - dayIn(last)) * (dayIn(last) - first) > 0;
  };
  return (
    unfolded(sheet) ??
    (sheet.rows.length < 60 ? unfolded(turn(sheet)) : undefined) ??
    withPartsStacked(sheet, key, isKey, follows)
  );
}

/** The column with most dates. Written dates beat numbers that could be dates. */
export function findDates(sheets: Sheet[]): Dates | undefined {
  const upright = sheets.map(listed);
  // Dates may also run across the page.
  const across = upright.filter((sheet) => !sheet.pointed && widthOf(sheet) > Math.max(4, sheet.rows.length)).map(turn);
  const candidates = [...upright, ...across].flatMap((sheet) =>
    (sheet.pointed ? [sheet.pointed.key ?? 0] : columnsOf(sheet).slice(0, 50)).map((column): Dates => {
      const rows = sheet.rows.flatMap((cells, row) =>
        mayBeDate(cells[column]) && !/:$/.test(textOf(cells[0])) ? [row] : [],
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

/** Six digits do not show their order. That which reads them all and keeps them in order is proposed, and another is a doubt. */
function formOfDigits(cells: Cell[], choices: Choices<DateSettings>): DateNumbers | undefined {
  if (!cells.some(isSixDigits) || !cells.every((cell) => /^\d{5,6}$/.test(textOf(cell)))) return undefined;
  const fitting = SIX_DIGITS.flatMap((form) => {
    const days = cells.map((cell) => dateIn(cell, { numbers: form }) ?? NaN);
    const steps = days.slice(1).map((day, at) => monthNumber(day) - monthNumber(days[at]));
    const runs = steps.every((step) => step >= 0) || steps.every((step) => step <= 0);
    const monthly = steps.filter((step) => Math.abs(step) === 1).length / steps.length;
    const onFirsts = form !== 'yyyymm' && days.every((day) => day % 100 === 1) ? 0.01 : 0;
    return days.every((day) => day > 19e6 && day < 21e6) ? { form, score: Number(runs) + monthly + onFirsts } : [];
  }).sort((a, b) => b.score - a.score);
  const [best, rival] = fitting;
  if (!best) return undefined;
  const texts = cells.map(textOf);
  const isPlain = !rival || (best.form === 'yyyymm' && best.score > 1.9);
  const options = fitting.map(({ form }) => form);
  const doubt = {
    code: 'date-numbers',
    details: { text: texts[1] },
    finding: guessedIf(!isPlain, best.form, texts),
    options,
  } as const;
  return choices.setting('digits', doubt, asDateFrom(texts[1]));
}

/** A month column beside the years, which may be written only on each year's first row. */
export function datedRows(
  { sheet, column, rows, plain }: Dates,
  choices: Choices<DateSettings>,
): { rows: number[]; dates: Day[]; monthColumn?: number } {
  const { order } = choices.given;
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
  if (shown?.certainty === 'guess' && isEither)
    choices.settle<DateOrder>({
      code: 'dates',
      key: '--dates day-first|month-first',
      details: { text: shown.evidence?.[0] ?? '' },
      finding: { ...shown, value: undefined },
      given: order,
      options: ['day-first', 'month-first'],
      answer: (each) => ({ code: each, sets: { order: each } }),
    });
  const settled = { order: order ?? shown?.value, numbers: formOfDigits(cellsOf(sheet, filled, column), choices) };
  return {
    rows: filled,
    dates: filled.map(
      (row) => dateIn(sheet.rows[row][column], settled) ?? refuseFile('notADate', quoteCell(sheet, row, column)),
    ),
  };
}
