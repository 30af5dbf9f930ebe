/** One schedule's policies, gathered by policy year and tally. A reserve is linear in their shares, so each method is blended once for them all. */
import { blend, sharesAt, type YearEnds } from '../between';
import { METHOD_IDS } from '../valuation';
import type { RunOff } from './run-off';
import type { Schedule } from './schedule';
import type { Tally } from './tally';

interface Gathered {
  tally: Tally;
  t: number;
  shares: YearEnds;
  rows: number;
  /** The methods under which a reserve in this year can be negative, which only each policy's own figure shows. */
  dipping: number[];
}

/** Shares are plain sums, so they pass to the tally, which loses no digits, before their rounding can build up. */
const BATCH = 256;
const noShares = (): YearEnds => ({ opening: 0, closing: 0, premium: 0, annuity: 0 });
const METHODS = METHOD_IDS.map((_, method) => method);
const canDip = ({ opening, closing, premium, annuity }: YearEnds): boolean =>
  opening < 0 || closing < 0 || premium < 0 || annuity !== 0;

export class PolicyYears {
  private readonly years: (Gathered[] | undefined)[] = [];

  constructor(
    private readonly schedule: Schedule,
    private readonly runOff: RunOff,
  ) {}

  private gathered(t: number, tally: Tally): Gathered {
    const year = (this.years[t] ??= []);
    for (const each of year) if (each.tally === tally) return each;
    const dipping = METHODS.filter((method) => canDip(this.schedule.endsOf(method, t)));
    year.push({ tally, t, dipping, rows: 0, shares: noShares() });
    return year[year.length - 1];
  }

  /** `scale` is the row's benefit over the schedule's. */
  add(duration: number, scale: number, tally: Tally): void {
    const t = Math.floor(duration);
    const own = sharesAt(duration - t, this.schedule.contract);
    const gathered = this.gathered(t, tally);
    const { shares, dipping } = gathered;
    shares.opening += scale * own.opening;
    shares.closing += scale * own.closing;
    shares.premium += scale * own.premium;
    shares.annuity += scale * own.annuity;
    for (const method of dipping)
      tally.addNegative(method, Math.min(0, scale * blend(own, this.schedule.endsOf(method, t))));
    if (++gathered.rows === BATCH) this.pass(gathered);
  }

  private pass(gathered: Gathered): void {
    const { tally, t, shares } = gathered;
    for (const method of METHODS) tally.addReserve(method, blend(shares, this.schedule.endsOf(method, t)));
    this.runOff.addPolicies(t, shares);
    gathered.shares = noShares();
    gathered.rows = 0;
  }

  close(): void {
    this.years.forEach((year) => year?.forEach((gathered) => this.pass(gathered)));
    this.runOff.close(this.schedule);
  }
}
