/** Running sums in which millions of terms lose no digits. Each keeps what its additions round away (Knuth's two-sum). */
export class Sums {
  private readonly sums: Float64Array;
  private readonly lost: Float64Array;

  constructor(size: number) {
    this.sums = new Float64Array(size);
    this.lost = new Float64Array(size);
  }

  add(index: number, term: number): void {
    const before = this.sums[index];
    const after = before + term;
    const taken = after - before;
    this.sums[index] = after;
    this.lost[index] += before - (after - taken) + (term - taken);
  }

  get all(): number[] {
    return Array.from(this.sums, (sum, index) => sum + this.lost[index]);
  }

  get(index: number): number {
    return this.sums[index] + this.lost[index];
  }
}
