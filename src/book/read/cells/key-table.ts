const FIRST_BITS = 4;

/**
 * Places, by a key of so many 32-bit words. A key and its place lie side by side in one run of memory, so that finding
 * one is mostly a single read. A `Map` would need a new string for each of a million rows.
 */
export class KeyTable {
  /** It has 2 to the power of `bits` slots. Each is a key and then its place plus 1, which is 0 while the slot is free. */
  private slots: Int32Array;
  private bits = FIRST_BITS;
  size = 0;

  constructor(private readonly words: number) {
    this.slots = new Int32Array((words + 1) << FIRST_BITS);
  }

  /** Where the key's slot starts, or the free one that it would take. The key starts at `from`. */
  private slotOf(key: Int32Array, from: number): number {
    const { slots, words } = this;
    let hash = 0;
    for (let word = 0; word < words; word++) hash = Math.imul(hash ^ (hash >>> 15) ^ key[from + word], 0x9e3779b1);
    let start = (Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) >>> (32 - this.bits)) * (words + 1);
    while (slots[start + words] !== 0) {
      let word = 0;
      while (word < words && slots[start + word] === key[from + word]) word++;
      if (word === words) break;
      start += words + 1;
      if (start === slots.length) start = 0;
    }
    return start;
  }

  private put(key: Int32Array, from: number, place: number): void {
    const start = this.slotOf(key, from);
    for (let word = 0; word < this.words; word++) this.slots[start + word] = key[from + word];
    this.slots[start + this.words] = place + 1;
  }

  private grow(): void {
    const { slots: old, words } = this;
    this.bits++;
    this.slots = new Int32Array(2 * old.length);
    for (let start = 0; start < old.length; start += words + 1)
      if (old[start + words] !== 0) this.put(old, start, old[start + words] - 1);
  }

  /** −1 if it has none. */
  get(key: Int32Array): number {
    return this.slots[this.slotOf(key, 0) + this.words] - 1;
  }

  /** For a key that has no place yet. At most half of the slots are ever taken, so that a search ends soon. */
  add(key: Int32Array, place: number): number {
    if (2 * ++this.size > 2 ** this.bits) this.grow();
    this.put(key, 0, place);
    return place;
  }
}
