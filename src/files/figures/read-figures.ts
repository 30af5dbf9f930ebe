/** Sheets → someone's own figures by year, each with the precision that it was given to. */
import type { Figure } from '../../engine/check/trial';
import { LIMITS, type Scenario } from '../../engine/scenario';
import { readWritten, shifted } from '../../text/read-number';
import { namesSummary } from '../detect/cell-words';
import { withPartsStacked } from '../detect/later-headers';
import { asName, asScale, asWord, Choices, found, guessedIf, type Question } from '../detect/question';
import { scaleIn, USUAL_SCALES } from '../detect/units';
import { decode } from '../grid/decode';
import { pointedSheets, pointingAt, type Pointing } from '../grid/pointing';
import { isMarkup, isWorkbook, readGrid } from '../grid/read-grid';
import {
  columnName,
  commonMark,
  folded,
  isBlank,
  numberIn,
  quoteCell,
  textOf,
  unmarked,
  visibleFirst,
  type Cell,
  type Separator,
  type Sheet,
} from '../grid/sheet';
import { readAs } from '../kinds';
import { namesAge } from '../mortality/headings';
import { checkSize, refuseFile } from '../refuse';
import { figureIn, findColumns, isCalendar, namesYear, sheetWithFigures, type Column } from './columns';
import { sheetOfFigures } from './lines';

export interface FigureSettings {
  /** The heading of the figures. */
  column?: string;
  counts?: 'years' | 'ages';
  /** The policy year of the first calendar year. */
  first?: '0' | '1';
  blanks?: 'skip' | 'year-missing';
  /** What the figures are multiplied by. */
  times?: number;
  pointing?: Pointing;
}

export interface ReadFigures {
  figures: Figure[];
  questions: Question<FigureSettings>[];
  /** The sheet that they were on. */
  sheet: Sheet;
  cells: Pointing;
}

type Policy = Pick<Scenario['policy'], 'age' | 'benefit'>;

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

/** More digits than letters: a figure with a slip in it, not a heading or a note. */
const looksNumeric = (cell: Cell): boolean =>
  /^#/.test(textOf(cell)) || 2 * textOf(cell).replace(/\D/g, '').length > textOf(cell).replace(/[\s.,]/g, '').length;

function chooseColumn(columns: Column[], choices: Choices<FigureSettings>): Column {
  if (columns.length === 1) return columns[0];
  if (columns.some(({ heading }) => !heading)) refuseFile('manyColumns', { found: columns.length + 1 });
  const named = columns.filter(({ heading }) => /reserve|cadangan|^t?v(\b|x)/.test(folded(heading)));
  const headings = columns.map(({ heading }) => heading);
  const finding = guessedIf(named.length !== 1, (named[0] ?? columns.at(-1)).heading);
  const given = headings.find((heading) => heading === choices.given.column);
  const doubt = { code: 'which-column', key: '--column HEADING', finding, given, options: headings } as const;
  const chosen = choices.setting('column', doubt, asName);
  return columns[headings.indexOf(chosen)];
}

/** What is taken off the numbers beside the figures to give policy years. */
function originOf(
  { heading, numbers }: Column,
  issueAge: number,
  startsAtZero: boolean,
  choices: Choices<FigureSettings>,
): number {
  const least = numbers.reduce((low, value) => Math.min(low, value));
  const details = { text: String(least) };
  if (isCalendar(least)) {
    const finding = found(startsAtZero ? '0' : '1', 'guess');
    const first = choices.setting('first', { code: 'calendar-years', details, finding, options: ['0', '1'] }, asName);
    return least - Number(first);
  }
  if (least < issueAge || issueAge === 0 || (namesYear(heading) && !namesAge(heading))) return 0;
  if (namesAge(heading)) return issueAge;
  const finding = guessedIf(issueAge > 1, issueAge > 1 && least <= issueAge + 1 ? 'ages' : 'years');
  const doubt = { code: 'years-or-ages', details, finding, options: ['years', 'ages'] } as const;
  return choices.setting('counts', doubt, asWord) === 'ages' ? issueAge : 0;
}

/** With no years, a blank line is spacing if every figure has as many after it. Otherwise it may be a missing year. */
function countedYears(rows: number[], choices: Choices<FigureSettings>): number[] {
  const gaps = new Set(rows.slice(1).map((row, at) => row - rows[at]));
  const finding = found('year-missing', 'guess');
  const doubt = { code: 'blank-lines', finding, options: ['year-missing', 'skip'] } as const;
  const spaced = gaps.size <= 1 || choices.setting('blanks', doubt, asWord) === 'skip';
  return rows.map((row, at) => (spaced ? at : row - rows[0]) + 1);
}

/** Papers print years 1 to 10 on the left, and 11 to 20 on the right. */
function inOnePart(sheet: Sheet): Sheet {
  const isYear = (cell: Cell): boolean => /^\d{1,4}$/.test(textOf(cell));
  return withPartsStacked(sheet, 0, isYear, (last, next) => Number(next) === Number(last) + 1);
}

/** A column of months becomes one of years, and the rows between anniversaries are blanked. */
function inYears(sheet: Sheet, choices: Choices<FigureSettings>): Sheet {
  const isMonths = (cell: Cell): boolean =>
    /^(policy )?(months?|bulan( ke-?)?|bln)$|\((months|bulan|bln)\)$/i.test(textOf(cell));
  const top = sheet.rows.findIndex((row) => row.some(isMonths));
  const column = sheet.rows[top]?.findIndex(isMonths);
  if (top < 0 || sheet.rows[top].some((cell) => namesYear(textOf(cell)) && !isMonths(cell))) return sheet;
  const monthsIn = (row: Cell[]): number => numberIn(row[column], '.') ?? NaN;
  if (sheet.rows.some((row) => monthsIn(row) % 12 > 0))
    choices.warn('between-years', '--rows', { heading: textOf(sheet.rows[top][column]) });
  const rows = sheet.rows.map((row, at) =>
    at === top
      ? row.with(column, 'year')
      : Number.isNaN(monthsIn(row))
        ? row
        : monthsIn(row) % 12 > 0
          ? []
          : row.with(column, monthsIn(row) / 12),
  );
  return { ...sheet, rows };
}

function readSheet(sheets: Sheet[], { age, benefit }: Policy, settings: FigureSettings): ReadFigures {
  const choices = new Choices(settings);
  const whole = sheetWithFigures(pointedSheets(sheets, settings.pointing).map(withZeros));
  const sheet = inYears(inOnePart(whole), choices);
  const { years, figures: columns } = findColumns(sheet);
  const { index: column } = chooseColumn(columns, choices);
  const isData = (cells: Cell[]): boolean =>
    !/:$/.test(textOf(cells[0])) &&
    !namesSummary(cells[0]) &&
    (looksNumeric(cells[column]) ||
      figureIn(cells[column]) !== undefined ||
      numberIn(cells[years?.index ?? column]) !== undefined);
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
    if (isYearAlone || (row > last && namesSummary(sheet.rows[row][0])) || (row <= last && columns.length > 1))
      continue;
    const isSpoiltFigure = (looksNumeric(cell) || !years) && /\d/.test(text) && !/\p{L}{4}/u.test(text);
    if (isSpoiltFigure) refuseFile('notANumber', quoteCell(sheet, row, at));
    choices.warn('not-a-figure', '--rows', quoteCell(sheet, row, at));
  }

  const cells = rows.map((row) => sheet.rows[row][column]);
  const above = sheet.rows
    .slice(0, first)
    .flatMap((top) => (top.filter(Boolean).length > 1 ? [top[column]] : top))
    .map(textOf)
    .join(' ');
  const hasOwnScale = (cell: Cell): boolean =>
    /\d ?\p{L}+\.?$/u.test(textOf(cell)) && !readWritten(unmarked(textOf(cell)));
  // "Per 1,000" is of the benefit, and is no count in thousands.
  const isPerThousand = /\bper ?(rp\.? ?|\$)?(1[., ]?000(?![.,]?\d)|mille?\b|seribu|thousand)|‰/i.test(above);
  const stated = isPerThousand ? found(benefit / 1000, 'guess') : scaleIn(above.replace(/\bk\b/gi, ''));
  const details = { heading: above.slice(0, 40) || columnName(column) };
  const finding = guessedIf(stated?.certainty === 'guess', stated?.value ?? 1);
  const doubt = { code: 'scale', key: '--times N', details, finding, options: USUAL_SCALES } as const;
  const times = choices.setting('times', doubt, asScale);
  const scale = Math.log10(times);
  // In millions, 7.926 has decimals if as thousands it would be far above the benefit.
  const isTooLarge = scale > 0 && cells.some((cell) => shifted(figureIn(cell)?.value ?? 0, scale) > 20 * benefit);
  const mark =
    commonMark(cells) ?? (isTooLarge ? (cells.some((cell) => textOf(cell).includes(',')) ? ',' : '.') : undefined);
  const values = rows.map(
    (row, at) => figureIn(cells[at], mark) ?? refuseFile('notANumber', quoteCell(sheet, row, column)),
  );

  const origin = years ? originOf(years, age, values[0].value === 0 && values.length > 1, choices) : 0;
  const numbers = years
    ? rows.map((row) => (numberIn(sheet.rows[row][years.index], '.') ?? NaN) - origin)
    : countedYears(rows, choices);
  const figures = numbers.map((year, at): Figure => {
    const place = quoteCell(sheet, rows[at], years?.index ?? column);
    if (!Number.isInteger(year) || year < 0 || year > LIMITS.age + 1) refuseFile('notAYear', place);
    if (numbers.indexOf(year) < at) refuseFile('repeatedYear', { ...place, year });
    const places = hasOwnScale(cells[at]) ? 0 : scale;
    return { year, value: shifted(values[at].value, places), unit: shifted(values[at].unit, places) };
  });
  return {
    figures: coarsest(figures.sort((a, b) => a.year - b.year)),
    questions: choices.questions,
    sheet,
    cells: pointingAt(sheets, sheet, years?.index, column, rows),
  };
}

/** A spreadsheet's accounting format shows 0 as a currency sign and a dash. */
const withZeros = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.map((row) => row.map((cell) => (/^(rp\.?|[$€£]) ?-$/i.test(textOf(cell)) ? '0' : cell))),
});

export const readFigures = (sheets: Sheet[], policy: Policy, settings: FigureSettings = {}): ReadFigures =>
  settings.pointing
    ? readSheet(sheets, policy, settings)
    : readAs(undefined, sheets, () => visibleFirst(sheets, (some) => readSheet(some, policy, settings)));

export async function sheetsOfFigures(bytes: Uint8Array, separator?: Separator): Promise<Sheet[]> {
  checkSize(bytes.length);
  const text = isWorkbook(bytes) ? undefined : decode(bytes);
  return text === undefined || isMarkup(text) ? readGrid(bytes) : [sheetOfFigures(text, separator)];
}
