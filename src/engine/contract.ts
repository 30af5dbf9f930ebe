import { backward, type Basis } from './basis';
import { requireRates } from './mortality/life';
import { PLANS, type Plan } from './plans';
import { refuse } from './problem';
import { LIMITS, type Policy } from './scenario';
import type { Yardsticks } from './valuation';

/** A policy on a basis: its cash flows, their present values and its net premium. */
export interface Contract {
  basis: Basis;
  plan: Plan;
  benefit: number;
  /** n, or the years to the end of the table for whole life. */
  term: number;
  /** h */
  premiumYears: number;
  /** The years in which a benefit can fall due. */
  coverYears: number;
  /** The last duration of the schedule. */
  lastYear: number;
  /** Each year's benefits, valued at its start. */
  cost: number[];
  /** B(t) and ä(t,h), for t = 0 … `coverYears`. */
  benefits: number[];
  annuity: number[];
  netPremium: number;
}

/** Past this multiple of the benefit, B(t) − P·ä(t,h) would be rounding noise. Only long lives at negative interest get here. */
const LARGEST_VALUE = 1e8;

function periods(policy: Policy, basis: Basis): Pick<Contract, 'term' | 'premiumYears' | 'coverYears' | 'lastYear'> {
  const { age } = policy;
  const plan = PLANS[policy.plan];
  const lifeYears = basis.life.q.length;
  if (plan.hasTerm && policy.term === undefined) refuse('missingKey', 'policy.term');
  if (!plan.hasTerm && policy.term !== undefined) refuse('termUnused', 'policy.term', { term: policy.term });

  const term = policy.term ?? lifeYears;
  requireRates(basis.life, plan.lifelong ? Infinity : term);
  const lastAge = Math.min(age + lifeYears - 1, LIMITS.age);
  if (plan.hasTerm && age + term > lastAge + 1) refuse('termPastTable', 'policy.term', { age, term, lastAge });

  const premiumYears = policy.premiumYears ?? term;
  if (premiumYears > term) {
    refuse(plan.hasTerm ? 'premiumsPastTerm' : 'premiumsPastTable', 'policy.premiumYears', {
      premiumYears,
      term,
      age,
      lastAge,
    });
  }
  return {
    term,
    premiumYears,
    coverYears: plan.lifelong ? lifeYears : term,
    lastYear: plan.lifelong ? lastAge - age : term,
  };
}

/** Each year's benefits, valued at the year's start. */
export function yearlyCost(
  { plan, benefit, term, coverYears }: Pick<Contract, 'plan' | 'benefit' | 'term' | 'coverYears'>,
  basis: Basis,
): number[] {
  const cost = new Array<number>(coverYears);
  for (let t = 0; t < coverYears; t++) {
    cost[t] = benefit * ((plan.onDeath ? basis.claim[t] : 0) + (plan.annuity && t >= term ? basis.payment[t] : 0));
  }
  return cost;
}

export function contractOf(policy: Policy, basis: Basis): Contract {
  const { benefit } = policy;
  const plan = PLANS[policy.plan];
  const { term, premiumYears, coverYears, lastYear } = periods(policy, basis);
  const cost = yearlyCost({ plan, benefit, term, coverYears }, basis);
  const benefits = backward(basis, cost, coverYears, coverYears, plan.atTerm ? benefit : 0);
  if (benefits[0] > LARGEST_VALUE * benefit) refuse('diverges', 'interest', { years: coverYears });
  const annuity = backward(basis, basis.premium, premiumYears, coverYears);
  return {
    basis,
    plan,
    benefit,
    term,
    premiumYears,
    coverYears,
    lastYear,
    cost,
    benefits,
    annuity,
    netPremium: benefits[0] / annuity[0],
  };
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
export const firstYearCost = ({ cost, basis }: Contract): number => cost[0] / basis.premium[0];

export function yardsticksOf(contract: Contract): Yardsticks | undefined {
  if (!contract.plan.onDeath || contract.premiumYears === 1) return undefined;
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
