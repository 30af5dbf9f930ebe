/** Edits that touch more than one field. */
import { PLANS } from '../../engine/plans';
import type { Pattern, PlanId, Policy, Stream } from '../../engine/scenario';

const USUAL_TERM = 30;

/** What an edit had to take away, to be given back when there is room for it again. */
let beforeWholeLife: Pick<Policy, 'term' | 'premiumYears'> = {};
let shortened: { from: number; to: number } | undefined;

/** `lifeYears` is how many years the table has left at the issue age. */
export function withPlan({ term, premiumYears }: Policy, plan: PlanId, lifeYears: number): Partial<Policy> {
  if (!PLANS[plan].hasTerm) {
    if (term) beforeWholeLife = { term, premiumYears };
    return { plan, term: undefined, premiumYears: undefined };
  }
  if (term !== undefined) return { plan };
  const years = Math.min(lifeYears, Math.max(beforeWholeLife.term ?? USUAL_TERM, premiumYears ?? 0));
  const paying = premiumYears ?? beforeWholeLife.premiumYears;
  return { plan, term: years, premiumYears: paying && Math.min(paying, years) };
}

export function withPattern({ byYear }: Policy, stream: Stream, pattern: Pattern | undefined): Partial<Policy> {
  const patterns = Object.entries({ ...byYear, [stream]: pattern }).filter(([, each]) => each);
  return { byYear: patterns.length > 0 ? Object.fromEntries(patterns) : undefined };
}

/** A shorter term takes the premium years along. */
export function withTerm({ premiumYears }: Policy, term: number): Partial<Policy> {
  const wanted = shortened && shortened.to === premiumYears ? shortened.from : premiumYears;
  shortened = wanted !== undefined && wanted > term ? { from: wanted, to: term } : undefined;
  return { term, premiumYears: wanted && Math.min(wanted, Math.max(1, term)) };
}

export const NAMED_TIMINGS = {
  discrete: { claims: 'year-end', premiumsPerYear: 1 },
  semi: { claims: 'immediate', premiumsPerYear: 1 },
  continuous: { claims: 'immediate', premiumsPerYear: 'continuous' },
} satisfies Record<string, Partial<Policy>>;

export function timingName({ claims = 'year-end', premiumsPerYear = 1 }: Policy): keyof typeof NAMED_TIMINGS | 'mixed' {
  if (premiumsPerYear === 1) return claims === 'year-end' ? 'discrete' : 'semi';
  return premiumsPerYear === 'continuous' && claims === 'immediate' ? 'continuous' : 'mixed';
}
