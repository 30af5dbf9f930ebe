/** One schedule's policies, gathered by policy year and tally. A reserve is linear in their shares, so each method is blended once for them all. */
import { blend, sharesAt, type YearEnds } from '../between';
import { METHOD_IDS } from '../valuation';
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
  /** The methods under which a reserve in this year can be negative, which only each policy's own figure shows. */
  dipping: { method: number; ends: YearEnds }[];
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
    const dipping = [];
    for (let method = 0; method < METHOD_IDS.length; method++) {
      const { opening, closing, premium, annuity } = this.schedule.endsOf(method, t);
      if (opening < 0 || closing < 0 || premium < 0 || annuity !== 0)
        dipping.push({ method, ends: { opening, closing, premium, annuity } });
    }
    return { gathered: [], dipping };
  }

  /** `scale` is the row's benefit over the schedule's. */
  add(duration: number, scale: number, tally: Tally): void {
    const t = Math.floor(duration);
    const own = sharesAt(duration - t, this.schedule.contract);
    const { gathered, dipping } = (this.years[t] ??= this.open(t));
    let at = 0;
    while (at < gathered.length && gathered[at].tally !== tally) at++;
    const shares = (gathered[at] ??= new Gathered(tally));
    shares.opening += scale * own.opening;
    shares.closing += scale * own.closing;
    shares.premium += scale * own.premium;
    shares.annuity += scale * own.annuity;
    for (const { method, ends } of dipping) tally.addNegative(method, Math.min(0, scale * blend(own, ends)));
    if (++shares.rows === BATCH) this.pass(t, gathered.splice(at, 1));
  }

  private pass(t: number, gathered: Gathered[]): void {
    for (let method = 0; method < METHOD_IDS.length; method++) {
      const ends = this.schedule.endsOf(method, t);
      for (const shares of gathered) shares.tally.addReserve(method, blend(shares, ends));
    }
    for (const shares of gathered) this.runOff.addPolicies(t, shares);
  }

  close(): void {
    this.years.forEach((year, t) => year && this.pass(t, year.gathered));
    this.runOff.close(this.schedule);
  }
}
