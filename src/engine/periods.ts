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

/** The term in whole years. One in months runs into its last year. */
export const termYearsOf = ({ term, termMonths }: Pick<Policy, 'term' | 'termMonths'>): number | undefined =>
  termMonths === undefined ? term : Math.ceil(termMonths / 12);

export const isLifelong = ({ plan, annuityYears }: Policy): boolean =>
  PLANS[plan].lifelong && annuityYears === undefined;

export function periodsOf(policy: Policy, life: Life): Periods {
  const { age, annuityYears } = policy;
  const { hasTerm, annuity } = PLANS[policy.plan];
  const lifelong = isLifelong(policy);
  const lifeYears = life.q.length;
  if (policy.termMonths !== undefined && policy.plan !== 'term') refuse('monthsNeedTerm', 'policy.termMonths');
  if (policy.termMonths !== undefined && policy.term !== undefined) refuse('twoTerms', 'policy.termMonths');
  if (hasTerm && termYearsOf(policy) === undefined) refuse('missingKey', 'policy.term');
  if (!hasTerm && policy.term !== undefined) refuse('termUnused', 'policy.term', { term: policy.term });

  if (policy.term === 0 && !annuity) refuse('outOfRange', 'policy.term', { value: 0, min: 1, max: LIMITS.age + 1 });
  if (!annuity && annuityYears !== undefined) refuse('annuityOnly', 'policy.annuityYears');

  const term = termYearsOf(policy) ?? lifeYears;
  const coverYears = lifelong ? lifeYears : term + (annuityYears ?? 0);
  requireRates(life, lifelong ? Infinity : coverYears);
  const lastAge = Math.min(age + lifeYears - 1, LIMITS.age);
  if (hasTerm && age + term > lastAge + 1)
    refuse('termPastTable', policy.termMonths ? 'policy.termMonths' : 'policy.term', { age, term, lastAge });
  if (!lifelong && age + coverYears > lastAge + 1)
    refuse('termPastTable', 'policy.annuityYears', { age, term: coverYears, lastAge });

  const premiumYears = policy.premiumYears ?? Math.max(1, term);
  if (premiumYears > coverYears) {
    refuse(lifelong ? 'premiumsPastTable' : 'premiumsPastTerm', 'policy.premiumYears', {
      premiumYears,
      term: coverYears,
      age,
      lastAge,
    });
  }
  return { term, premiumYears, coverYears, lastYear: lifelong ? lastAge - age : coverYears, lifelong };
}
