/** One policy's movement between two extracts. */

import { durationAt, monthsAt, type Day } from '../../engine/dates';
import type { Scenario } from '../../engine/scenario';
import { durationOf, EXIT_CAUSES, startAtDuration, type Book } from '../book';
import { FIGURES, figuresOfRow } from '../value/row-figures';
import { Schedule } from '../value/schedule';
import { Schedules } from '../value/scheduler';
import { addAgeing } from './ageing';
import { AGEING, LINES, MOVEMENT_SIZE, START_OF, type Line } from './lines';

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

const COUNT = FIGURES.length;

/** The rows of a book, valued one at a time. */
class Rows {
  readonly schedules: Schedules;

  constructor(readonly valued: Valued) {
    this.schedules = new Schedules(valued.book, valued.basis);
  }

  benefitOf(index: number): number {
    const { benefit, count } = this.valued.book;
    return benefit[index] * (count ? count[index] : 1);
  }

  /** The row's schedule if it is in force, `refused` if it cannot be valued, and otherwise nothing. */
  inForce(index: number): Schedule | 'refused' | undefined {
    const { book, date } = this.valued;
    if (book.shapes[book.shape[index]].ended) return undefined;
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
  /** The movement of the policy last asked for, and a bit for each line that it is counted in. */
  readonly movement = new Float64Array(MOVEMENT_SIZE);
  lines = 0;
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
    [this.before, this.now] = [new Rows(before), new Rows(now)];
    const isSame = again.book === before.book && JSON.stringify(before.basis) === JSON.stringify(now.basis);
    this.rebased = isSame ? this.before : new Rows({ book: again.book, basis: now.basis, date: before.date });
    const rates = new Map(before.book.currencies);
    this.exchanges = [1, ...now.book.currencies.map(([code, rate]) => (rates.get(code) ?? rate) / rate)];
  }

  /** Whether the policy last asked for is in force in both extracts. */
  get stays(): boolean {
    return (this.lines & 1) === 1 && this.lines >> (LINES.length - 1) === 1;
  }

  private add(line: Line, figures: number[], sign = 1): void {
    const at = START_OF[line];
    for (let figure = 0; figure < COUNT; figure++) this.movement[at + figure] += sign * figures[figure];
    this.lines |= 1 << (at / COUNT);
  }

  /** Reserves that end one line and start the next. */
  private turn(ending: Line, starting: Line, figures: number[]): void {
    this.add(ending, figures);
    this.add(starting, figures, -1);
  }

  /** Ages an earlier row to a day, or to its end of cover if that comes first. */
  private age(index: number, schedule: Schedule, day: Day): void {
    const { before, movement } = this;
    const from = before.durationOn(index, before.valued.date);
    addAgeing(schedule, from, Math.min(schedule.end, before.durationOn(index, day)), before.benefitOf(index), movement);
    for (let at = 0; at < START_OF.otherAgeing; at++) movement[START_OF.otherAgeing + (at % COUNT)] -= movement[at];
    this.lines |= (1 << (AGEING.length + 1)) - 1;
  }

  private release(earlier: number, schedule: Schedule, later: number): void {
    const {
      before,
      now: {
        valued: { book, date },
      },
    } = this;
    const exit = (later >= 0 && book.exit?.[later]) || date;
    const day = Math.max(before.valued.date, Math.min(date, exit));
    const isEnded = later >= 0 && book.shapes[book.shape[later]].ended;
    const cause = isEnded
      ? (EXIT_CAUSES[(book.cause?.[later] ?? 0) - 1] ?? 'other')
      : before.durationOn(earlier, day) >= schedule.end
        ? 'maturity'
        : 'missing';
    this.age(earlier, schedule, day);
    this.turn('otherAgeing', `released.${cause}`, before.on(earlier, schedule, day));
  }

  /** Says whether every step could be valued. */
  private stay(earlier: number, opening: Schedule, later: number, closing: Schedule): boolean {
    const { before, now, rebased } = this;
    const { book, date } = now.valued;
    const [again, exchange] = [this.again.indexes[earlier], this.exchanges[book.currency?.[later] ?? 0]];
    const [onNewBasis, atOldRate] = [
      again < 0 ? undefined : rebased.schedules.at(again),
      now.schedules.at(later, exchange),
    ];
    if (!onNewBasis?.ok || !atOldRate.ok) return false;
    this.age(earlier, opening, date);
    const aged = before.on(earlier, opening, date);
    this.turn('otherAgeing', 'basis', aged);
    this.turn('basis', 'alterations', rebased === before ? aged : rebased.on(again, onNewBasis.value, date));
    const altered = now.on(later, atOldRate.value, date, exchange);
    this.turn('alterations', 'currency', altered);
    const last = exchange === 1 ? altered : now.on(later, closing, date);
    this.add('currency', last);
    this.add('closing', last);
    return true;
  }

  /** The movement of one policy, by its indexes in the two extracts. */
  move(earlier: number, later: number): void {
    const { before, now } = this;
    this.movement.fill(0);
    this.lines = 0;
    const [was, is] = [earlier >= 0 ? before.inForce(earlier) : undefined, later >= 0 ? now.inForce(later) : undefined];
    const [opening, closing] = [was === 'refused' ? undefined : was, is === 'refused' ? undefined : is];
    const isSound = earlier !== UNMATCHABLE && later !== UNMATCHABLE && was !== 'refused' && is !== 'refused';
    const atOpening = opening && before.on(earlier, opening, before.valued.date);
    if (atOpening) this.add('opening', atOpening);
    if (isSound && opening && !closing) return this.release(earlier, opening, later);
    if (isSound && opening && closing && this.stay(earlier, opening, later, closing)) return undefined;
    if (atOpening) this.add('notAnalysed', atOpening, -1);
    if (!closing) return undefined;
    const figures = now.on(later, closing, now.valued.date);
    this.add('closing', figures);
    const isNew = now.valued.book.dated
      ? now.valued.book.when[later] > before.valued.date
      : now.valued.book.when[later] < durationAt(before.valued.date, now.valued.date);
    return this.add(!isSound || opening ? 'notAnalysed' : isNew ? 'newBusiness' : 'reinstated', figures);
  }
}
