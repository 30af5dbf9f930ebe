/** What one policy at issue is expected to pay and to be paid in each year, undiscounted. */
import { basisAt } from './basis';
import type { Contract } from './contract';
import { chargedPremium } from './present-values';

export interface Expected {
  /** At each duration from 0. */
  alive: number[];
  premiums: number[];
  claims: number[];
}

export function expectedFlows(contract: Contract): Expected {
  const { basis, paid, flows, coverYears } = contract;
  const { life, premium, payment, carry } = basisAt(
    basis.life,
    basis.i.map(() => 0),
    basis.timing,
  );
  const alive = [1];
  for (let t = 0; t < coverYears; t++) alive.push(alive[t] * carry[t]);
  const charged = chargedPremium(contract);
  return {
    alive,
    premiums: flows.weight.map((weight, t) => alive[t] * charged * weight * premium[t]),
    claims: paid.death.map(
      (death, t) =>
        alive[t] * (death * life.q[t] + paid.annuity[t] * payment[t]) +
        alive[t + 1] * (paid.survival[t] + (t === coverYears - 1 ? paid.maturity : 0)),
    ),
  };
}
