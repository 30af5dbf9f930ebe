import { dayOf, type Day } from '../../engine/portfolio/dates';
import { refuseFile } from '../refuse';
import { folded, type Cell } from './sheet';

export const DATE_ORDERS = ['day-first', 'month-first', 'year-first'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

/** The first three letters, in English, Indonesian and the main European languages. */
const MONTHS = [
  'jan|ene|gen',
  'feb|peb|fev',
  'mar|mrt|mrz',
  'apr|avr|abr',
  'may|mei|mai|mag',
  'jun|giu|juin',
  'jul|lug|juil',
  'aug|agu|ags|agt|aou|ago',
  'sep|set',
  'oct|okt|ott|out',
  'nov|nop',
  'dec|des|dez|dic',
].map((names) => new RegExp(`^(?:${names})[a-z]{0,7}$`));

const monthNamed = (word: string): number => MONTHS.findIndex((pattern) => pattern.test(word)) + 1;

/** Two-digit years are 1950 to 2049. */
const fullYear = (digits: string): number =>
  Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 50 ? 2000 : 1900);

/** A date whose parts could stand in more than one order. */
export const NUMERIC = /^(\d{1,2})([-/.])(\d{1,2})\2(\d{4}|\d\d?)(?:[T ].*)?$/;

const SPREADSHEET_EPOCH = Date.UTC(1899, 11, 30);

function fromNumber(value: number): Day | undefined {
  if (value > 17_000_000) return dayOf(Math.floor(value / 10_000), Math.floor(value / 100) % 100, value % 100);
  if (value > 170_000) return dayOf(Math.floor(value / 100), value % 100, 1);
  if (value < 10_000 || value > 80_000) return Number.isInteger(value) ? dayOf(value, 1, 1) : undefined;
  const date = new Date(SPREADSHEET_EPOCH + Math.floor(value) * 86_400_000);
  return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

function fromWords(text: string): Day | undefined {
  const quarter = /^(\d{4})[- ]?q([1-4])$|^q([1-4])[- /]?(\d{4})$/.exec(text);
  if (quarter) return dayOf(Number(quarter[1] ?? quarter[4]), 3 * Number(quarter[2] ?? quarter[3]) - 2, 1);
  const parts = text.replace(/(?<=\d{4}):\d\d:.*|(?<!\d)\d\d?:\d+.*/, '').match(/[a-z]+|\d+/g) ?? [];
  const month = parts.map(monthNamed).findLast(Boolean);
  const numbers = parts.filter((part) => /\d/.test(part));
  if (!month || numbers.length === 0 || numbers.length > 2 || parts.length > 5) return undefined;
  const [year, date = '1'] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  return year.length === 1 ? undefined : dayOf(fullYear(year), month, Number(date));
}

/** Reads 2024-05-31, 31/05/2024, "31 Mei 2024", "May 2024", 2024M05, 2024Q2, 20240531, 2024 and spreadsheet serial numbers. */
export function dateIn(cell: Cell, order: DateOrder = 'day-first'): Day | undefined {
  if (typeof cell === 'number') return fromNumber(cell);
  if (typeof cell !== 'string' || cell.length > 40 || cell.length < 4 || !/\d/.test(cell)) return undefined;
  const iso = /^(\d{4})[-/.mM](\d{1,2})(?:[-/.](\d{1,2})(?:[T ].*)?)?$/.exec(cell);
  if (iso) return dayOf(Number(iso[1]), Number(iso[2]), Number(iso[3] ?? 1));
  const numeric = NUMERIC.exec(cell);
  if (numeric) {
    if (order === 'year-first' && numeric[4].length <= 2)
      return dayOf(fullYear(numeric[1]), Number(numeric[3]), Number(numeric[4]));
    if (numeric[4].length === 1) return undefined;
    const [date, month] = order === 'month-first' ? [numeric[3], numeric[1]] : [numeric[1], numeric[3]];
    return dayOf(fullYear(numeric[4]), Number(month), Number(date));
  }
  // IBM's systems write a digit for the century, and then year, month and day.
  if (/^1[0-4]\d(0\d|1[0-2])\d\d$/.test(cell)) return fromNumber(Number(cell) + 19_000_000);
  const packed = /^(\d\d?)(\d\d)((?:19|20)\d\d)$/.exec(cell);
  if (packed && (cell.length === 7 || fromNumber(Number(cell)) === undefined))
    return dateIn(packed.slice(1).join('/'), order);
  const monthAndYear = /^(\d{1,2})[-/](\d{4})$/.exec(cell);
  if (monthAndYear) return dayOf(Number(monthAndYear[2]), Number(monthAndYear[1]), 1);
  if (/^\d+(\.0+)?$/.test(cell)) return fromNumber(Number(cell));
  return /\p{L}{2}|\d{4}[- ]?q|^q[1-4][- /]?\d{4}$/iu.test(cell) ? fromWords(folded(cell)) : undefined;
}

/** For a cell whose order of day and month is not yet settled. */
export const dateEitherWay = (cell: Cell): Day | undefined => dateIn(cell) ?? dateIn(cell, 'month-first');

/** The order that these dates show. Where they show none and it matters, the user must be asked. */
export function orderOf(cells: Cell[]): DateOrder {
  let votes = 0;
  let open: string | undefined;
  for (const cell of cells) {
    const match = typeof cell === 'string' && NUMERIC.exec(cell);
    if (!match) continue;
    const [first, second] = [Number(match[1]), Number(match[3])];
    if (first > 12 !== second > 12) votes += first > 12 ? 1 : -1;
    // No one writes month.day.year with dots.
    else if (first !== second && first <= 12 && match[2] !== '.') open ??= match[0];
  }
  if (votes === 0 && open) refuseFile('dayOrMonth', { text: open });
  return votes < 0 ? 'month-first' : 'day-first';
}

export const monthIn = (cell: Cell): number =>
  /^(0?[1-9]|1[0-2])$/.test(String(cell))
    ? Number(cell)
    : typeof cell === 'string'
      ? monthNamed(folded(cell).replace('.', ''))
      : 0;
