/** Readers for the cells of a list of policies. Each also keeps what it has seen, so that a proposal can rest on the whole column. */
import { isWordFor } from '../../../files/detect/cell-words';
import { cleanCell, isBlank, textOf, type Cell } from '../../../files/grid/sheet';
import { markOf, NO_DECIMALS, readAmount, readDecimal, readWritten } from '../../../text/read-number';
import type { Column } from '../layout/layout';
import { signIn } from './codes';

/** What a cell is read to. A blank is `undefined`, and a cell that cannot be read is NaN. */
export type Read = number | undefined;

export const scaled = (value: Read, times: number): Read => (value === undefined ? undefined : value * times);

/** Systems write such dates as 0, 00/00/0000 and 9999-12-31 for none. */
export const isNoDate = (code: string): boolean => /^[0\W]*$|^9999\W?12|\W9999\b|\b0001\b/.test(code);

/** A cell's text, trimmed, and empty for a blank. */
export function codeOf(cell: Cell): string {
  const text = cleanCell(textOf(cell));
  return text === undefined || isBlank(text) ? '' : text;
}

const PLAIN = /^\d{1,15}(\.\d{1,15})?$/;

/** Digits with at most one point among them; NaN for anything else. */
const plainNumber = (text: string): number => (PLAIN.test(text) ? Number(text) : NaN);

const isForLife = isWordFor('forLife');
const HAS_DIGIT = /\d/;

/** A count of years or months. "For life" is a blank. */
export function quantityIn(cell: Cell): Read {
  if (typeof cell !== 'string') return typeof cell === 'object' ? NaN : cell;
  if (cell === '') return undefined;
  // Policies that are still to be issued have durations below 0.
  const plain = cell.startsWith('-') ? -plainNumber(cell.slice(1)) : plainNumber(cell);
  if (!Number.isNaN(plain)) return plain;
  const text = codeOf(cell);
  if (text === '' || isForLife(text)) return undefined;
  return HAS_DIGIT.test(text) ? (readDecimal(text.replace(/ ?(years?|yrs?|y|tahun|thn?)$/i, '')) ?? NaN) : NaN;
}

/** An example of each way in which a column writes its amounts. `either` is one such as 1.234. */
export type Styles = Partial<Record<'.' | ',' | 'either' | 'eitherWithDigits' | 'm' | 'indonesian', string>>;

const MOST_KNOWN = 5000;

export class Amounts {
  readonly styles: Styles = {};
  /** The rows that are written with each currency's sign, and the sign of the last cell read. */
  readonly signs = new Map<string, number>();
  sign?: string;
  private readonly times: number;
  /** Sums insured are mostly round, so a list has few that differ. */
  private readonly known = new Map<Cell, { value: Read; sign?: string }>();

  constructor(private readonly column: Omit<Column, 'heading'> = {}) {
    this.times = column.times ?? 1;
  }

  read(cell: Cell): Read {
    this.sign = undefined;
    if (typeof cell !== 'string') return typeof cell === 'object' ? NaN : scaled(cell, this.times);
    const plain = plainNumber(cell);
    // 1.234 may be a thousand and more.
    if (Number.isNaN(plain) || cell.at(-4) === '.') return this.readKnown(cell);
    if (!this.styles['.'] && cell.includes('.')) this.styles['.'] = cell;
    return plain * this.times;
  }

  private readKnown(cell: string): Read {
    let known = this.known.get(cell);
    if (!known) {
      known = { value: this.readStyled(codeOf(cell)), sign: this.sign };
      if (this.known.size < MOST_KNOWN) this.known.set(cell, known);
    }
    if ((this.sign = known.sign)) this.signs.set(this.sign, (this.signs.get(this.sign) ?? 0) + 1);
    return known.value;
  }

  private readStyled(text: string): Read {
    if (!HAS_DIGIT.test(text)) return text === '' ? undefined : NaN;
    const { styles, column } = this;
    const written = readWritten(text, column.decimal);
    const value = written
      ? written.value * this.times
      : readAmount(text, column.m === 'miliar' ? 'id' : 'en', column.decimal, column.m);
    if (value === undefined) return NaN;
    this.sign = signIn(text);
    if (/^rp|jt|juta|rb|ribu|mil[iy]ar/i.test(text)) styles.indonesian ??= text;
    if (/\d ?m\.?$/i.test(text)) styles.m ??= text;
    const number = written ? text : text.replace(/\D+$/, '');
    const mark = markOf(number);
    if (mark) styles[mark] ??= text;
    else if (/\d[.,]\d{3}/.test(number) && !NO_DECIMALS.test(number))
      styles[written && /[.,]000/.test(number) ? 'either' : 'eitherWithDigits'] ??= text;
    return value;
  }
}
