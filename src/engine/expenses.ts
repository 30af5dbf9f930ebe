import { backward, type Basis } from './basis';
import type { CashFlows } from './cash-flows';
import type { Contract } from './contract';
import { refuse } from './problem';
import type { GrossValuation } from './valuation';

export interface ExpenseValues {
  /** The value at t of the expenses that do not depend on the premium. */
  fixed: number[];
  /** The value at t of what is left of premiums of 1 a year, after their own expenses. */
  kept: number[];
}

export function expenseValues({ weight, expenses }: CashFlows, benefit: number, basis: Basis): ExpenseValues {
  const fixed = weight.map((_, t) =>
    expenses ? expenses[t].perPolicy + expenses[t].ofBenefit * benefit + expenses[t].perClaim * basis.claim[t] : 0,
  );
  const kept = weight.map((each, t) => (1 - (expenses?.[t].ofPremium ?? 0)) * each * basis.premium[t]);
  return { fixed: backward(basis, fixed, weight.length), kept: backward(basis, kept, weight.length) };
}

/** G makes the expected loss at issue 0: G·kept(0) = B(0) + fixed(0). */
export function valueGross(contract: Contract, netReserves: number[]): GrossValuation {
  const { fixed, kept } = expenseValues(contract.flows, contract.benefit, contract.basis);
  if (kept[0] <= 1e-12) {
    const [first, renewal] = [0, 1].map((t) => contract.flows.expenses?.[t]?.ofPremium ?? 0);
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
