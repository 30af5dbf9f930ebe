/** A history entry of the first release holds what the Plan menu set aside by single keys, such as `byYear.death`. */
import { mapValues, omit } from 'es-toolkit';
import { isLifelong } from '../engine/periods';
import { ownKeysOfChoice, termsOf, type Choice, type Shelf, type Terms } from '../engine/plan-menu';
import { PLANS } from '../engine/plans';
import type { Policy } from '../engine/scenario';

type Keys = Record<string, unknown>;

interface ReleasedShelf {
  choice: Choice;
  /** What the entry in use put under each key that it changed, and what the user had there. */
  changed: Record<string, { put: unknown; took: unknown }>;
  /** How each entry's own keys stood when it was last left. */
  left: Record<string, Keys>;
}

function keysOf({ byYear = {}, refund = {}, ...rest }: Partial<Policy>): Keys {
  const within = (part: string, keys: object): [string, unknown][] =>
    Object.entries(keys).map(([key, value]) => [`${part}.${key}`, value]);
  return { ...rest, ...Object.fromEntries([...within('byYear', byYear), ...within('refund', refund)]) };
}

function policyOf(keys: Keys): Policy {
  const policy: Keys = {};
  for (const [path, value] of Object.entries(keys)) {
    const [key, inner] = path.split('.');
    if (value !== undefined) policy[key] = inner ? { ...(policy[key] as Keys | undefined), [inner]: value } : value;
  }
  return policy as unknown as Policy;
}

/** That release took out what has no meaning on a plan as it came back to it. */
function meaningfulTerms(keys: Keys): Terms {
  const policy = policyOf(keys);
  const { annuity, hasTerm } = PLANS[policy.plan];
  const senseless = [
    ...(hasTerm ? [] : ['term']),
    ...(policy.plan === 'term' ? [] : ['termMonths']),
    ...(annuity ? [] : ['annuityYears', 'annuityPerYear', 'annuityInArrears', 'byYear.annuity']),
    ...(isLifelong(policy) ? ['maturity', 'refund.atTerm'] : []),
  ];
  return termsOf(policyOf(omit(keys, senseless)));
}

/** Gives each entry that was left the whole terms that it would have come back with. */
export function upgradedShelf(shelf: Shelf | ReleasedShelf | undefined, policy: Policy): Shelf | undefined {
  if (!shelf || !('left' in shelf)) return shelf;
  const [now, own] = [keysOf(policy), keysOf(ownKeysOfChoice(shelf.choice))];
  const givenBack = Object.entries(shelf.changed)
    .filter(([key, { put }]) => key in own || JSON.stringify(now[key]) === JSON.stringify(put))
    .map(([key, { took }]): [string, unknown] => [key, took]);
  const users = { ...now, ...Object.fromEntries(givenBack) };
  return { choice: shelf.choice, kept: mapValues(shelf.left, (keys) => meaningfulTerms({ ...users, ...keys })) };
}
