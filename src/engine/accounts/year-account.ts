/** A policy year's account, for one policy in force at its start. It is made of the best estimate's own payments. */
import { decrementsOf } from '../estimate/decrements';
import { duesOf, paymentsOf, type Dues } from '../estimate/months';
import type { Size } from '../estimate/projection';
import type { EstimateYears } from '../estimate/years';
import { byFlow, FLOWS, type ByFlow } from '../valuation';

export interface YearAccount {
  /** g: what 1 grows to in the year. */
  growth: number;
  /** p: the share still in force at its end. */
  left: number;
  /** What is paid or received, and the same with interest to the year's end. The maturity amount is in neither. */
  amounts: ByFlow<number>;
  accumulated: ByFlow<number>;
  /** F: the accumulated premiums, less all else. */
  income: number;
}

/** What 1 grows to, from a time in years since issue to the end of policy year t + 1. */
export type Growth = (time: number, t: number) => number;

export const initialExpenses = (years: EstimateYears, size: Size): number =>
  duesOf(years).reduce((total, { isInitial, amounts, by }) => total + (isInitial ? amounts[0] * size[by] : 0), 0);

/** `dues` are by default the estimate's own. */
export function accountsOf(years: EstimateYears, size: Size, grown: Growth, dues = duesOf(years)): YearAccount[] {
  const { coverYears, paid, estimate } = years;
  const inflation = estimate.expenses?.inflation ?? 0;
  return Array.from({ length: coverYears }, (_, t) => {
    const decrements = decrementsOf({ ...years, q: years.q.slice(0, t + 1) }, 12 * t);
    const left = decrements.inForce[12] ?? 0;
    const amounts = byFlow(() => 0);
    const accumulated = byFlow(() => 0);
    function add(each: Dues): void {
      const { first, amounts: expected } = paymentsOf(each, decrements);
      expected.forEach((share, index) => {
        const month = first + index * each.step;
        const amount = share * size[each.by] * (each.inflated ? (1 + inflation) ** (month / 12) : 1);
        amounts[FLOWS[each.flow]] += amount;
        accumulated[FLOWS[each.flow]] +=
          amount * grown(each.moment === 'anniversary' ? t + 1 : (month + each.moment) / 12, t);
      });
    }
    dues.filter(({ isInitial }) => !isInitial).forEach(add);
    const maturity = t === coverYears - 1 ? left * paid.maturity * size[0] : 0;
    amounts.survival -= maturity;
    accumulated.survival -= maturity;
    const income = FLOWS.reduce((total, flow) => total + (flow === 'premiums' ? 1 : -1) * accumulated[flow], 0);
    return { growth: grown(t, t), left, amounts, accumulated, income };
  });
}

/** V(t − 1)·g + F − p·V(t) */
export const profitOf = ({ growth, income, left }: YearAccount, opening: number, closing: number): number =>
  opening * growth + income - left * closing;
