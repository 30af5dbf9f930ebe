/** One kind of expected payment, which gives its value and its cash flows from any policy month on. */
import { zeros, type Decrements } from './decrements';
import type { Factors } from './discount';
import { paymentsOf, type Dues } from './months';

export class Stream {
  private readonly first: number;
  private readonly amounts: number[];
  /** The month after the last payment. */
  readonly end: number;
  /** By the month that they are at, once a second contract has a use for them. */
  private values?: number[];
  private remaining?: number[];
  /** How many times over its cash flows are still to be counted, by the month that they start from. */
  owed?: number[];

  constructor(
    readonly dues: Dues,
    decrements: Decrements,
    private readonly factors: Factors,
  ) {
    const { first, amounts } = paymentsOf(dues, decrements);
    this.first = first;
    this.amounts = amounts;
    this.end = amounts.length === 0 ? -Infinity : first + dues.step * (amounts.length - 1) + 1;
  }

  keepValues(): void {
    this.values ??= zeros(Math.max(0, this.end)).fill(NaN);
  }

  private indexAt(month: number): number {
    return Math.max(0, Math.ceil((month - this.first) / this.dues.step));
  }

  /** The value at the policy month `start` of what is still to come. */
  valueAt(start: number): number {
    if (start >= this.end) return 0;
    const { values } = this;
    if (!values || start < 0) return this.discountedTo(start);
    return Number.isNaN(values[start]) ? (values[start] = this.discountedTo(start)) : values[start];
  }

  private discountedTo(start: number): number {
    const { moment, inflated, step } = this.dues;
    const { amounts, first } = this;
    const factors = this.factors.of(moment, inflated, start, this.end - start);
    let value = 0;
    for (let index = this.indexAt(start); index < amounts.length; index++)
      value += amounts[index] * factors[first + index * step - start];
    return value;
  }

  /** What is still to come from each payment on, inflated from issue. A year's amount is the difference of two. */
  private get tails(): number[] {
    if (this.remaining) return this.remaining;
    const { amounts, first } = this;
    const { step, inflated } = this.dues;
    const growth = inflated ? (1 + this.factors.inflation) ** (step / 12) : 1;
    const tails = zeros(amounts.length + 1);
    let level = growth ** (first / step + amounts.length - 1);
    for (let index = amounts.length - 1; index >= 0; index--, level /= growth)
      tails[index] = tails[index + 1] + amounts[index] * level;
    return (this.remaining = tails);
  }

  /** Adds the undiscounted amounts, `times` over, to a list by year from the policy month `start`. */
  addCash(start: number, times: number, years: number[]): void {
    const { moment, inflated, step } = this.dues;
    const [index, last] = [this.indexAt(start), this.amounts.length];
    if (index >= last) return;
    const { tails } = this;
    const scale = times / (inflated ? this.factors.pricesAt(start) : 1);
    // A claim that waits for the anniversary belongs to the year in which that falls.
    const edge = moment === 'anniversary' ? 12 * Math.floor(start / 12) : start;
    const perYear = 12 / step;
    let next = Math.ceil((edge + 12 - this.first) / step);
    let year = 0;
    // Before a policy is issued, whole years may pass with nothing.
    for (; next <= index; next += perYear) year++;
    const count = year + Math.max(0, Math.ceil((last - next) / perYear)) + 1;
    while (years.length < count) years.push(0);
    let before = tails[index];
    for (; next < last; next += perYear) {
      const after = tails[next];
      years[year++] += scale * (before - after);
      before = after;
    }
    years[year] += scale * before;
  }
}
