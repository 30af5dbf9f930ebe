/** Numbers as people write them, in a cell or a field. */
import type { Language } from './numbers';
import { scaleOfWord, SCALES } from './scale-words';

export type DecimalMark = '.' | ',';

export interface Written {
  value: number;
  /** The size of its last digit: 0.01 for 3.50. */
  unit: number;
}

const SHAPE = /^([+-]?)(\d[\d.,]*|[.,]\d+)(?:e([+-]?\d{1,3}))?$/i;
/** One mark before exactly three digits may be either kind: 1.234. */
const EITHER = /^[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[1-9]\d{0,2}(?:[.,]\d{2,3})*[.,]\d{3}$/;
const CURRENCY = /^(?:r[ps]\.?|rm|idr|usd|eur|us\$|[$€£₹])\s*|\s*(?:idr|usd|eur|rupiah|[$€£]|[.,/]-)$/gi;
/** A dash stands for the decimals in 250.000,- so any other mark is between thousands. */
export const NO_DECIMALS = /(?<=\d)[.,/]-$/;

const WORD_FIRST = /^(?!r[psm]|idr|us|eur)[a-z]/i;
/** The commonest forms, which a list has by the million. */
const DIGITS_AND_MARKS = /^[\d.,]*$/;
const PLAIN_RUPIAH = /^Rp ?(\d[\d.,]*)$/;

/** Drops what carries no value: currency signs, accountants' brackets, and spaces or apostrophes between thousands. */
function bare(text: string): string {
  if (text.length > 60 || WORD_FIRST.test(text)) return '';
  if (DIGITS_AND_MARKS.test(text)) return text;
  const rupiah = PLAIN_RUPIAH.exec(text);
  if (rupiah) return rupiah[1];
  const signed = text
    .normalize('NFKC')
    .trim()
    .replace(/^[−–]/, '-')
    .replace(/^\((.+)\)$/, '-$1');
  const sign = signed.startsWith('-') ? '-' : '';
  return (
    sign +
    signed
      .slice(sign.length)
      .replace(CURRENCY, '')
      .replace(/(?<=\d)[ '’](?=\d{3}(?!\d))/g, '')
  );
}

function shownMark(digits: string, exponent?: string): DecimalMark | undefined {
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  if (last < 0 || (EITHER.test(digits) && !exponent)) return undefined;
  const mark = digits[last] as DecimalMark;
  if (digits.indexOf(mark) === last) return mark;
  return mark === '.' ? ',' : '.';
}

/** The decimal mark that a number shows it was written with, if it shows one. */
export function markOf(text: string): DecimalMark | undefined {
  const match = SHAPE.exec(bare(text));
  return match && readWritten(text) ? shownMark(match[2], match[3]) : undefined;
}

/** `mark` settles only what the text leaves open. Without it, 1.234 and 1,234 are both a thousand and more. */
export function readWritten(text: string, mark?: DecimalMark): Written | undefined {
  const match = SHAPE.exec(bare(text));
  if (!match) return undefined;
  const [, sign, digits, exponent] = match;
  const decimal = shownMark(digits, exponent) ?? (text.endsWith('-') && NO_DECIMALS.test(text) ? undefined : mark);
  const [whole, fraction = '', ...more] = decimal ? digits.split(decimal) : [digits];
  if (more.length > 0 || /[.,]/.test(fraction) || (/[.,]/.test(whole) && !GROUPED.test(whole))) return undefined;
  const value = Number(`${sign}${whole.replace(/[.,]/g, '') || 0}.${fraction}e${exponent ?? 0}`);
  return Number.isFinite(value) ? { value, unit: 10 ** (Number(exponent ?? 0) - fraction.length) } : undefined;
}

/** For a quantity that is never in the thousands, a lone mark is the decimal one. */
export const readDecimal = (text: string): number | undefined =>
  readWritten(text, text.includes(',') ? ',' : '.')?.value;

/** Moves the decimal point without adding binary noise: 6.5% is exactly 0.065. */
export const shifted = (value: number, places: number): number =>
  places === 0 ? value : Number((value * 10 ** places).toPrecision(15));

export const readPercent = (text: string): number | undefined => {
  const value = readDecimal(text.replace(/\s*(%|persen|percent)\s*$/i, ''));
  return value === undefined ? undefined : shifted(value, -2);
};

/** Letters that are a scale only straight after a number. */
const SCALE_LETTERS = new Map([
  ['b', SCALES.billion],
  ['t', SCALES.trillion],
]);

/** 100.000.000, 100,000,000 and Rp 100 juta are all the same. M is a million in English, and a miliar in Indonesian or in rupiah. */
export function readScaled(
  text: string,
  language: Language,
  mark?: DecimalMark,
  m?: 'million' | 'miliar',
): Written | undefined {
  const [, number, word] = /^(.*\d)\s*([a-z]+)\.?(?: rupiah)?$/.exec(text.trim().toLowerCase()) ?? [];
  const miliar = m ? m === 'miliar' : language === 'id' || /^rp/i.test(text.trim());
  const times = word === 'm' ? SCALES[miliar ? 'billion' : 'million'] : (SCALE_LETTERS.get(word) ?? scaleOfWord(word));
  if (times === undefined) return readWritten(text, mark);
  const [written, places] = [readWritten(number, mark ?? (language === 'id' ? ',' : '.')), Math.log10(times)];
  return written && { value: shifted(written.value, places), unit: shifted(written.unit, places) };
}

export const readAmount = (
  text: string,
  language: Language,
  mark?: DecimalMark,
  m?: 'million' | 'miliar',
): number | undefined => readScaled(text, language, mark, m)?.value;
