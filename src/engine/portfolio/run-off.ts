/** The expected reserve at the valuation date and at each of its anniversaries. */
import { blend, type YearEnds } from '../between';
import { METHOD_IDS, type MethodId } from '../valuation';
import type { Schedule } from './schedule';

export class RunOff {
  private readonly years: number[][];
  /** The shares of one schedule's policies, added up by policy year. The reserve is linear in them. */
  private shares: (YearEnds | undefined)[] = [];

  constructor(private readonly methods: MethodId[]) {
    this.years = methods.map(() => []);
  }

  addPolicies(t: number, shares: YearEnds): void {
    const sum = (this.shares[t] ??= { opening: 0, closing: 0, premium: 0, annuity: 0 });
    sum.opening += shares.opening;
    sum.closing += shares.closing;
    sum.premium += shares.premium;
    sum.annuity += shares.annuity;
  }

  /** Rolls the policies added so far forwards: each one's reserve j years on, times its chance of living j more years. */
  close(schedule: Schedule): void {
    const { basis, coverYears, lastYear } = schedule.contract;
    const end = Math.min(coverYears, lastYear + 1);
    const first = this.shares.findIndex(Boolean);
    const until = Math.max(end, this.shares.length);
    this.methods.forEach((id, index) => {
      const [method, years] = [METHOD_IDS.indexOf(id), this.years[index]];
      const ends: YearEnds[] = [];
      for (let t = first; t >= 0 && t < until; t++) ends.push(schedule.endsOf(method, t));
      this.shares.forEach((shares, from) => {
        if (!shares) return;
        const count = Math.max(1, end - from);
        while (years.length < count) years.push(-0);
        for (let j = 0, alive = 1; j < count; alive *= 1 - basis.life.q[from + j++])
          years[j] += alive * blend(shares, ends[from + j - first]);
      });
    });
    this.shares = [];
  }

  get result(): Partial<Record<MethodId, number[]>> {
    return Object.fromEntries(this.methods.map((id, index) => [id, [...this.years[index], 0]]));
  }
}
