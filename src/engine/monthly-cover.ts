/** Term cover that is sold by the month, or whose loan falls by the month. */

import { multipleAt } from './patterns';
import { refuse } from './problem';
import { STREAMS, type Pattern, type Policy } from './scenario';

export interface MonthlyCover {
  /** M, the months of cover. */
  count: number;
  /** The death benefit of each month of each policy year, as a multiple of the benefit. It is 0 past the end. */
  multiples: number[];
  /** The share of the last year that premiums are paid for: f, or 1 for a single premium. */
  premiumShare: number;
  /** The yearly rate of a loan whose balance falls by the month. */
  loanRate?: number;
}

const isLoan = (pattern?: Pattern): pattern is Extract<Pattern, { loanRate: number }> =>
  pattern !== undefined && 'loanRate' in pattern;

/** Only cover that pays on death alone can run by the month. */
export const isPlainTerm = ({ plan, maturity, byYear, refund, deathPlusReserve }: Policy): boolean =>
  plan === 'term' && !maturity && !byYear?.survival && !refund && !deathPlusReserve;

function refuseUnfit(policy: Policy): void {
  const { termMonths, byYear = {} } = policy;
  const other = STREAMS.find((stream) => stream !== 'death' && isLoan(byYear[stream]) && byYear[stream].monthly);
  if (other) refuse('monthsNeedTerm', `policy.byYear.${other}`);
  const monthly = isLoan(byYear.death) && byYear.death.monthly;
  if ((termMonths !== undefined || monthly) && !isPlainTerm(policy))
    refuse('monthsNeedTerm', monthly ? 'policy.byYear.death' : 'policy.termMonths');
  if (isLoan(byYear.death) && !monthly && (termMonths ?? 0) % 12 !== 0)
    refuse('loanNeedsMonthly', 'policy.byYear.death', { months: termMonths ?? 0 });
}

/** There is none for a policy in whole years whose benefit is set by year. `yearly` are the multiples by policy year. */
export function monthlyCoverOf(policy: Policy, term: number, yearly: () => number[]): MonthlyCover | undefined {
  const { termMonths, byYear, premiumYears = term, premiumsPerYear = 1 } = policy;
  if (termMonths === undefined && !byYear) return undefined;
  refuseUnfit(policy);
  const loan = isLoan(byYear?.death) && byYear.death.monthly ? byYear.death : undefined;
  const count = termMonths ?? 12 * term;
  if (!loan && count % 12 === 0) return undefined;
  const years = loan ? [] : yearly();
  const multiples = new Array<number>(12 * term).fill(0);
  for (let month = 0; month < count; month++)
    multiples[month] = loan
      ? multipleAt({ loanRate: loan.loanRate / 12 }, month, count)
      : years[Math.floor(month / 12)];
  const isSingle = premiumYears === 1 && premiumsPerYear === 1;
  return { count, multiples, loanRate: loan?.loanRate, premiumShare: isSingle ? 1 : count / 12 - (term - 1) };
}

/** f for the last policy year, and 1 for every other. */
export const premiumShareOf = (months: MonthlyCover | undefined, t: number): number =>
  months && 12 * (t + 1) === months.multiples.length ? months.premiumShare : 1;

/** The sum of the first so many of policy year t's monthly multiples, linear within a month. */
export function multiplesUpTo({ multiples }: MonthlyCover, t: number, months: number): number {
  let sum = 0;
  for (let month = 0; month < Math.min(12, months); month++)
    sum += (multiples[12 * t + month] ?? 0) * Math.min(1, months - month);
  return sum;
}

/** σ: the share of policy year t's benefits that has passed at the part s of the year. */
export function passedShare(months: MonthlyCover, t: number, s: number): number {
  const whole = multiplesUpTo(months, t, 12);
  return whole > 0 ? multiplesUpTo(months, t, 12 * s) / whole : Math.min(1, s / Math.min(1, months.count / 12 - t));
}
