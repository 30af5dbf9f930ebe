import { requireRates, type Life } from './mortality/life';
import { PLANS } from './plans';
import { refuse } from './problem';
import { LIMITS, type Policy } from './scenario';

/** How long each part of a policy runs. */
export interface Periods {
  /** n, or the years to the end of the table for whole life. */
  term: number;
  /** h */
  premiumYears: number;
  /** The years in which a benefit can fall due. */
  coverYears: number;
  /** The last duration of the schedule. */
  lastYear: number;
  /** Cover runs to the end of the table. */
  lifelong: boolean;
}

export function periodsOf(policy: Policy, life: Life): Periods {
  const { age } = policy;
  const { hasTerm, lifelong } = PLANS[policy.plan];
  const lifeYears = life.q.length;
  if (hasTerm && policy.term === undefined) refuse('missingKey', 'policy.term');
  if (!hasTerm && policy.term !== undefined) refuse('termUnused', 'policy.term', { term: policy.term });

  const term = policy.term ?? lifeYears;
  requireRates(life, lifelong ? Infinity : term);
  const lastAge = Math.min(age + lifeYears - 1, LIMITS.age);
  if (hasTerm && age + term > lastAge + 1) refuse('termPastTable', 'policy.term', { age, term, lastAge });

  const premiumYears = policy.premiumYears ?? term;
  if (premiumYears > term) {
    refuse(hasTerm ? 'premiumsPastTerm' : 'premiumsPastTable', 'policy.premiumYears', {
      premiumYears,
      term,
      age,
      lastAge,
    });
  }
  return {
    term,
    premiumYears,
    coverYears: lifelong ? lifeYears : term,
    lastYear: lifelong ? lastAge - age : term,
    lifelong,
  };
}
