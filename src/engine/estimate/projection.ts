/**
 * The values of a policy at any valuation date. It is projected once: a later date only rescales the same amounts by
 * the share then in force, and slides the discount factors along.
 */
import { FLOWS, type ByFlow } from '../valuation';
import type { Factors } from './discount';
import { BY, dueAtEnd, monthsFrom, zeros, type Months, type Payments } from './months';
import type { EstimateYears } from './years';

/** Where a policy stands: m₀, and whether the end of month m₀ − 1 is still to come. */
export interface Start {
  month: number;
  early: boolean;
}

/** A policy's benefit, its yearly premium and 1, in the order of `BY`; or the sums of these over several policies. */
export type Size = [benefit: number, premium: number, policies: number];

export function byFlow<Value>(value: (flow: (typeof FLOWS)[number]) => Value): ByFlow<Value> {
  return Object.fromEntries(FLOWS.map((flow) => [flow, value(flow)])) as ByFlow<Value>;
}

export const reserveOf = (values: ByFlow<number>): number =>
  values.deaths + values.survival + values.surrenders + values.expenses + values.commission - values.premiums;

const SURVIVAL = FLOWS.indexOf('survival');
/** Below this share in force, what follows has lost its range, and is projected afresh. */
const FEW = 1e-60;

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

export class Projection {
  private months: Months;
  private tails = new Map<Payments, number[]>();

  constructor(
    private readonly years: EstimateYears,
    private readonly factors: Factors,
  ) {
    this.months = monthsFrom(years, 0);
  }

  /** The share in force at m₀, by which the amounts are divided. A policy not yet issued starts whole. */
  private reach(start: number): number {
    const month = Math.max(0, start);
    const share = month < this.months.from ? undefined : this.months.inForce[month - this.months.from];
    if (share !== undefined && share > FEW) return share;
    this.months = monthsFrom(this.years, month);
    this.tails.clear();
    return 1;
  }

  private atOnce({ month, early }: Start): number {
    return early ? dueAtEnd(this.years, month - 1) : 0;
  }

  /** Adds the present values to `into`, from `at` on: for each flow in turn, the three parts of a `Size` of 1. */
  addValues(start: Start, into: Float64Array, at: number): void {
    const inForce = this.reach(start.month);
    const months = this.months.from + this.months.inForce.length - start.month;
    for (const payments of this.months.payments) {
      const factors = this.factors.of(payments.moment, payments.inflated, start.month, months);
      into[at + 3 * payments.flow + payments.by] += discounted(payments, factors, start.month) / inForce;
    }
    into[at + 3 * SURVIVAL + BY.benefit] += this.atOnce(start);
  }

  /** The six present values, each for a `Size` of 1 in its three parts. */
  values(start: Start): ByFlow<Size> {
    const values = new Float64Array(3 * FLOWS.length);
    this.addValues(start, values, 0);
    return byFlow((flow) => [...values.subarray(3 * FLOWS.indexOf(flow))].slice(0, 3) as Size);
  }

  /** What is still to come from each payment on, inflated from issue. A year's amount is the difference of two. */
  private tailsOf(payments: Payments): number[] {
    let tails = this.tails.get(payments);
    if (!tails) {
      const { amounts, first, step, inflated } = payments;
      const growth = inflated ? (1 + this.factors.inflation) ** (step / 12) : 1;
      this.tails.set(payments, (tails = zeros(amounts.length + 1)));
      let level = growth ** (first / step + amounts.length - 1);
      for (let index = amounts.length - 1; index >= 0; index--, level /= growth)
        tails[index] = tails[index + 1] + amounts[index] * level;
    }
    return tails;
  }

  /** Adds the undiscounted cash flows of some policies, by year from the valuation date, to a list for each of `FLOWS`. */
  addCashFlows(start: Start, size: Size, lists: number[][]): void {
    const inForce = this.reach(start.month);
    const prices = this.factors.pricesAt(start.month);
    for (const payments of this.months.payments) {
      const tails = this.tailsOf(payments);
      const years = lists[payments.flow];
      const last = payments.amounts.length;
      const scale = size[payments.by] / inForce / (payments.inflated ? prices : 1);
      // A claim that waits for the anniversary belongs to the year in which that falls.
      const edge = payments.moment === 'anniversary' ? 12 * Math.floor(start.month / 12) : start.month;
      const perYear = (12 / payments.step) | 0;
      let next = Math.ceil((edge + 12 - payments.first) / payments.step) | 0;
      for (let year = 0, index = indexAt(payments, start.month) | 0; index < last; year++, next += perYear) {
        const until = Math.max(index, Math.min(last, next));
        if (year === years.length) years.push(0);
        years[year] += scale * (tails[index] - tails[until]);
        index = until;
      }
    }
    lists[SURVIVAL][0] = (lists[SURVIVAL][0] ?? 0) + size[BY.benefit] * this.atOnce(start);
  }
}

export const sized = (unit: Size, size: Size): number => unit[0] * size[0] + unit[1] * size[1] + unit[2] * size[2];

/** Those lists by name, made equally long. */
export function padded(lists: number[][]): ByFlow<number[]> {
  const length = Math.max(...lists.map((list) => list.length));
  return byFlow((flow) => Array.from({ length }, (_, year) => lists[FLOWS.indexOf(flow)][year] ?? 0));
}
