/** One schedule's policies, gathered by policy year and tally. A reserve is linear in their shares, so each method is blended once for them all. */
import { blend, sharesAt, type YearEnds } from '../between';
import type { RunOff } from './run-off';
import type { Schedule } from './schedule';
import type { Tally } from './tally';

class Gathered implements YearEnds {
  opening = -0;
  closing = -0;
  premium = -0;
  annuity = -0;
  rows = 0;

  constructor(readonly tally: Tally) {}
}

interface Year {
  gathered: Gathered[];
  /** By method. */
  ends: YearEnds[];
  /** The methods under which a reserve in this year can be negative, which only each policy's own figure shows. */
  dipping: number[];
}

/** Shares are plain sums, so they pass to the tally, which loses no digits, before their rounding can build up. */
const BATCH = 256;

export class PolicyYears {
  private readonly years: (Year | undefined)[] = [];

  constructor(
    private readonly schedule: Schedule,
    private readonly runOff: RunOff,
  ) {}

  private open(t: number): Year {
    const ends = this.schedule.allEndsOf(t);
    const dipping = [];
    for (let method = 0; method < ends.length; method++) {
      const { opening, closing, premium, annuity } = ends[method];
      if (opening < 0 || closing < 0 || premium < 0 || annuity !== 0) dipping.push(method);
    }
    return { gathered: [], ends, dipping };
  }

  /** `scale` is the row's benefit over the schedule's. */
  add(duration: number, scale: number, tally: Tally): void {
    const t = Math.floor(duration);
    const own = sharesAt(duration - t, this.schedule.contract);
    const { gathered, ends, dipping } = (this.years[t] ??= this.open(t));
    let at = 0;
    while (at < gathered.length && gathered[at].tally !== tally) at++;
    const shares = (gathered[at] ??= new Gathered(tally));
    shares.opening += scale * own.opening;
    shares.closing += scale * own.closing;
    shares.premium += scale * own.premium;
    shares.annuity += scale * own.annuity;
    for (const method of dipping) {
      const reserve = scale * blend(own, ends[method]);
      if (reserve < 0) tally.addNegative(method, reserve);
    }
    if (++shares.rows === BATCH) this.pass(t, gathered.splice(at, 1)[0], ends);
  }

  private pass(t: number, shares: Gathered, ends: YearEnds[]): void {
    for (let method = 0; method < ends.length; method++) shares.tally.addReserve(method, blend(shares, ends[method]));
    this.runOff.addPolicies(t, shares);
  }

  close(): void {
    this.years.forEach((year, t) => year?.gathered.forEach((shares) => this.pass(t, shares, year.ends)));
    this.runOff.close(this.schedule);
  }
}
