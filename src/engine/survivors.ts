/** A last-survivor policy's reserve is an average over who is alive. These are its three cases, at the same premium. */
import { backward, basisAt, livesOf, type Basis } from './basis';
import type { Contract } from './contract';
import { jointLife, type Life } from './mortality/life';
import { valueOf, yearlyCost } from './present-values';
import type { Scenario } from './scenario';
import type { Survivors } from './valuation';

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

/** The contract on each life alone and on first-death rates, with its net level reserves to the end of cover. */
export function survivorCases(
  scenario: Scenario,
  whole: Contract,
): { life: Life; contract: Contract; reserves: number[] }[] {
  const lives = livesOf(scenario);
  return [...lives, lives.reduce(jointLife)].map((life) => {
    const contract = contractOn(whole, life);
    return {
      life,
      contract,
      reserves: contract.benefits.map((value, t) => value - whole.netPremium * contract.annuity[t]),
    };
  });
}

export function survivorsOf(scenario: Scenario, contract: Contract): Survivors {
  const [first, second, joint] = survivorCases(scenario, contract).map(({ life, reserves }) =>
    reserves.slice(0, contract.lastYear + 1).map((reserve, t) => (t < life.q.length || life.gap ? reserve : null)),
  );
  const both = joint.map((reserve, t) => (reserve === null ? null : (first[t] ?? 0) + (second[t] ?? 0) - reserve));
  return { first, second, both };
}
