/**
 * Rows of one shape whose reserve rests on their own premium. Per 1 of benefit it is linear in that premium, except where a
 * method's test, limit or floor turns. So the rows are cut into spans within which it is linear, and each row is a mixture
 * of the schedules at its span's two ends.
 */

import { BY } from '../estimate/months';
import type { Start } from '../estimate/projection';
import type { Outcome } from '../problem';
import { Schedule } from './schedule';

export interface Span {
  /** The rows' places in the placed book, and the share of each that `high` has. */
  places: number[];
  shares: number[];
  low: Outcome<Schedule>;
  high?: Schedule;
}

const FROM_ISSUE: Start = { month: 0, early: false };

/** All that must be linear for a mixture to be right. A sum of amounts that are each floored is linear only if each is. */
const figuresOf = ({ methods, projection }: Schedule): number[] => [
  ...methods.flatMap(({ alpha, beta, reserves }) => [alpha, beta, ...reserves]),
  projection?.values(FROM_ISSUE).surrenders[BY.benefit] ?? 0,
];

function isLinear(schedules: Schedule[], share: number): boolean {
  const [low, middle, high] = schedules.map(figuresOf);
  const hasOneRule = schedules[0].methods.every(({ rule }, method) =>
    schedules.every(({ methods }) => methods[method].rule === rule),
  );
  return (
    hasOneRule &&
    middle.every(
      (figure, at) => Math.abs(low[at] + share * (high[at] - low[at]) - figure) <= 1e-14 * (1 + Math.abs(figure)),
    )
  );
}

/** `premiumAt` is a row's yearly premium per 1 of its benefit. */
export function spansOf(
  places: number[],
  premiumAt: (place: number) => number,
  scheduleAt: (premium: number) => Outcome<Schedule>,
): Span[] {
  const rows = places.map((place) => ({ place, premium: premiumAt(place) })).sort((a, b) => a.premium - b.premium);
  const known = new Map<number, Outcome<Schedule>>();
  const at = (premium: number): Outcome<Schedule> =>
    known.get(premium) ?? known.set(premium, scheduleAt(premium)).get(premium) ?? scheduleAt(premium);

  function split(some: typeof rows): Span[] {
    const [least, most] = [some[0].premium, some[some.length - 1].premium];
    const span = {
      places: some.map(({ place }) => place),
      shares: some.map(({ premium }) => (premium - least) / (most - least) || 0),
      low: at(least),
    };
    if (least === most) return [span];
    const middle = some.length > 3 ? (least + most) / 2 : least;
    const schedules =
      middle === least ? [] : [least, middle, most].map(at).flatMap((outcome) => (outcome.ok ? outcome.value : []));
    if (schedules.length === 3 && isLinear(schedules, 0.5)) return [{ ...span, high: schedules[2] }];
    const cut = Math.max(
      1,
      some.findIndex(({ premium }) => premium > middle),
    );
    return [...split(some.slice(0, cut)), ...split(some.slice(cut))];
  }
  return split(rows);
}
