/** Payments that remember their values. Contracts on one life have many in common, such as their claims and expenses. */
import type { Factors } from './discount';
import { zeros, type Payments } from './months';

const indexAt = ({ first, step }: Payments, month: number): number => Math.max(0, Math.ceil((month - first) / step));

/** Σ amount·factor. Four running sums let the processor work on all at once. `| 0` keeps the places whole numbers in the machine. */
function discounted(payments: Payments, factors: Float64Array, start: number): number {
  const { amounts, first } = payments;
  const step = payments.step | 0;
  const size = amounts.length | 0;
  let index = indexAt(payments, start) | 0;
  let at = (first + index * step - start) | 0;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (; index + 3 < size; index += 4, at += 4 * step) {
    a += amounts[index] * factors[at];
    b += amounts[index + 1] * factors[at + step];
    c += amounts[index + 2] * factors[at + 2 * step];
    d += amounts[index + 3] * factors[at + 3 * step];
  }
  for (; index < size; index++, at += step) a += amounts[index] * factors[at];
  return a + b + c + d;
}

export class Stream {
  private readonly values = new Map<number, number>();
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
    const shared = step === 1;
    let value = shared ? this.values.get(start) : undefined;
    if (value !== undefined) return value;
    value = discounted(this.payments, this.factors.of(moment, inflated, start, months), start);
    if (shared) this.values.set(start, value);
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
    let index = indexAt(payments, start) | 0;
    if (index >= last) return;
    const { tails } = this;
    const scale = times / (payments.inflated ? this.factors.pricesAt(start) : 1);
    // A claim that waits for the anniversary belongs to the year in which that falls.
    const edge = payments.moment === 'anniversary' ? 12 * Math.floor(start / 12) : start;
    const perYear = (12 / payments.step) | 0;
    let next = Math.ceil((edge + 12 - payments.first) / payments.step) | 0;
    for (let year = 0; index < last; year++, next += perYear) {
      const until = Math.max(index, Math.min(last, next));
      if (year === years.length) years.push(0);
      years[year] += scale * (tails[index] - tails[until]);
      index = until;
    }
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
