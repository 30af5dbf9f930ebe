/** A last-survivor policy's reserve is an average over who is alive. These are its states, at the same premium. */
import { backward, basisAt, livesOf, type Basis } from './basis';
import type { Contract } from './contract';
import { methodById } from './methods';
import { groupOf } from './mortality/groups';
import type { Life } from './mortality/life';
import { chargedPremium, expenseValues, valueOf, yearlyCost } from './present-values';
import { prospectiveValues } from './reserves';
import type { Scenario } from './scenario';
import {
  METHOD_IDS,
  stateKey,
  STATES,
  statesWithin,
  type MethodValuation,
  type StateId,
  type States,
  type Valuation,
} from './valuation';

/** The contract's basis on another life, over its years of cover. Past the life's end, q stays 1. */
const basisFor = ({ basis, coverYears }: Contract, life: Life): Basis =>
  basisAt({ q: Array.from({ length: coverYears }, (_, t) => life.q[t] ?? 1) }, basis.i, basis.timing);

/** The same amounts and the same P, on another life. */
function contractOn(contract: Contract, life: Life): Contract {
  const { paid, flows, coverYears } = contract;
  const basis = basisFor(contract, life);
  const premium = flows.weight.map((weight, t) => weight * basis.premium[t]);
  const cost = yearlyCost(paid, basis);
  return {
    ...contract,
    basis,
    premium,
    cost,
    benefits: valueOf(paid, basis, cost),
    annuity: backward(basis, premium, coverYears),
  };
}

/** The contract on the first-death rates of a state's lives. */
export interface Case {
  state: StateId;
  life: Life;
  contract: Contract;
}

export function survivorCases(scenario: Scenario, whole: Contract): Case[] {
  const lives = livesOf(scenario);
  return statesWithin(lives.length > 2 ? 'all' : 'both').map((state) => {
    const life = groupOf(STATES[state].map((place) => lives[place]));
    return { state, life, contract: contractOn(whole, life) };
  });
}

/** A state's reserve is the sum of the cases of its lives singly, less those of their pairs, plus that of all three. */
export const signOf = (state: StateId): 1 | -1 => (STATES[state].length % 2 ? 1 : -1);

/** A case's reserves to the end of cover, with no floor. They are at the pair's own premiums: a method's, or the charged one. */
export function caseReserves({ contract }: Case, whole: Contract, method: MethodValuation | 'gross'): number[] {
  if (method !== 'gross') return prospectiveValues(contract, whole, method);
  const [{ fixed, kept }, premium] = [expenseValues(contract), chargedPremium(whole)];
  return contract.benefits.map((value, t) => value + fixed[t] - premium * kept[t]);
}

export function valueStates(scenario: Scenario, whole: Contract, { methods, gross }: Valuation): States {
  const cases = survivorCases(scenario, whole);
  const states: States = Object.fromEntries(cases.map(({ state }) => [stateKey(state), {}]));
  for (const id of [...METHOD_IDS, 'gross'] as const) {
    const method = id === 'gross' ? gross && id : methods[id];
    if (!method) continue;
    const reserves = cases.map((each) => ({ state: each.state, values: caseReserves(each, whole, method) }));
    const floor = method !== 'gross' && methodById(method.rule).neverNegative ? 0 : -Infinity;
    for (const { state, life } of cases) {
      const parts = reserves.filter((each) => statesWithin(state).includes(each.state));
      states[stateKey(state)][id] = Array.from({ length: whole.lastYear + 1 }, (_, t) =>
        t < life.q.length || life.gap
          ? Math.max(
              floor,
              parts.reduce((sum, part) => sum + signOf(part.state) * part.values[t], 0),
            )
          : null,
      );
    }
  }
  return states;
}
