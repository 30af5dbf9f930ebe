/** A book's best estimate. Values are linear in benefit, premium and count, so policies of a schedule and a month share theirs. */
import { byFlow, padded, reserveOf, sized, type Projection, type Size, type Start } from '../estimate/projection';
import { FLOWS, type ByFlow } from '../valuation';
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
  start: Start;
  values: ByFlow<Size>;
  reserve: Size;
  inForce: Size;
}

const netOf = ({ deaths, survival, surrenders, expenses, commission, premiums }: ByFlow<Size>, part: number): number =>
  deaths[part] + survival[part] + surrenders[part] + expenses[part] + commission[part] - premiums[part];

export class EstimateTotals {
  private cohorts = new Map<number, Cohort>();
  private readonly presentValues = new Sums(FLOWS.length);
  private readonly negative = new Sums(1);
  private readonly newBusiness = new Sums(1);
  private readonly cashFlows = byFlow((): number[] => []);

  /** Returns the reserve of a row's policies. `key` is their start, as `PlacedBook` has it. */
  addRow(projection: Projection, key: number, size: Size, issued: boolean): number {
    let cohort = this.cohorts.get(key);
    if (!cohort) {
      const start = { month: key >> 1, early: (key & 1) === 1 };
      const values = projection.values(start);
      this.cohorts.set(
        key,
        (cohort = {
          start,
          values,
          reserve: [netOf(values, 0), netOf(values, 1), netOf(values, 2)],
          inForce: [0, 0, 0],
        }),
      );
    }
    const reserve = sized(cohort.reserve, size);
    if (!issued) this.newBusiness.add(0, reserve);
    else {
      for (let part = 0; part < size.length; part++) cohort.inForce[part] += size[part];
      if (reserve < 0) this.negative.add(0, reserve);
    }
    return reserve;
  }

  /** Ends a schedule's rows. */
  close(projection: Projection): void {
    for (const { start, values, inForce } of this.cohorts.values()) {
      if (inForce[2] === 0) continue;
      FLOWS.forEach((flow, index) => this.presentValues.add(index, sized(values[flow], inForce)));
      projection.addCashFlows(start, inForce, this.cashFlows);
    }
    this.cohorts = new Map();
  }

  get result(): BookEstimate {
    const presentValues = byFlow((flow) => this.presentValues.get(FLOWS.indexOf(flow)));
    const total = reserveOf(presentValues);
    return {
      total,
      floored: Math.max(0, total - this.negative.get(0)),
      newBusiness: this.newBusiness.get(0),
      presentValues,
      cashFlows: padded(this.cashFlows),
    };
  }
}
