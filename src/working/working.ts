import { insuredOf } from '../engine/basis';
import { methodById } from '../engine/methods';
import type { Model } from '../engine/model';
import type { Scenario } from '../engine/scenario';
import { caseReserves, signOf, survivorCases } from '../engine/survivors';
import { resultOf, STATES, statesOf, statesWithin, type MethodId, type StateId } from '../engine/valuation';
import { LIFE_LETTERS } from './notation';
import { amount, at, marked, ReserveSteps } from './reserve-steps';
import { minus, plus, valueOfSum, type Step, type Sum } from './step';
import { glyph, raised } from './symbol';
import { ValueSteps } from './value-steps';

/** A figure whose working is wanted. */
export interface Target {
  of: 'reserve' | 'premium' | 'expenseReserve' | 'deficiency' | StateId;
  series: MethodId | 'gross';
}

/** One case of a last-survivor policy: the same amounts and premiums, on the lives that are left. */
function survivorSteps(model: Model, of: StateId, series: Target['series'], t: number, commutation: boolean): Step {
  const { scenario } = model;
  const insured = insuredOf(scenario);
  const onLivesOf = (state: StateId): Scenario => {
    const [{ age, mortality }, secondLife, thirdLife] = STATES[state].map((place) => ({
      age: insured[place].age,
      mortality: insured[place].mortality,
    }));
    return { ...scenario, mortality, policy: { ...scenario.policy, age, secondLife, thirdLife } };
  };
  const whole = new ValueSteps(model, commutation);
  const steps = new ReserveSteps(model, whole);
  const method =
    series === 'gross' && model.valuation.gross
      ? series
      : resultOf(model.valuation, series === 'gross' ? 'net-level' : series);
  const details = { t, method: method === 'gross' ? method : method.rule };
  const letter = method === 'gross' ? raised(glyph('V'), 'g') : marked('V', method.rule);
  const symbol = (state: StateId, between = ''): Step['symbol'] => ({
    ...at(t, letter),
    under: [STATES[state].map((place) => LIFE_LETTERS[place]).join(between)],
  });
  const cases = survivorCases(scenario, model.contract).filter(({ state }) => statesWithin(of).includes(state));
  const parts = cases.map((each) => {
    const values = new ValueSteps({ ...model, scenario: onLivesOf(each.state), contract: each.contract }, false, whole);
    const formula = (): Sum =>
      method === 'gross' ? steps.grossProspective(t, values) : steps.prospective(method, t, values);
    const name = each.state === 'first' || each.state === 'second' || each.state === 'third' ? each.state : 'joint';
    return amount(name, symbol(each.state), caseReserves(each, model.contract, method)[t], formula, {
      ...details,
      lives: STATES[each.state].map((place) => LIFE_LETTERS[place]).join(', '),
    });
  });
  const sum = parts.reduce<Sum>(
    (total, part, place) => (signOf(cases[place].state) > 0 ? plus : minus)(total, part),
    0,
  );
  const step =
    parts.length === 1
      ? parts[0]
      : amount(insured.length > 2 ? 'inState' : 'both', symbol(of, ','), valueOfSum(sum), () => sum, {
          ...details,
          lives: STATES[of].map((place) => LIFE_LETTERS[place]).join(', '),
        });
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
  if (of !== 'reserve' && of !== 'premium' && of !== 'expenseReserve')
    return statesOf(valuation).includes(of)
      ? survivorSteps(model, of, series, t, commutation)
      : steps.reserve(result, t);
  if (series === 'gross' && of === 'premium' && (valuation.gross || model.contract.flows.refunds))
    return values.charged;
  if (series === 'gross' && valuation.gross && of !== 'premium') return steps.gross(valuation.gross, of, t);
  return of === 'premium' ? steps.premium(result, t) : steps.reserve(result, t);
}
