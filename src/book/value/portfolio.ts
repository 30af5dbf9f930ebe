/** A loaded list of policies. It can be valued again and again, on any basis, without going back to the file. */
import type { Day } from '../../engine/dates';
import type { Start } from '../../engine/estimate/projection';
import type { Cause, Outcome } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { METHOD_IDS } from '../../engine/valuation';
import type { Question } from '../../files/detect/question';
import type { FileNotice } from '../../text/file-notices';
import { durationOf, startOf, type Shape } from '../book';
import type { Layout } from '../read/layout/layout';
import type { PolicyFile } from '../read/read-policies';
import { ruleCounts, type RuleCounts } from '../read/rows/row-rules';
import { doubtsOfTotals, noticesOfTotals } from './doubts';
import { placeBook, type PlacedBook } from './placed-book';
import { estimateOfRow } from './row-figures';
import type { Schedule, Status } from './schedule';
import { schedulesOf } from './scheduler';
import { valueBook, type BookOptions, type BookTotals } from './value-book';

export interface Summary extends BookTotals {
  /** The rows that were set aside and may be in force, with what could be read of their benefits and booked reserves. */
  leftOut: BookTotals['refused'];
  /** How many rows each rule reaches, and how many none does. */
  rules?: RuleCounts;
  /** What the user should take note of. Those that the layout has accepted are not open. */
  doubts: Question<Layout>[];
  /** These two add up to the rows read. */
  policies: number;
  rejected: number;
  notices: FileNotice[];
}

export interface PolicyRow extends Shape {
  index: number;
  line: number;
  sheet?: string;
  id: string;
  count: number;
  benefit: number;
  duration: number;
  start: Start;
  status: Status;
  /** These are for the whole row. The reserves are in the order of `METHOD_IDS`. */
  reserves: number[];
  bestEstimate?: number;
  currency?: string;
  booked?: number;
}

export interface Rejected {
  /** The line as the listing counts it, which also tells the sheet. */
  at: number;
  cause: Cause;
  /** Its place among the rows that could not be read, if it is one of those. */
  unread?: number;
}

/** A book may have very many shapes, so only so many schedules are kept at a time. */
const KEPT_SCHEDULES = 10_000;

/** Runs to its end some work that would pause to tell of its progress. */
export function finished<Result>(work: Generator<number, Result>): Result {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

export class Portfolio {
  private placed?: PlacedBook;

  constructor(readonly file: PolicyFile) {}

  placedAt(date: Day): PlacedBook {
    if (this.placed?.date !== date) this.placed = placeBook(this.file.book, date);
    return this.placed;
  }

  *value(basis: Scenario, date: Day, options: BookOptions = {}): Generator<number, Summary> {
    const { book, setAside } = this.file;
    const valuation = yield* valueBook(this.placedAt(date), basis, options);
    const { refused } = valuation;
    const { rows, benefit, booked } = setAside.totals;
    const leftOut = { rows: rows + refused.rows, benefit: benefit + refused.benefit, booked: booked + refused.booked };
    const rules = book.rules.length > 0 ? ruleCounts(book) : undefined;
    return {
      ...valuation,
      policies: book.size - refused.rows,
      rejected: setAside.size + refused.rows,
      leftOut,
      rules,
      notices: noticesOfTotals(this.file, basis, valuation, rules),
      doubts: doubtsOfTotals(this.file, basis, date, { ...valuation, leftOut }),
    };
  }

  /** An ended row has no schedule. */
  private schedules(basis: Scenario, most = KEPT_SCHEDULES): (index: number) => Outcome<Schedule> | undefined {
    const { book } = this.file;
    const scheduleAt = schedulesOf(book, basis, most);
    return (index) => (book.shapes[book.shape[index]].ended ? undefined : scheduleAt(index));
  }

  /** The rows at these indexes, less any that the basis cannot value. */
  *rows(basis: Scenario, date: Day, indexes: Iterable<number> = this.indexes(), kept?: number): Generator<PolicyRow> {
    const { book, ids, lines, listing } = this.file;
    const scheduleAt = this.schedules(basis, kept);
    for (const index of indexes) {
      const outcome = scheduleAt(index);
      if (outcome?.ok === false) continue;
      const schedule = outcome?.value;
      const [benefit, count, duration, start] = [
        book.benefit[index],
        book.count?.[index] ?? 1,
        durationOf(book, index, date),
        startOf(book, index, date),
      ];
      const status = schedule?.statusAt(duration) ?? 'ended';

      const { line, sheet } = listing.placeOf(lines[index]);
      const own = {
        line,
        sheet,
        index,
        id: ids.get(index),
        count,
        benefit,
        duration,
        start,
        status,
        reserves: schedule?.reservesAt(duration, count * benefit) ?? METHOD_IDS.map(() => 0),
        bestEstimate:
          basis.bestEstimate && (schedule && status === 'inForce' ? estimateOfRow(book, index, schedule, start) : 0),
        currency: book.currencies[(book.currency?.[index] ?? 0) - 1]?.[0],
        booked: book.booked?.[index],
      };
      yield Object.assign(own, book.shapes[book.shape[index]]);
    }
  }

  /** Some neighbouring rows. They are valued by shape, so that few schedules are held at a time. */
  page(basis: Scenario, date: Day, from: number, until: number): PolicyRow[] {
    const { shape } = this.file.book;
    const byShape = [...this.indexes(from, until)].sort((a, b) => shape[a] - shape[b]);
    return [...this.rows(basis, date, byShape, 2)].sort((a, b) => a.index - b.index);
  }

  *indexes(from = 0, until = Infinity): Generator<number> {
    for (let index = from; index < Math.min(until, this.file.book.size); index++) yield index;
  }

  /** The rows that were set aside, in the file's order: those that could not be read, and those that this basis cannot value. */
  *rejected({ rejected }: Summary, basis: Scenario): Generator<Rejected> {
    const { book, lines, setAside } = this.file;
    const scheduleAt = this.schedules(basis);
    const unread = (place: number): Rejected => ({
      at: setAside.lines[place],
      cause: setAside.causeAt(place),
      unread: place,
    });
    let next = 0;
    for (let index = 0, left = rejected - setAside.size; index < book.size && left > 0; index++) {
      while (next < setAside.size && setAside.lines[next] <= lines[index]) yield unread(next++);
      const schedule = scheduleAt(index);
      if (schedule?.ok !== false) continue;
      left--;
      yield { at: lines[index], cause: schedule.cause };
    }
    while (next < setAside.size) yield unread(next++);
  }

  /** The first of them, with their sheets and lines. */
  firstRejected(summary: Summary, basis: Scenario, most: number): { line: number; sheet?: string; cause: Cause }[] {
    const first = [];
    for (const { at, cause } of this.rejected(summary, basis))
      if (first.push({ ...this.file.listing.placeOf(at), cause }) === most) break;
    return first;
  }
}
