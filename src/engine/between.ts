/** The reserve between anniversaries. */
import { uncutWeight } from './cash-flows';
import type { Contract } from './contract';
import { passedShare, premiumShareOf, type MonthlyCover } from './monthly-cover';
import { premiumAt } from './reserves';
import type { Frequency } from './scenario';
import type { MethodValuation } from './valuation';

/** The part of a year that the last instalment still covers. One that falls due at s itself is not yet paid. */
export const unexpired = (s: number, frequency: Frequency): number =>
  frequency === 'continuous' ? 0 : Math.max(0, Math.ceil(s * frequency - 1e-9) / frequency - s);

/** What an annuity of 1 a year adds at s: less what is paid ahead, or plus what has accrued since its last instalment. */
export function annuityShare(s: number, { basis: { timing } }: Contract): number {
  const m = timing.annuityPerYear;
  if (!timing.annuityInArrears || m === 'continuous') return -unexpired(s, m);
  return Math.max(0, s - Math.floor(s * m + 1e-9) / m);
}

/** The four amounts of a policy year, between which the reserve moves. */
export interface YearEnds {
  opening: number;
  /** With the year's survival payment added back. */
  closing: number;
  premium: number;
  annuity: number;
}

/** Past the last age, V is the last year's death benefit. */
export const yearEnds = (contract: Contract, method: MethodValuation, t: number): YearEnds =>
  endsFrom(contract, method, t, (year) => method.reserves[year]);

/** The same, where only the reserves that are asked for are worked out. */
export function endsFrom(
  contract: Contract,
  method: Parameters<typeof premiumAt>[1],
  t: number,
  reserveAt: (t: number) => number,
): YearEnds {
  const { lastYear, paid, flows } = contract;
  const past = lastYear < paid.death.length ? paid.death[lastYear] : 0;
  const covered = t <= lastYear;
  return {
    opening: covered ? reserveAt(t) : past,
    closing: t < lastYear ? reserveAt(t + 1) + paid.survival[t] : past,
    premium: covered && t < flows.weight.length ? uncutWeight(flows, t) * premiumAt(contract, method, t) : 0,
    annuity: covered && t < paid.annuity.length ? paid.annuity[t] : 0,
  };
}

/** The shares for cover in months, which moves between its ends as its benefits pass. */
export function monthlyShares(months: MonthlyCover, t: number, s: number, frequency: Frequency): YearEnds {
  const [passed, share] = [passedShare(months, t, s), premiumShareOf(months, t)];
  return {
    opening: 1 - passed,
    closing: passed,
    premium: Math.min(s + unexpired(s, frequency), share) - passed * share,
    annuity: 0,
  };
}

/** What each of those four is multiplied by, at the part s of policy year t. */
export function sharesAt(t: number, s: number, contract: Contract): YearEnds {
  const { months } = contract.flows;
  const { timing } = contract.basis;
  if (months) return monthlyShares(months, t, s, timing.premiumsPerYear);
  return {
    opening: 1 - s,
    closing: s,
    premium: unexpired(s, timing.premiumsPerYear),
    annuity: annuityShare(s, contract),
  };
}

export const blend = (shares: YearEnds, ends: YearEnds): number =>
  shares.opening * ends.opening +
  shares.closing * ends.closing +
  shares.premium * ends.premium +
  shares.annuity * ends.annuity;

/** A method's reserve at any duration within the cover. */
export function reserveBetween(contract: Contract, method: MethodValuation, duration: number): number {
  const t = Math.floor(duration);
  return blend(sharesAt(t, duration - t, contract), yearEnds(contract, method, t));
}

export const noShares = (): YearEnds => ({ opening: 0, closing: 0, premium: 0, annuity: 0 });

/** A blend is linear in its shares, so those of several policies can be added first. */
export function addShares(sum: YearEnds, shares: YearEnds, times = 1): void {
  sum.opening += times * shares.opening;
  sum.closing += times * shares.closing;
  sum.premium += times * shares.premium;
  sum.annuity += times * shares.annuity;
}
