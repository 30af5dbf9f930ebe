/** A policy as its amounts by year. This is the only step that knows what a plan pays: all later ones read the amounts. */
import { monthlyCoverOf, multiplesUpTo, premiumShareOf, type MonthlyCover } from './monthly-cover';
import { entryAt, multipleAt } from './patterns';
import type { Periods } from './periods';
import { PLANS } from './plans';
import { refuse } from './problem';
import type { Expenses, Policy, Refund, Scenario, Stream, YearExpenses } from './scenario';

/** Lists have an entry for each year of cover, from 0. */
export interface Benefits {
  /** Paid on death in the year. */
  death: number[];
  /** Paid at the year's end, to a life then alive. */
  survival: number[];
  /** The yearly rate of an annuity paid during the year. */
  annuity: number[];
  /** Paid at the end of cover, to a life then alive. */
  maturity: number;
}

export type ExpensesOfYear = Required<YearExpenses> & { perClaim: number };

export interface CashFlows {
  /** What the policy schedules, refunds apart. */
  benefits: Benefits;
  /** Present where the reserve has been added to the death benefits: what they were without it. */
  faceAmounts?: number[];
  /** What comes back for each 1 of the charged premium. */
  refunds?: Benefits;
  /** The charged premium, where the policy gives it. */
  charged?: number;
  /** w: what the quoted premium is multiplied by. It is 0 once premiums have ended. */
  weight: number[];
  /** Present for cover in months. The yearly death benefit is then the mean of its months, and the last w is cut short. */
  months?: MonthlyCover;
  expenses?: ExpensesOfYear[];
  /** They were given as a list, which decides the field that a refusal names. */
  expensesByYear?: boolean;
}

function byYear(years: number, amount: (t: number) => number): number[] {
  const amounts = new Array<number>(years);
  for (let t = 0; t < years; t++) amounts[t] = amount(t);
  return amounts;
}

/** Beyond this a multiple's square would overflow. */
const LARGEST_MULTIPLE = 1e60;

/** `unit` times a stream's multiples, over the years `from` … `until` − 1 of the cover. `usual` is the multiple with no pattern. */
function streamOf(
  policy: Policy,
  stream: Stream,
  { coverYears }: Periods,
  from: number,
  until: number,
  unit: number,
  usual: number,
): number[] {
  const pattern = policy.byYear?.[stream];
  const amounts = new Array<number>(coverYears);
  for (let t = 0; t < coverYears; t++) {
    const multiple = t < from || t >= until ? 0 : pattern ? multipleAt(pattern, t - from, until - from) : usual;
    if (!(multiple < LARGEST_MULTIPLE)) refuse('growsTooFast', `policy.byYear.${stream}`, { years: coverYears });
    amounts[t] = unit * multiple;
  }
  return amounts;
}

function benefitsOf(policy: Policy, periods: Periods): Benefits {
  const { benefit } = policy;
  const { term, coverYears } = periods;
  const plan = PLANS[policy.plan];
  return {
    death: streamOf(policy, 'death', periods, 0, coverYears, benefit, Number(plan.onDeath)),
    survival: streamOf(policy, 'survival', periods, 0, coverYears, benefit, 0),
    annuity: streamOf(policy, 'annuity', periods, term, coverYears, benefit, Number(plan.annuity)),
    maturity: benefit * (policy.maturity ?? Number(plan.atTerm)),
  };
}

/** Paid(t) for a premium of 1, t = 0 … the years of cover. A year's instalments all count as paid at its start. */
export function premiumsPaid(weight: number[], { interest = 0 }: Refund): number[] {
  const paid = [0];
  weight.forEach((each, t) => paid.push((paid[t] + each) * (1 + interest)));
  return paid;
}

function refundsOf(refund: Refund, weight: number[], { term, coverYears }: Periods): Benefits {
  const { onDeath = 0, years = term, atTerm = 0 } = refund;
  const paid = premiumsPaid(weight, refund);
  const death = byYear(coverYears, (t) => (t < years && onDeath > 0 ? onDeath * paid[t + 1] : 0));
  if (death.some((amount) => amount >= LARGEST_MULTIPLE))
    refuse('growsTooFast', 'policy.refund.interest', { years: coverYears });
  const nothing = byYear(coverYears, () => 0);
  return { death, survival: nothing, annuity: nothing, maturity: atTerm && atTerm * paid[coverYears] };
}

/** The expenses of each year while premiums last, of which the last repeats. */
export const expenseYears = ({ byYear: years, firstYear = {}, renewal = {} }: Expenses): YearExpenses[] =>
  years ?? [firstYear, renewal];

function expensesOf(expenses: Expenses, { benefits, refunds }: CashFlows, { premiumYears }: Periods): ExpensesOfYear[] {
  const { afterPremiums, perClaim = 0 } = expenses;
  const years = expenseYears(expenses);
  return benefits.death.map((claim, t) => {
    const {
      ofPremium = 0,
      perPolicy = 0,
      ofBenefit = 0,
    } = afterPremiums && t >= premiumYears ? afterPremiums : entryAt(years, t);
    return { ofPremium, perPolicy, ofBenefit, perClaim: claim > 0 || refunds?.death[t] ? perClaim : 0 };
  });
}

function refuseMeaningless(policy: Policy, { lifelong }: Periods, { benefits, refunds, weight }: CashFlows): void {
  const { byYear: patterns, maturity, refund } = policy;
  if (!PLANS[policy.plan].annuity) {
    if (patterns?.annuity) refuse('annuityOnly', 'policy.byYear.annuity');
    if (policy.annuityInArrears) refuse('annuityOnly', 'policy.annuityInArrears');
  }
  if (lifelong && maturity) refuse('neverMatures', 'policy.maturity');
  if (lifelong && refund?.atTerm) refuse('neverMatures', 'policy.refund.atTerm');
  if (!pays(weight)) refuse('noPremium', 'policy.byYear.premium');
  if (!patterns && maturity === undefined) return;
  // Refunds alone are a contract only at a given premium: the fair one would be 0.
  if (paysAny(benefits) || (refunds && policy.premium && paysAny(refunds))) return;
  const stream = (['annuity', 'death', 'survival'] as const).find((each) => patterns?.[each]);
  refuse('noBenefit', stream ? `policy.byYear.${stream}` : maturity === undefined ? 'policy.term' : 'policy.maturity');
}

export function cashFlowsOf({ policy, expenses }: Pick<Scenario, 'policy' | 'expenses'>, periods: Periods): CashFlows {
  const weight = streamOf(policy, 'premium', periods, 0, periods.premiumYears, 1, 1);
  const benefits = benefitsOf(policy, periods);
  const months = monthlyCoverOf(policy, periods.term, () => benefits.death.map((amount) => amount / policy.benefit));
  if (months) {
    benefits.death = byYear(periods.term, (t) => (policy.benefit * multiplesUpTo(months, t, 12)) / 12);
    weight[periods.term - 1] *= months.premiumShare;
  }
  const flows: CashFlows = {
    benefits,
    months,
    refunds: policy.refund && refundsOf(policy.refund, weight, periods),
    charged: policy.premium,
    weight,
    expenses: undefined,
    expensesByYear: expenses?.byYear !== undefined,
  };
  refuseMeaningless(policy, periods, flows);
  if (expenses) flows.expenses = expensesOf(expenses, flows, periods);
  return flows;
}

/** w as the policy states it, before a last part year cuts it short. */
export const uncutWeight = ({ weight, months }: Pick<CashFlows, 'weight' | 'months'>, t: number): number =>
  weight[t] / premiumShareOf(months, t);

/** Once the charged premium is known, refunds are plain benefits. */
export const withRefunds = (benefits: Benefits, refunds: Benefits, charged: number): Benefits => ({
  ...benefits,
  death: benefits.death.map((amount, t) => amount + charged * refunds.death[t]),
  maturity: benefits.maturity + charged * refunds.maturity,
});

const paysAny = ({ death, survival, annuity, maturity }: Benefits): boolean =>
  maturity > 0 || [death, survival, annuity].some(pays);

/** Whether anything is due on death, told without a table, for a form that shows only what matters. */
export function paysOnDeath({ plan, byYear: patterns, refund, deathPlusReserve }: Policy): boolean {
  const pattern = patterns?.death;
  return (
    Boolean(refund?.onDeath || deathPlusReserve) ||
    (pattern ? !Array.isArray(pattern) || pays(pattern) : PLANS[plan].onDeath)
  );
}

/** Whether a stream pays in any year. */
export const pays = (amounts: number[]): boolean => amounts.some((amount) => amount > 0);
