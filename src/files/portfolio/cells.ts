/** Fast readers for the cells of a list of policies. Each also keeps what it has seen, so that a proposal can rest on the whole column. */
import { markOf, readAmount, readDecimal, readWritten } from '../../text/read-number';
import { cleanCell, isBlank, textOf, type Cell } from '../grid/sheet';
import { signIn } from './codes';
import type { Column } from './layout';

export const [BLANK, BAD] = [-1, -2];

/** A cell's text, trimmed, and empty for a blank. */
export function codeOf(cell: Cell): string {
  const text = cleanCell(textOf(cell));
  return text === undefined || isBlank(text) ? '' : text;
}

/** A copy lets go of the whole piece of the file, which a slice of it would keep. */
const copyOf = (cell: Cell): Cell => (typeof cell === 'string' ? [...cell].join('') : cell);

interface Entry {
  cell: Cell;
  rows: number;
  value: number;
}

function hashOf(text: string): number {
  let hash = text.length;
  for (let at = Math.min(10, text.length) - 1; at >= 0; at--) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
  return hash >>> 16;
}

/** Reads each distinct text once, and counts its rows. Most columns have only a few. */
export class Dictionary {
  private readonly entries = new Map<Cell, Entry>();
  private readonly recent: (Entry | undefined)[];
  /** It has met more texts than it keeps. */
  full = false;

  constructor(
    private readonly most: number,
    private readonly meaning: (code: string) => number = () => 0,
  ) {
    this.recent = new Array<Entry | undefined>(most > 1000 ? 1 << 16 : 1 << 8).fill(undefined);
  }

  read(cell: Cell): number {
    // A glance at a few characters finds the entry faster than the map's hash of a new string does.
    const slot =
      (typeof cell === 'string' ? hashOf(cell) : typeof cell === 'number' ? cell : 0) & (this.recent.length - 1);
    let entry = this.recent[slot];
    if (entry === undefined || entry.cell !== cell) {
      entry = this.entries.get(cell) ?? this.keep(cell);
      if (!entry) return this.meaning(codeOf(cell));
      this.recent[slot] = entry;
    }
    entry.rows++;
    return entry.value;
  }

  private keep(cell: Cell): Entry | undefined {
    if ((this.full = this.entries.size === this.most)) return undefined;
    const entry = { cell: copyOf(cell), rows: 0, value: this.meaning(codeOf(cell)) };
    this.entries.set(entry.cell, entry);
    return entry;
  }

  /** The rows of each code. */
  get codes(): Map<string, number> {
    const codes = new Map<string, number>();
    for (const [cell, { rows }] of this.entries) codes.set(codeOf(cell), (codes.get(codeOf(cell)) ?? 0) + rows);
    return codes;
  }
}

const POWERS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/** Up to 15 digits with at most one point among them, read exactly; NaN for anything else. */
function plainNumber(text: string): number {
  let value = 0;
  let point = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) value = 10 * value + (code - 48);
    else if (code === 46 && point < 0 && text.length > 1) point = at;
    else return NaN;
  }
  return text.length === 0 || text.length > 15 ? NaN : point < 0 ? value : value / POWERS[text.length - 1 - point];
}

const FOR_LIFE = /^(life|for life|whole life|lifetime|seumur hidup)$/i;
const HAS_DIGIT = /\d/;

/** A count of years, months or policies; `undefined` for a blank or "for life", and NaN for anything unreadable. */
export function quantityIn(cell: Cell): number | undefined {
  if (typeof cell !== 'string') return typeof cell === 'object' ? NaN : cell;
  const plain = plainNumber(cell);
  if (plain === plain) return plain;
  const text = codeOf(cell);
  if (text === '' || FOR_LIFE.test(text)) return undefined;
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
  private readonly known = new Map<Cell, { value?: number; sign?: string }>();

  constructor(private readonly column: Omit<Column, 'heading'> = {}) {
    this.times = column.times ?? 1;
  }

  /** `undefined` for a blank, and NaN for anything unreadable. */
  read(cell: Cell): number | undefined {
    this.sign = undefined;
    if (typeof cell !== 'string') return typeof cell === 'object' ? NaN : cell && cell * this.times;
    const plain = plainNumber(cell);
    if (plain !== plain || cell.charCodeAt(cell.length - 4) === 46) return this.readKnown(cell);
    if (!this.styles['.'] && cell.includes('.')) this.styles['.'] = cell;
    return plain * this.times;
  }

  private readKnown(cell: string): number | undefined {
    let known = this.known.get(cell);
    if (!known) {
      known = { value: this.readStyled(codeOf(cell)), sign: this.sign };
      if (this.known.size < MOST_KNOWN) this.known.set(copyOf(cell), known);
    }
    if ((this.sign = known.sign)) this.signs.set(this.sign, (this.signs.get(this.sign) ?? 0) + 1);
    return known.value;
  }

  private readStyled(text: string): number | undefined {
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
    else if (/\d[.,]\d{3}/.test(number))
      styles[written && /[.,]000/.test(number) ? 'either' : 'eitherWithDigits'] ??= text;
    return value;
  }
}
