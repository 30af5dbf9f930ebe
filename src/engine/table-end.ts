/** Cover that runs past the end of its table, or past the ages that its law was fitted to. */
import type { Model } from './model';
import { FEW_ALIVE, runsPastTable, type Life } from './mortality/life';
import type { Details } from './problem';
import type { Law, Mortality } from './scenario';

/** The question's details, unless there is no doubt or the user has closed the table at that age. */
export const doubtOfTableEnd = ({ contract, scenario }: Model, closedAt?: number): Details | undefined =>
  doubtOfCover(scenario.mortality, contract.basis.life, contract.coverYears, closedAt);

/** The same doubt, for a policy that has not been valued. */
export function doubtOfCover(
  mortality: Mortality,
  life: Life,
  coverYears: number,
  closedAt?: number,
): Details | undefined {
  if ('law' in mortality || !runsPastTable(life, coverYears)) return undefined;
  const alive = life.q.slice(0, -1).reduce((share, rate) => share * (1 - rate), 1);
  const age = (life.closedAt ?? 0) - 1;
  return alive > FEW_ALIVE && age !== closedAt
    ? { age, share: Number(alive.toPrecision(3)), context: 'policy' }
    : undefined;
}

/** The ages that the cover reaches, where some lie outside those that its law was fitted to. */
export function agesBeyondFit(
  { scenario: { mortality, policy }, contract }: Model,
  fit?: { start: Law; from: number; to: number; table?: Mortality },
): Details | undefined {
  if (!fit?.table || !('law' in mortality) || mortality.law !== fit.start.law) return undefined;
  const [first, last] = [policy.age, policy.age + contract.coverYears - 1];
  return first < fit.from || last > fit.to ? { from: fit.from, to: fit.to, first, last } : undefined;
}
