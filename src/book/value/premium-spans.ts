/**
 * Rows of one shape whose reserve rests on their own premium. Per 1 of benefit it is linear in that premium, except where a
 * method's test, limit or floor turns. So the rows are cut into spans within which it is linear, and each row is a mixture
 * of the schedules at its span's two ends.
 */

import { extent } from 'd3-array';
import { BY } from '../../engine/estimate/months';
import type { Start } from '../../engine/estimate/projection';
import type { Outcome } from '../../engine/problem';
import { FLOWS, type MethodValuation } from '../../engine/valuation';
import type { Schedule } from './schedule';

export interface Span {
  /** The rows' places in the placed book, and the share of each that `high` has. */
  places: number[];
  shares?: number[];
  low: Outcome<Schedule>;
  high?: Schedule;
}

const FROM_ISSUE: Start = { month: 0, early: false };

const isMidway = (low: number, middle: number, high: number): boolean =>
  Math.abs(low + (high - low) / 2 - middle) <= 1e-14 * (1 + Math.abs(middle));

function isMethodMidway(low: MethodValuation, middle: MethodValuation, high: MethodValuation): boolean {
  if (low.rule !== middle.rule || middle.rule !== high.rule) return false;
  for (let t = 0; t < middle.reserves.length; t++)
    if (!isMidway(low.reserves[t], middle.reserves[t], high.reserves[t])) return false;
  return isMidway(low.alpha, middle.alpha, high.alpha) && isMidway(low.beta, middle.beta, high.beta);
}

/** Each surrender value is floored at 0, so their sum is linear only if every one of them is. */
const surrendersOf = ({ projection }: Schedule): number =>
  projection?.values(FROM_ISSUE)[FLOWS.indexOf('surrenders')][BY.benefit] ?? 0;

/** Whether the schedule at the middle premium is the mean of those at the ends. */
const isLinear = (low: Schedule, middle: Schedule, high: Schedule): boolean =>
  middle.methods.every((method, place) => isMethodMidway(low.methods[place], method, high.methods[place])) &&
  isMidway(surrendersOf(low), surrendersOf(middle), surrendersOf(high));

/** So few rows are valued sooner one by one than by three schedules. */
const FEW_ROWS = 3;

/** `premiumAt` is a row's yearly premium per 1 of its benefit. */
export function spansOf(
  places: number[],
  premiumAt: (place: number) => number,
  scheduleAt: (premium: number) => Outcome<Schedule>,
): Span[] {
  const premiums = places.map(premiumAt);
  const [least = 0, most = 0] = extent(premiums);
  if (least === most) return [{ places, low: scheduleAt(least) }];

  const middle = (least + most) / 2;
  if (places.length > FEW_ROWS) {
    const [low, between, high] = [least, middle, most].map(scheduleAt);
    if (low.ok && between.ok && high.ok && isLinear(low.value, between.value, high.value))
      return [{ places, shares: premiums.map((premium) => (premium - least) / (most - least)), low, high: high.value }];
  }
  // Between two neighbouring numbers the middle is one of them, and each half must still have a row.
  const isLow = (row: number): boolean => premiums[row] < middle || premiums[row] === least;
  const halves = [places.filter((_, row) => isLow(row)), places.filter((_, row) => !isLow(row))];
  return halves.flatMap((half) => spansOf(half, premiumAt, scheduleAt));
}
