/** The expected reserve at the valuation date and at each of its anniversaries. */
import type { YearEnds } from '../between';
import { LIMITS } from '../scenario';
import { METHOD_IDS, type MethodId } from '../valuation';
import type { EndsTable } from './ends-table';
import type { Schedule } from './schedule';

export class RunOff {
  private readonly years: Float64Array[];
  /** How many of those years have been reached. */
  private size = 0;
  /** The shares of one schedule's policies, added up by policy year. The reserve is linear in them. */
  private readonly shares: YearEnds[] = [];

  /** The methods' places in `METHOD_IDS`. */
  private readonly places: number[];

  constructor(private readonly methods: MethodId[]) {
    this.places = methods.map((id) => METHOD_IDS.indexOf(id));
    this.years = methods.map(() => new Float64Array(LIMITS.age + 2));
  }

  addPolicies(t: number, shares: YearEnds): void {
    const sum = (this.shares[t] ??= { opening: -0, closing: -0, premium: -0, annuity: -0 });
    sum.opening += shares.opening;
    sum.closing += shares.closing;
    sum.premium += shares.premium;
    sum.annuity += shares.annuity;
  }

  /** Cover in months has other shares in each year, so each of its rows is rolled forwards by itself. */
  addByMonth(schedule: Schedule, duration: number, benefit: number): void {
    const { q } = schedule.contract.basis.life;
    this.places.forEach((method, index) => {
      for (let j = 0, alive = 1; duration + j < schedule.end; alive *= 1 - q[Math.floor(duration) + j++]) {
        this.years[index][j] += alive * schedule.reserveAt(method, duration + j, benefit);
        this.size = Math.max(this.size, j + 1);
      }
    });
  }

  /** Rolls forwards the policies that stand in these years: each one's reserve j years on, times its chance of living j more years. */
  close(schedule: Schedule, starts: number[], ends: EndsTable): void {
    const { basis, coverYears, lastYear } = schedule.contract;
    const { q } = basis.life;
    const { places, years } = this;
    const end = Math.min(coverYears, lastYear + 1);
    if (places.length > 0) for (let t = Math.min(...starts); t < end; t++) ends.write(schedule, places, t);
    for (const from of starts) {
      const shares = this.shares[from];
      const count = Math.max(1, end - from);
      this.size = Math.max(this.size, count);
      for (let each = 0; each < places.length; each++)
        ends.addRolled(shares, places[each], from, q, count, years[each]);
      shares.opening = shares.closing = shares.premium = shares.annuity = -0;
    }
  }

  get result(): Partial<Record<MethodId, number[]>> {
    return Object.fromEntries(this.methods.map((id, index) => [id, [...this.years[index].subarray(0, this.size), 0]]));
  }
}
