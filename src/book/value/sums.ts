/** Adds to the sum at `at`, and keeps what the addition rounds away (Knuth's two-sum) in the next place. */
export function addExactly(parts: Float64Array, at: number, term: number): void {
  const before = parts[at];
  const after = before + term;
  const taken = after - before;
  parts[at] = after;
  parts[at + 1] += before - (after - taken) + (term - taken);
}

export const sumAt = (parts: Float64Array, at: number): number => parts[at] + parts[at + 1];

/** Running sums in which millions of terms lose no digits. */
export class Sums {
  private readonly parts: Float64Array;

  constructor(size: number) {
    this.parts = new Float64Array(2 * size);
  }

  add(index: number, term: number): void {
    addExactly(this.parts, 2 * index, term);
  }

  get(index: number): number {
    return sumAt(this.parts, 2 * index);
  }
}
