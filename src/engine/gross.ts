/** The policy at the premium that is really charged. */
import { backward } from './basis';
import type { Contract } from './contract';
import { methodById } from './methods';
import { chargedPremium, expenseValues } from './present-values';
import { premiumAt, prospectiveValues } from './reserves';
import type { GrossValuation, MethodValuation } from './valuation';

export const hasGross = ({ flows }: Contract): boolean => flows.expenses !== undefined || flows.charged !== undefined;

/** At a given premium, the reserve at issue is the expected loss. */
export function valueGross(contract: Contract, netReserves: number[]): Omit<GrossValuation, 'lossDeviation'> {
  const { fixed, kept } = expenseValues(contract);
  const premium = chargedPremium(contract);
  const balanced = contract.flows.charged === undefined;
  const reserves = netReserves.map((_, t) =>
    t === 0 && balanced ? 0 : contract.benefits[t] + fixed[t] - premium * kept[t],
  );
  return {
    premium,
    loading: premium - contract.netPremium,
    reserves,
    expenseReserves: reserves.map((reserve, t) => reserve - netReserves[t]),
  };
}

/** The value at each duration of the amounts by which a method's premiums exceed the charged one. */
export function excessValues(contract: Contract, method: MethodValuation, charged: number): number[] {
  const excess = contract.premium.map((value, t) => value * Math.max(0, premiumAt(contract, method, t) - charged));
  return backward(contract.basis, excess, contract.coverYears).slice(0, contract.lastYear + 1);
}

/** A reserve that was floored at 0 holds part of that value already: the law asks for the greater reserve, not the sum. */
export function deficiencyOf(contract: Contract, method: MethodValuation, charged: number): number[] {
  const excess = excessValues(contract, method, charged);
  if (!methodById(method.rule).neverNegative) return excess;
  const unfloored = prospectiveValues(contract, contract, method);
  return excess.map((value, t) => (t > 0 && unfloored[t] < 0 ? Math.max(0, value + unfloored[t]) : value));
}
