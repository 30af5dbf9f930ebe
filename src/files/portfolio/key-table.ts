import { grown } from './ids';

/**
 * Places, by a key of so many 32-bit words. It is two short runs of memory, which stay in the processor's cache while a
 * million rows pass through them. A `Map` would need a new string for each row.
 */
export class KeyTable {
  /** Each key, and then its place, in the order that they came. */
  private entries: Int32Array;
  /** By hash, where an entry ends, or 0. */
  private slots = new Int32Array(16);
  private shift = 28;
  private size = 0;

  constructor(private readonly words: number) {
    this.entries = new Int32Array(8 * (words + 1));
  }

  /** The key's slot, or the empty one that it would take. The key starts at `from`. */
  private slotOf(key: Int32Array, from: number): number {
    const { entries, slots, words } = this;
    let hash = 0;
    for (let word = 0; word < words; word++) hash = Math.imul(hash ^ (hash >>> 15) ^ key[from + word], 0x9e3779b1);
    for (
      let slot = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> this.shift;
      ;
      slot = (slot + 1) & (slots.length - 1)
    ) {
      const end = slots[slot];
      if (end === 0) return slot;
      let word = 0;
      while (word < words && entries[end - words - 1 + word] === key[from + word]) word++;
      if (word === words) return slot;
    }
  }

  /** −1 if it has none. */
  get(key: Int32Array): number {
    const end = this.slots[this.slotOf(key, 0)];
    return end === 0 ? -1 : this.entries[end - 1];
  }

  /** For a key that has no place yet. */
  add(key: Int32Array, place: number): number {
    const start = this.size++ * (this.words + 1);
    this.entries = grown(this.entries, start + this.words + 1);
    this.entries.set([...key, place], start);
    const isCrowded = 3 * this.size > this.slots.length;
    if (isCrowded) [this.slots, this.shift] = [new Int32Array(2 * this.slots.length), this.shift - 1];
    for (let at = isCrowded ? 0 : start; at <= start; at += this.words + 1)
      this.slots[this.slotOf(this.entries, at)] = at + this.words + 1;
    return place;
  }
}
