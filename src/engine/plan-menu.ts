/** The Plan menu. Each entry fills in some keys of the policy, and leaving it gives back what it took. */
import { isPlainTerm } from './monthly-cover';
import { isLifelong, termYearsOf } from './periods';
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

/** What the Plan menu has put aside, so that leaving an entry gives back what it took. A key is such as `byYear.death`. */
export interface Shelf {
  /** The entry in use, what it put under each key that it changed, and what the user had there. */
  choice: string;
  changed: Record<string, { put: unknown; took: unknown }>;
  /** How each entry's own keys stood when it was last left. */
  left: Record<string, Record<string, unknown>>;
}

/** A policy by single keys, with those of `byYear` and `refund` spelt out, as in `byYear.death`. */
type Keys = Record<string, unknown>;
const NESTED = ['byYear', 'refund'] as const;

function keysOf({ byYear, refund, ...rest }: Policy): Keys {
  const nested = NESTED.flatMap((part) =>
    Object.entries({ byYear, refund }[part] ?? {}).map(([key, value]) => [`${part}.${key}`, value]),
  );
  return { ...rest, ...Object.fromEntries(nested) };
}

function policyOf(keys: Keys): Policy {
  const policy: Keys = {};
  for (const [path, value] of Object.entries(keys)) {
    const [key, inner] = path.split('.');
    if (value !== undefined) policy[key] = inner ? { ...(policy[key] as Keys | undefined), [inner]: value } : value;
  }
  return policy as unknown as Policy;
}

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

interface Start {
  plan: PlanId;
  /** What makes it this start. However the user changes these, they go when it is left, and come back with it. */
  own: Keys;
  /** Years that suit it. The user's changes to these stay. */
  years?: Keys;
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
    own: { 'byYear.death': { loanRate: 0.1, monthly: true } },
    fits: (policy) => slopeOf(policy) < 0,
  },
  'increasing-term': { plan: 'term', own: { 'byYear.death': { growth: 0.05 } }, fits: (policy) => slopeOf(policy) > 0 },
  education: {
    plan: 'endowment',
    own: { 'byYear.survival': SCHOOL_FEES, maturity: 0.4 },
    years: { term: 18, premiumYears: 10 },
    fits: ({ byYear }) => byYear?.survival !== undefined,
  },
  'return-of-premium': { plan: 'term', own: { 'refund.atTerm': 1 }, fits: ({ refund }) => Boolean(refund?.atTerm) },
  'deferred-cover': {
    plan: 'whole-life',
    own: { 'byYear.death': [0, 0, 0, 0, 0, 1] },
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

/** The entry that the menu shows. A policy from a link or a file is a start only if it has that start's very keys. */
export function choiceOf(policy: Policy, shelf?: Shelf): Choice {
  const keys = keysOf(policy);
  const isUntouched = ({ own }: Start): boolean =>
    Object.keys(own).every((key) => isSame(own[key], keys[key]) || isSame(keys[key], { loanRate: 0.1 }));
  const shown = (id: StartId): boolean =>
    STARTS[id].plan === policy.plan &&
    STARTS[id].fits(policy) &&
    (shelf ? shelf.choice === id : isUntouched(STARTS[id]));
  return START_IDS.find(shown) ?? policy.plan;
}

const USUAL_TERM = 30;

/** Takes out what has no meaning on the plan, and fits the years to what the table has left. */
function meaningful(policy: Policy, lifeYears: number, returning: boolean): Keys {
  const { annuity, hasTerm } = PLANS[policy.plan];
  const annuityYears = annuity ? policy.annuityYears && Math.min(policy.annuityYears, lifeYears) : undefined;
  const lifelong = isLifelong({ ...policy, annuityYears });
  const given = annuity ? termYearsOf(policy) : termYearsOf(policy) || undefined;
  const [death, canBeMonthly] = [policy.byYear?.death, returning ? policy.plan === 'term' : isPlainTerm(policy)];
  const termMonths = canBeMonthly ? policy.termMonths : undefined;
  const term = Math.min(lifeYears, given ?? Math.max(USUAL_TERM, policy.premiumYears ?? 0));
  const cover = lifelong ? lifeYears : term + (annuityYears ?? 0);
  return {
    ...keysOf(policy),
    annuityYears,
    term: hasTerm && !termMonths ? term : undefined,
    termMonths,
    ...(!canBeMonthly && death && 'loanRate' in death && { 'byYear.death': { loanRate: death.loanRate } }),
    premiumYears: policy.premiumYears && Math.min(policy.premiumYears, cover),
    ...(!annuity && { 'byYear.annuity': undefined, annuityInArrears: undefined }),
    ...(lifelong && { maturity: undefined, 'refund.atTerm': undefined }),
  };
}

/** The keys that an entry fills in. Whole life is paid for life until the user says otherwise. */
function fillOf(choice: string): Keys {
  const start = startOf(choice);
  const plan = start?.plan ?? choice;
  return { plan, ...(plan === 'whole-life' && { premiumYears: undefined }), ...start?.years, ...start?.own };
}

/** `lifeYears` is what the table has left at the issue age. */
export function withChoice(
  policy: Policy,
  shelf: Shelf | undefined,
  choice: Choice,
  lifeYears: number,
): { policy: Policy; shelf: Shelf } {
  const [now, from] = [keysOf(policy), choiceOf(policy, shelf)];
  const users = { ...now };
  for (const [key, { put, took }] of Object.entries(shelf?.changed ?? {})) if (isSame(now[key], put)) users[key] = took;
  for (const key of Object.keys(startOf(from)?.own ?? {})) users[key] = shelf?.changed[key]?.took;
  const left = { ...shelf?.left, [from]: Object.fromEntries(Object.keys(fillOf(from)).map((key) => [key, now[key]])) };

  const fill = left[choice] ?? fillOf(choice);
  const next = meaningful(policyOf({ ...users, ...fill }), lifeYears, choice in left);
  const changed = Object.keys({ ...users, ...next }).filter((key) => key in fill || !isSame(users[key], next[key]));
  return {
    policy: policyOf(next),
    shelf: {
      choice,
      left,
      changed: Object.fromEntries(changed.map((key) => [key, { put: next[key], took: users[key] }])),
    },
  };
}
