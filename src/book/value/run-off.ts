/** The expected reserve at the valuation date and at each of its anniversaries. */
import { addShares, blend, noShares, sharesAt, type YearEnds } from '../../engine/between';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { Schedule } from './schedule';

export class RunOff {
  private readonly methods: { id: MethodId; method: number; years: number[] }[];
  /** The shares of each open schedule's policies, added up by the policy year that they stand in. */
  private readonly shares = new Map<Schedule, YearEnds[]>();

  constructor(ids: MethodId[]) {
    this.methods = ids.map((id) => ({ id, method: METHOD_IDS.indexOf(id), years: [] }));
  }

  add(schedule: Schedule, duration: number, benefit: number): void {
    const { contract } = schedule;
    if (this.methods.length === 0) return;
    if (contract.flows.months) return this.addByMonth(schedule, duration, benefit);
    const byYear = this.shares.get(schedule) ?? [];
    if (byYear.length === 0) this.shares.set(schedule, byYear);
    const t = Math.floor(duration);
    return addShares((byYear[t] ??= noShares()), sharesAt(t, duration - t, contract), benefit / contract.benefit);
  }

  /** Cover in months has other shares in each year, so each of its rows is rolled forwards by itself. */
  private addByMonth(schedule: Schedule, duration: number, benefit: number): void {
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
      this.shares.get(schedule)?.forEach((shares, from) => {
        for (let t = from, alive = 1; t === from || t < end; alive *= 1 - (basis.life.q[t++] ?? 0))
          years[t - from] = (years[t - from] ?? 0) + alive * blend(shares, (ends[t] ??= schedule.endsOf(method, t)));
      });
    }
    this.shares.delete(schedule);
  }

  get result(): Partial<Record<MethodId, number[]>> {
    return Object.fromEntries(this.methods.map(({ id, years }) => [id, [...years, 0]]));
  }
}
