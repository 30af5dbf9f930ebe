/**
 * Most lists are plain: they are cut at an ASCII mark, and any quotes enclose a whole cell of one line. Such rows are read
 * from the file's own bytes, and a cell becomes a string only if that is asked for, which tells at a million rows.
 */
import { LINE_FEED } from './decode';
import type { Cell } from './sheet';

const RETURN = 13;
const QUOTE = 34;
const ZERO = 48;
/** Any more could lose the last of them. */
const MOST_DIGITS = 15;

const charForByte = new TextDecoder('windows-1252');

/** A piece of a file that has been cut into cells. It stands for one of its rows at a time. */
export class PlainRows {
  bytes: Uint8Array = new Uint8Array();
  /** The same bytes and any that follow them, to be read four at a time. */
  words: DataView = new DataView(this.bytes.buffer);
  /** How many rows the piece has, and how many cells the row in hand has. */
  count = 0;
  length = 0;
  private text?: string;
  /** By cell: where it starts and ends, and its value if it is a whole number that would be written back the same, or else −1. */
  private starts = new Int32Array();
  private ends = new Int32Array();
  private wholes = new Float64Array();
  /** By row: the place of its first cell. `first` is that of the row in hand. */
  private firsts = new Int32Array();
  private first = 0;

  constructor(
    private readonly mark: number,
    private readonly decode: (bytes: Uint8Array) => string,
  ) {}

  private take(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.words = new DataView(bytes.buffer, bytes.byteOffset);
    this.text = undefined;
    if (this.starts.length > bytes.length) return;
    [this.starts, this.ends, this.firsts] = [0, 1, 2].map(() => new Int32Array(2 * bytes.length));
    this.wholes = new Float64Array(2 * bytes.length);
  }

  /** Cuts some whole lines, and says whether they were plain. Any others need a parser. */
  cut(bytes: Uint8Array): boolean {
    if (bytes.at(-1) !== LINE_FEED) return false;
    this.take(bytes);
    this.count = this.countRows();
    return this.count > 0;
  }

  /** Notes where each cell and row lies on the way. There are none if any line is not plain. */
  private countRows(): number {
    const { bytes, mark, starts, ends, wholes, firsts } = this;
    let rows = 0;
    for (let at = 0, cell = 0; at < bytes.length; at++) {
      let code = bytes[at];
      const quoted = code === QUOTE;
      if (quoted) code = bytes[++at];
      const from = at;
      let value = 0;
      for (; code >= ZERO && code <= ZERO + 9; code = bytes[++at]) value = 10 * value + (code - ZERO);
      const digits = at - from;
      const stop = quoted ? QUOTE : mark;
      while (code !== stop && (code > QUOTE || (code !== QUOTE && code !== LINE_FEED && code !== RETURN)))
        code = bytes[++at];
      const isWhole =
        at === from + digits && digits > 0 && digits <= MOST_DIGITS && (digits === 1 || bytes[from] !== ZERO);
      starts[cell] = from;
      ends[cell] = at;
      wholes[cell++] = isWhole ? value : -1;
      if (quoted && code !== QUOTE) return 0;
      if (quoted) code = bytes[++at];
      if (code === mark) continue;
      if (code === RETURN) code = bytes[++at];
      if (code !== LINE_FEED) return 0;
      firsts[++rows] = cell;
    }
    return rows;
  }

  /** Moves to a row. */
  row(index: number): this {
    this.first = this.firsts[index];
    this.length = this.firsts[index + 1] - this.first;
    return this;
  }

  /** Where a cell starts and ends among the `bytes`. The row must have it. */
  startOf(column: number): number {
    return this.starts[this.first + column];
  }

  endOf(column: number): number {
    return this.ends[this.first + column];
  }

  has(column: number): boolean {
    return column >= 0 && column < this.length;
  }

  hasNumber(): boolean {
    for (let column = 0; column < this.length; column++) if (this.wholes[this.first + column] >= 0) return true;
    return false;
  }

  cell(column: number): Cell {
    if (!this.has(column)) return undefined;
    const whole = this.wholes[this.first + column];
    return whole >= 0 ? whole : this.textOf(this.startOf(column), this.endOf(column));
  }

  private textOf(from: number, to: number): string {
    const { bytes } = this;
    for (let at = from; at < to; at++) if (bytes[at] > 127) return this.decode(bytes.subarray(from, to));
    return from === to ? '' : (this.text ??= charForByte.decode(bytes)).slice(from, to);
  }
}

/** A row of a list, as cells or still as bytes. */
export type Row = Cell[] | PlainRows;

export const cellAt = (row: Row, column: number): Cell => (Array.isArray(row) ? row[column] : row.cell(column));

export const cellsIn = (row: Row): Cell[] =>
  Array.isArray(row) ? row : Array.from({ length: row.length }, (_, column) => row.cell(column));
