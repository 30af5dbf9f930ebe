/** A loaded list of policies. It can be valued again and again, on any basis, without going back to the file. */
import { range } from 'es-toolkit';
import type { Day } from '../../engine/dates';
import type { Start } from '../../engine/estimate/projection';
import type { Cause } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { METHOD_IDS } from '../../engine/valuation';
import type { Question } from '../../files/detect/question';
import type { FileNotice } from '../../text/file-notices';
import { durationOf, startOf, type Shape } from '../book';
import type { Layout } from '../read/layout/layout';
import type { PolicyFile } from '../read/read-policies';
import { ruleCounts, type RuleCounts } from '../read/rows/row-rules';
import { checkSurrenders } from './basis';
import { doubtOfSetAside, doubtsOfTotals, noticesOfTotals } from './doubts';
import { placeBook, type PlacedBook } from './placed-book';
import { ESTIMATE, FIGURES, figuresOfRow } from './row-figures';
import type { Status } from './schedule';
import { Schedules } from './scheduler';
import { valueBook, type BookOptions, type BookTotals } from './value-book';

export interface Summary extends BookTotals {
  /** The rows that were set aside and may be in force, with what could be read of their benefits and booked reserves. */
  leftOut: BookTotals['refused'];
  /** How many rows each rule reaches, and how many none does. */
  rules?: RuleCounts;
  /** No figure is given while one of these is open. */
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

/** Rows are valued a page at a time and by shape within it, so that one schedule is held at a time. */
const ROWS_A_PAGE = 100_000;

export class Portfolio {
  private placed?: PlacedBook;

  constructor(readonly file: PolicyFile) {}

  placedAt(date: Day): PlacedBook {
    if (this.placed?.date !== date) this.placed = placeBook(this.file.book, date);
    return this.placed;
  }

  *value(basis: Scenario, date: Day, options: BookOptions = {}): Generator<number, Summary> {
    const { book, setAside } = this.file;
    checkSurrenders(book, basis);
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
      notices: noticesOfTotals(this.file, basis, valuation),
      doubts: [
        ...doubtsOfTotals(this.file, basis, date, valuation),
        ...doubtOfSetAside(this.file.listing.layout, leftOut),
      ],
    };
  }

  /** Each row's `FIGURES` side by side, and its status. A row that the basis cannot value has no status. */
  private figuresOf(
    indexes: number[],
    basis: Scenario,
    date: Day,
  ): { figures: Float64Array; statuses: (Status | undefined)[] } {
    const { book } = this.file;
    const { starts } = this.placedAt(date);
    const schedules = new Schedules(book, basis);
    const figures = new Float64Array(FIGURES.length * indexes.length);
    const statuses = indexes.map((): Status | undefined => 'ended');
    const startAt = (place: number): number => starts[book.shape[indexes[place]]];
    for (const place of [...indexes.keys()].sort((a, b) => startAt(a) - startAt(b))) {
      const index = indexes[place];
      if (book.shapes[book.shape[index]].ended) continue;
      const schedule = schedules.at(index);
      statuses[place] = schedule.ok ? schedule.value.statusAt(durationOf(book, index, date)) : undefined;
      if (schedule.ok && statuses[place] === 'inForce')
        figures.set(
          figuresOfRow(book, index, schedule.value, durationOf(book, index, date), startOf(book, index, date)),
          FIGURES.length * place,
        );
    }
    return { figures, statuses };
  }

  /** The rows at these indexes, less any that the basis cannot value. Each is made as it is asked for, so that a long list takes little memory. */
  *rowsAt(basis: Scenario, date: Day, indexes: number[]): Generator<PolicyRow> {
    const { book, ids, lines, listing } = this.file;
    const { figures, statuses } = this.figuresOf(indexes, basis, date);
    for (const [place, index] of indexes.entries()) {
      const status = statuses[place];
      if (!status) continue;
      const first = FIGURES.length * place;
      const { line, sheet } = listing.placeOf(lines[index]);
      const own = {
        line,
        sheet,
        index,
        status,
        id: ids[index],
        count: book.count?.[index] ?? 1,
        benefit: book.benefit[index],
        duration: durationOf(book, index, date),
        start: startOf(book, index, date),
        reserves: METHOD_IDS.map((_, method) => figures[first + method]),
        bestEstimate: basis.bestEstimate && figures[first + ESTIMATE],
        currency: book.currencies[(book.currency?.[index] ?? 0) - 1]?.[0],
        booked: book.booked?.[index],
      };
      yield Object.assign(own, book.shapes[book.shape[index]]);
    }
  }

  /** The rows from one index up to another, in the file's order. */
  *rows(basis: Scenario, date: Day, from = 0, until = Infinity): Generator<PolicyRow> {
    const end = Math.min(until, this.file.book.size);
    for (let first = from; first < end; first += ROWS_A_PAGE)
      yield* this.rowsAt(basis, date, range(first, Math.min(end, first + ROWS_A_PAGE)));
  }

  /** The rows that were set aside, in the file's order: those that could not be read, and those that this basis cannot value. */
  *rejected({ refusedRows }: Summary, basis: Scenario): Generator<Rejected> {
    const { book, lines, setAside } = this.file;
    const schedules = new Schedules(book, basis);
    const unread = (place: number): Rejected => ({
      at: setAside.lines[place],
      cause: setAside.causeAt(place),
      unread: place,
    });
    let next = 0;
    for (const index of refusedRows) {
      while (next < setAside.size && setAside.lines[next] <= lines[index]) yield unread(next++);
      const schedule = schedules.at(index);
      if (!schedule.ok) yield { at: lines[index], cause: schedule.cause };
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
