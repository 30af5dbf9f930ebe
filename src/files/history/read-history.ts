/** Sheets → a history of interest rates at equal steps. */
import type { History } from '../../engine/interest/fit';
import { isoOf } from '../../engine/portfolio/dates';
import { LIMITS } from '../../engine/scenario';
import type { FileNotice } from '../../text/file-notices';
import { shifted } from '../../text/read-number';
import type { DateOrder } from '../detect/dates';
import { asName, asWord, Choices, guessedIf, type Question } from '../detect/question';
import {
  markOfRates,
  perYearIn,
  RATE_PLACES,
  RATE_UNITS,
  rateUnitOf,
  wordsAround,
  type RateUnit,
} from '../detect/units';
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
import { cellsOf, datedRows, findDates, headingOf } from './dates';

export const RATE_PERIODS = ['year', 'month'] as const;

export interface HistoryOptions {
  order?: DateOrder;
  unit?: RateUnit;
  /** The period that a rate is for. */
  per?: (typeof RATE_PERIODS)[number];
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

  const mark = markOfRates(cells);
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

  const choices = new Choices(options);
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
  const finding = rateUnitOf(label, cells, () => wordsAround(sheet, rows, column));
  const details = { text: textOf(cells.at(-1)) };
  const unit = choices.setting('unit', { code: 'rate-unit', details, finding, options: RATE_UNITS }, asWord);
  if (!options.unit && finding.certainty === 'guess' && unit !== 'bps')
    notices.push({ code: `guessed-${unit}`, value: given[given.length - 1].value });
  // "Monthly" may say only how often the rate was noted.
  const words = `${label} ${sheet.rows
    .slice(0, Math.min(4, rows[0]))
    .map((row) => (row.filter(Boolean).length === 1 ? textOf(row.find(Boolean)) : ''))
    .join(' ')}`;
  const isPerMonth = /(\bper ?|\/ ?|\ba )(month|bulan|bln|mo)\b|sebulan|\bp\.m\b/i.test(words);
  const mayBePerMonth =
    perYearIn(label.replace(/\d+[- ]?\p{L}+/gu, '')) === 12 &&
    !mentions(words, 'annual', 'year') &&
    given.every(({ value }) => shifted(value, RATE_PLACES[unit]) < 0.02);
  const period = guessedIf(isPerMonth || mayBePerMonth, isPerMonth ? 'month' : 'year');
  const doubt = { code: 'rate-period', details: { heading: label }, finding: period, options: RATE_PERIODS } as const;
  const per = choices.setting('per', doubt, asWord);
  const points = given.flatMap(({ row, date, value }, index) => {
    const written = shifted(value, RATE_PLACES[unit]);
    const rate = per === 'month' ? (1 + written) ** 12 - 1 : written;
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
    notices: [...notices, ...inspectHistory(points)],
  };
}
