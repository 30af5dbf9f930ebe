/**
 * The values of a policy at any valuation date. It is projected once: a later date only rescales the same amounts by
 * the share then in force, and slides the discount factors along.
 */
import { FLOWS, type ByFlow } from '../valuation';
import type { CashTotals } from './cash-totals';
import { BY, dueAtEnd } from './months';
import type { Stream } from './stream';
import type { Streams } from './streams';
import type { EstimateYears } from './years';

/** Where a policy stands: m₀, and whether the end of month m₀ − 1 is still to come. */
export interface Start {
  month: number;
  early: boolean;
}

/** A policy's benefit, its yearly premium and 1, in the order of `BY`; or the sums of these over several policies. */
export type Size = [benefit: number, premium: number, policies: number];

export const reserveOf = (values: ByFlow<number>): number =>
  values.deaths + values.survival + values.surrenders + values.expenses + values.commission - values.premiums;

const SURVIVAL = FLOWS.indexOf('survival');
const PREMIUMS = FLOWS.indexOf('premiums');
/** Below this share in force, what follows has lost its range, and is projected afresh. */
const FEW = 1e-60;

/** The reserve for a `Size` of 1, from its present values. */
export function unitReserveOf(values: Size[]): Size {
  const reserve: Size = [0, 0, 0];
  values.forEach((value, flow) => value.forEach((part, by) => (reserve[by] += flow === PREMIUMS ? -part : part)));
  return reserve;
}

export class Projection {
  /** The month that the projection starts from, and the share in force in each month after it. */
  private from = 0;
  private inForce: number[] = [];
  private streams: Stream[] = [];

  constructor(
    private readonly years: EstimateYears,
    private readonly known: Streams,
  ) {
    this.project(0);
  }

  private project(from: number): void {
    const { inForce, streams } = this.known.of(this.years, from);
    this.from = from;
    this.inForce = inForce;
    this.streams = streams;
  }

  /** The share in force at m₀, by which the amounts are divided. A policy not yet issued starts whole. */
  private reach(start: number): number {
    const month = Math.max(0, start);
    const share = month < this.from ? undefined : this.inForce[month - this.from];
    if (share !== undefined && share > FEW) return share;
    this.project(month);
    return 1;
  }

  private atOnce({ month, early }: Start): number {
    return early ? dueAtEnd(this.years, month - 1) : 0;
  }

  /** The six present values in the order of `FLOWS`, each for a `Size` of 1 in its three parts. */
  values(start: Start): Size[] {
    const inForce = this.reach(start.month);
    const values = FLOWS.map((): Size => [0, 0, 0]);
    for (const stream of this.streams)
      values[stream.dues.flow][stream.dues.by] += stream.valueAt(start.month) / inForce;
    values[SURVIVAL][BY.benefit] += this.atOnce(start);
    return values;
  }

  addCashFlows(start: Start, size: Size, totals: CashTotals): void {
    const inForce = this.reach(start.month);
    for (const stream of this.streams) totals.add(stream, start.month, size[stream.dues.by] / inForce);
    totals.addAtOnce(SURVIVAL, size[BY.benefit] * this.atOnce(start));
  }
}

export const sized = (unit: Size, size: Size): number => unit[0] * size[0] + unit[1] * size[1] + unit[2] * size[2];
