/** Millions of policy ids, packed as UTF-16 code units, since as many strings would weigh several times more. */
import { cellAt, type Row } from '../../../files/grid/plain-rows';
import { textOf } from '../../../files/grid/sheet';

const EXAMPLES = 5;
const LONGEST = 200;

export function grown<Column extends Int32Array | Float64Array | Uint16Array>(column: Column, needed: number): Column {
  if (needed <= column.length) return column;
  const larger = new (column.constructor as new (size: number) => Column)(Math.max(needed, 2 * column.length));
  larger.set(column);
  return larger;
}

export class Ids {
  size = 0;
  private units: Uint16Array;
  private ends: Int32Array;

  constructor(expected = 1) {
    this.units = new Uint16Array(12 * expected);
    this.ends = new Int32Array(expected);
  }

  /** Makes room for an id of this length, and returns where it starts. */
  private open(length: number): number {
    const start = this.startOf(this.size);
    if (start + length > this.units.length) this.units = grown(this.units, start + length);
    if (this.size === this.ends.length) this.ends = grown(this.ends, this.size + 1);
    this.ends[this.size++] = start + length;
    return start;
  }

  push(id: string): void {
    const start = this.open(id.length);
    for (let at = 0; at < id.length; at++) this.units[start + at] = id.charCodeAt(at);
  }

  /** Most ids are ASCII with no space in them, and are copied from the file's bytes. */
  pushCell(row: Row, column: number): void {
    if (!Array.isArray(row) && row.has(column)) {
      const from = row.startOf(column);
      const length = Math.min(LONGEST, row.endOf(column) - from);
      const start = this.open(length);
      const { units } = this;
      const { bytes } = row;
      let at = 0;
      for (; at < length && bytes[from + at] > 32 && bytes[from + at] < 128; at++) units[start + at] = bytes[from + at];
      if (at === length) return;
      this.size--;
    }
    this.push(textOf(cellAt(row, column)).trim().slice(0, LONGEST));
  }

  /** While each id comes after the last, as in most exports, none can be a repeat. */
  private isRising(): boolean {
    const { units, ends, size } = this;
    for (let index = 0, last = 0, start = 0; index < size; start = ends[index++]) {
      const length = ends[index] - start;
      if (length === 0) continue;
      if (length < start - last) return false;
      if (length === start - last) {
        let at = 0;
        while (at < length - 1 && units[start + at] === units[last + at]) at++;
        if (units[start + at] <= units[last + at]) return false;
      }
      last = start;
    }
    return true;
  }

  private startOf(index: number): number {
    return index === 0 ? 0 : this.ends[index - 1];
  }

  get(index: number): string {
    return String.fromCharCode(...this.units.subarray(this.startOf(index), this.ends[index]));
  }

  isBlank(index: number): boolean {
    return this.ends[index] === this.startOf(index);
  }

  isSame(index: number, other: Ids, otherIndex: number): boolean {
    const [start, otherStart] = [this.startOf(index), other.startOf(otherIndex)];
    const length = this.ends[index] - start;
    if (length !== other.ends[otherIndex] - otherStart) return false;
    for (let at = 0; at < length; at++) if (this.units[start + at] !== other.units[otherStart + at]) return false;
    return true;
  }

  hashOf(index: number): number {
    let hash = 0x811c9dc5;
    for (let at = this.startOf(index); at < this.ends[index]; at++) hash = Math.imul(hash ^ this.units[at], 0x01000193);
    return hash;
  }

  /** The first row with this id, or else with it but for leading zeros and capitals: 7 finds 0000007. */
  indexOf(id: string): number {
    const bare = (text: string): string => text.replace(/^0+(?=.)/, '').toLowerCase();
    const [wanted, last] = [bare(id), id.toLowerCase().at(-1)];
    let alike = -1;
    for (let index = 0; index < this.size; index++) {
      if (String.fromCharCode(this.units[this.ends[index] - 1]).toLowerCase() !== last) continue;
      const own = this.get(index);
      if (own === id) return index;
      if (alike < 0 && bare(own) === wanted) alike = index;
    }
    return alike;
  }

  /** How many ids repeat an earlier one, and a few of them. Empty ids are not counted. */
  repeats(): { count: number; examples: string[] } {
    if (this.isRising()) return { count: 0, examples: [] };
    const { size, ends } = this;
    const hashes = new Int32Array(size);
    for (let index = 0; index < size; index++) hashes[index] = this.hashOf(index);
    const bits = Math.ceil(Math.log2(2 * size + 2));
    const seen = new Int32Array(1 << bits);
    const examples = new Set<string>();
    let count = 0;
    for (let index = 0; index < size; index++) {
      if (ends[index] === this.startOf(index)) continue;
      let slot = Math.imul(hashes[index], 0x9e3779b1) >>> (32 - bits);
      while (seen[slot] && (hashes[seen[slot] - 1] !== hashes[index] || this.get(seen[slot] - 1) !== this.get(index)))
        slot = (slot + 1) & (seen.length - 1);
      if (!seen[slot]) seen[slot] = index + 1;
      else if (count++ < 1000 && examples.size < EXAMPLES) examples.add(this.get(index));
    }
    return { count, examples: [...examples] };
  }
}
