/** A book's best estimate. Values are linear in benefit, premium and count, so policies of a schedule and a month share theirs. */
import { CashTotals } from '../../engine/estimate/cash-totals';
import { BY } from '../../engine/estimate/months';
import {
  reserveOf,
  sized,
  unitReserveOf,
  type Projection,
  type Size,
  type Start,
} from '../../engine/estimate/projection';
import { byFlow, FLOWS, type ByFlow } from '../../engine/valuation';
import { Sums } from './sums';

export interface BookEstimate {
  total: number;
  /** With each negative reserve counted as 0. */
  floored: number;
  /** The policies not yet issued, which are in no other figure. */
  newBusiness: number;
  presentValues: ByFlow<number>;
  /** Undiscounted, by year from the valuation date. */
  cashFlows: ByFlow<number[]>;
}

/** The policies of one schedule that stand at one month. */
interface Cohort {
  /** These two are for a `Size` of 1. */
  values: Size[];
  reserve: Size;
  /** The size of its policies in force. */
  inForce: Size;
}

export class EstimateTotals {
  private readonly cohorts = new Map<Projection, Map<Start, Cohort>>();
  private readonly presentValues = new Sums(FLOWS.length);
  private readonly negative = new Sums(1);
  private readonly newBusiness = new Sums(1);
  private readonly cashFlows = new CashTotals();

  private open(projection: Projection, start: Start): Cohort {
    const values = projection.values(start);
    const cohort: Cohort = { values, reserve: unitReserveOf(values), inForce: [0, 0, 0] };
    this.cohorts.set(projection, (this.cohorts.get(projection) ?? new Map()).set(start, cohort));
    return cohort;
  }

  /** Returns the reserve of a row's policies. Rows at one month must be given the very same `start`, as `PlacedBook` has it. */
  addRow(projection: Projection, start: Start, size: Size, issued: boolean): number {
    const cohort = this.cohorts.get(projection)?.get(start) ?? this.open(projection, start);
    const reserve = sized(cohort.reserve, size);
    if (issued) for (let by = 0; by < size.length; by++) cohort.inForce[by] += size[by];
    else this.newBusiness.add(0, reserve);
    return reserve;
  }

  addNegative(reserve: number): void {
    this.negative.add(0, reserve);
  }

  /** Ends a schedule's rows. */
  close(projection: Projection): void {
    for (const [start, { values, inForce }] of this.cohorts.get(projection) ?? []) {
      if (inForce[BY.policy] === 0) continue;
      values.forEach((value, flow) => this.presentValues.add(flow, sized(value, inForce)));
      projection.addCashFlows(start, inForce, this.cashFlows);
    }
    this.cohorts.delete(projection);
  }

  get result(): BookEstimate {
    const presentValues = byFlow((flow) => this.presentValues.get(FLOWS.indexOf(flow)));
    const total = reserveOf(presentValues);
    return {
      total,
      floored: Math.max(0, total - this.negative.get(0)),
      newBusiness: this.newBusiness.get(0),
      presentValues,
      cashFlows: this.cashFlows.result,
    };
  }
}
