/** The policy at the premium that is really charged. */
import { backward } from './basis';
import type { Contract } from './contract';
import { chargedPremium, expenseValues } from './present-values';
import { premiumAt } from './reserves';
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
export function deficiencyOf(contract: Contract, method: MethodValuation, charged: number): number[] {
  const excess = contract.premium.map((value, t) => value * Math.max(0, premiumAt(contract, method, t) - charged));
  return backward(contract.basis, excess, contract.coverYears).slice(0, contract.lastYear + 1);
}
