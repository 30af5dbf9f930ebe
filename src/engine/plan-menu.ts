/** The Plan menu. Each entry keeps its own policy, and only what is said of the person and the timing goes with the user. */
import { termYearsOf } from './periods';
import { PLANS } from './plans';
import { PLAN_IDS, type PlanId, type Policy } from './scenario';

export const START_IDS = [
  'decreasing-term',
  'increasing-term',
  'education',
  'return-of-premium',
  'deferred-cover',
  'immediate-annuity',
  'temporary-annuity',
] as const;
type StartId = (typeof START_IDS)[number];
export type Choice = PlanId | StartId;
export const CHOICES: Choice[] = [...PLAN_IDS, ...START_IDS];

/** What every entry shares. */
type Shared = Pick<Policy, 'age' | 'benefit' | 'claims' | 'premiumsPerYear' | 'secondLife' | 'thirdLife'>;
export type Terms = Omit<Policy, keyof Shared>;

export interface Shelf {
  /** The entry in use. */
  choice: Choice;
  /** The terms that each entry had when it was last left. */
  kept?: Partial<Record<Choice, Terms>>;
}

function split({ age, benefit, claims, premiumsPerYear, secondLife, thirdLife, ...terms }: Policy): [Shared, Terms] {
  return [{ age, benefit, claims, premiumsPerYear, secondLife, ...(thirdLife && { thirdLife }) }, terms];
}

export const termsOf = (policy: Policy): Terms => split(policy)[1];

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

interface Start {
  plan: PlanId;
  /** What makes it this start, and any years that suit it. */
  own: Partial<Terms>;
  years?: Partial<Terms>;
  /** Whether a policy that has been edited is still of its kind. */
  fits: (policy: Policy) => boolean;
}

/** Above 0 for a death benefit that rises by a rule, and below for one that falls. */
function slopeOf({ byYear }: Policy): number {
  const pattern = byYear?.death;
  if (!pattern || Array.isArray(pattern)) return 0;
  if ('loanRate' in pattern) return -1;
  return 'growth' in pattern ? pattern.growth : pattern.step;
}

/** Entry to each of three schools. The maturity amount is for university. */
const SCHOOL_FEES = Array.from({ length: 16 }, (_, t) => ({ 6: 0.1, 12: 0.2, 15: 0.3 })[t + 1] ?? 0);
const AT_ONCE = { term: 0, premiumYears: undefined };

const STARTS: Record<StartId, Start> = {
  'decreasing-term': {
    plan: 'term',
    own: { byYear: { death: { loanRate: 0.1, monthly: true } } },
    fits: (policy) => slopeOf(policy) < 0,
  },
  'increasing-term': {
    plan: 'term',
    own: { byYear: { death: { growth: 0.05 } } },
    fits: (policy) => slopeOf(policy) > 0,
  },
  education: {
    plan: 'endowment',
    own: { byYear: { survival: SCHOOL_FEES }, maturity: 0.4 },
    years: { term: 18, premiumYears: 10 },
    fits: ({ byYear }) => byYear?.survival !== undefined,
  },
  'return-of-premium': { plan: 'term', own: { refund: { atTerm: 1 } }, fits: ({ refund }) => Boolean(refund?.atTerm) },
  'deferred-cover': {
    plan: 'whole-life',
    own: { byYear: { death: [0, 0, 0, 0, 0, 1] } },
    fits: ({ byYear }) => Array.isArray(byYear?.death),
  },
  'immediate-annuity': {
    plan: 'deferred-annuity',
    own: { annuityYears: undefined },
    years: AT_ONCE,
    fits: ({ term, annuityYears }) => term === 0 && annuityYears === undefined,
  },
  'temporary-annuity': {
    plan: 'deferred-annuity',
    own: { annuityYears: 15 },
    years: AT_ONCE,
    fits: ({ annuityYears }) => annuityYears !== undefined,
  },
};

const startOf = (choice: string): Start | undefined => STARTS[choice as StartId];

export const ownKeysOfChoice = (choice: Choice): Partial<Terms> => startOf(choice)?.own ?? {};

/** The entry that the menu shows. A policy from a file is a start only if it has that start's very terms. */
export function choiceOf(policy: Policy, shelf?: Shelf): Choice {
  const isYearlyLoan = isSame(policy.byYear, { death: { loanRate: 0.1 } });
  const isUntouched = ({ own }: Start): boolean =>
    isYearlyLoan || Object.entries(own).every(([key, value]) => isSame(value, policy[key as keyof Terms]));
  const shown = (id: StartId): boolean =>
    STARTS[id].plan === policy.plan &&
    STARTS[id].fits(policy) &&
    (shelf ? shelf.choice === id : isUntouched(STARTS[id]));
  return START_IDS.find(shown) ?? policy.plan;
}

const USUAL_TERM = 30;

/** An entry's first terms. It takes the years of the last plan whose years were the user's own, within the life's. */
function firstTerms(choice: Choice, earlier: [choice: string, terms: Terms][], lifeYears: number): Terms {
  const start = startOf(choice);
  const plan = start?.plan ?? (choice as PlanId);
  const [, model = earlier[0][1]] = earlier.find(([each, terms]) => !startOf(each)?.years && termYearsOf(terms)) ?? [];
  const years = {
    term: termYearsOf(model) || Math.max(USUAL_TERM, model.premiumYears ?? 0),
    premiumYears: model.premiumYears,
    ...start?.years,
  };
  if (!PLANS[plan].hasTerm) return { plan, ...start?.own };
  const term = Math.min(lifeYears, years.term);
  const annuityYears = start?.own.annuityYears && Math.min(start.own.annuityYears, lifeYears);
  return {
    plan,
    term,
    premiumYears: years.premiumYears && Math.min(years.premiumYears, term),
    ...start?.own,
    annuityYears,
  };
}

/** `lifeYears` is what the table has left at the issue age. */
export function withChoice(
  policy: Policy,
  shelf: Shelf | undefined,
  choice: Choice,
  lifeYears: number,
): { policy: Policy; shelf: Shelf } {
  const [shared, terms] = split(policy);
  const from = choiceOf(policy, shelf);
  const kept = { ...shelf?.kept, [from]: terms };
  const next = kept[choice] ?? firstTerms(choice, [[from, terms], ...Object.entries(kept)], lifeYears);
  return { policy: { ...next, ...shared }, shelf: { choice, kept } };
}
