/** Edits that touch more than one field. */
import { PLANS } from '../../engine/plans';
import type { PlanId, Policy } from '../../engine/scenario';

const USUAL_TERM = 30;

/** `lifeYears` is how many years the table has left at the issue age. */
export function withPlan({ term, premiumYears }: Policy, plan: PlanId, lifeYears: number): Partial<Policy> {
  if (!PLANS[plan].hasTerm) return { plan, term: undefined, premiumYears: undefined };
  if (term !== undefined) return { plan };
  return { plan, term: Math.min(lifeYears, Math.max(USUAL_TERM, premiumYears ?? 0)) };
}

/** Premiums cannot outlast the term, so a shorter term takes them along. */
export const withTerm = ({ premiumYears }: Policy, term: number): Partial<Policy> => ({
  term,
  premiumYears: premiumYears && Math.min(premiumYears, term),
});

export const NAMED_TIMINGS = {
  discrete: { claims: 'year-end', premiumsPerYear: 1 },
  semi: { claims: 'immediate', premiumsPerYear: 1 },
  continuous: { claims: 'immediate', premiumsPerYear: 'continuous' },
} satisfies Record<string, Partial<Policy>>;

export function timingName({ claims = 'year-end', premiumsPerYear = 1 }: Policy): keyof typeof NAMED_TIMINGS | 'mixed' {
  if (premiumsPerYear === 1) return claims === 'year-end' ? 'discrete' : 'semi';
  return premiumsPerYear === 'continuous' && claims === 'immediate' ? 'continuous' : 'mixed';
}
