/** Edits that touch more than one field. */
import type { Pattern, Policy, Stream } from '../../engine/scenario';

/** The premium years that a shorter term took away, to be given back when there is room for them again. */
let shortened: { from: number; to: number } | undefined;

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
