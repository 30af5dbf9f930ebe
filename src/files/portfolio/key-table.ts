const WORDS = 4;
const ROW = WORDS + 1;

/**
 * Places, by a key of four 32-bit numbers. It is one short run of memory, which stays in the processor's cache while a
 * million rows pass through it. A `Map`'s entries and strings do not.
 */
export class KeyTable {
  /** Each key, and then its place plus 1. */
  private rows = new Int32Array(16 * ROW);
  private bits = 4;
  private size = 0;

  /** The key's row, or the empty one that it would take. */
  private rowOf(a: number, b: number, c: number, d: number): number {
    const { rows, bits } = this;
    const mixed = Math.imul(Math.imul(Math.imul(a, 0x9e3779b1) ^ b, 0x85ebca6b) ^ c, 0xc2b2ae35) ^ d;
    for (let slot = Math.imul(mixed, 0x9e3779b1) >>> (32 - bits); ; slot = (slot + 1) & ((1 << bits) - 1)) {
      const at = ROW * slot;
      if (rows[at + WORDS] === 0) return at;
      if (rows[at] === a && rows[at + 1] === b && rows[at + 2] === c && rows[at + 3] === d) return at;
    }
  }

  /** −1 if it has none. */
  get(a: number, b: number, c = 0, d = 0): number {
    return this.rows[this.rowOf(a, b, c, d) + WORDS] - 1;
  }

  /** For a key that has no place yet. */
  add(place: number, a: number, b: number, c = 0, d = 0): number {
    if (2 * ++this.size > 1 << this.bits) this.grow();
    this.rows.set([a, b, c, d, place + 1], this.rowOf(a, b, c, d));
    return place;
  }

  private grow(): void {
    const before = this.rows;
    this.rows = new Int32Array(ROW << ++this.bits);
    for (let at = 0; at < before.length; at += ROW) {
      const row = before.subarray(at, at + ROW);
      if (row[WORDS] > 0) this.rows.set(row, this.rowOf(row[0], row[1], row[2], row[3]));
    }
  }
}
