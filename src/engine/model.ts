import { quoteOf } from './accounts/alteration';
import { basisOf, isLastSurvivor } from './basis';
import { contractOf, obstacleOf, yardsticksOf, type Contract } from './contract';
import { estimateNotices, PolicyEstimate } from './estimate/policy';
import { deficiencyOf, hasGross, valueGross } from './gross';
import { lossMoments } from './loss';
import { valueNonforfeiture } from './nonforfeiture';
import { noticesOf } from './notices';
import { attempt, refuse } from './problem';
import { valueMethods } from './reserves';
import type { Scenario } from './scenario';
import { parseScenario } from './schema';
import { valueStates } from './survivors';
import type { MethodValuations, Valuation, Yardsticks } from './valuation';

/** A valuation together with what it was computed from, for the parts of the product that show more than the result. */
export interface Model {
  scenario: Scenario;
  contract: Contract;
  valuation: Valuation;
}

export interface Reserves {
  contract: Contract;
  yardsticks?: Yardsticks;
  methods: MethodValuations;
}

/** Premiums and reserves alone, for the searches and sweeps that need thousands. The scenario must already be valid. */
export function reservesOf(scenario: Scenario, basis = basisOf(scenario)): Reserves {
  const contract = contractOf(scenario, basis);
  const yardsticks = yardsticksOf(contract);
  return { contract, yardsticks, methods: valueMethods(scenario, contract, yardsticks) };
}

/** Written as loops, since `Object.values` would copy every list of reserves and double the time of a valuation. */
export function isAllFinite(part: unknown): boolean {
  if (typeof part === 'number') return Number.isFinite(part);
  if (Array.isArray(part)) {
    for (let at = 0; at < part.length; at++) if (!Number.isFinite(part[at]) && !isAllFinite(part[at])) return false;
  } else if (typeof part === 'object') {
    for (const key in part) if (!isAllFinite(part[key as keyof typeof part])) return false;
  }
  return true;
}

export const modelOf = (input: unknown): Model => validModelOf(parseScenario(input));

/** The whole pipeline: scenario → rates by policy year → cash flows → backward pass → premiums → reserves. */
export function validModelOf(scenario: Scenario): Model {
  const { contract, yardsticks, methods } = reservesOf(scenario);
  const valuation: Valuation = {
    singlePremium: contract.benefits[0],
    netPremium: contract.netPremium,
    ...(yardsticks && { yardsticks }),
    methods,
    lossDeviation: lossMoments(contract, 'net').deviation,
    notices: noticesOf(scenario, contract, methods, yardsticks),
  };
  const { reserves } = methods['net-level'];
  if (hasGross(contract))
    valuation.gross = { ...valueGross(contract, reserves), lossDeviation: lossMoments(contract, 'gross').deviation };
  const { charged } = contract.flows;
  if (charged !== undefined)
    for (const method of Object.values(methods)) method.deficiency = deficiencyOf(contract, method, charged);
  // Where lives depend on each other, a survivor's reserve rests on when the other died.
  if (isLastSurvivor(scenario) && scenario.policy.secondLife?.dependence) valuation.notices.push({ code: 'no-states' });
  else if (isLastSurvivor(scenario)) valuation.states = valueStates(scenario, contract, valuation);
  if (scenario.nonforfeiture && !obstacleOf(contract)) {
    const premium = valuation.gross?.premium ?? contract.netPremium;
    valuation.nonforfeiture = valueNonforfeiture(contract, scenario.nonforfeiture, reserves, premium);
  }
  if (scenario.bestEstimate) {
    valuation.bestEstimate = new PolicyEstimate(scenario, scenario.bestEstimate, contract, reserves).valuation;
    valuation.notices.push(...estimateNotices(scenario.bestEstimate, contract, reserves));
  }
  if (scenario.profitTest && !scenario.bestEstimate) refuse('profitNeedsEstimate', 'profitTest');
  if (scenario.alteration) valuation.altered = quoteOf(scenario, scenario.alteration, contract, valuation).altered;
  if (!isAllFinite(valuation))
    refuse('beyondPrecision', scenario.policy.byYear?.premium ? 'policy.byYear.premium' : 'policy.benefit');
  return { scenario, contract, valuation };
}

/** The same policy on independent lives, where its own depend on each other. */
export function withoutDependence({ scenario }: Model): Reserves | undefined {
  const { secondLife } = scenario.policy;
  const outcome =
    secondLife?.dependence &&
    attempt(() =>
      reservesOf({ ...scenario, policy: { ...scenario.policy, secondLife: { ...secondLife, dependence: undefined } } }),
    );
  return outcome?.ok ? outcome.value : undefined;
}
