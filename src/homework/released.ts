/** The draws of the first release's homework links. Students hold those links, so the order of these draws is fixed. */
import { ANY_POLICY } from '../book/book';
import { DEFAULT_ZILLMER_RATE } from '../engine/methods';
import { modelOf, type Model } from '../engine/model';
import { PLANS } from '../engine/plans';
import { attempt } from '../engine/problem';
import type { PlanId, Scenario } from '../engine/scenario';
import { resultOf, type MethodId } from '../engine/valuation';
import type { Ask } from './asks';
import { randomFor, type Draw } from './random';

export interface PracticeSet {
  plans: PlanId[];
  methods: MethodId[];
  asks: Ask[];
  /** An answer within this share of ours is right. Without it, an answer must be right to its own last digit. */
  tolerance?: number;
}

const TRIES = 40;

/** The table, interest and timings are those of `basis`. A draw in which the method has its own rule is preferred. */
export function releasedDraw({ plans, methods }: PracticeSet, basis: Scenario, student: string): Draw {
  const random = randomFor(student);
  function pick<Option>(options: Option[]): Option {
    return options[Math.floor(random() * options.length)];
  }
  const between = (least: number, most: number): number => least + Math.floor(random() * (most - least + 1));
  const kept = releasedBasisOf(basis);
  const { claims, premiumsPerYear, benefit } = basis.policy;
  const [plan, wanted] = [pick(plans), pick(methods)];
  const draw = (): Scenario => {
    const term = between(10, 30);
    const premiumYears = pick([term, between(5, term)]);
    const policy = {
      plan,
      age: between(20, 50),
      term: PLANS[plan].hasTerm ? term : undefined,
      premiumYears,
      benefit: benefit * pick([0.5, 1, 1.5, 2, 2.5]),
      claims,
      premiumsPerYear,
    };
    const zillmer = { rate: DEFAULT_ZILLMER_RATE, of: 'benefit' as const, ...basis.zillmer };
    return { ...kept, policy, zillmer: wanted === 'zillmer' ? zillmer : undefined };
  };

  let found: Model | undefined;
  for (let tries = 0; tries < TRIES && found?.valuation.methods[wanted]?.rule !== wanted; tries++) {
    const outcome = attempt(() => modelOf(draw()));
    if (outcome.ok) found = outcome.value;
  }
  // If no draw fits the table, one more says why.
  const model = found ?? modelOf(draw());
  const { methods: valued } = model.valuation;
  const method = valued[wanted] ? wanted : (methods.find((id) => valued[id]) ?? 'net-level');
  return { model, method, year: between(2, Math.min(15, model.contract.premiumYears - 1)) };
}

/** Where the policy drawn has only net level, α, β and the meeting year mean nothing, and are not asked. */
export function asksOf({ asks }: PracticeSet, { model, method }: Draw): Ask[] {
  if (resultOf(model.valuation, method).rule !== 'net-level') return asks;
  const meaningful = asks.filter((ask) => ask === 'premium' || ask === 'reserve');
  return meaningful.length > 0 ? meaningful : ['premium', 'reserve'];
}

/** What those links' questions were drawn from. */
export function releasedBasisOf(scenario: Scenario): Scenario {
  const { mortality, interest, fractionalAges, forceFormula, zillmer } = scenario;
  const { claims, premiumsPerYear, benefit } = scenario.policy;
  const policy = { ...ANY_POLICY, claims, premiumsPerYear, benefit };
  return { version: 1, policy, mortality, interest, fractionalAges, forceFormula, zillmer };
}
