/** One row's reserves at any date, for the parts of the product that look at rows one by one. */

import { blend, sharesAt, yearEnds } from '../../engine/between';
import { sized, type Size, type Start } from '../../engine/estimate/projection';
import { METHOD_IDS } from '../../engine/valuation';
import type { Book } from '../book';
import { Schedule, yearlyPremium, type PremiumRule } from './schedule';

/** The eight methods, and then the best estimate. */
export const FIGURES = [...METHOD_IDS, 'bestEstimate'] as const;
export type FigureId = (typeof FIGURES)[number];
export const ESTIMATE = METHOD_IDS.length;

interface Known {
  premiums: PremiumRule;
  /** The best estimate per 1 of benefit, of premium and of policy, by start. */
  units: Map<number, Size>;
}

const known = new WeakMap<Schedule, Known>();

/** The best estimate of a row's policies. `exchange` multiplies its benefit and premium. */
export function estimateOfRow(book: Book, index: number, schedule: Schedule, start: Start, exchange = 1): number {
  const { projection } = schedule;
  if (!projection) return 0;
  let own = known.get(schedule);
  if (!own)
    known.set(
      schedule,
      (own = { premiums: schedule.premiums(book, book.shapes[book.shape[index]]), units: new Map() }),
    );
  const key = 2 * start.month + Number(start.early);
  let unit = own.units.get(key);
  if (!unit) own.units.set(key, (unit = projection.reserveAt(start)));
  const benefit = exchange * book.benefit[index];
  return (
    (book.count?.[index] ?? 1) *
    sized(unit, [benefit, yearlyPremium(own.premiums, benefit, exchange * (book.premium?.[index] ?? 0)), 1])
  );
}

/** Writes each method's reserve for this much benefit to `into`, as if the policy were in force. At its end it is the maturity amount. */
export function writeReserves(
  { contract, methods, end }: Schedule,
  duration: number,
  benefit: number,
  into: Float64Array,
): void {
  const [t, scale] = [Math.floor(duration), benefit / contract.benefit];
  if (duration >= end) return void into.fill(scale * contract.paid.maturity);
  const shares = sharesAt(t, duration - t, contract);
  for (let method = 0; method < methods.length; method++)
    into[method] = scale * blend(shares, yearEnds(contract, methods[method], t));
}
