/** Sheets → a history of interest rates at equal steps. */
import { isoOf } from '../../engine/dates';
import type { History } from '../../engine/interest/fit';
import type { FileNotice } from '../../text/file-notices';
import { namesSummary } from '../detect/cell-words';
import { columnsDown } from '../detect/later-headers';
import { asName, Choices, guessedIf, noticed, type Question } from '../detect/question';
import { readRates, type RateSettings } from '../detect/rates';
import { markOfRates } from '../detect/units';
import { mentions } from '../detect/words';
import { pointedSheets, pointingAt, type Pointing } from '../grid/pointing';
import {
  columnName,
  columnsOf,
  folded,
  isBlank,
  numberIn,
  quoteCell,
  textOf,
  unitIn,
  type Cell,
  type Sheet,
} from '../grid/sheet';
import { refuseFile } from '../refuse';
import { inspectHistory, monthNumber, type DatedRate } from './checks';
import { cellsOf, datedRows, findDates, headingOf, type DateSettings } from './dates';

export interface HistoryOptions extends RateSettings, DateSettings {
  column?: number;
  pointing?: Pointing;
}

export interface ReadHistory {
  /** The file's own dated rates, oldest first. */
  points: DatedRate[];
  history: History;
  /** The columns that could be the rate, and the one that was taken. */
  columns: { index: number; label: string }[];
  column: number;
  cells: Pointing;
  /** Its dates are bare numbers. */
  undated: boolean;
  notices: FileNotice[];
  questions: Question<HistoryOptions>[];
}

function rateColumns(
  sheet: Sheet,
  rows: number[],
  taken: (number | undefined)[],
): (ReadHistory['columns'][0] & { score: number })[] {
  const scored = columnsOf(sheet).flatMap((index) => {
    const cells = cellsOf(sheet, rows, index);
    const values = cells.flatMap((cell) => numberIn(cell, '.') ?? []);
    const counts =
      values.length > 3 &&
      values.every((value, at) => at === 0 || Math.abs(value - values[at - 1]) === 1) &&
      Math.min(values[0], values[values.length - 1]) <= 1;
    const label = headingOf(sheet, rows[0], index);
    if (
      taken.includes(index) ||
      (counts && !sheet.pointed) ||
      values.length < Math.max(1, cells.filter((cell) => !isBlank(cell)).length / 2) ||
      /^(no|nr|id|#)\.?$/.test(folded(label))
    )
      return [];
    const named = cells.some(unitIn) || mentions(label, 'percent', 'points', 'sum');
    return [
      {
        index,
        label: label || columnName(index),
        score:
          Number(named) +
          3 * Number(mentions(label, 'rate', 'interest', 'yield')) -
          6 * Number(mentions(label, 'notInterest')) +
          Number(values.some((value) => !Number.isInteger(value))),
      },
    ];
  });
  return scored.sort((a, b) => b.score - a.score);
}

/** A row just above or under the dated ones, with a figure like theirs, has probably lost its date. */
function warnOfUndated(
  sheet: Sheet,
  rows: number[],
  key: number,
  column: number,
  choices: Choices<HistoryOptions>,
): void {
  const rateAt = (row: number): number => {
    const cell = sheet.rows[row]?.[column];
    return numberIn(cell, markOfRates([cell])) ?? NaN;
  };
  const [first, last] = [rows[0], rows[rows.length - 1]];
  for (const [row, beside] of [
    [first - 1, first],
    [last + 1, last],
  ]) {
    const [rate, other] = [rateAt(row), rateAt(beside)];
    const isLike = Math.abs(rate - other) <= Math.max(1, 2 * Math.abs(other));
    if (isLike && !sheet.rows[row].some(namesSummary) && !textOf(sheet.rows[row][key]).endsWith(':'))
      choices.warn('no-date', '--rows', quoteCell(sheet, row, column));
  }
}

const commonDivisor = (a: number, b: number): number => (b === 0 ? a : commonDivisor(b, a % b));

/** Each month's last rate, carried forward. Quarterly and yearly histories keep their own step. */
function atEqualSteps(points: ReadHistory['points']): History {
  const lastOf = new Map(points.map(({ date, rate }) => [monthNumber(date), rate]));
  const months = [...lastOf.keys()];
  const step = months.reduce((divisor, month) => commonDivisor(month - months[0], divisor), 0);
  const monthsApart = step >= 3 && months.length === points.length ? step : 1;
  const rates: number[] = [];
  for (let month = months[0]; month <= months[months.length - 1]; month += monthsApart)
    rates.push(lastOf.get(month) ?? rates[rates.length - 1]);
  return { firstMonth: months[0], monthsApart, rates };
}

export function readHistory(sheets: Sheet[], options: HistoryOptions = {}): ReadHistory {
  const found = findDates(pointedSheets(sheets, options.pointing)) ?? refuseFile('noHistory');
  const { sheet } = found;
  const choices = new Choices(options);
  const { rows, dates, monthColumn } = datedRows(found, choices);
  const columns = rateColumns(sheet, rows, [found.column, monthColumn]);
  const { index: column, label } =
    columns.find(({ index }) => index === options.column) ?? columns[0] ?? refuseFile('noHistory');
  const notices: FileNotice[] =
    columns.length > 1 && options.column === undefined ? [{ code: 'many-series', label }] : [];

  const dated = new Set(rows);
  for (let row = rows[0]; row < rows[rows.length - 1]; row++) {
    if (!dated.has(row) && numberIn(sheet.rows[row][column]) !== undefined)
      refuseFile('notADate', quoteCell(sheet, row, found.column));
  }
  warnOfUndated(sheet, rows, found.column, column, choices);
  const cells = cellsOf(sheet, rows, column);
  // "2018-01,4,25" under a header of two columns: the decimal comma has split the rate.
  const isWhole = (cell: Cell): boolean => /^-?\d+$/.test(textOf(cell));
  const split = rows.find((row) => isWhole(sheet.rows[row][column + 1]) && !headingOf(sheet, rows[0], column + 1));
  if (split !== undefined && !sheet.name && cells.every((cell) => isBlank(cell) || isWhole(cell)))
    refuseFile('splitDecimals', quoteCell(sheet, split, column));

  const given = columnsDown(sheet, rows, column, choices)
    .map((own, at) => ({ row: rows[at], column: own, date: dates[at], cell: sheet.rows[rows[at]][own] }))
    .filter(({ cell }) => !isBlank(cell) && !textOf(cell).startsWith('#'))
    .sort((a, b) => a.date - b.date);
  if (given.length === 0) refuseFile('noHistory');
  if (given.length < rows.length) notices.push({ code: 'missing-values', found: rows.length - given.length });

  choices.setting(
    'column',
    {
      code: 'which-column',
      key: '--column HEADING',
      finding: guessedIf(columns.length > 1 && columns[0].score - columns[1].score < 2, column),
      options: columns.slice(0, 30).map(({ index }) => index),
    },
    (index) => asName(columns.find((each) => each.index === index)?.label ?? ''),
  );
  const title = sheet.rows
    .slice(0, Math.min(4, rows[0]))
    .flatMap((row) => (row.filter(Boolean).length === 1 ? textOf(row.find(Boolean)) : []))
    .join(' ');
  const { rates, written, guessedUnit } = readRates(sheet, given, { heading: label, title }, choices);
  if (guessedUnit && guessedUnit !== 'bps')
    notices.push({ code: `guessed-${guessedUnit}`, value: written[written.length - 1] });
  const points = given.flatMap(({ row, date }, at) => {
    if (given[at - 1]?.date !== date) return [{ date, rate: rates[at] }];
    return rates[at - 1] === rates[at]
      ? []
      : refuseFile('repeatedDate', { ...quoteCell(sheet, row, found.column), date: isoOf(date) });
  });
  // A slip in a rate or a date would move the whole fit.
  for (const notice of inspectHistory(points)) choices.questions.push(noticed(notice, '--rows'));
  const history = atEqualSteps(points);
  const months = new Set(points.map(({ date }) => Math.floor(date / 100))).size;
  if (months !== points.length || months !== history.rates.length) notices.push({ code: 'resampled' });
  const undated =
    found.plain &&
    monthColumn === undefined &&
    !mentions(headingOf(sheet, rows[0], found.column), 'year', 'date') &&
    !/period/i.test(headingOf(sheet, rows[0], found.column));
  return {
    points,
    history,
    columns: columns.map(({ index, label: name }) => ({ index, label: name })),
    column,
    cells: pointingAt(sheets, sheet, found.column, column, rows),
    undated,
    questions: choices.questions,
    notices,
  };
}
