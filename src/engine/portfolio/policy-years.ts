/** A schedule's policies, gathered by policy year and tally. A reserve is linear in their shares, so each method is blended once for them all. */
import { sharesAt, type YearEnds } from '../between';
import { METHOD_IDS } from '../valuation';
import { EndsTable } from './ends-table';
import type { RunOff } from './run-off';
import type { Schedule } from './schedule';
import type { Rows, Tally } from './tally';

/** Rows of one year and one tally. It serves one schedule after another, since making it anew costs more than its sums. */
class Gathered implements YearEnds, Rows {
  opening = -0;
  closing = -0;
  premium = -0;
  annuity = -0;
  policies = 0;
  count = -0;
  benefit = -0;
  bestEstimate = -0;

  constructor(public tally: Tally) {}

  clear(): void {
    this.opening = this.closing = this.premium = this.annuity = this.count = this.benefit = this.bestEstimate = -0;
    this.policies = 0;
  }
}

class Year {
  readonly gathered: Gathered[] = [];
  /** How many of those the schedule has in use. */
  used = 0;
  /** A bit for each method under which a reserve can be negative, which only each policy's own figure shows. */
  dipping = 0;

  of(tally: Tally): Gathered {
    const { gathered } = this;
    for (let at = 0; at < this.used; at++) if (gathered[at].tally === tally) return gathered[at];
    const next = (gathered[this.used++] ??= new Gathered(tally));
    next.tally = tally;
    return next;
  }
}

/** These are plain sums, so they pass to the tally, which loses no digits, before their rounding can build up. */
const BATCH = 256;

export class PolicyYears {
  private readonly years: (Year | undefined)[] = [];
  private readonly ends = new EndsTable();
  /** The years that the schedule has rows in. */
  private opened: number[] = [];

  constructor(private readonly runOff: RunOff) {}

  private open(schedule: Schedule, t: number, year: Year): void {
    year.dipping = 0;
    for (let method = 0; method < METHOD_IDS.length; method++)
      if (this.ends.write(schedule, method, t)) year.dipping |= 1 << method;
    this.opened.push(t);
  }

  /** A row in force. Its `benefit` and `estimate` are for all of its policies. */
  add(schedule: Schedule, duration: number, tally: Tally, count: number, benefit: number, estimate: number): void {
    const t = Math.floor(duration) | 0;
    const year = (this.years[t] ??= new Year());
    if (year.used === 0) this.open(schedule, t, year);
    const own = sharesAt(t, duration - t, schedule.contract);
    const scale = benefit / schedule.contract.benefit;
    const rows = year.of(tally);
    rows.opening += scale * own.opening;
    rows.closing += scale * own.closing;
    rows.premium += scale * own.premium;
    rows.annuity += scale * own.annuity;
    rows.count += count;
    rows.benefit += benefit;
    rows.bestEstimate += estimate;
    for (let method = 0; year.dipping >> method > 0; method++) {
      const reserve = (year.dipping >> method) & 1 ? scale * this.ends.blend(own, method, t) : 0;
      if (reserve < 0) tally.addNegative(method, reserve);
    }
    if (++rows.policies === BATCH) this.pass(t, rows);
  }

  private pass(t: number, rows: Gathered): void {
    for (let method = 0; method < METHOD_IDS.length; method++)
      rows.tally.addReserve(method, this.ends.blend(rows, method, t));
    rows.tally.addRows(rows);
    this.runOff.addPolicies(t, rows);
    rows.clear();
  }

  /** Ends a schedule's rows. */
  close(schedule: Schedule): void {
    for (const t of this.opened) {
      const year = this.years[t] ?? new Year();
      for (let at = 0; at < year.used; at++) this.pass(t, year.gathered[at]);
      year.used = 0;
    }
    this.runOff.close(schedule, this.opened, this.ends);
    this.opened = [];
  }
}
