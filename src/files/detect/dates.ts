import { dayOf, isoOf, type Day } from '../../engine/dates';
import { folded, type Cell } from '../grid/sheet';
import { guessedIf, type Found, type Wording } from './question';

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

/** What a bare number may be: days counted from a year, or six digits in some order. */
export const DATE_NUMBERS = ['1900', '1960', '1970', '1904', 'yymmdd', 'ddmmyy', 'mmddyy', 'yyyymm'] as const;
export type DateNumbers = (typeof DATE_NUMBERS)[number];

export interface DateForm {
  order?: DateOrder;
  /** Without it, five digits are a spreadsheet's days, six a year and a month, and four a year. */
  numbers?: DateNumbers;
  /** A year of two digits lies in the hundred years that end here. */
  lastYear?: number;
}

/** A date whose parts could stand in more than one order. */
export const NUMERIC = /^(\d{1,2})([-/. ])(\d{1,2})\2(\d{4}|\d\d?)(?:[T :].*)?$/;
/** A number that is a date only in a stated form. Eight digits, and seven, show their own. */
export const BARE_NUMBER = /^-?\d{1,6}(?:[.,]\d+)?$/;

/** A time of day with any zone, and a day of the week. Neither changes the date. */
const TIME =
  /(?:(?<=\d)[T:]|(?<=-\d\d-\d\d)-|,? )\d\d?([:.])\d\d(?:\1\d\d(?:[.,:]\d+)?)?(?: ?[ap]m)?(?: ?(?:z|[a-z]{3,4})?(?:[+-]\d\d:?(?:\d\d)?)?)(?: \(.*\))?(?= \d{4}$|$)/i;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun|senin|selasa|rabu|kamis|jum'?at|sabtu|minggu)[a-z]*,? /i;

const EPOCHS = { 1900: Date.UTC(1899, 11, 30), 1904: Date.UTC(1904, 0, 1), 1960: Date.UTC(1960, 0, 1), 1970: 0 };

function fromParts(
  year: string,
  month: string | number,
  date: string | number,
  { lastYear = 2049 }: DateForm,
): Day | undefined {
  const full = year.length === 2 ? lastYear - ((lastYear - Number(year)) % 100) : Number(year);
  return dayOf(full, Number(month), Number(date));
}

function fromNumber(text: string, form: DateForm): Day | undefined {
  const value = Math.floor(Number(text.replace(',', '.')));
  const { numbers = value > 170_000 ? 'yyyymm' : '1900' } = form;
  if (!form.numbers && (value < 10_000 || (value > 80_000 && value <= 170_000)))
    return /^\d{4}(\.0+)?$/.test(text) ? dayOf(value, 1, 1) : undefined;
  if (numbers === '1900' || numbers === '1904' || numbers === '1960' || numbers === '1970') {
    const date = new Date(EPOCHS[numbers] + value * 86_400_000);
    return dayOf(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
  }
  const digits = String(value).padStart(6, '0');
  const part = (letter: string): string => digits.slice(numbers.indexOf(letter), numbers.lastIndexOf(letter) + 1);
  return fromParts(part('y'), part('m'), numbers === 'yyyymm' ? 1 : part('d'), form);
}

/** A month's name with a year, and perhaps a day. Any other word leaves the text unread. */
function fromWords(text: string, form: DateForm): Day | undefined {
  const quarter = /^(\d{4})[- ]?q([1-4])$|^q([1-4])[- /]?(\d{4})$/.exec(text);
  if (quarter) return dayOf(Number(quarter[1] ?? quarter[4]), 3 * Number(quarter[2] ?? quarter[3]) - 2, 1);
  const parts = text.replace(/(?<=\d)(st|nd|rd|th)\b|\b(of|de)\b/g, '').match(/\p{L}+|\d+/gu) ?? [];
  const [numbers, words] = [parts.filter((part) => /\d/.test(part)), parts.filter((part) => !/\d/.test(part))];
  if (words.length !== 1 || numbers.length === 0 || numbers.length > 2) return undefined;
  const [year, date = '1'] = numbers[0].length === 4 ? numbers : numbers.toReversed();
  return fromParts(year, monthNamed(words[0]), date, form);
}

/** Reads 2024-05-31, 31/05/2024, "31 Mei 2024", 31MAY24, "May 2024", 2024M05, 2024Q2, 20240531 and bare numbers, with any time of day. */
export function dateIn(cell: Cell, form: DateForm = {}): Day | undefined {
  const whole = typeof cell === 'object' ? '' : String(cell ?? '');
  if (whole.length > 70 || !/\d/.test(whole)) return undefined;
  if (BARE_NUMBER.test(whole)) return fromNumber(whole, form);
  const text = whole
    .replace(WEEKDAY, '')
    .replace(TIME, '')
    .replace(/^(\d{8})(\d{6}|\.0+)$/, '$1');
  // IBM's systems write a digit for the century, and then year, month and day.
  if (/^1[0-4]\d(0\d|1[0-2])\d\d$/.test(text)) return dateIn(Number(text) + 19_000_000);
  const iso = /^(\d{4})(?:[-/.m ](\d{1,2})(?:[-/. ](\d{1,2}))?|(\d\d)(\d\d))$/i.exec(text);
  const day = iso && fromParts(iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5] ?? 1, form);
  if (day) return day;
  const [, first, , second, third] =
    /^(\d\d?)([-/. ])(\d\d?)\2(\d{4}|\d\d?)$/.exec(text) ?? /^(\d\d?)()(\d\d)((?:19|20)\d\d)$/.exec(text) ?? [];
  if (first && form.order === 'year-first' && third.length <= 2) return fromParts(first, second, third, form);
  if (first)
    return form.order === 'month-first' ? fromParts(third, first, second, form) : fromParts(third, second, first, form);
  const [, month, year] = /^(\d{1,2})[-/](\d{4})$/.exec(text) ?? [];
  return month ? fromParts(year, month, 1, form) : fromWords(folded(text), form);
}

/** For a cell whose order of day and month is not yet settled. */
export const dateEitherWay = (cell: Cell): Day | undefined => dateIn(cell) ?? dateIn(cell, { order: 'month-first' });

/**
 * The order that reads the most of these dates. It is a guess where another reads as many in another way, or reads one
 * that it cannot. A year-first reading is a rival only if it puts no more of the `past` ones after the `latest` day.
 */
export function orderOf(texts: string[], latest = Infinity, past = texts): Found<DateOrder> | undefined {
  const cells = texts.filter((text) => NUMERIC.test(text) || /^\d{3,4}(19|20)\d\d$/.test(text));
  const readings = DATE_ORDERS.map((order) => {
    const days = cells.map((cell) => dateIn(cell, { order }));
    return {
      order,
      days,
      failures: days.filter((day) => !day).length,
      late: past.filter((cell) => NUMERIC.test(cell) && (dateIn(cell, { order }) ?? 0) > latest).length,
    };
  });
  const [best, ...others] = readings.toSorted(
    (a, b) => a.failures - b.failures || ([a.order, b.order].includes('year-first') ? a.late - b.late : 0),
  );
  const differing = ({ days }: typeof best): number =>
    days.findIndex((day, at) => day !== undefined && day !== best.days[at]);
  const rival = others.find((other) => {
    // No one writes month.day.year with dots.
    if (differing(other) < 0 || (other.order === 'month-first' && cells.every((cell) => cell.includes('.'))))
      return false;
    const readsMore = other.days.some((day, at) => day && !best.days[at]);
    return readsMore || (other.failures === best.failures && (other.order !== 'year-first' || other.late <= best.late));
  });
  if (others.every(({ days }) => days.every((day, at) => day === best.days[at]))) return undefined;
  return guessedIf(rival, best.order, [cells[rival ? differing(rival) : 0], ...cells]);
}

/** Bare numbers never show their form. The likeliest reads them all, and ends nearest to the `latest` day without passing it. */
export function numbersFormOf(numbers: string[], latest: Day): DateNumbers {
  const misfit = (form: DateNumbers): number => {
    const days = numbers.map((text) => dateIn(text, { numbers: form }) ?? Infinity);
    const last = days.reduce((most, day) => (day > latest ? most : Math.max(most, day)), 0);
    // A spreadsheet's count is much the commonest, so it stands unless it is 45 years out.
    return (
      days.filter((day) => day > latest).length * 1e7 +
      Math.max(0, latest - last - (form === '1900' ? 450_000 : 50_000))
    );
  };
  return DATE_NUMBERS.toSorted((a, b) => misfit(a) - misfit(b))[0];
}

/** Words a form of bare numbers by the date that it makes of an example. */
export const asDateFrom =
  (example: string) =>
  (form: DateNumbers): Wording => ({
    code: /^\d/.test(form) ? 'days-from' : 'digits',
    details: { form, date: isoOf(dateIn(example, { numbers: form }) ?? 0) },
  });

export const monthIn = (cell: Cell): number =>
  /^(0?[1-9]|1[0-2])$/.test(String(cell))
    ? Number(cell)
    : typeof cell === 'string'
      ? monthNamed(folded(cell).replace('.', ''))
      : 0;
