/** One policy through the months, as amounts per 1 of its benefit, per 1 of its premium, and per policy. */
import { unexpired } from '../between';
import { entryAt } from '../patterns';
import type { Frequency } from '../scenario';
import { FLOWS, type Flow } from '../valuation';
import type { Moment } from './discount';
import type { EstimateYears } from './years';

export const BY = { benefit: 0, premium: 1, policy: 2 } as const;

/** One kind of payment. Its expected amounts are for the months `first`, `first + step` and so on. */
export interface Payments {
  /** Its place in `FLOWS`. */
  flow: number;
  by: (typeof BY)[keyof typeof BY];
  moment: Moment;
  inflated: boolean;
  first: number;
  step: number;
  amounts: number[];
}

export interface Months {
  /** The share in force at the start of each month after `from`. It stops at the end of cover, or once next to none are left. */
  inForce: number[];
  payments: Payments[];
}

const NEXT_TO_NONE = 1e-120;
const MOMENTS = { 'month-start': 0, 'mid-month': 0.5, 'month-end': 1, 'year-end': 'anniversary' } as const;

/** Continuous payments count as monthly, in advance. */
const timesAYear = (frequency: Frequency): Exclude<Frequency, 'continuous'> =>
  frequency === 'continuous' ? 12 : frequency;

/** Plain arrays are freed sooner than typed ones, which counts over thousands of schedules. −0 makes them arrays of fractions from the start. */
export const zeros = (length: number): number[] => new Array<number>(length).fill(-0);
function decrements({ q, lapse }: EstimateYears, from: number): Record<'inForce' | 'deaths' | 'lapses', number[]> {
  const size = Math.max(0, 12 * q.length - from);
  const [inForce, deaths, lapses] = [size + 1, size, size].map(zeros);
  let [at, dying, lapsing] = [0, 0, 0];
  for (inForce[0] = 1; at < size && inForce[at] > NEXT_TO_NONE; at++) {
    const t = Math.floor((from + at) / 12);
    const month = from + at - 12 * t;
    if (at === 0 || month === 0) [dying, lapsing] = [1 - (1 - q[t]) ** (1 / 12), 1 - (1 - lapse[t]) ** (1 / 12)];
    if (q[t] === 1) dying = 1 / (12 - month);
    deaths[at] = inForce[at] * dying;
    lapses[at] = (inForce[at] - deaths[at]) * lapsing;
    inForce[at + 1] = inForce[at] * (1 - dying) * (1 - lapsing);
  }
  inForce.length = at + 1;
  return { inForce, deaths, lapses };
}

/** What is due, to a policy then in force, at the end of a policy month: an annuity in arrears, a survival payment, the maturity amount. */
export function dueAtEnd({ paid, timing, q }: EstimateYears, month: number): number {
  const t = Math.floor(month / 12);
  if (t < 0 || t >= q.length) return 0;
  const m = timing.annuityPerYear;
  const annuity =
    timing.annuityInArrears && m !== 'continuous' && ((month + 1) * m) % 12 === 0 ? paid.annuity[t] / m : 0;
  return annuity + (month % 12 === 11 ? paid.survival[t] + (t === q.length - 1 ? paid.maturity : 0) : 0);
}

/** What a lapse gets at the end of each month of year t. */
function surrenderValues({ held, share, unearned, paid, timing }: EstimateYears, t: number): number[] {
  const [part, opening, closing, premium] = [share(t), held(t), held(t + 1) + paid.survival[t], unearned(t)];
  const values = new Array<number>(12);
  for (let month = 0; month < 12; month++) {
    const s = (month + 1) / 12;
    values[month] =
      part * Math.max(0, (1 - s) * opening + s * closing + unexpired(s, timesAYear(timing.premiumsPerYear)) * premium);
  }
  return values;
}

export function monthsFrom(years: EstimateYears, from: number): Months {
  const { estimate, timing, paid, weight } = years;
  const { initial = {}, yearly = {}, commission = [0], perClaim = 0 } = estimate.expenses ?? {};
  const { inForce, deaths, lapses } = decrements(years, from);
  const end = from + inForce.length - 1;
  const payments: Payments[] = [];

  /** Its years end with the last that pays. `who` are the shares that it is paid to or by, from `from` on. It falls in the months `offset`, `offset + step`… of each year. */
  function add(
    flow: Flow,
    by: keyof typeof BY,
    moment: Moment,
    who: number[],
    inYear: (t: number) => number | number[],
    { step = 1, offset = 0, inflated = false } = {},
  ): void {
    const first = offset + step * Math.ceil((from - offset) / step);
    let last = Math.ceil(end / 12);
    while (12 * last > first && inYear(last - 1) === 0) last--;
    const stop = Math.min(end, 12 * last);
    const amounts = zeros(Math.max(0, Math.ceil((stop - first) / step)));
    let size = 0;
    for (let index = 0, month = first; month < stop;) {
      const t = Math.floor(month / 12);
      const amount = inYear(t);
      for (const until = Math.min(end, 12 * t + 12); month < until; month += step, index++) {
        amounts[index] = who[month - from] * (typeof amount === 'number' ? amount : amount[month - 12 * t]);
        if (amounts[index] !== 0) size = index + 1;
      }
    }
    amounts.length = size;
    if (size > 0) payments.push({ flow: FLOWS.indexOf(flow), by: BY[by], moment, inflated, first, step, amounts });
  }

  const [premiums, annuities] = [timesAYear(timing.premiumsPerYear), timesAYear(timing.annuityPerYear)];
  const inArrears = timing.annuityInArrears && timing.annuityPerYear !== 'continuous';
  const claimed = MOMENTS[estimate.claims ?? 'mid-month'];
  const left = inForce.slice(1);

  add('premiums', 'premium', 0, inForce, (t) => weight[t] / premiums, { step: 12 / premiums });
  add('commission', 'premium', 0, inForce, (t) => (entryAt(commission, t) * weight[t]) / premiums, {
    step: 12 / premiums,
  });
  for (const [by, key] of [
    ['policy', 'perPolicy'],
    ['benefit', 'ofBenefit'],
  ] as const) {
    const [once, each] = [initial[key], yearly[key]];
    if (once) add('expenses', by, 0, inForce, (t) => (t === 0 ? once : 0), { step: 12 });
    if (each) add('expenses', by, 0, inForce, () => each / 12, { inflated: true });
  }
  add('deaths', 'benefit', claimed, deaths, (t) => paid.death[t]);
  if (perClaim)
    add('expenses', 'policy', claimed, deaths, (t) => (paid.death[t] > 0 ? perClaim : 0), { inflated: true });
  if (estimate.surrender)
    add('surrenders', 'benefit', 1, lapses, (t) =>
      years.lapse[t] > 0 && years.share(t) > 0 ? surrenderValues(years, t) : 0,
    );
  const step = 12 / annuities;
  add('survival', 'benefit', inArrears ? 1 : 0, inArrears ? left : inForce, (t) => paid.annuity[t] / annuities, {
    step,
    offset: inArrears ? step - 1 : 0,
  });
  add('survival', 'benefit', 1, left, (t) => paid.survival[t] + (t === years.q.length - 1 ? paid.maturity : 0), {
    step: 12,
    offset: 11,
  });
  return { inForce, payments };
}
