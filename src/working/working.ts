import type { Model } from '../engine/model';
import { CASES, survivorCases } from '../engine/survivors';
import { resultOf, type MethodId, type Survivors } from '../engine/valuation';
import { amount, at, ReserveSteps } from './reserve-steps';
import { minus, plus, times, type Step } from './step';
import { glyph, raised } from './symbol';
import { ValueSteps } from './value-steps';

/** A figure whose working is wanted. */
export interface Target {
  of: 'reserve' | 'premium' | 'expenseReserve' | 'deficiency' | keyof Survivors;
  series: MethodId | 'gross';
}

/** One case of a last-survivor policy: the same amounts and P, on the lives that are left. */
function survivorSteps(model: Model, of: keyof Survivors, t: number, commutation: boolean): Step {
  const { scenario } = model;
  const { secondLife, ...single } = scenario.policy;
  const second = secondLife ?? { age: single.age, mortality: scenario.mortality };
  const scenarios = [
    { ...scenario, policy: single },
    { ...scenario, mortality: second.mortality, policy: { ...single, age: second.age } },
    { ...scenario, policy: { ...single, secondLife: { ...second, until: undefined } } },
  ];
  const whole = new ValueSteps(model, commutation);
  const { netPremium } = new ReserveSteps(model, whole);
  const symbol = (mark: string): Step['symbol'] => at(t, raised(glyph('V'), mark));
  const [first, other, joint] = survivorCases(scenario, model.contract).map(({ contract, reserves }, index) => {
    const values = new ValueSteps({ ...model, scenario: scenarios[index], contract }, false, whole);
    return amount(
      CASES[index],
      symbol(['x', 'y', 'xy'][index]),
      reserves[t],
      () => minus(times(...values.benefits(t)), times(netPremium, values.annuity(t, contract.premiumYears))),
      { t },
    );
  });
  if (of !== 'both') return of === 'first' ? first : other;
  return amount(of, symbol('x+y'), first.value + other.value - joint.value, () => minus(plus(first, other), joint), {
    t,
  });
}

/** The first step of a figure's working. A series that the scenario lacks gives way to net level. */
export function workingOf(model: Model, { of, series }: Target, t: number, commutation: boolean): Step {
  const values = new ValueSteps(model, commutation);
  const steps = new ReserveSteps(model, values);
  const { valuation } = model;
  const result = resultOf(valuation, series === 'gross' ? 'net-level' : series);
  if (of === 'deficiency') return result.deficiency ? steps.deficiency(result, t) : steps.reserve(result, t);
  if (of === 'first' || of === 'second' || of === 'both')
    return valuation.survivors ? survivorSteps(model, of, t, commutation) : steps.reserve(result, t);
  if (series === 'gross' && of === 'premium' && (valuation.gross || model.contract.flows.refunds))
    return values.charged;
  if (series === 'gross' && valuation.gross && of !== 'premium') return steps.gross(valuation.gross, of, t);
  return of === 'premium' ? steps.premium(result, t) : steps.reserve(result, t);
}
