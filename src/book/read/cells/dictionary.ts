import { cellAt, type PlainRows, type Row } from '../../../files/grid/plain-rows';
import type { Cell } from '../../../files/grid/sheet';
import { codeOf, copyOf } from './cells';
import { KeyTable } from './key-table';

/** As many bytes as a key holds. */
const SHORT = 16;
const key = new Int32Array(SHORT / 4 + 1);

/** Reads each distinct text once, and counts its rows. Most columns have only a few. */
export class Dictionary {
  private readonly places = new Map<Cell, number>();
  /** The same for cells that are still bytes: short ones by those, and the many of one letter by that, plus 1. */
  private readonly short = new KeyTable(key.length);
  private readonly letters = new Int32Array(256);
  /** By place: each cell's code, its rows and its meaning. */
  private readonly texts: string[] = [];
  private readonly rows: number[] = [];
  private readonly values: number[] = [];
  /** It has met more texts than it keeps. */
  full = false;
  /** The place of the cell that was last read, or −1 if that was not kept. */
  latest = -1;

  constructor(
    private readonly most: number,
    private readonly meaning: (code: string) => number = () => 0,
  ) {}

  read(row: Row, column: number): number {
    const place = Array.isArray(row) ? this.placeOf(row[column]) : this.placeOfBytes(row, column);
    this.latest = place;
    if (place < 0) return this.meaning(codeOf(cellAt(row, column)));
    this.rows[place]++;
    return this.values[place];
  }

  /** Takes back a cell that was read. */
  forget(cell: Cell): void {
    const place = this.places.get(cell);
    if (place !== undefined && !this.full) this.rows[place]--;
  }

  private placeOfBytes(row: PlainRows, column: number): number {
    const from = row.startOf(column);
    const size = row.endOf(column) - from;
    if (!row.has(column) || size > SHORT || from + SHORT > row.words.byteLength) return this.placeOf(row.cell(column));
    if (size === 1) return (this.letters[row.bytes[from]] ||= this.placeOf(row.cell(column)) + 1) - 1;
    for (let word = 0, left = size; word < SHORT / 4; word++, left -= 4)
      key[word] = left <= 0 ? 0 : row.words.getInt32(from + 4 * word, true) << (left < 4 ? 8 * (4 - left) : 0);
    key[SHORT / 4] = size;
    const known = this.short.get(key);
    if (known >= 0) return known;
    const place = this.placeOf(row.cell(column));
    return place < 0 ? place : this.short.add(key, place);
  }

  private placeOf(cell: Cell): number {
    return this.places.get(cell) ?? this.keep(cell);
  }

  /** −1 if there is no room. */
  private keep(cell: Cell): number {
    const place = this.places.size;
    if ((this.full = place === this.most)) return -1;
    const copy = copyOf(cell);
    const code = codeOf(copy);
    this.places.set(copy, place);
    this.texts.push(code);
    this.rows.push(0);
    this.values.push(this.meaning(code));
    return place;
  }

  /** The rows of each code. */
  get codes(): Map<string, number> {
    const codes = new Map<string, number>();
    this.texts.forEach((code, place) => codes.set(code, (codes.get(code) ?? 0) + this.rows[place]));
    return new Map([...codes].filter(([, rows]) => rows > 0));
  }
}
