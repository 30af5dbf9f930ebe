/** Sheets → a history of interest rates at equal steps. */
import type { History } from '../../engine/interest/fit';
import { isoOf } from '../../engine/portfolio/dates';
import { LIMITS } from '../../engine/scenario';
import type { FileNotice } from '../../text/file-notices';
import { shifted } from '../../text/read-number';
import type { DateOrder } from '../grid/dates';
import {
  columnName,
  columnsOf,
  commonMark,
  folded,
  isBlank,
  numberIn,
  quoteCell,
  textOf,
  unitIn,
  type Cell,
  type Sheet,
} from '../grid/sheet';
import { inspectHistory, monthNumber, type DatedRate } from './checks';
import { cellsOf, datedRows, findDates, headingOf } from './dates';
import { refuseFile } from '../refuse';
import { Asking, type Question } from '../question';

export interface HistoryOptions {
  order?: DateOrder;
  unit?: 'percent' | 'fraction';
  column?: number;
}

export interface ReadHistory {
  /** The file's own dated rates, oldest first. */
  points: DatedRate[];
  history: History;
  /** The columns that could be the rate, and the one that was taken. */
  columns: { index: number; label: string }[];
  column: number;
  unit: 'percent' | 'fraction';
  /** Its dates are bare numbers. */
  undated: boolean;
  notices: FileNotice[];
  questions: Question<HistoryOptions>[];
}

const NOT_INTEREST =
  /change|chg|perubahan|selisih|diff|spread|inflat|inflasi|\b(cpi|ihk|gdp|pdb|kurs)\b|growth|unemploy|exchange/;
const INTEREST = /rate|bunga|zins|taux|yield|repo/;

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
      counts ||
      values.length < Math.max(1, cells.filter((cell) => !isBlank(cell)).length / 2) ||
      /^(no|nr|id|#)\.?$/.test(folded(label))
    )
      return [];
    const named = cells.some(unitIn) || /percent|persen|%|value|nilai/.test(folded(label));
    return [
      {
        index,
        label: label || columnName(index),
        score:
          Number(named) +
          3 * Number(INTEREST.test(folded(label))) -
          6 * Number(NOT_INTEREST.test(folded(label))) +
          Number(values.some((value) => !Number.isInteger(value))),
      },
    ];
  });
  return scored.sort((a, b) => b.score - a.score);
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

function guessUnit(values: number[], marked: boolean, notices: FileNotice[]): ReadHistory['unit'] {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  if (marked || largest > 1) return 'percent';
  // As fractions, rates need more than two decimals, and are seldom above 30%.
  const percent =
    largest > 0.3 ||
    ((largest > 0.15 || values.length >= 12) && values.every((value) => Number(value.toFixed(2)) === value));
  notices.push({ code: percent ? 'guessed-percent' : 'guessed-fraction', value: values[values.length - 1] });
  return percent ? 'percent' : 'fraction';
}

export function readHistory(sheets: Sheet[], options: HistoryOptions = {}): ReadHistory {
  const found = findDates(sheets) ?? refuseFile('noHistory');
  const { sheet } = found;
  const { rows, dates, monthColumn } = datedRows(found, options.order);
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
  const cells = cellsOf(sheet, rows, column);
  // "2018-01,4,25" under a header of two columns: the decimal comma has split the rate.
  const isWhole = (cell: Cell): boolean => /^-?\d+$/.test(textOf(cell));
  const split = rows.find((row) => isWhole(sheet.rows[row][column + 1]) && !headingOf(sheet, rows[0], column + 1));
  if (split !== undefined && !sheet.name && cells.every((cell) => isBlank(cell) || isWhole(cell)))
    refuseFile('splitDecimals', quoteCell(sheet, split, column));

  const mark = commonMark(cells) ?? (cells.some((cell) => textOf(cell).includes(',')) ? ',' : '.');
  const given = rows.flatMap((row, index) => {
    if (isBlank(cells[index]) || /^#/.test(textOf(cells[index]))) return [];
    return [
      {
        row,
        date: dates[index],
        value: numberIn(cells[index], mark) ?? refuseFile('notANumber', quoteCell(sheet, row, column)),
      },
    ];
  });
  given.sort((a, b) => a.date - b.date);
  if (given.length < rows.length) notices.push({ code: 'missing-values', found: rows.length - given.length });

  const basisPoints = /\bbps?\b|basis po?in/.test(folded(label)) && given.some(({ value }) => value > 100);
  const marked = basisPoints || cells.some(unitIn) || /%|percent|persen|prozent/.test(folded(label));
  const unit =
    options.unit ??
    guessUnit(
      given.map(({ value }) => value),
      marked,
      notices,
    );
  const points = given.flatMap(({ row, date, value }, index) => {
    const rate = shifted(value, basisPoints ? -4 : unit === 'percent' ? -2 : 0);
    const [min, max] = [LIMITS.lowestRate, LIMITS.highestRate];
    if (rate < min || rate > max)
      refuseFile('historyOutside', { ...quoteCell(sheet, row, column), value: rate, min, max });
    if (given[index - 1]?.date !== date) return [{ date, rate }];
    return given[index - 1].value === value
      ? []
      : refuseFile('repeatedDate', { ...quoteCell(sheet, row, found.column), date: isoOf(date) });
  });
  const history = atEqualSteps(points);
  const months = new Set(points.map(({ date }) => Math.floor(date / 100))).size;
  if (months !== points.length || months !== history.rates.length) notices.push({ code: 'resampled' });
  const asking = new Asking(options);
  const isDoubtful = columns.length > 1 && columns[0].score - columns[1].score < 2;
  const labelOf = (index: number): string => columns.find((each) => each.index === index)?.label ?? '';
  asking.settle(
    'column',
    'which-column',
    columns.slice(0, 30).map(({ index }) => index),
    column,
    isDoubtful,
    {},
    [],
    (index) => ({ code: 'named', details: { name: labelOf(index) } }),
  );
  asking.choices[0].key = '--column HEADING';
  const examples = cells.slice(-3).map(textOf);
  asking.settle(
    'unit',
    'rate-unit',
    ['percent', 'fraction'],
    unit,
    notices.some(({ code }) => code.startsWith('guessed')),
    { text: examples[0] },
    examples,
  );
  const undated =
    found.plain &&
    monthColumn === undefined &&
    !/year|tahun|date|tanggal|period/.test(folded(headingOf(sheet, rows[0], found.column)));
  return {
    points,
    history,
    columns: columns.map(({ index, label: name }) => ({ index, label: name })),
    column,
    unit,
    undated,
    questions: asking.choices,
    notices: [...notices, ...inspectHistory(points)],
  };
}
