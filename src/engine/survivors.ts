/** A last-survivor policy's reserve is an average over who is alive. These are its three cases, at the same premium. */
import { backward, basisAt, livesOf, type Basis } from './basis';
import type { Contract } from './contract';
import { methodById } from './methods';
import { jointLife, type Life } from './mortality/life';
import { chargedPremium, expenseValues, valueOf, yearlyCost } from './present-values';
import { prospectiveValues } from './reserves';
import type { Scenario } from './scenario';
import { METHOD_IDS, type MethodValuation, type States, type Survivors, type Valuation } from './valuation';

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

export const CASES = ['first', 'second', 'joint'] as const;

export interface Case {
  life: Life;
  contract: Contract;
}

/** The contract on each life alone, and on first-death rates. */
export function survivorCases(scenario: Scenario, whole: Contract): Case[] {
  const lives = livesOf(scenario);
  return [...lives, lives.reduce(jointLife)].map((life) => ({ life, contract: contractOn(whole, life) }));
}

/** A case's reserves to the end of cover, with no floor. They are at the pair's own premiums: a method's, or the charged one. */
export function caseReserves({ contract }: Case, whole: Contract, method: MethodValuation | 'gross'): number[] {
  if (method !== 'gross') return prospectiveValues(contract, whole, method);
  const [{ fixed, kept }, premium] = [expenseValues(contract), chargedPremium(whole)];
  return contract.benefits.map((value, t) => value + fixed[t] - premium * kept[t]);
}

function survivorsOf(cases: Case[], whole: Contract, method: MethodValuation | 'gross'): Survivors {
  const [first, second, joint] = cases.map((each) =>
    caseReserves(each, whole, method)
      .slice(0, whole.lastYear + 1)
      .map((reserve, t) => (t < each.life.q.length || each.life.gap ? reserve : null)),
  );
  const both = joint.map((reserve, t) => (reserve === null ? null : (first[t] ?? 0) + (second[t] ?? 0) - reserve));
  const floor = method !== 'gross' && methodById(method.rule).neverNegative ? 0 : -Infinity;
  const floored = (reserves: (number | null)[]): (number | null)[] =>
    reserves.map((reserve) => reserve && Math.max(floor, reserve));
  return { first: floored(first), second: floored(second), both: floored(both) };
}

export function valueStates(scenario: Scenario, whole: Contract, { methods, gross }: Valuation): States {
  const cases = survivorCases(scenario, whole);
  const states: States = { 1: {}, 2: {}, '1+2': {} };
  for (const id of [...METHOD_IDS, 'gross'] as const) {
    const method = id === 'gross' ? gross && id : methods[id];
    if (!method) continue;
    const { first, second, both } = survivorsOf(cases, whole, method);
    [states[1][id], states[2][id], states['1+2'][id]] = [first, second, both];
  }
  return states;
}
