/** What a valuation notices about the rows in force, beside their figures. */

import { pays } from '../../engine/cash-flows';
import { obstacleOf } from '../../engine/contract';
import { forfeits } from '../../engine/estimate/policy';
import { FEW_ALIVE, type Life } from '../../engine/mortality/life';
import type { Tables } from '../../engine/mortality/tables-in';
import type { Sex } from '../../engine/scenario';
import { METHOD_IDS } from '../../engine/valuation';
import type { Shape } from '../book';
import { Schedule } from './schedule';
import { byMethod, type ByMethod } from './tally';

export type Range = [least: number, most: number];

export interface Findings {
  fellBack: ByMethod;
  countedNetLevel: number;
  withoutPremium: number;
  /** The products whose lapses get nothing of their reserve. */
  forfeiting: string[];
  ages?: Range;
  /** Rows that may well outlive a table's last rate while in cover, how many are expected to, and that table's last age. */
  pastTable: { rows: number; alive: number; lastAge?: number };
  /** Rows that are valued on a table of the other sex. */
  onOtherSex: number;
  /** The products that schedule payments for years after a row's term, and how many rows those are. */
  afterTerm: { rows: number; products: string[] };
}

export const noFindings = (): Findings => ({
  fellBack: byMethod(() => 0),
  countedNetLevel: 0,
  withoutPremium: 0,
  forfeiting: [],
  pastTable: { rows: 0, alive: 0 },
  onOtherSex: 0,
  afterTerm: { rows: 0, products: [] },
});

function paysAfterTerm({ scenario: { policy }, contract }: Schedule): boolean {
  const payments = policy.byYear?.survival;
  return Array.isArray(payments) && pays(payments.slice(contract.coverYears));
}

/** A table for each sex is the user's own choice, whatever its labels. */
function isOfOtherSex({ mortality, mortalityBySex }: Tables = {}, sex?: Sex): boolean {
  const own = mortality && !mortalityBySex && 'sex' in mortality ? mortality.sex : undefined;
  return own !== undefined && sex !== undefined && own !== sex;
}

/** Notes a row in force whose cover runs past the last rate of a table. */
export function notePastTable({ pastTable }: Findings, { q, closedAt = 0 }: Life, duration: number): void {
  let alive = 1;
  for (let t = Math.floor(duration); t < q.length - 1; t++) alive *= 1 - q[t];
  if (alive <= FEW_ALIVE) return;
  pastTable.rows++;
  pastTable.alive += alive;
  pastTable.lastAge ??= closedAt - 1;
}

/** `assumesPremium` says that neither the rows nor their product give a premium. */
export function note(
  found: Findings,
  shape: Shape,
  schedule: Schedule,
  inForce: number,
  assumesPremium: boolean,
): void {
  if (inForce === 0) return;
  const { contract, level, modifications, scenario } = schedule;
  const ages = (found.ages ??= [shape.age, shape.age]);
  ages[0] = Math.min(ages[0], shape.age);
  ages[1] = Math.max(ages[1], shape.age);
  if (obstacleOf(contract)) found.countedNetLevel += inForce;
  for (let method = 0; method < METHOD_IDS.length; method++)
    if (modifications[method].rule === 'fpt' && METHOD_IDS[method] !== 'fpt')
      found.fellBack[METHOD_IDS[method]] += inForce;
  if (paysAfterTerm(schedule))
    found.afterTerm = {
      rows: found.afterTerm.rows + inForce,
      products: [...new Set([...found.afterTerm.products, shape.product])],
    };
  if ([scenario, scenario.bestEstimate].some((tables) => isOfOtherSex(tables, shape.sex))) found.onOtherSex += inForce;
  if (!scenario.bestEstimate) return;
  if (assumesPremium) found.withoutPremium += inForce;
  if (!forfeits(scenario.bestEstimate) || found.forfeiting.includes(shape.product)) return;
  if (level.some((reserve) => reserve > 1e-9 * contract.benefit)) found.forfeiting.push(shape.product);
}
