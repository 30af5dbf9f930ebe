/** The unit that a column's words and cells show: a scale of amounts, a unit of time, or that of a rate. */
import { A_YEAR, conceptsOfWord, entryFor } from '../../text/lexicon';
import type { DecimalMark } from '../../text/read-number';
import { SCALES } from '../../text/scale-words';
import { commonMark, folded, numberIn, textOf, unitIn, type Cell, type Sheet } from '../grid/sheet';
import { found, guessedIf, type Found } from './question';
import { mentions, wordsOf } from './words';

export const USUAL_SCALES = [1, 1e3, 1e6, 1e9];

/** The parts of a title that may state a scale, as "1,000 policies" and "a benefit of 100 million" do not. */
const STATES_SCALE =
  /\(.*?\)|\b(in|dalam|amounts?|figures|values|angka|nilai|satuan)\b[^·]*|(?<![\d.,] ?)(['’]|\b[a-z]{2,3}\.? ?|[$€£] ?)000\b[^·]*/gi;

/** What a heading multiplies amounts by. A lone M is a million in English, and a miliar in Indonesian. */
export function scaleIn(heading: string): Found<number> | undefined {
  const { concepts, unknown } = wordsOf(
    heading.replace(/(?<![\d.,])(?!1[.,]?000\b)[1-9][\d.,]* ?\p{L}*|(dd|yy)\W?mm|mm\W?(dd|yy)/giu, ' '),
  );
  const times = entryFor(SCALES, concepts);
  if (times) return found(times, 'stated');
  // American systems count face amounts in units of 1,000.
  if (unknown.includes('units') && mentions(heading, 'benefit', 'cover', 'insurance')) return found(1e3, 'guess');
  if (!/(?<![a-z/])m(?![a-z/])/.test(folded(heading))) return undefined;
  return found(/\b(rp|up|uang|santunan|premi|dalam)\b/.test(folded(heading)) ? 1e9 : 1e6, 'guess');
}

export const scaleInTitle = (title: string): number | undefined =>
  scaleIn(title.match(STATES_SCALE)?.join(' ') ?? '')?.value;

/** How many of the unit that some words name make a year. */
export const perYearIn = (text: string): number | undefined =>
  /\(m\)/i.test(text) ? 12 : entryFor(A_YEAR, wordsOf(text).concepts);

const UNIT_LETTERS = new Map(Object.entries({ d: 365, w: 52, m: 12, y: 1, t: 1 }));

/** The years in a label such as "6M", "180 months" or "rate_10y". */
export function yearsInLabel(text: string): number | undefined {
  const [, number, unit = ''] = /^\D*?(\d+(?:[.,]\d+)?)[ _-]?(\p{L}+)\D*$/u.exec(text.slice(0, 60).toLowerCase()) ?? [];
  const aYear = UNIT_LETTERS.get(unit) ?? entryFor(A_YEAR, conceptsOfWord(unit));
  return aYear && Number(number.replace(',', '.')) / aYear;
}

export const RATE_UNITS = ['percent', 'fraction', 'bps'] as const;
export type RateUnit = (typeof RATE_UNITS)[number];

/** How far each unit's decimal point moves to give a fraction. */
export const RATE_PLACES: Record<RateUnit, number> = { percent: -2, fraction: 0, bps: -4 };

/** Rates are never in the thousands, so a lone mark among them is the decimal one. */
export const markOfRates = (cells: Cell[]): DecimalMark =>
  commonMark(cells) ?? (cells.some((cell) => textOf(cell).includes(',')) ? ',' : '.');

const NOTES_WITHIN = 8;

/** Where else a unit may be said: above these rows, under them, or in the next cell of the first. */
export const wordsAround = (sheet: Sheet, rows: number[], column: number): string[] =>
  [
    ...sheet.rows.slice(0, Math.max(0, Math.min(NOTES_WITHIN, rows[0] - 1))),
    ...sheet.rows.slice(rows[rows.length - 1] + 1, rows[rows.length - 1] + 1 + NOTES_WITHIN),
    sheet.rows[rows[0]].slice(Math.max(0, column - 2), column + 3),
  ].flatMap((cells) => cells.slice(0, 5).filter((cell) => typeof cell === 'string'));

/** "A cut of 25 basis points" is an amount, and names no unit. */
const namesPoints = (note: string): boolean => mentions(note.replace(/\d ?\p{L}+/gu, ''), 'points');

/** The unit of rates of interest, from the words over them, any `notes` around them, and their size. */
export function rateUnitOf(words: string, cells: Cell[], notes: () => string[] = () => []): Found<RateUnit> {
  const mark = markOfRates(cells);
  const values = cells.flatMap((cell) => numberIn(cell, mark) ?? []);
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const evidence = cells.slice(-3).map(textOf);
  const marks = new Set(cells.flatMap((cell) => unitIn(cell) ?? []));
  if (marks.size > 0)
    return found(marks.has(10_000) ? 'bps' : 'percent', marks.size > 1 ? 'guess' : 'stated', evidence);
  if (namesPoints(words)) return found('bps', largest < 1 || mentions(words, 'percent') ? 'guess' : 'stated', evidence);
  // As fractions, rates need more than two decimals, and are seldom above 25%.
  const fine = values.some((value) => Number(value.toFixed(2)) !== value);
  if (mentions(words, 'percent')) return found('percent', fine && largest < 0.1 ? 'guess' : 'stated', evidence);
  if (largest > 100 || notes().some(namesPoints)) return found('bps', 'guess', evidence);
  if (largest > 1) return found('percent', 'likely', evidence);
  const percent = largest > 0.25 || (!fine && (largest > 0.15 || values.length >= 12));
  return guessedIf(largest > 0.15 || !fine, percent ? 'percent' : 'fraction', evidence);
}
