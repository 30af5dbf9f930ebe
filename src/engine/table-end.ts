/** The doubt about one policy whose cover runs past the end of its table. */
import type { Model } from '../engine/model';
import { FEW_ALIVE, runsPastTable } from '../engine/mortality/life';
import type { Details } from '../engine/problem';
import type { View } from './document';

/** The question's details, unless there is no doubt or the user has closed the table at that age. */
export function doubtOfTableEnd({ contract, scenario }: Model, closedAt: View['closedAt']): Details | undefined {
  const { life } = contract.basis;
  if ('law' in scenario.mortality || !runsPastTable(life, contract.coverYears)) return undefined;
  const alive = life.q.slice(0, -1).reduce((share, rate) => share * (1 - rate), 1);
  const age = (life.closedAt ?? 0) - 1;
  return alive > FEW_ALIVE && age !== closedAt
    ? { age, share: Number(alive.toPrecision(3)), context: 'policy' }
    : undefined;
}
