/** A loaded list of policies. It can be valued again and again, on any basis, without going back to the file. */
import { durationOf, placeBook, type PlacedBook, type Shape } from '../../engine/portfolio/book';
import { isoOf, type Day } from '../../engine/portfolio/dates';
import {
  hasOneTable,
  reserveAt,
  scheduler,
  statusAt,
  type Schedule,
  type Status,
} from '../../engine/portfolio/schedule';
import { valueBook, type BookValuation } from '../../engine/portfolio/value-book';
import type { Outcome } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import type { MethodId } from '../../engine/valuation';
import type { FileNotice } from '../../text/file-notices';
import type { Rejected } from './book-builder';
import { COLUMNS } from './columns';
import type { PolicyFile } from './read-policies';

export interface Summary extends Omit<BookValuation, 'refused' | 'refusedPolicies'> {
  /** These two add up to the rows read. */
  policies: number;
  rejected: number;
  notices: FileNotice[];
}

export interface PolicyRow extends Shape {
  index: number;
  line: number;
  id: string;
  benefit: number;
  duration: number;
  status: Status;
  /** In the order of `METHOD_IDS`. */
  reserves: number[];
}

/** A book may have very many shapes, so only so many schedules are kept at a time. */
const KEPT_SCHEDULES = 20_000;

export class Portfolio {
  private placed?: PlacedBook;

  constructor(readonly file: PolicyFile) {}

  value(basis: Scenario, date: Day, runOffOf: MethodId[] = []): Summary {
    const { book, rejected, notices } = this.file;
    if (this.placed?.date !== date) this.placed = placeBook(book, date);
    const { refused, refusedPolicies, ...valuation } = valueBook(this.placed, basis, runOffOf);
    const said = [...notices];
    if (basis.policy.secondLife) said.push({ code: 'second-life', age: basis.policy.secondLife.age });
    if (hasOneTable(basis)) said.push({ code: 'one-table' });
    if (valuation.withoutDeathBenefit > 0)
      said.push({ code: 'counted-net-level', found: valuation.withoutDeathBenefit });
    return {
      ...valuation,
      policies: book.size - refusedPolicies,
      rejected: rejected.length + refusedPolicies,
      notices: said,
    };
  }

  private schedules(basis: Scenario): (index: number) => Outcome<Schedule> {
    const { shape, shapes } = this.file.book;
    const scheduleOf = scheduler(basis);
    const kept = new Map<number, Outcome<Schedule>>();
    return (index) => {
      if (kept.size > KEPT_SCHEDULES) kept.clear();
      const schedule = kept.get(shape[index]) ?? scheduleOf(shapes[shape[index]]);
      kept.set(shape[index], schedule);
      return schedule;
    };
  }

  /** The valued policies, from the given index on. */
  *rows(basis: Scenario, date: Day, from = 0, until = Infinity): Generator<PolicyRow> {
    const { book, ids, lines } = this.file;
    const scheduleAt = this.schedules(basis);
    for (let index = from; index < Math.min(until, book.size); index++) {
      const schedule = scheduleAt(index);
      if (!schedule.ok) continue;
      const { contract, methods } = schedule.value;
      const [benefit, duration] = [book.benefit[index], durationOf(book, index, date)];
      const reserves = methods.map((method) => benefit * reserveAt(contract, method, duration));
      yield {
        ...book.shapes[book.shape[index]],
        index,
        line: lines[index],
        id: ids.get(index),
        benefit,
        duration,
        status: statusAt(contract, duration),
        reserves,
      };
    }
  }

  /** A policy that was read but cannot be valued, written back under the file's own header. */
  private cellsOf(index: number): string[] {
    const { book, ids, header, mapping } = this.file;
    const { plan, sex, age, term, premiumYears } = book.shapes[book.shape[index]];
    const when = book.when[index];
    const values = {
      id: ids.get(index),
      plan,
      sex,
      age,
      term,
      premium_years: premiumYears,
      benefit: book.benefit[index],
      duration: when,
      issue_date: isoOf(when),
    };
    return header.map((_, at) => {
      const column = COLUMNS.find((each) => mapping[each] === at);
      return String((column && values[column]) ?? '');
    });
  }

  /** The rows that were set aside, in the file's order: those that could not be read, and those that this basis cannot value. */
  *rejected(basis: Scenario): Generator<Rejected> {
    const { book, lines, rejected } = this.file;
    const scheduleOf = scheduler(basis);
    const causes = book.shapes.map((shape) => {
      const schedule = scheduleOf(shape);
      return schedule.ok ? undefined : schedule.cause;
    });
    let next = 0;
    for (let index = 0; index < book.size; index++) {
      while (next < rejected.length && rejected[next].line < lines[index]) yield rejected[next++];
      const cause = causes[book.shape[index]];
      if (cause) yield { line: lines[index], cause, cells: this.cellsOf(index) };
    }
    yield* rejected.slice(next);
  }
}
