/**
 * Places, by a key of so many 32-bit words. It is one short run of memory, which stays in the processor's cache while a
 * million rows pass through it. A `Map` would need a new string for each row.
 */
export class KeyTable {
  /** Each key, and then its place plus 1. */
  private rows: Int32Array;
  private bits = 4;
  private size = 0;

  constructor(private readonly words: number) {
    this.rows = new Int32Array((words + 1) << this.bits);
  }

  /** Where the key's row starts, or the empty one that it would take. */
  private rowOf(key: Int32Array): number {
    const { rows, bits, words } = this;
    let hash = 0;
    for (let word = 0; word < words; word++) hash = Math.imul(hash ^ (hash >>> 15) ^ key[word], 0x9e3779b1);
    for (
      let slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> (32 - bits);
      ;
      slot = (slot + 1) & ((1 << bits) - 1)
    ) {
      const at = (words + 1) * slot;
      let word = 0;
      while (word < words && rows[at + word] === key[word]) word++;
      if (word === words || rows[at + words] === 0) return at;
    }
  }

  /** −1 if it has none. */
  get(key: Int32Array): number {
    return this.rows[this.rowOf(key) + this.words] - 1;
  }

  /** For a key that has no place yet. */
  add(key: Int32Array, place: number): number {
    if (2 * ++this.size > 1 << this.bits) this.grow();
    const at = this.rowOf(key);
    this.rows.set(key, at);
    this.rows[at + this.words] = place + 1;
    return place;
  }

  private grow(): void {
    const { rows: before, words } = this;
    this.rows = new Int32Array((words + 1) << ++this.bits);
    for (let at = 0; at < before.length; at += words + 1) {
      const row = before.subarray(at, at + words + 1);
      if (row[words] > 0) this.rows.set(row, this.rowOf(row));
    }
  }
}
