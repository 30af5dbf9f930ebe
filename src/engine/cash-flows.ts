/** A policy as its amounts by year. This is the only step that knows what a plan pays: all later ones read the amounts. */
import type { Periods } from './periods';
import { PLANS } from './plans';
import type { Expenses, Policy, Scenario, YearExpenses } from './scenario';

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
  benefits: Benefits;
  /** w: what the quoted premium is multiplied by. It is 0 once premiums have ended. */
  weight: number[];
  expenses?: ExpensesOfYear[];
}

function byYear(years: number, amount: (t: number) => number): number[] {
  const amounts = new Array<number>(years);
  for (let t = 0; t < years; t++) amounts[t] = amount(t);
  return amounts;
}

function benefitsOf({ plan: id, benefit }: Policy, { term, coverYears }: Periods): Benefits {
  const plan = PLANS[id];
  return {
    death: byYear(coverYears, () => (plan.onDeath ? benefit : 0)),
    survival: byYear(coverYears, () => 0),
    annuity: byYear(coverYears, (t) => (plan.annuity && t >= term ? benefit : 0)),
    maturity: plan.atTerm ? benefit : 0,
  };
}

function expensesOf({ firstYear, renewal, perClaim = 0 }: Expenses, { death }: Benefits): ExpensesOfYear[] {
  return death.map((claim, t) => {
    const { ofPremium = 0, perPolicy = 0, ofBenefit = 0 } = (t === 0 ? firstYear : renewal) ?? {};
    return { ofPremium, perPolicy, ofBenefit, perClaim: claim > 0 ? perClaim : 0 };
  });
}

export function cashFlowsOf({ policy, expenses }: Scenario, periods: Periods): CashFlows {
  const benefits = benefitsOf(policy, periods);
  return {
    benefits,
    weight: byYear(periods.coverYears, (t) => Number(t < periods.premiumYears)),
    expenses: expenses && expensesOf(expenses, benefits),
  };
}

/** Whether a stream pays in any year. */
export const pays = (amounts: number[]): boolean => amounts.some((amount) => amount > 0);
