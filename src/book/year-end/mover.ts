/** One policy's movement between two extracts. */

import { durationAt, monthsAt, type Day } from '../../engine/dates';
import type { Scenario } from '../../engine/scenario';
import { durationOf, EXIT_CAUSES, insuredAt, shapeAt, startAtDuration, type Book } from '../book';
import { FIGURES, figuresOfRow } from '../value/row-figures';
import { Schedule } from '../value/schedule';
import { Schedules } from '../value/scheduler';
import { ageingOf } from './ageing';
import type { LineAmounts } from './lines';

/** A book on a basis at a date. */
export interface Valued {
  book: Book;
  basis: Scenario;
  date: Day;
}

/** In place of a row's index: the other extract has no such id, or its id is blank, repeated or on a row that was set aside. */
export const ABSENT = -1;
export const UNMATCHABLE = -2;

/** The earlier extract under the later products and rules, and each earlier row's index in it. */
export interface Rebased {
  book: Book;
  indexes: Int32Array;
}

const NOTHING = FIGURES.map(() => 0);
const less = (figures: number[], others: number[]): number[] => figures.map((figure, place) => figure - others[place]);

/** The rows of a book, valued one at a time. */
class Rows {
  readonly schedules: Schedules;

  constructor(readonly valued: Valued) {
    this.schedules = new Schedules(valued.book, valued.basis);
  }

  /** The row's schedule if it is in force, `refused` if it cannot be valued, and otherwise nothing. */
  inForce(index: number): Schedule | 'refused' | undefined {
    const { book, date } = this.valued;
    if (shapeAt(book, index).ended) return undefined;
    const schedule = this.schedules.at(index);
    if (!schedule.ok) return 'refused';
    return schedule.value.statusAt(durationOf(book, index, date)) === 'inForce' ? schedule.value : undefined;
  }

  /** Its duration on a day. A row with no issue date has its duration at the book's own date. */
  durationOn(index: number, day: Day): number {
    const { book, date } = this.valued;
    return book.dated ? durationAt(book.when[index], day) : book.when[index] + durationAt(date, day);
  }

  /** Its figures on a day, as if it were in force. */
  on(index: number, schedule: Schedule, day: Day, exchange = 1): number[] {
    const { book } = this.valued;
    const duration = this.durationOn(index, day);
    const start = book.dated ? monthsAt(book.when[index], day) : startAtDuration(duration);
    return figuresOfRow(book, index, schedule, duration, start, exchange);
  }
}

export class Mover {
  private readonly before: Rows;
  private readonly now: Rows;
  private readonly rebased: Rows;
  /** By a later row's currency, the earlier rate of exchange over the later one. */
  private readonly exchanges: number[];

  constructor(
    before: Valued,
    now: Valued,
    private readonly again: Rebased,
  ) {
    this.before = new Rows(before);
    this.now = new Rows(now);
    const isSame = again.book === before.book && JSON.stringify(before.basis) === JSON.stringify(now.basis);
    this.rebased = isSame ? this.before : new Rows({ book: again.book, basis: now.basis, date: before.date });
    const rates = new Map(before.book.currencies);
    this.exchanges = [1, ...now.book.currencies.map(([code, rate]) => (rates.get(code) ?? rate) / rate)];
  }

  /** The lines from an earlier row's opening reserves to those that it has `aged` to on a day. */
  private ageing(index: number, schedule: Schedule, day: Day, aged: number[]): LineAmounts {
    const { before } = this;
    const { book, date } = before.valued;
    const opening = before.on(index, schedule, date);
    const until = Math.min(schedule.end, before.durationOn(index, day));
    const { premiums, survival, interest, cover } = ageingOf(
      schedule,
      before.durationOn(index, date),
      until,
      insuredAt(book, index),
    );
    const otherAgeing = aged.map(
      (end, at) => end - (opening[at] + premiums[at] + survival[at] + interest[at] + cover[at]),
    );
    return { opening, premiums, survival, interest, cover, otherAgeing };
  }

  private release(earlier: number, schedule: Schedule, later: number): LineAmounts {
    const { before } = this;
    const { book, date } = this.now.valued;
    const exit = (later >= 0 && book.exit?.[later]) || date;
    const day = Math.max(before.valued.date, Math.min(date, exit));
    const isEnded = later >= 0 && shapeAt(book, later).ended;
    const unexplained = before.durationOn(earlier, day) >= schedule.end ? 'maturity' : 'missing';
    const cause = isEnded ? (EXIT_CAUSES[(book.cause?.[later] ?? 0) - 1] ?? 'other') : unexplained;
    const aged = before.on(earlier, schedule, day);
    return { ...this.ageing(earlier, schedule, day, aged), [`released.${cause}`]: less(NOTHING, aged) };
  }

  /** The policy is valued after each change in turn. There is nothing if one of those steps cannot be valued. */
  private stay(earlier: number, was: Schedule, later: number, is: Schedule): LineAmounts | undefined {
    const { before, now, rebased } = this;
    const { book, date } = now.valued;
    const again = this.again.indexes[earlier];
    const exchange = this.exchanges[book.currency?.[later] ?? 0];
    const onNewBasis = again < 0 ? undefined : rebased.schedules.at(again);
    const atOldRate = now.schedules.at(later, exchange);
    if (!onNewBasis?.ok || !atOldRate.ok) return undefined;
    const aged = before.on(earlier, was, date);
    const revalued = rebased === before ? aged : rebased.on(again, onNewBasis.value, date);
    const altered = now.on(later, atOldRate.value, date, exchange);
    const lines = this.ageing(earlier, was, date, aged);
    lines.basis = less(revalued, aged);
    lines.alterations = less(altered, revalued);
    lines.closing = exchange === 1 ? altered : now.on(later, is, date);
    lines.currency = less(lines.closing, altered);
    return lines;
  }

  private isNew(later: number): boolean {
    const { book, date } = this.now.valued;
    const since = this.before.valued.date;
    return book.dated ? book.when[later] > since : book.when[later] < durationAt(since, date);
  }

  /** The movement of one policy, by its indexes in the two extracts. */
  move(earlier: number, later: number): LineAmounts {
    const { before, now } = this;
    const was = earlier >= 0 ? before.inForce(earlier) : undefined;
    const is = later >= 0 ? now.inForce(later) : undefined;
    const isSound = earlier !== UNMATCHABLE && later !== UNMATCHABLE && was !== 'refused' && is !== 'refused';
    const analysed = isSound && was && (is ? this.stay(earlier, was, later, is) : this.release(earlier, was, later));
    if (analysed) return analysed;
    const opening = typeof was === 'object' ? before.on(earlier, was, before.valued.date) : undefined;
    const closing = typeof is === 'object' ? now.on(later, is, now.valued.date) : undefined;
    if (!opening && !closing) return {};
    const line = !isSound || opening ? 'notAnalysed' : this.isNew(later) ? 'newBusiness' : 'reinstated';
    return { opening, [line]: less(closing ?? NOTHING, opening ?? NOTHING), closing };
  }
}
