/** Sheets → someone's own figures by year, each with the precision that it was given to. */
import type { Figure } from '../../engine/check/trial';
import { LIMITS, type Scenario } from '../../engine/scenario';
import { readWritten, shifted, type DecimalMark, type Written } from '../../text/read-number';
import { decode } from '../grid/decode';
import { isMarkup, isWorkbook, readGrid } from '../grid/read-grid';
import {
  commonMark,
  folded,
  isBlank,
  numberIn,
  quoteCell,
  textOf,
  unmarked,
  visibleFirst,
  type Cell,
  type Sheet,
} from '../grid/sheet';
import { readAs } from '../kinds';
import { namesAge } from '../mortality/headings';
import { Asking, type Question } from '../question';
import { checkSize, refuseFile } from '../refuse';
import { findColumns, isCalendar, namesYear, sheetWithFigures, type Column } from './columns';
import { sheetOfFigures } from './lines';

export interface FigureSettings {
  /** The heading of the figures. */
  column?: string;
  counts?: 'years' | 'ages';
  /** The policy year of the first calendar year. */
  first?: '0' | '1';
  blanks?: 'skip' | 'year-missing';
}

export interface ReadFigures {
  figures: Figure[];
  questions: Question<FigureSettings>[];
  /** The sheet that they were on. */
  sheet: Sheet;
}

type Policy = Pick<Scenario['policy'], 'age' | 'benefit'>;

function written(cell: Cell, mark?: DecimalMark): Written | undefined {
  return typeof cell === 'number' ? readWritten(String(cell), '.') : readWritten(unmarked(textOf(cell)), mark);
}

/** Spreadsheets drop trailing zeros, and people round to thousands: a column whose figures all end in zeros is that coarse. */
function coarsest(figures: Figure[]): Figure[] {
  const sized = figures.filter(({ value }) => value !== 0);
  const finest = sized[0]?.unit ?? 1;
  const endsInZeros =
    (size: number) =>
    ({ value, unit }: Figure): boolean =>
      unit === finest && Math.round(value / finest) % size === 0;
  let size = 1;
  while (sized.length >= 5 && size < 1e9 && sized.every(endsInZeros(10 * size))) size *= 10;
  const unit = shifted(finest, Math.log10(size));
  if (size > 1) return figures.map((figure) => ({ ...figure, unit }));
  // A bare 0 or 100000000 among decimals has only lost its zeros.
  const units = figures.map((figure) => figure.unit).sort((a, b) => a - b);
  const usual = units[units.length >> 1];
  return figures.map((figure) => (figure.unit > 100 * usual ? { ...figure, unit: usual } : figure));
}

const SCALES: [number, RegExp][] = [
  [9, /\b(billions?|miliar|milyar|bn)\b/],
  [6, /\b(millions?|juta(an)?|jt|mn|mio)\b|000[.,]000\b/],
  [3, /\b(thousands?|ribu(an)?|rb)\b|['’(]000\b/],
];

/** More digits than letters: a figure with a slip in it, not a heading or a note. */
const looksNumeric = (cell: Cell): boolean =>
  /^#/.test(textOf(cell)) || 2 * textOf(cell).replace(/\D/g, '').length > textOf(cell).replace(/[\s.,]/g, '').length;

const namesSum = (cell: Cell): boolean => typeof cell === 'string' && /^(total|sum|jumlah)\W*$/i.test(cell);

function chooseColumn(columns: Column[], asking: Asking<FigureSettings>): Column {
  if (columns.length === 1) return columns[0];
  if (columns.some(({ heading }) => !heading)) refuseFile('manyColumns', { found: columns.length + 1 });
  const named = columns.filter(({ heading }) => /reserve|cadangan|^t?v(\b|x)/.test(folded(heading)));
  const headings = columns.map(({ heading }) => heading);
  const chosen = asking.settle(
    'column',
    'which-column',
    headings,
    (named[0] ?? columns.at(-1)).heading,
    named.length !== 1,
    {},
    [],
    (name) => ({ code: 'named', details: { name } }),
  );
  return columns[headings.indexOf(chosen)];
}

/** What is taken off the numbers beside the figures to give policy years. */
function originOf(
  { heading, numbers }: Column,
  issueAge: number,
  startsAtZero: boolean,
  asking: Asking<FigureSettings>,
): number {
  const least = numbers.reduce((low, value) => Math.min(low, value));
  const details = { text: String(least) };
  if (isCalendar(least)) {
    const first = asking.settle(
      'first',
      'calendar-years',
      ['0', '1'],
      startsAtZero ? '0' : '1',
      true,
      details,
      [],
      (name) => ({ code: 'named', details: { name } }),
    );
    return least - Number(first);
  }
  if (least < issueAge || issueAge === 0 || (namesYear(heading) && !namesAge(heading))) return 0;
  if (namesAge(heading)) return issueAge;
  const likely = issueAge > 1 && least <= issueAge + 1 ? 'ages' : 'years';
  return asking.settle('counts', 'years-or-ages', ['years', 'ages'], likely, issueAge > 1, details) === 'ages'
    ? issueAge
    : 0;
}

/** With no years, a blank line is spacing if every figure has as many after it. Otherwise it may be a missing year. */
function countedYears(rows: number[], asking: Asking<FigureSettings>): number[] {
  const gaps = new Set(rows.slice(1).map((row, at) => row - rows[at]));
  const spaced =
    gaps.size <= 1 || asking.settle('blanks', 'blank-lines', ['year-missing', 'skip'], 'year-missing', true) === 'skip';
  return rows.map((row, at) => (spaced ? at : row - rows[0]) + 1);
}

function readSheet(sheet: Sheet, { age, benefit }: Policy, settings: FigureSettings): ReadFigures {
  const asking = new Asking(settings);
  const { years, figures: columns } = findColumns(sheet);
  const { index: column } = chooseColumn(columns, asking);
  const isData = (cells: Cell[]): boolean =>
    !/:$/.test(textOf(cells[0])) &&
    !namesSum(cells[0]) &&
    (looksNumeric(cells[column]) || numberIn(cells[years?.index ?? column]) !== undefined);
  const [first, last] = [sheet.rows.findIndex(isData), sheet.rows.findLastIndex(isData)];
  const filled = sheet.rows.flatMap((cells, row) =>
    row >= first && cells.some((cell) => !isBlank(cell)) ? [row] : [],
  );
  const rows = filled.filter((row) => row <= last && !isBlank(sheet.rows[row][column]));
  if (first < 0 || rows.length === 0) refuseFile('noFigures');
  if (rows.length > LIMITS.age + 2)
    refuseFile('notAYear', { ...quoteCell(sheet, rows[LIMITS.age + 2], column), text: LIMITS.age + 2 });
  for (const row of filled.filter((each) => !rows.includes(each)).slice(0, 5)) {
    const at = sheet.rows[row].findLastIndex((cell) => !isBlank(cell));
    const [cell, text] = [sheet.rows[row][at], textOf(sheet.rows[row][at])];
    const isYearAlone = at === years?.index && numberIn(cell) !== undefined;
    if (isYearAlone || (row <= last && columns.length > 1)) continue;
    const isSpoiltFigure =
      !namesSum(sheet.rows[row][0]) && (looksNumeric(cell) || !years) && /\d/.test(text) && !/\p{L}{4}/u.test(text);
    if (isSpoiltFigure) refuseFile('notANumber', quoteCell(sheet, row, at));
    asking.warn('not-a-figure', 'a file without that line', quoteCell(sheet, row, at));
  }

  const cells = rows.map((row) => sheet.rows[row][column]);
  const above = sheet.rows
    .slice(0, first)
    .flatMap((top) => (top.filter(Boolean).length > 1 ? [top[column]] : top))
    .map(textOf)
    .join(' ');
  const scale = cells.some((cell) => /\p{L}$/u.test(textOf(cell)))
    ? 0
    : (SCALES.find(([, pattern]) =>
        pattern.test(folded(above.replace(/\d[\d.,]* ?(juta|million)/gi, '').replace(/[1-9][\d.,]{6,}/g, ''))),
      )?.[0] ?? 0);
  // In millions, 7.926 has decimals if as thousands it would be far above the benefit.
  const isTooLarge = scale > 0 && cells.some((cell) => shifted(written(cell)?.value ?? 0, scale) > 20 * benefit);
  const mark =
    commonMark(cells) ?? (isTooLarge ? (cells.some((cell) => textOf(cell).includes(',')) ? ',' : '.') : undefined);
  const values = rows.map(
    (row, at) => written(cells[at], mark) ?? refuseFile('notANumber', quoteCell(sheet, row, column)),
  );

  const origin = years ? originOf(years, age, values[0].value === 0 && values.length > 1, asking) : 0;
  const numbers = years
    ? rows.map((row) => (numberIn(sheet.rows[row][years.index], '.') ?? NaN) - origin)
    : countedYears(rows, asking);
  const figures = numbers.map((year, at): Figure => {
    const place = quoteCell(sheet, rows[at], years?.index ?? column);
    if (!Number.isInteger(year) || year < 0 || year > LIMITS.age + 1) refuseFile('notAYear', place);
    if (numbers.indexOf(year) < at) refuseFile('repeatedYear', { ...place, year });
    return { year, ...values[at], value: shifted(values[at].value, scale), unit: shifted(values[at].unit, scale) };
  });
  return { figures: coarsest(figures.sort((a, b) => a.year - b.year)), questions: asking.choices, sheet };
}

/** A spreadsheet's accounting format shows 0 as a currency sign and a dash. */
const withZeros = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.map((row) => row.map((cell) => (/^(rp\.?|[$€£]) ?-$/i.test(textOf(cell)) ? '0' : cell))),
});

export const readFigures = (sheets: Sheet[], policy: Policy, settings: FigureSettings = {}): ReadFigures =>
  readAs(undefined, sheets, () =>
    visibleFirst(sheets, (some) => readSheet(sheetWithFigures(some.map(withZeros)), policy, settings)),
  );

export async function sheetsOfFigures(bytes: Uint8Array): Promise<Sheet[]> {
  checkSize(bytes.length);
  const text = isWorkbook(bytes) ? undefined : decode(bytes);
  return text === undefined || isMarkup(text) ? readGrid(bytes) : [sheetOfFigures(text)];
}
