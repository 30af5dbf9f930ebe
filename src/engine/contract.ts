import { backward, type Basis } from './basis';
import { cashFlowsOf, pays, type Benefits, type CashFlows } from './cash-flows';
import { requireRates } from './mortality/life';
import { periodsOf, type Periods } from './periods';
import { refuse } from './problem';
import type { Scenario } from './scenario';
import type { Yardsticks } from './valuation';

/** A policy on a basis: its cash flows, their present values and its net premium. */
export interface Contract extends Periods {
  basis: Basis;
  benefit: number;
  flows: CashFlows;
  /** What is really paid. */
  paid: Benefits;
  /** Each year's benefits, and its premiums of 1 as quoted, valued at its start. */
  cost: number[];
  premium: number[];
  /** B(t) and ä(t,h), for t = 0 … `coverYears`. */
  benefits: number[];
  annuity: number[];
  netPremium: number;
}

/** Past this multiple of the benefit, B(t) − P·ä(t,h) would be rounding noise. Only long lives at negative interest get here. */
const LARGEST_VALUE = 1e8;

/** Each year's benefits, valued at the year's start. A survival payment is a cost of the year that it ends. */
export const yearlyCost = ({ death, survival, annuity }: Benefits, { claim, carry, payment }: Basis): number[] =>
  death.map((amount, t) => amount * claim[t] + survival[t] * carry[t] + annuity[t] * payment[t]);

/** The value of some benefits at each duration. */
export const valueOf = (benefits: Benefits, basis: Basis, cost = yearlyCost(benefits, basis)): number[] =>
  backward(basis, cost, cost.length, cost.length, benefits.maturity);

export function contractOf(scenario: Scenario, basis: Basis): Contract {
  const { benefit } = scenario.policy;
  const periods = periodsOf(scenario.policy, basis.life);
  const { term, premiumYears, coverYears, lastYear, lifelong } = periods;
  const flows = cashFlowsOf(scenario, periods);
  const premium = flows.weight.map((weight, t) => weight * basis.premium[t]);
  const annuity = backward(basis, premium, coverYears);
  const paid = flows.benefits;
  const cost = yearlyCost(paid, basis);
  const benefits = valueOf(paid, basis, cost);
  if (benefits[0] > LARGEST_VALUE * benefit) refuse('diverges', 'interest', { years: coverYears });
  const netPremium = benefits[0] / annuity[0];
  return {
    term,
    premiumYears,
    coverYears,
    lastYear,
    lifelong,
    basis,
    benefit,
    flows,
    paid,
    cost,
    premium,
    benefits,
    annuity,
    netPremium,
  };
}

export const hasDeathBenefit = ({ paid }: Contract): boolean => pays(paid.death);

/** A contract that the textbooks have a symbol for: b, and only b, on death, at maturity, both, or as an annuity. */
export interface Textbook {
  onDeath: boolean;
  atMaturity: boolean;
  annuity: boolean;
}

export function textbookOf({
  paid: { death, survival, annuity, maturity },
  benefit,
  term,
}: Contract): Textbook | undefined {
  const kind = { onDeath: pays(death), atMaturity: maturity > 0, annuity: pays(annuity) };
  const level =
    !pays(survival) &&
    (!kind.onDeath || death.every((amount) => amount === benefit)) &&
    (!kind.atMaturity || maturity === benefit) &&
    (!kind.annuity ||
      (!kind.onDeath && !kind.atMaturity && annuity.every((amount, t) => t < term || amount === benefit)));
  return level ? kind : undefined;
}

/** Whole life of 1 on the same basis: its benefit value, and its premium annuities for life and for 20 years. */
export interface WholeLife {
  insurance: number[];
  forLife: number[];
  forTwenty: number[];
}

export const YARDSTICK_YEARS = 20;

export function wholeLifeOn(basis: Basis): WholeLife {
  requireRates(basis.life, Infinity);
  const years = basis.life.q.length;
  return {
    insurance: backward(basis, basis.claim, years),
    forLife: backward(basis, basis.premium, years),
    forTwenty: backward(basis, basis.premium, Math.min(YARDSTICK_YEARS, years)),
  };
}

/** c: the first year's benefits as a yearly premium rate. */
export const firstYearCost = ({ cost, premium }: Contract): number => cost[0] / premium[0];

export function yardsticksOf(contract: Contract): Yardsticks | undefined {
  if (!hasDeathBenefit(contract) || contract.premiumYears === 1) return undefined;
  const { insurance, forLife, forTwenty } = wholeLifeOn(contract.basis);
  const { benefit } = contract;
  return {
    firstYearCost: firstYearCost(contract),
    wholeLife: (benefit * insurance[0]) / forLife[0],
    twentyPayLife: (benefit * insurance[0]) / forTwenty[0],
    nineteenPayLife: (benefit * insurance[1]) / forTwenty[1],
    wholeLifeNextYear: (benefit * insurance[1]) / forLife[1],
  };
}
