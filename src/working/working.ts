import { methodById } from '../engine/methods';
import type { Model } from '../engine/model';
import { caseReserves, CASES, survivorCases } from '../engine/survivors';
import { resultOf, type MethodId, type Survivors } from '../engine/valuation';
import { amount, at, marked, ReserveSteps } from './reserve-steps';
import { minus, plus, type Step, type Sum } from './step';
import { glyph, raised } from './symbol';
import { ValueSteps } from './value-steps';

/** A figure whose working is wanted. */
export interface Target {
  of: 'reserve' | 'premium' | 'expenseReserve' | 'deficiency' | keyof Survivors;
  series: MethodId | 'gross';
}

/** One case of a last-survivor policy: the same amounts and premiums, on the lives that are left. */
function survivorSteps(
  model: Model,
  of: keyof Survivors,
  series: Target['series'],
  t: number,
  commutation: boolean,
): Step {
  const { scenario } = model;
  const { secondLife, ...single } = scenario.policy;
  const second = secondLife ?? { age: single.age, mortality: scenario.mortality };
  const scenarios = [
    { ...scenario, policy: single },
    { ...scenario, mortality: second.mortality, policy: { ...single, age: second.age } },
    { ...scenario, policy: { ...single, secondLife: { ...second, until: undefined } } },
  ];
  const whole = new ValueSteps(model, commutation);
  const steps = new ReserveSteps(model, whole);
  const method =
    series === 'gross' && model.valuation.gross
      ? series
      : resultOf(model.valuation, series === 'gross' ? 'net-level' : series);
  const details = { t, method: method === 'gross' ? method : method.rule };
  const letter = method === 'gross' ? raised(glyph('V'), 'g') : marked('V', method.rule);
  const symbol = (lives: string): Step['symbol'] => ({ ...at(t, letter), under: [lives] });
  const [first, other, joint] = survivorCases(scenario, model.contract).map((each, index) => {
    const values = new ValueSteps({ ...model, scenario: scenarios[index], contract: each.contract }, false, whole);
    const formula = (): Sum =>
      method === 'gross' ? steps.grossProspective(t, values) : steps.prospective(method, t, values);
    return amount(
      CASES[index],
      symbol(['x', 'y', 'xy'][index]),
      caseReserves(each, model.contract, method)[t],
      formula,
      details,
    );
  });
  const both = amount(
    'both',
    symbol('x+y'),
    first.value + other.value - joint.value,
    () => minus(plus(first, other), joint),
    details,
  );
  const step = { first, second: other, both }[of];
  if (method === 'gross' || !methodById(method.rule).neverNegative || step.value >= 0) return step;
  return { ...step, value: 0, formula: () => ['max', 0, step.formula?.() ?? 0] };
}

/** The first step of a figure's working. A series that the scenario lacks gives way to net level. */
export function workingOf(model: Model, { of, series }: Target, t: number, commutation: boolean): Step {
  const values = new ValueSteps(model, commutation);
  const steps = new ReserveSteps(model, values);
  const { valuation } = model;
  const result = resultOf(valuation, series === 'gross' ? 'net-level' : series);
  if (of === 'deficiency') return result.deficiency ? steps.deficiency(result, t) : steps.reserve(result, t);
  if (of === 'first' || of === 'second' || of === 'both')
    return valuation.states ? survivorSteps(model, of, series, t, commutation) : steps.reserve(result, t);
  if (series === 'gross' && of === 'premium' && (valuation.gross || model.contract.flows.refunds))
    return values.charged;
  if (series === 'gross' && valuation.gross && of !== 'premium') return steps.gross(valuation.gross, of, t);
  return of === 'premium' ? steps.premium(result, t) : steps.reserve(result, t);
}
