import { backward } from './basis';
import type { Contract } from './contract';
import { refuse } from './problem';
import type { Expenses, YearExpenses } from './scenario';
import type { GrossValuation } from './valuation';

export function expensesIn(expenses: Expenses, t: number): Required<YearExpenses> {
  const { ofPremium = 0, perPolicy = 0, ofBenefit = 0 } = (t === 0 ? expenses.firstYear : expenses.renewal) ?? {};
  return { ofPremium, perPolicy, ofBenefit };
}

export interface ExpenseValues {
  /** The value at t of the expenses that do not depend on the premium. */
  fixed: number[];
  /** The value at t of what is left of premiums of 1 a year, after their own expenses. */
  kept: number[];
}

export function expenseValues(
  { basis, plan, benefit, coverYears, premiumYears }: Contract,
  expenses: Expenses,
): ExpenseValues {
  const perClaim = plan.onDeath ? (expenses.perClaim ?? 0) : 0;
  const years = Array.from({ length: coverYears }, (_, t) => expensesIn(expenses, t));
  const fixed = years.map((year, t) => year.perPolicy + year.ofBenefit * benefit + perClaim * basis.claim[t]);
  const kept = years.map((year, t) => (1 - year.ofPremium) * basis.premium[t]);
  return { fixed: backward(basis, fixed, coverYears), kept: backward(basis, kept, premiumYears, coverYears) };
}

/** G makes the expected loss at issue 0: G·kept(0) = B(0) + fixed(0). */
export function valueGross(contract: Contract, expenses: Expenses, netReserves: number[]): GrossValuation {
  const { fixed, kept } = expenseValues(contract, expenses);
  if (kept[0] <= 1e-12) {
    const [first, renewal] = [0, 1].map((t) => expensesIn(expenses, t).ofPremium);
    refuse('expensesTooHigh', `expenses.${first >= renewal ? 'firstYear' : 'renewal'}.ofPremium`, { first, renewal });
  }
  const premium = (contract.benefits[0] + fixed[0]) / kept[0];
  const reserves = netReserves.map((_, t) => (t === 0 ? 0 : contract.benefits[t] + fixed[t] - premium * kept[t]));
  return {
    premium,
    loading: premium - contract.netPremium,
    reserves,
    expenseReserves: reserves.map((reserve, t) => reserve - netReserves[t]),
  };
}
