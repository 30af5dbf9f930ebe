/** The Plan menu's ready-made starts. Each only fills in scenario keys, and is recognised by them again. */
import { PLANS } from '../../engine/plans';
import { PLAN_IDS, type Pattern, type PlanId, type Policy } from '../../engine/scenario';
import { withPattern, withPlan } from './edits';

export const START_IDS = [
  'decreasing-term',
  'increasing-term',
  'education',
  'return-of-premium',
  'deferred-cover',
  'immediate-annuity',
  'temporary-annuity',
] as const;
export type Choice = PlanId | (typeof START_IDS)[number];
export const CHOICES: Choice[] = [...PLAN_IDS, ...START_IDS];

interface Start {
  plan: PlanId;
  fill: (policy: Policy, lifeYears: number) => Partial<Policy>;
  clear: (policy: Policy) => Partial<Policy>;
  is: (policy: Policy) => boolean;
}

/** Above 0 for a death benefit that rises by a rule, and below for one that falls. */
function slopeOf({ byYear }: Policy): number {
  const pattern = byYear?.death;
  if (!pattern || Array.isArray(pattern)) return 0;
  return 'loanRate' in pattern ? -1 : 'growth' in pattern ? pattern.growth : pattern.step;
}

const onDeath = (plan: PlanId, pattern: Pattern, is: Start['is']): Start => ({
  plan,
  fill: (policy) => withPattern(policy, 'death', pattern),
  clear: (policy) => withPattern(policy, 'death', undefined),
  is,
});

const AT_ONCE = { term: 0, premiumYears: undefined };

const STARTS: Record<(typeof START_IDS)[number], Start> = {
  'decreasing-term': onDeath('term', { loanRate: 0.1 }, (policy) => slopeOf(policy) < 0),
  'increasing-term': onDeath('term', { growth: 0.05 }, (policy) => slopeOf(policy) > 0),
  // Entry to each of three schools, and then to university.
  education: {
    plan: 'endowment',
    fill(policy, lifeYears) {
      const term = Math.min(18, lifeYears);
      const survival = Array.from({ length: 16 }, (_, t) => ({ 6: 0.1, 12: 0.2, 15: 0.3 })[t + 1] ?? 0);
      return { ...withPattern(policy, 'survival', survival), maturity: 0.4, term, premiumYears: Math.min(10, term) };
    },
    clear: (policy) => ({ ...withPattern(policy, 'survival', undefined), maturity: undefined }),
    is: ({ byYear }) => byYear?.survival !== undefined,
  },
  'return-of-premium': {
    plan: 'term',
    fill: () => ({ refund: { atTerm: 1 } }),
    clear: () => ({ refund: undefined }),
    is: ({ refund }) => Boolean(refund?.atTerm),
  },
  'deferred-cover': onDeath(
    'whole-life',
    [0, 0, 0, 0, 0, 1],
    ({ byYear }) => Array.isArray(byYear?.death) && byYear.death[0] === 0,
  ),
  'immediate-annuity': {
    plan: 'deferred-annuity',
    fill: () => ({ ...AT_ONCE, annuityYears: undefined }),
    clear: () => ({ term: undefined }),
    is: ({ term, annuityYears }) => term === 0 && annuityYears === undefined,
  },
  'temporary-annuity': {
    plan: 'deferred-annuity',
    fill: (_, lifeYears) => ({ ...AT_ONCE, annuityYears: Math.min(15, lifeYears) }),
    clear: ({ term }) => ({ annuityYears: undefined, term: term || undefined }),
    is: ({ annuityYears }) => annuityYears !== undefined,
  },
};

const startOf = (policy: Policy): (typeof START_IDS)[number] | undefined =>
  START_IDS.find((id) => STARTS[id].plan === policy.plan && STARTS[id].is(policy));

export const choiceOf = (policy: Policy): Choice => startOf(policy) ?? policy.plan;

/** Drops what has no meaning on the policy's plan. */
function meaningful(policy: Policy): Policy {
  const { annuity, lifelong } = PLANS[policy.plan];
  const { refund } = policy;
  return {
    ...policy,
    ...(!annuity && {
      ...withPattern(policy, 'annuity', undefined),
      annuityYears: undefined,
      annuityInArrears: undefined,
    }),
    ...(lifelong && { maturity: undefined, refund: refund?.onDeath ? { ...refund, atTerm: undefined } : undefined }),
  };
}

/** What the last start filled in goes; the parts that the user added stay. `lifeYears` is what the table has left at the issue age. */
export function withChoice(policy: Policy, choice: Choice, lifeYears: number): Policy {
  const before = startOf(policy);
  const bare = { ...policy, ...(before && STARTS[before].clear(policy)) };
  const start = START_IDS.filter((id) => id === choice)
    .map((id) => STARTS[id])
    .at(0);
  const plan = start?.plan ?? PLAN_IDS.find((id) => id === choice) ?? policy.plan;
  const planned = meaningful({ ...bare, ...withPlan(bare, plan, lifeYears) });
  return { ...planned, ...start?.fill(planned, lifeYears) };
}
