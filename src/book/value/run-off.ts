/** The expected reserve at the valuation date and at each of its anniversaries. */
import { addShares, blend, noShares, type YearEnds } from '../../engine/between';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { Schedule } from './schedule';

export class RunOff {
  private readonly methods: { id: MethodId; method: number; years: number[] }[];
  /** The shares of one schedule's policies, added up by the policy year that they stand in. */
  private readonly shares = new Map<number, YearEnds>();

  constructor(ids: MethodId[]) {
    this.methods = ids.map((id) => ({ id, method: METHOD_IDS.indexOf(id), years: [] }));
  }

  addPolicies(t: number, shares: YearEnds): void {
    if (this.methods.length === 0) return;
    const sum = this.shares.get(t) ?? noShares();
    addShares(sum, shares);
    this.shares.set(t, sum);
  }

  /** Cover in months has other shares in each year, so each of its rows is rolled forwards by itself. */
  addByMonth(schedule: Schedule, duration: number, benefit: number): void {
    const { q } = schedule.contract.basis.life;
    for (const { method, years } of this.methods)
      for (let j = 0, alive = 1; duration + j < schedule.end; alive *= 1 - q[Math.floor(duration) + j++])
        years[j] = (years[j] ?? 0) + alive * schedule.reservesAt(duration + j, benefit)[method];
  }

  /** Rolls a schedule's policies forwards: each one's reserve j years on, times its chance of living j more years. */
  close(schedule: Schedule): void {
    const { basis, coverYears, lastYear } = schedule.contract;
    const end = Math.min(coverYears, lastYear + 1);
    for (const { method, years } of this.methods) {
      const ends: YearEnds[] = [];
      for (const [from, shares] of this.shares)
        for (let t = from, alive = 1; t === from || t < end; alive *= 1 - (basis.life.q[t++] ?? 0))
          years[t - from] = (years[t - from] ?? 0) + alive * blend(shares, (ends[t] ??= schedule.endsOf(method, t)));
    }
    this.shares.clear();
  }

  get result(): Partial<Record<MethodId, number[]>> {
    return Object.fromEntries(this.methods.map(({ id, years }) => [id, [...years, 0]]));
  }
}
