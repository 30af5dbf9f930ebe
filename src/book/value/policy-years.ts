/** A schedule's policies, gathered by policy year and tally. A reserve is linear in their shares, so each method is blended once for them all. */
import { sharesAt, type YearEnds } from '../../engine/between';
import { METHOD_IDS } from '../../engine/valuation';
import { EndsTable, NET_LEVEL, servedBy } from './ends-table';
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
  added = 0;
  count = -0;
  benefit = -0;
  bestEstimate = -0;

  constructor(public tally: Tally) {}

  clear(): void {
    this.opening = this.closing = this.premium = this.annuity = this.count = this.benefit = this.bestEstimate = -0;
    this.policies = this.added = 0;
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

const ALL_DIPPING = 2 ** METHOD_IDS.length - 1;

export class PolicyYears {
  private readonly years: (Year | undefined)[] = [];
  private readonly ends = new EndsTable();
  /** The years that the schedule has rows in. */
  private opened: number[] = [];
  private latest: YearEnds = { opening: 0, closing: 0, premium: 0, annuity: 0 };

  constructor(private readonly runOff: RunOff) {}

  private open(schedule: Schedule, t: number, year: Year): void {
    let dipping = 0;
    for (let method = 0; method < METHOD_IDS.length; method++) {
      const serving = servedBy(schedule, method, t);
      if (serving === method) this.ends.write(schedule, method, t, t + 1);
      if (this.ends.canDip(serving, t)) dipping |= 1 << method;
    }
    year.dipping = schedule.contract.flows.months ? ALL_DIPPING : dipping;
    this.opened.push(t);
  }

  /**
   * A row in force. Its `benefit` and `estimate` are for all of its policies. Where it is a mixture of two schedules, it
   * is added to each with that one's `weight`, and to the second with a `count` of −1. Returns a bit for each method under which its reserve may be negative.
   */
  add(
    schedule: Schedule,
    duration: number,
    tally: Tally,
    count: number,
    benefit: number,
    estimate: number,
    weight: number,
  ): number {
    const t = Math.floor(duration);
    const year = (this.years[t] ??= new Year());
    if (year.used === 0) this.open(schedule, t, year);
    const own = sharesAt(t, duration - t, schedule.contract);
    const scale = (weight * benefit) / schedule.contract.benefit;
    const rows = year.of(tally);
    rows.opening += scale * own.opening;
    rows.closing += scale * own.closing;
    rows.premium += scale * own.premium;
    rows.annuity += scale * own.annuity;
    rows.bestEstimate += estimate;
    if (count >= 0) {
      rows.policies++;
      rows.count += count;
      rows.benefit += benefit;
    }
    if (schedule.contract.flows.months) this.runOff.addByMonth(schedule, duration, weight * benefit);
    if (++rows.added === BATCH) this.pass(schedule, t, rows);
    this.latest = own;
    return year.dipping;
  }

  /** A method's reserve for the row that was just added, per 1 of its schedule. */
  latestReserve(schedule: Schedule, method: number, duration: number): number {
    const t = Math.floor(duration);
    return this.ends.blend(this.latest, servedBy(schedule, method, t), t);
  }

  private pass(schedule: Schedule, t: number, rows: Gathered): void {
    const level = this.ends.blend(rows, NET_LEVEL, t);
    for (let method = 0; method < METHOD_IDS.length; method++)
      rows.tally.addReserve(
        method,
        servedBy(schedule, method, t) === NET_LEVEL ? level : this.ends.blend(rows, method, t),
      );
    rows.tally.addRows(rows);
    if (!schedule.contract.flows.months) this.runOff.addPolicies(t, rows);
    rows.clear();
  }

  /** Ends a schedule's rows. */
  close(schedule: Schedule): void {
    for (const t of this.opened) {
      const year = this.years[t] ?? new Year();
      for (let at = 0; at < year.used; at++) this.pass(schedule, t, year.gathered[at]);
      year.used = 0;
    }
    if (!schedule.contract.flows.months) this.runOff.close(schedule, this.opened, this.ends);
    this.opened = [];
  }
}
