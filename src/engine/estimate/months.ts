/** What a policy pays and takes in through the months, per 1 of its benefit, per 1 of its premium, and per policy. */
import { blend, monthlyShares, unexpired } from '../between';
import type { MonthlyCover } from '../monthly-cover';
import { entryAt } from '../patterns';
import type { Frequency } from '../scenario';
import { FLOWS, type Flow } from '../valuation';
import { zeros, type Decrements } from './decrements';
import type { Moment } from './discount';
import { claimsOf, isOfBenefit, type EstimateYears } from './years';

export const BY = { benefit: 0, premium: 1, policy: 2 } as const;

/** One kind of payment, before any chance of its being paid. */
export interface Dues {
  /** Its place in `FLOWS`. */
  flow: number;
  by: (typeof BY)[keyof typeof BY];
  /** To or by whom it is paid. Those `left` are in force at the month's end. */
  who: 'inForce' | 'left' | 'deaths' | 'lapses';
  moment: Moment;
  inflated: boolean;
  /** It falls in the months `offset`, `offset + step`… of each year. */
  offset: number;
  step: number;
  /** The amounts by policy year, or by month where they are `monthly`, up to the last that pays. */
  amounts: number[];
  monthly: boolean;
  /** It is spent before the contract starts. */
  isInitial?: boolean;
}

/** Expected amounts, for the months `first`, `first + step` and so on. */
export interface Payments {
  first: number;
  amounts: number[];
}

const MOMENTS = { 'month-start': 0, 'mid-month': 0.5, 'month-end': 1, 'year-end': 'anniversary' } as const;

/** Continuous payments count as monthly, in advance. */
export const timesAYear = (frequency: Frequency): Exclude<Frequency, 'continuous'> =>
  frequency === 'continuous' ? 12 : frequency;

/** What is due, to a policy then in force, at the end of a policy month: an annuity in arrears, a survival payment, the maturity amount. */
export function dueAtEnd({ paid, timing, coverYears }: EstimateYears, month: number): number {
  const t = Math.floor(month / 12);
  if (t < 0 || t >= coverYears) return 0;
  const m = timing.annuityPerYear;
  const annuity =
    timing.annuityInArrears && m !== 'continuous' && ((month + 1) * m) % 12 === 0 ? paid.annuity[t] / m : 0;
  return annuity + (month % 12 === 11 ? paid.survival[t] + (t === coverYears - 1 ? paid.maturity : 0) : 0);
}

/** What a lapse gets at the end of each month. */
function surrenderValues(years: EstimateYears): number[] {
  const { held, share, unearned, paid, timing, lapse, coverYears, months } = years;
  const values = zeros(12 * coverYears);
  if (isOfBenefit(years.estimate)) return values.map((_, month) => share(Math.floor(month / 12)));
  const ahead = zeros(12).map((_, month) => unexpired((month + 1) / 12, timesAYear(timing.premiumsPerYear)));
  for (let t = 0; t < coverYears; t++) {
    if (lapse[t] === 0) continue;
    const [part, opening, closing, premium] = [share(t), held(t), held(t + 1) + paid.survival[t], unearned(t)];
    for (let month = 0; month < 12; month++) {
      const s = (month + 1) / 12;
      const reserve = months
        ? blend(monthlyShares(months, t, s, timesAYear(timing.premiumsPerYear)), {
            opening,
            closing,
            premium,
            annuity: 0,
          })
        : (1 - s) * opening + s * closing + ahead[month] * premium;
      values[12 * t + month] = part * Math.max(0, reserve);
    }
  }
  return values;
}

/** Cover in months pays each month's own benefit, and stops at its last month. An instalment is cut to the months that it pays for. */
function cutToMonths(dues: Dues, { count, multiples, premiumShare }: MonthlyCover): Dues {
  const { flow, by, step, amounts, monthly } = dues;
  const last = multiples.length / 12 - 1;
  function amountIn(month: number): number {
    const t = Math.floor(month / 12);
    if (flow === FLOWS.indexOf('deaths')) return multiples[month];
    const amount = amounts[monthly ? month : t] ?? 0;
    if (by !== BY.premium || dues.isInitial || t < last || premiumShare === 1) return amount;
    return (amount / premiumShare) * Math.min(1, (count - month) / step);
  }
  return { ...dues, amounts: zeros(count).map((_, month) => amountIn(month)), monthly: true };
}

export function duesOf(years: EstimateYears): Dues[] {
  const { estimate, timing, paid, weight, coverYears } = years;
  const { initial = {}, yearly = {}, commission = [0], perClaim = 0 } = estimate.expenses ?? {};
  const dues: Dues[] = [];

  function add(
    flow: Flow,
    by: keyof typeof BY,
    moment: Moment,
    who: Dues['who'],
    amounts: number[],
    { step = 1, offset = 0, inflated = false, monthly = false, isInitial = false } = {},
  ): void {
    while (amounts.at(-1) === 0) amounts.pop();
    if (amounts.length > 0)
      dues.push({
        flow: FLOWS.indexOf(flow),
        by: BY[by],
        who,
        moment,
        inflated,
        offset,
        step,
        amounts,
        monthly,
        isInitial,
      });
  }

  const byYear = (amount: (t: number) => number): number[] => zeros(coverYears).map((_, t) => amount(t));
  const [premiums, annuities] = [timesAYear(timing.premiumsPerYear), timesAYear(timing.annuityPerYear)];
  const inArrears = timing.annuityInArrears && timing.annuityPerYear !== 'continuous';
  const claimed = MOMENTS[claimsOf(estimate)];

  const instalments = byYear((t) => weight[t] / premiums);
  const commissions = byYear((t) => entryAt(commission, t) * instalments[t]);
  add('premiums', 'premium', 0, 'inForce', instalments, { step: 12 / premiums });
  add('commission', 'premium', 0, 'inForce', commissions, { step: 12 / premiums });
  for (const [by, key] of [
    ['policy', 'perPolicy'],
    ['benefit', 'ofBenefit'],
  ] as const) {
    const [once, each] = [initial[key], yearly[key]];
    if (once) add('expenses', by, 0, 'inForce', [once], { step: 12, isInitial: true });
    const step = estimate.timing === 'yearly' ? 12 : 1;
    if (each) add('expenses', by, 0, 'inForce', zeros(coverYears).fill((each * step) / 12), { inflated: true, step });
  }
  if (initial.ofPremium) add('expenses', 'premium', 0, 'inForce', [initial.ofPremium], { step: 12, isInitial: true });
  add('deaths', 'benefit', claimed, 'deaths', paid.death.slice(0, coverYears));
  if (perClaim) {
    const costs = byYear((t) => (paid.death[t] > 0 ? perClaim : 0));
    add('expenses', 'policy', claimed, 'deaths', costs, { inflated: true });
  }
  if (estimate.surrender) add('surrenders', 'benefit', 1, 'lapses', surrenderValues(years), { monthly: true });
  const step = 12 / annuities;
  const annuity = byYear((t) => paid.annuity[t] / annuities);
  if (inArrears) add('survival', 'benefit', 1, 'left', annuity, { step, offset: step - 1 });
  else add('survival', 'benefit', 0, 'inForce', annuity, { step });
  const sums = byYear((t) => paid.survival[t] + (t === coverYears - 1 ? paid.maturity : 0));
  add('survival', 'benefit', 1, 'left', sums, { step: 12, offset: 11 });
  const { months } = years;
  return months ? dues.map((each) => cutToMonths(each, months)) : dues;
}

/** Each amount times the share that pays it or is paid. */
export function paymentsOf({ who, offset, step, amounts, monthly }: Dues, decrements: Decrements): Payments {
  const { from, inForce } = decrements;
  const [shares, start] = who === 'left' ? [inForce, from - 1] : [decrements[who], from];
  const first = offset + step * Math.ceil((from - offset) / step);
  const end = Math.min(from + inForce.length - 1, amounts.length * (monthly ? 1 : 12));
  const expected = zeros(Math.max(0, Math.ceil((end - first) / step)));
  for (let index = 0, month = first; month < end; index++, month += step)
    expected[index] = shares[month - start] * amounts[monthly ? month : Math.floor(month / 12)];
  while (expected.at(-1) === 0) expected.pop();
  return { first, amounts: expected };
}
