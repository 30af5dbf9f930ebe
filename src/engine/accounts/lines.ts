/** The account as it is set out: opening + premiums − costs + interest − benefits − closing = profit. */
import { FLOWS, type MethodProfit } from '../valuation';
import type { Accounts } from './assumptions';

export const ACCOUNT_LINES = ['opening', 'premiums', 'costs', 'interest', 'benefits', 'closing', 'profit'] as const;
export type AccountLines = Record<(typeof ACCOUNT_LINES)[number], number>;

/** By year, from year 0, which has only the initial expenses and the first reserve. */
export function linesOf(
  { years, initial }: Accounts,
  { reserves, vector }: Pick<MethodProfit, 'reserves' | 'vector'>,
): AccountLines[] {
  const first = { opening: 0, premiums: 0, costs: initial, interest: 0, benefits: 0, closing: reserves[0] };
  const later = years.map(({ amounts, growth, income, left }, t) => {
    const { premiums } = amounts;
    const costs = amounts.expenses + amounts.commission;
    const outgo = FLOWS.reduce((total, flow) => total + (flow === 'premiums' ? 0 : amounts[flow]), 0);
    const interest = reserves[t] * (growth - 1) + income - (premiums - outgo);
    return {
      opening: reserves[t],
      premiums,
      costs,
      interest,
      benefits: outgo - costs,
      closing: left * reserves[t + 1],
    };
  });
  return [first, ...later].map((lines, year) => ({ ...lines, profit: vector[year] }));
}
