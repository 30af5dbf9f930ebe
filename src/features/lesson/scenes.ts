import { obstacleOf, YARDSTICK_YEARS } from '../../engine/contract';
import { reservesOf } from '../../engine/model';
import { attempt } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { OPENING } from '../../state/document';
import { byTerm, forTheLesson, mostPremiumYears } from './figures';
import type { SceneProps } from './parts';

/** The scenes in their order, each with what keeps it from showing a policy. */

export type Unfit = 'single' | 'uneven' | 'noIllinois' | 'tooCheap' | 'tooShort' | 'notEndowment' | 'nothingPaid';

export interface Scene {
  id: 'people' | 'fund' | 'first' | 'borrow' | 'meeting' | 'floor' | 'methods' | 'quiz';
  unfit?: (policy: SceneProps) => Unfit | false;
}

function cannotBorrow({ contract }: SceneProps): Unfit | false {
  if (contract.premiumYears < 3) return 'single';
  return contract.flows.weight.some((weight, t) => t < contract.premiumYears && weight !== 1) && 'uneven';
}

const lacksIllinois = (policy: SceneProps): Unfit | false =>
  cannotBorrow(policy) || (obstacleOf(policy.contract) !== undefined && 'noIllinois');

function cannotMeet(policy: SceneProps): Unfit | false {
  const { scenario, contract } = policy;
  if (obstacleOf(contract)) return lacksIllinois(policy);
  return contract.coverYears <= YARDSTICK_YEARS
    ? 'tooShort'
    : mostPremiumYears(scenario, contract) <= YARDSTICK_YEARS && 'tooCheap';
}

function cannotLengthen({ scenario, contract }: SceneProps): Unfit | false {
  const terms = scenario.policy.plan === 'endowment' ? attempt(() => byTerm(scenario, contract)) : undefined;
  return !(terms?.ok && terms.value[0]?.applies && terms.value.some(({ applies }) => !applies)) && 'notEndowment';
}

export const SCENES: Scene[] = [
  { id: 'people' },
  { id: 'fund' },
  {
    id: 'first',
    unfit: (policy) => cannotBorrow(policy) || (policy.contract.flows.refunds !== undefined && 'uneven'),
  },
  { id: 'borrow', unfit: cannotBorrow },
  { id: 'meeting', unfit: cannotMeet },
  { id: 'floor', unfit: cannotLengthen },
  { id: 'methods', unfit: lacksIllinois },
  { id: 'quiz' },
];

const policyOf = (scenario: Scenario): SceneProps => ({ scenario, contract: reservesOf(scenario).contract });

/** The user's own policy if the scene can show it. Otherwise the opening one, with the reason. */
export function policyFor({ unfit }: Scene, own: Scenario | undefined): SceneProps & { reason?: Unfit } {
  const opening = policyOf(forTheLesson(OPENING.scenario));
  const tried =
    own &&
    attempt(
      () =>
        [policyOf(own)].map((policy) => ({
          policy,
          reason: policy.contract.netPremium > 0 ? unfit?.(policy) : ('nothingPaid' as const),
        }))[0],
    );
  if (!tried) return opening;
  if (!tried.ok) return { ...opening, reason: 'nothingPaid' };
  return tried.value.reason ? { ...opening, reason: tried.value.reason } : tried.value.policy;
}
