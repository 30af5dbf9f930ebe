/** A schedule's policies, gathered by policy year and tally. A reserve is linear in their shares, so each method is blended once for them all. */
import { addShares, blend, noShares, sharesAt, type YearEnds } from '../../engine/between';
import { METHOD_IDS } from '../../engine/valuation';
import type { RunOff } from './run-off';
import type { Schedule } from './schedule';
import type { Rows, Tally } from './tally';

/** Rows of one policy year and one tally. */
interface Gathered extends Rows {
  tally: Tally;
  shares: YearEnds;
  added: number;
}

interface Year {
  /** By method. */
  ends: YearEnds[];
  /** The methods under which a reserve can be negative, which only each policy's own figure shows. */
  mayBeNegative: number[];
  gathered: Gathered[];
}

/** A row in force. Its `benefit` and `estimate` are for all of its policies. */
export interface RowInForce {
  duration: number;
  tally: Tally;
  count: number;
  benefit: number;
  estimate: number;
}

/** These are plain sums, so they pass to the tally, which loses no digits, before their rounding can build up. */
const BATCH = 256;
const METHODS = METHOD_IDS.map((_, method) => method);

const canBeNegative = ({ opening, closing, premium, annuity }: YearEnds): boolean =>
  opening < 0 || closing < 0 || premium < 0 || annuity !== 0;

export class PolicyYears {
  private readonly years = new Map<number, Year>();

  constructor(
    private readonly schedule: Schedule,
    private readonly runOff: RunOff,
  ) {}

  private open(t: number): Year {
    const { schedule } = this;
    const ends = schedule.endsIn(t);
    const mayBeNegative = METHODS.filter((method) => schedule.contract.flows.months || canBeNegative(ends[method]));
    const year = { ends, mayBeNegative, gathered: [] };
    this.years.set(t, year);
    return year;
  }

  /**
   * A row that is a mixture of two schedules is added to each with that one's `weight`, and is counted in only one.
   * Returns the methods under which its reserve may be negative.
   */
  add({ duration, tally, count, benefit, estimate }: RowInForce, weight = 1, isCounted = true): number[] {
    const { contract } = this.schedule;
    const t = Math.floor(duration);
    const year = this.years.get(t) ?? this.open(t);
    let rows = year.gathered.find((each) => each.tally === tally);
    if (!rows) {
      rows = { tally, shares: noShares(), added: 0, policies: 0, count: 0, benefit: 0, bestEstimate: 0 };
      year.gathered.push(rows);
    }
    addShares(rows.shares, sharesAt(t, duration - t, contract), (weight * benefit) / contract.benefit);
    rows.bestEstimate += estimate;
    if (isCounted) {
      rows.policies++;
      rows.count += count;
      rows.benefit += benefit;
    }
    if (contract.flows.months) this.runOff.addByMonth(this.schedule, duration, weight * benefit);
    if (++rows.added === BATCH) this.pass(t, year);
    return year.mayBeNegative;
  }

  /** A method's reserve for a row that has been added. */
  reserveOf(method: number, { duration, benefit }: RowInForce): number {
    const { contract } = this.schedule;
    const t = Math.floor(duration);
    const { ends } = this.years.get(t) ?? this.open(t);
    return (benefit / contract.benefit) * blend(sharesAt(t, duration - t, contract), ends[method]);
  }

  private pass(t: number, year: Year): void {
    for (const rows of year.gathered) {
      for (const method of METHODS) rows.tally.addReserve(method, blend(rows.shares, year.ends[method]));
      rows.tally.addRows(rows);
      if (!this.schedule.contract.flows.months) this.runOff.addPolicies(t, rows.shares);
    }
    year.gathered = [];
  }

  /** Ends the schedule's rows. */
  close(): void {
    for (const [t, year] of this.years) this.pass(t, year);
    this.runOff.close(this.schedule);
  }
}
