/**
 * The best estimate of one policy, written to be read: each quantity is a small function of the policy month, as in
 * lifelib's models. The product does not call it. It values each shape once instead, and a seeded test holds it to this.
 * Cover in months is left to `months.ts`.
 */
import { unexpired } from '../between';
import { entryAt } from '../patterns';
import type { ByFlow } from '../valuation';
import { spotRate } from './discount';
import { timesAYear } from './months';
import { claimsOf, isOfBenefit, type EstimateYears } from './years';

/** The present values at policy month `now`, of a policy with this benefit and this yearly premium. */
export function plainPresentValues(
  years: EstimateYears,
  benefit: number,
  premium: number,
  now: number,
): ByFlow<number> {
  const { estimate, timing, paid, coverYears } = years;
  const { initial = {}, yearly = {}, commission = [0], perClaim = 0, inflation = 0 } = estimate.expenses ?? {};
  const premiumsAYear = timesAYear(timing.premiumsPerYear);
  const annuitiesAYear = timesAYear(timing.annuityPerYear);
  const isInArrears = timing.annuityInArrears && timing.annuityPerYear !== 'continuous';
  const isYearly = estimate.timing === 'yearly';
  const expensesAYear = isYearly ? 1 : 12;
  const year = (month: number): number => Math.floor(month / 12);
  const isDue = (month: number, aYear: number): boolean => (month * aYear) % 12 === 0;

  // Who is in force, dies and lapses.
  const deathRate = (month: number): number =>
    years.q[year(month)] === 1 ? 1 / (12 - (month % 12)) : 1 - (1 - years.q[year(month)]) ** (1 / 12);
  const lapseRate = (month: number): number =>
    isYearly ? Number(isDue(month + 1, 1)) * years.lapse[year(month)] : 1 - (1 - years.lapse[year(month)]) ** (1 / 12);
  const known = new Map([[now, 1]]);
  function inForce(month: number): number {
    const share = known.get(month) ?? inForce(month - 1) - deaths(month - 1) - lapses(month - 1);
    known.set(month, share);
    return share;
  }
  const deaths = (month: number): number => inForce(month) * deathRate(month);
  const lapses = (month: number): number => (inForce(month) - deaths(month)) * lapseRate(month);

  // What one policy pays or is paid.
  const prices = (month: number): number => (1 + inflation) ** ((month - now) / 12);
  const instalment = (month: number): number =>
    isDue(month, premiumsAYear) ? (premium * years.weight[year(month)]) / premiumsAYear : 0;
  const cost = ({ perPolicy = 0, ofBenefit = 0 }: typeof yearly): number => perPolicy + ofBenefit * benefit;
  const expense = (month: number): number =>
    (month === 0 ? cost(initial) + (initial.ofPremium ?? 0) * premium : 0) +
    (isDue(month, expensesAYear) ? (cost(yearly) / expensesAYear) * prices(month) : 0);
  const claim = (month: number): number => benefit * paid.death[year(month)];
  const claimExpense = (month: number): number => (claim(month) > 0 ? perClaim * prices(month) : 0);
  const annuity = (month: number): number => (benefit * paid.annuity[year(month)]) / annuitiesAYear;
  const paidAtStart = (month: number): number => (!isInArrears && isDue(month, annuitiesAYear) ? annuity(month) : 0);
  const paidAtEnd = (month: number): number =>
    (isInArrears && isDue(month + 1, annuitiesAYear) ? annuity(month) : 0) +
    (isDue(month + 1, 1) ? benefit * paid.survival[year(month)] : 0) +
    (month + 1 === 12 * coverYears ? benefit * paid.maturity : 0);
  function surrenderValue(month: number): number {
    const t = year(month);
    if (isOfBenefit(estimate)) return benefit * years.share(t);
    const s = (month + 1) / 12 - t;
    const between = (1 - s) * years.held(t) + s * (years.held(t + 1) + paid.survival[t]);
    return benefit * years.share(t) * Math.max(0, between + unexpired(s, premiumsAYear) * years.unearned(t));
  }

  // What it is all worth now.
  const discount = (month: number): number =>
    (1 + spotRate(estimate.discount, (month - now) / 12)) ** ((now - month) / 12);
  const claimPaid = (month: number): number =>
    ({ 'month-start': month, 'mid-month': month + 0.5, 'month-end': month + 1, 'year-end': 12 * year(month) + 12 })[
      claimsOf(estimate)
    ];
  const months = Array.from({ length: 12 * coverYears - now }, (_, ahead) => now + ahead);
  const sum = (value: (month: number) => number): number => months.reduce((total, month) => total + value(month), 0);
  const atStart = (amount: (month: number) => number): number =>
    sum((month) => inForce(month) * amount(month) * discount(month));
  const onDeath = (amount: (month: number) => number): number =>
    sum((month) => deaths(month) * amount(month) * discount(claimPaid(month)));
  return {
    premiums: atStart(instalment),
    commission: atStart((month) => entryAt(commission, year(month)) * instalment(month)),
    expenses: atStart(expense) + onDeath(claimExpense),
    deaths: onDeath(claim),
    surrenders: sum((month) => lapses(month) * surrenderValue(month) * discount(month + 1)),
    survival: atStart(paidAtStart) + sum((month) => inForce(month + 1) * paidAtEnd(month) * discount(month + 1)),
  };
}
