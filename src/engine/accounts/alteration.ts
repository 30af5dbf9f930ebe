/** A contract that is changed at an anniversary: what is carried over + future premiums = future benefits. */
import { isUndefined, omitBy } from 'es-toolkit';
import { contractOf, obstacleOf, type Contract } from '../contract';
import { valueNonforfeiture } from '../nonforfeiture';
import { PLANS } from '../plans';
import { expenseValues } from '../present-values';
import { refuse, withinField } from '../problem';
import { USUAL_CASH_RULE, type Alteration, type Policy, type Scenario } from '../scenario';
import type { Altered, Valuation } from '../valuation';

function reserveCarried(
  scenario: Scenario,
  contract: Contract,
  valuation: Valuation,
  { at, carry = 'net-level' }: Alteration,
): number {
  if (carry !== 'cash-value') {
    const held = carry === 'gross' ? valuation.gross : valuation.methods[carry];
    return held ? held.reserves[at] : refuse('nothingToCarry', 'alteration.carry');
  }
  if (obstacleOf(contract)) refuse('nothingToCarry', 'alteration.carry');
  const { rule = USUAL_CASH_RULE } = scenario.nonforfeiture ?? {};
  return valueNonforfeiture(contract, { rule }, valuation.methods['net-level'].reserves, 0).years[at].cashValue;
}

/** The premium years stay as they were, within the new term. Premiums for life go on for life. */
function alteredPolicy({ policy }: Scenario, contract: Contract, change: Alteration['policy'] = {}): Policy {
  const named = omitBy(change, isUndefined);
  const next: Policy = { ...policy, premium: undefined, ...named };
  const { hasTerm, lifelong } = PLANS[next.plan];
  const term = hasTerm ? next.term : undefined;
  const premiumYears = change.premiumYears ?? Math.min(contract.premiumYears, term || Infinity);
  return { ...next, term, premiumYears, maturity: lifelong ? change.maturity : next.maturity };
}

/** The quote, and the contract that it is for. */
export interface Quote {
  altered: Altered;
  scenario: Scenario;
  contract: Contract;
  /** What each 1 of the unknown adds to the reserve that is needed, and that reserve where the unknown is 0. */
  perUnit: number;
  without: number;
}

export function quoteOf(scenario: Scenario, alteration: Alteration, old: Contract, valuation: Valuation): Quote {
  const { at, charge = 0, find = 'premium' } = alteration;
  if (scenario.policy.refund || scenario.policy.deathPlusReserve) refuse('alterationOfRefund', 'alteration.at');
  if (at >= old.coverYears) refuse('alterationTooLate', 'alteration.at', { at, end: old.coverYears });
  const isGross = alteration.carry === 'gross';
  const carried = reserveCarried(scenario, old, valuation, alteration) - charge;
  const stated = alteredPolicy(scenario, old, alteration.policy);

  function valued(policy: Policy, premium: number): Omit<Quote, 'perUnit' | 'without'> {
    const changed = { ...scenario, policy, expenses: isGross ? scenario.expenses : undefined };
    const contract = withinField('alteration', () => contractOf(changed, old.basis));
    if (at >= contract.coverYears)
      refuse('alterationTooLate', 'alteration.policy.term', { at, end: contract.coverYears });
    const { fixed, kept } = expenseValues(contract);
    const reserves = contract.benefits
      .slice(0, contract.lastYear + 1)
      .map((benefits, t) => (t < at ? null : benefits + fixed[t] - premium * kept[t]));
    return {
      scenario: changed,
      contract,
      altered: { carried, premium, benefit: policy.benefit, maturity: contract.paid.maturity, reserves },
    };
  }

  const premium = alteration.premium ?? ((isGross && valuation.gross?.premium) || old.netPremium);
  const withUnknown = {
    premium: (times: number) => valued(stated, times * old.netPremium),
    benefit: (times: number) => valued({ ...stated, benefit: times * stated.benefit }, premium),
    maturity: (times: number) => valued({ ...stated, maturity: times }, premium),
  }[find];
  // The reserve is linear in each of the three, so two trials give the answer.
  const [one, two] = [1, 2].map((times) => withUnknown(times).altered);
  const [needed, more] = [one, two].map(({ reserves }) => reserves[at] ?? 0);
  if (needed === more) refuse('nothingToFind', 'alteration.find', { at });
  const times = 1 + (carried - needed) / (more - needed);
  if (times < 0) refuse('negativeAlteration', 'alteration.find', { value: Number((times * one[find]).toPrecision(6)) });
  return { ...withUnknown(times), perUnit: (more - needed) / one[find], without: 2 * needed - more };
}
