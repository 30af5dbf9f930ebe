/** How one year's reserve becomes the next on the valuation basis: V(t) + π·a = death benefit·claim + annuity + v·p·W. */
import type { Contract } from '../contract';
import { premiumAt } from '../reserves';
import type { MethodValuation } from '../valuation';

/** opening + premium − annuity + interest − risk − survival + floor = closing */
export interface Recursion {
  opening: number;
  /** These two are valued at the year's start. */
  premium: number;
  annuity: number;
  interest: number;
  /** The cost of the amount at risk, at the year's end. */
  risk: number;
  survival: number;
  /** What a floor at 0 adds or gives back. */
  floor: number;
  closing: number;
  amountAtRisk: number;
  riskPremium: number;
  savingsPremium: number;
}

/** For policy year t + 1. */
export function recursionOf(contract: Contract, method: MethodValuation, t: number): Recursion {
  const { basis, paid } = contract;
  const i = basis.i[t];
  const opening = method.reserves[t];
  const closing = method.reserves[t + 1] ?? 0;
  const atEnd = closing + paid.survival[t];
  const premium = premiumAt(contract, method, t) * contract.premium[t];
  const annuity = paid.annuity[t] * basis.payment[t];
  const riskPremium = paid.death[t] * basis.claim[t] - (basis.life.q[t] * atEnd) / (1 + i);
  const held = opening + premium - annuity;
  const floor = atEnd - (held - riskPremium) * (1 + i);
  return {
    ...{ opening, premium, annuity, closing, riskPremium },
    interest: held * i,
    risk: riskPremium * (1 + i),
    survival: paid.survival[t],
    floor: Math.abs(floor) > 1e-9 * contract.benefit ? floor : 0,
    amountAtRisk: paid.death[t] - atEnd,
    savingsPremium: premium - riskPremium,
  };
}
