/** Payments that remember their values. Contracts on one life have many in common, such as their claims and expenses. */
import type { Factors } from './discount';
import { zeros, type Payments } from './months';

const indexAt = ({ first, step }: Payments, month: number): number => Math.max(0, Math.ceil((month - first) / step));

/** Σ amount·factor. `| 0` keeps the places whole numbers in the machine. */
function discounted(payments: Payments, factors: Float64Array, start: number): number {
  const { amounts, first } = payments;
  const step = payments.step | 0;
  const size = amounts.length | 0;
  let index = indexAt(payments, start) | 0;
  let sum = 0;
  for (let at = (first + index * step - start) | 0; index < size; index++, at = (at + step) | 0)
    sum += amounts[index] * factors[at];
  return sum;
}

export class Stream {
  /** By the month that they are at. Only monthly payments take long enough to be worth keeping. */
  private readonly values: (number | undefined)[] = [];
  private remaining?: number[];

  constructor(
    readonly payments: Payments,
    private readonly factors: Factors,
  ) {}

  /** The value at the policy month `start` of what is still to come. */
  valueAt(start: number): number {
    const { moment, inflated, first, step, amounts } = this.payments;
    const months = first + step * (amounts.length - 1) + 1 - start;
    if (months <= 0) return 0;
    const kept = step === 1 && start >= 0;
    let value = kept && start < this.values.length ? this.values[start] : undefined;
    if (value !== undefined) return value;
    value = discounted(this.payments, this.factors.of(moment, inflated, start, months), start);
    if (kept) this.values[start] = value;
    return value;
  }

  /** What is still to come from each payment on, inflated from issue. A year's amount is the difference of two. */
  private get tails(): number[] {
    if (this.remaining) return this.remaining;
    const { amounts, first, step, inflated } = this.payments;
    const growth = inflated ? (1 + this.factors.inflation) ** (step / 12) : 1;
    const tails = zeros(amounts.length + 1);
    let level = growth ** (first / step + amounts.length - 1);
    for (let index = amounts.length - 1; index >= 0; index--, level /= growth)
      tails[index] = tails[index + 1] + amounts[index] * level;
    return (this.remaining = tails);
  }

  /** Adds the undiscounted amounts, `times` over, to a list by year from the policy month `start`. */
  addCash(start: number, times: number, years: number[]): void {
    const { payments } = this;
    const last = payments.amounts.length;
    const index = indexAt(payments, start) | 0;
    if (index >= last) return;
    const { tails } = this;
    const scale = times / (payments.inflated ? this.factors.pricesAt(start) : 1);
    // A claim that waits for the anniversary belongs to the year in which that falls.
    const edge = payments.moment === 'anniversary' ? 12 * Math.floor(start / 12) : start;
    const perYear = (12 / payments.step) | 0;
    let next = Math.ceil((edge + 12 - payments.first) / payments.step) | 0;
    let year = 0;
    // Before a policy is issued, whole years may pass with nothing.
    for (; next <= index; next += perYear) year++;
    const count = year + Math.max(0, Math.ceil((last - next) / perYear)) + 1;
    while (years.length < count) years.push(-0);
    let before = tails[index];
    for (; next < last; next += perYear) {
      const after = tails[next];
      years[year++] += scale * (before - after);
      before = after;
    }
    years[year] += scale * before;
  }
}

/** A book is valued by sex and age, so equal payments come close together. */
const KEPT = 400;

/** Gives equal payments the same `Stream`. */
export class Streams {
  private readonly latest = new Map<number, Stream>();

  constructor(private readonly factors: Factors) {}

  of(payments: Payments): Stream {
    const { amounts } = payments;
    const key = amounts.length + 2000 * (payments.flow + amounts[amounts.length - 1] + amounts[amounts.length >> 1]);
    const known = this.latest.get(key);
    if (known && isSame(known.payments, payments)) return known;
    if (this.latest.size === KEPT) this.latest.clear();
    const stream = new Stream(payments, this.factors);
    this.latest.set(key, stream);
    return stream;
  }
}

function isSame(one: Payments, other: Payments): boolean {
  const keys = ['flow', 'by', 'moment', 'inflated', 'first', 'step'] as const;
  if (one.amounts.length !== other.amounts.length || keys.some((key) => one[key] !== other[key])) return false;
  for (let index = 0; index < one.amounts.length; index++)
    if (one.amounts[index] !== other.amounts[index]) return false;
  return true;
}
