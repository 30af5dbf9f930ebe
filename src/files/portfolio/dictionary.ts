import type { Cell } from '../grid/sheet';
import { codeOf, copyOf } from './cells';
import { KeyTable } from './key-table';

/** As many characters as a key holds, at a byte each. */
const SHORT = 16;
const key = new Int32Array(SHORT / 4);

/** Packs a short text into `key`, and says whether it is all plain ASCII. */
function pack(text: string): boolean {
  let bits = 0;
  for (let word = 0, at = 0; word < key.length; word++) {
    let packed = 0;
    for (const end = Math.min(text.length, at + 4); at < end; at++) {
      const code = text.charCodeAt(at);
      bits |= code | (code - 1);
      packed = (packed << 7) | code;
    }
    key[word] = packed;
  }
  return bits >>> 7 === 0;
}

/** Most codes are one letter, or a small number. */
const TINY = 256;

/** A letter's character code, or a small number after those. −1 for any other cell. */
function tinyKeyOf(cell: Cell): number {
  if (typeof cell === 'number') return Number.isInteger(cell) && cell >= 0 && cell < TINY ? TINY + cell : -1;
  return typeof cell === 'string' && cell.length === 1 && cell.charCodeAt(0) < TINY ? cell.charCodeAt(0) : -1;
}

/** Reads each distinct text once, and counts its rows. Most columns have only a few. */
export class Dictionary {
  private readonly places = new Map<Cell, number>();
  /** The same for short texts, which are found faster by their characters. */
  private readonly short = new KeyTable(key.length);
  /** And for the tiniest, plus 1, by their one character or their value. */
  private readonly tiny = new Int32Array(2 * TINY);
  /** By place: each cell's code, its rows and its meaning. */
  private readonly texts: string[] = [];
  private readonly rows: number[] = [];
  private readonly values: number[] = [];
  /** It has met more texts than it keeps. */
  full = false;

  constructor(
    private readonly most: number,
    private readonly meaning: (code: string) => number = () => 0,
  ) {}

  read(cell: Cell): number {
    const place = this.find(cell);
    if (place < 0) return this.meaning(codeOf(cell));
    this.rows[place]++;
    return this.values[place];
  }

  private find(cell: Cell): number {
    const tiny = tinyKeyOf(cell);
    if (tiny >= 0) return (this.tiny[tiny] ||= this.placeOf(cell) + 1) - 1;
    return typeof cell === 'string' && cell.length <= SHORT ? this.placeOfShort(cell) : this.placeOf(cell);
  }

  private placeOfShort(text: string): number {
    if (!pack(text)) return this.placeOf(text);
    const known = this.short.get(key);
    if (known >= 0 || this.full) return known;
    const place = this.keep(text);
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
    return codes;
  }
}
