/** A book's best estimate. Values are linear in benefit, premium and count, so policies of a schedule and a month share theirs. */
import { CashTotals } from '../../engine/estimate/cash-totals';
import { reserveOf, type Projection, type Size, type Start } from '../../engine/estimate/projection';
import { byFlow, FLOWS, type ByFlow } from '../../engine/valuation';
import { addExactly, sumAt, Sums } from './sums';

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

/**
 * A cohort is the policies of one schedule that stand at one month. A book has hundreds of thousands, so they are
 * rows of one table that each schedule uses again. A row is made of `Size`s: one for each flow, then the reserve, then what
 * is in force, as exact sums of two places each.
 */
const RESERVE = 3 * FLOWS.length;
const IN_FORCE = RESERVE + 3;
const ROW = IN_FORCE + 6;
const SIGNS = FLOWS.map((flow) => (flow === 'premiums' ? -1 : 1));
/** A start's key is a 16-bit number. */
const KEYS = 1 << 16;

const startAt = (key: number): Start => ({ month: key >> 1, early: (key & 1) === 1 });

export class EstimateTotals {
  private keys: number[] = [];
  /** Where each key's row ends, or 0. */
  private readonly ends = new Int32Array(KEYS);
  private cohorts = new Float64Array(256 * ROW);
  private readonly presentValues = new Sums(FLOWS.length);
  private readonly negative = new Sums(1);
  private readonly newBusiness = new Sums(1);
  private readonly cashFlows = new CashTotals();

  private open(projection: Projection, key: number): number {
    const row = ROW * (this.keys.push(key) - 1);
    if (row === this.cohorts.length)
      this.cohorts = Float64Array.from({ length: 2 * row }, (_, at) => this.cohorts[at] ?? 0);
    const { cohorts } = this;
    projection.addValues(startAt(key), cohorts, row);
    for (let flow = 0; flow < FLOWS.length; flow++)
      for (let part = 0; part < 3; part++)
        cohorts[row + RESERVE + part] += SIGNS[flow] * cohorts[row + 3 * flow + part];
    return (this.ends[key & (KEYS - 1)] = row + ROW);
  }

  private times(at: number, size: Size): number {
    return this.cohorts[at] * size[0] + this.cohorts[at + 1] * size[1] + this.cohorts[at + 2] * size[2];
  }

  /** Returns the reserve of a row's policies. `key` is their start, as `PlacedBook` has it. */
  addRow(projection: Projection, key: number, size: Size, issued: boolean): number {
    const row = (this.ends[key & (KEYS - 1)] || this.open(projection, key)) - ROW;
    const reserve = this.times(row + RESERVE, size);
    if (!issued) this.newBusiness.add(0, reserve);
    else for (let part = 0; part < 3; part++) addExactly(this.cohorts, row + IN_FORCE + 2 * part, size[part]);
    return reserve;
  }

  addNegative(reserve: number): void {
    this.negative.add(0, reserve);
  }

  /** Ends a schedule's rows. */
  close(projection: Projection): void {
    const inForce: Size = [-0, -0, -0];
    this.keys.forEach((key, index) => {
      const row = ROW * index;
      this.ends[key & (KEYS - 1)] = 0;
      for (let part = 0; part < 3; part++) inForce[part] = sumAt(this.cohorts, row + IN_FORCE + 2 * part);
      if (inForce[2] === 0) return;
      for (let flow = 0; flow < FLOWS.length; flow++) this.presentValues.add(flow, this.times(row + 3 * flow, inForce));
      projection.addCashFlows(startAt(key), inForce, this.cashFlows);
    });
    this.cohorts.fill(0, 0, ROW * this.keys.length);
    this.keys = [];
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
