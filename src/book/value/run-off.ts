/** The expected reserve at the valuation date and at each of its anniversaries. */
import type { YearEnds } from '../../engine/between';
import { LIMITS } from '../../engine/scenario';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import { NET_LEVEL, type EndsTable } from './ends-table';
import type { Schedule } from './schedule';

export class RunOff {
  /** By method, and then what all of them have in common, from the years in which they have met net level. */
  private readonly years: Float64Array[];
  private readonly common = new Float64Array(LIMITS.age + 2);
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
    let first = end;
    for (const t of starts) first = Math.min(first, t);
    let met = first;
    for (const method of places) met = Math.max(met, Math.min(end, schedule.modifications[method].modificationYears));
    for (const method of places) if (method !== NET_LEVEL) ends.write(schedule, method, first, met);
    if (places.length > 0) ends.write(schedule, NET_LEVEL, first, end);
    for (const from of starts) {
      const shares = this.shares[from];
      const until = Math.max(from + 1, end);
      this.size = Math.max(this.size, until - from);
      let alive = 1;
      for (let each = 0; from < met && each < places.length; each++)
        alive = ends.addRolled(shares, places[each], from, from, met, 1, q, years[each]);
      if (places.length > 0) ends.addRolled(shares, NET_LEVEL, from, Math.max(from, met), until, alive, q, this.common);
      shares.opening = shares.closing = shares.premium = shares.annuity = -0;
    }
  }

  get result(): Partial<Record<MethodId, number[]>> {
    return Object.fromEntries(
      this.methods.map((id, index) => [
        id,
        [...this.years[index].subarray(0, this.size).map((own, j) => own + this.common[j]), 0],
      ]),
    );
  }
}
