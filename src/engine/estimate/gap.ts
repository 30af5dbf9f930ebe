/** Why a best estimate is not the net level reserve: its assumptions brought in one at a time, in this order. */
import type { Model } from '../model';
import { chargedPremium } from '../present-values';
import type { BestEstimate } from '../scenario';
import { PolicyEstimate } from './policy';
import { reserveOf } from './projection';

export const GAP_STEPS = ['timing', 'premium', 'discount', 'mortality', 'expenses', 'lapses'] as const;

/** What each step adds at duration t. They sum to the whole gap. */
export function gapSteps({ scenario, contract, valuation }: Model, estimate: BestEstimate, t: number): number[] {
  const { reserves } = valuation.methods['net-level'];
  const { discount, mortality, mortalityTimes, expenses, claims } = estimate;
  // The basis's own rates from t on, as a curve.
  let growth = 1;
  const curve = contract.basis.i
    .slice(Math.min(t, contract.basis.i.length - 1))
    .map((rate, year): [number, number] => [year + 1, (growth *= 1 + rate) ** (1 / (year + 1)) - 1]);
  const values = [
    { discount: { curve }, claims },
    { discount, claims },
    { discount, claims, mortalityTimes, mortality },
    { discount, claims, mortalityTimes, mortality, expenses },
    estimate,
  ].map((each) =>
    new PolicyEstimate(scenario, each, contract, reserves).presentValues({ month: 12 * t, early: false }),
  );
  const charged = chargedPremium(contract);
  const atNetPremium =
    reserveOf(values[0]) + (charged > 0 ? values[0].premiums * (1 - contract.netPremium / charged) : 0);
  const stages = [reserves[t], atNetPremium, ...values.map(reserveOf)];
  return GAP_STEPS.map((_, step) => stages[step + 1] - stages[step]);
}
