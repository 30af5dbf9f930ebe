/** Cash flows valued on a basis, and the premium that balances them. */
import { backward, type Basis } from './basis';
import type { Benefits, CashFlows } from './cash-flows';
import { refuse } from './problem';

/** Each year's benefits, valued at the year's start. A survival payment is a cost of the year that it ends. */
export function yearlyCost({ death, survival, annuity }: Benefits, { claim, carry, payment }: Basis): number[] {
  const cost = new Array<number>(death.length);
  for (let t = 0; t < cost.length; t++)
    cost[t] = death[t] * claim[t] + survival[t] * carry[t] + annuity[t] * payment[t];
  return cost;
}

/** The value of some benefits at each duration. */
export const valueOf = (benefits: Benefits, basis: Basis, cost = yearlyCost(benefits, basis)): number[] =>
  backward(basis, cost, cost.length, cost.length, benefits.maturity);

/** Cash flows with what it takes to value them. */
export interface Priced {
  flows: CashFlows;
  benefit: number;
  basis: Basis;
}

export interface ExpenseValues {
  /** The value at t of the expenses that do not depend on the premium. */
  fixed: number[];
  /** The value at t of what is left of premiums of 1 a year, after their own expenses. */
  kept: number[];
}

export function expenseValues({ flows: { weight, expenses }, benefit, basis }: Priced): ExpenseValues {
  const fixed = weight.map((_, t) =>
    expenses ? expenses[t].perPolicy + expenses[t].ofBenefit * benefit + expenses[t].perClaim * basis.claim[t] : 0,
  );
  const kept = weight.map((each, t) => (1 - (expenses?.[t].ofPremium ?? 0)) * each * basis.premium[t]);
  return { fixed: backward(basis, fixed, weight.length), kept: backward(basis, kept, weight.length) };
}

/** G: the given premium, or the one that makes the expected loss at issue 0: G·(kept − refunds) = benefits + fixed. */
export function chargedPremium(priced: Priced): number {
  const { flows, basis } = priced;
  if (flows.charged !== undefined) return flows.charged;
  const { fixed, kept } = expenseValues(priced);
  const refunded = flows.refunds ? valueOf(flows.refunds, basis)[0] : 0;
  const least = 1e-9 * expenseValues({ ...priced, flows: { ...flows, expenses: undefined } }).kept[0];
  if (kept[0] < least) {
    const [first, renewal] = [0, 1].map((t) => flows.expenses?.[t]?.ofPremium ?? 0);
    const shares = flows.expenses?.map(({ ofPremium }) => ofPremium) ?? [];
    const dearest = flows.expensesByYear
      ? `byYear.${shares.indexOf(Math.max(...shares))}`
      : first >= renewal
        ? 'firstYear'
        : 'renewal';
    refuse('expensesTooHigh', `expenses.${dearest}.ofPremium`, { first, renewal });
  }
  if (kept[0] - refunded < least)
    refuse('refundsTooHigh', `policy.refund.${flows.refunds?.maturity ? 'atTerm' : 'onDeath'}`, {
      share: Number((refunded / kept[0]).toPrecision(4)),
    });
  return (valueOf(flows.benefits, basis)[0] + fixed[0]) / (kept[0] - refunded);
}
