import { ALTERATION_FIGURES, PROFIT_FIGURES, type AccountFigure } from '../../engine/accounts/figures';
import { profitTesterOf } from '../../engine/accounts/profit';
import type { Model } from '../../engine/model';
import type { HeldId, MethodId } from '../../engine/valuation';
import type { Step } from '../step';
import { alterationSteps } from './alteration-steps';
import { ProfitSteps } from './profit-steps';
import { RecursionSteps } from './recursion-steps';

/** What a figure of the accounts is asked for. */
export interface AccountSettings {
  method: MethodId;
  year: number;
  /** By default, the middle of the year. */
  duration?: number;
  /** By default, the method's reserves. */
  held?: HeldId;
}

const isAmong = <Figure extends string>(figures: readonly Figure[], figure: string): figure is Figure =>
  figures.some((each) => each === figure);

/** The first step of a figure's working, if the model has that figure. */
export function accountStep(
  model: Model,
  figure: AccountFigure,
  { method, year, duration, held = method }: AccountSettings,
  commutation: boolean,
): Step | undefined {
  const { scenario, contract } = model;
  if (isAmong(ALTERATION_FIGURES, figure))
    return scenario.alteration && alterationSteps(model, scenario.alteration, year, commutation)[figure];
  if (isAmong(PROFIT_FIGURES, figure)) {
    const tester = profitTesterOf(model);
    return tester && new ProfitSteps(tester, held, year).of(figure);
  }
  if (contract.flows.months && (figure === 'exact' || figure === 'thiele')) return undefined;
  const policyYear = Math.min(Math.max(1, year), contract.coverYears);
  return new RecursionSteps(
    model,
    method,
    policyYear,
    Math.min(duration ?? policyYear - 0.5, contract.lastYear),
    commutation,
  )[figure];
}
