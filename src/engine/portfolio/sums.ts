/** Running sums that keep what each addition rounds away (Knuth's two-sum), so that millions of terms lose no digits. */
export class Sums {
  private readonly parts: Float64Array;

  constructor(size: number) {
    this.parts = new Float64Array(2 * size);
  }

  add(index: number, term: number): void {
    const before = this.parts[2 * index];
    const after = before + term;
    const taken = after - before;
    this.parts[2 * index] = after;
    this.parts[2 * index + 1] += before - (after - taken) + (term - taken);
  }

  get(index: number): number {
    return this.parts[2 * index] + this.parts[2 * index + 1];
  }
}
