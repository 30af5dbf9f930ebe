/** A death benefit plus the reserve. The recursion stays linear, so the amounts are found once, and are then the contract's. */
import { backward } from './basis';
import { withRefunds, type CashFlows } from './cash-flows';
import { chargedPremium, yearlyCost, type Priced } from './present-values';

/** A claim hands over V(t + 1) just as survival does, so both carry it back. `charged` is what any refund rests on. */
function addedAt({ flows, basis }: Priced, charged: number): CashFlows {
  const paid = flows.refunds ? withRefunds(flows.benefits, flows.refunds, charged) : flows.benefits;
  const years = flows.weight.length;
  const either = { ...basis, carry: basis.carry.map((carry, t) => carry + basis.claim[t]) };
  const benefits = backward(either, yearlyCost(paid, basis), years, years, paid.maturity);
  const annuity = backward(
    either,
    flows.weight.map((weight, t) => weight * basis.premium[t]),
    years,
  );
  const reserveAt = (t: number): number => benefits[t] - (benefits[0] / annuity[0]) * annuity[t];
  const faceAmounts = flows.benefits.death;
  const death = faceAmounts.map((amount, t) => amount + reserveAt(t + 1));
  return { ...flows, faceAmounts, benefits: { ...flows.benefits, death } };
}

export function withReserveOnDeath(priced: Priced): CashFlows {
  if (!priced.flows.refunds) return addedAt(priced, 0);
  // The charged premium rests on the reserve, which rests on the refunds of that premium. Both are linear.
  const needed = (charged: number): number => chargedPremium({ ...priced, flows: addedAt(priced, charged) });
  const atNone = needed(0);
  return addedAt(priced, atNone / (1 - (needed(atNone) - atNone) / atNone));
}
