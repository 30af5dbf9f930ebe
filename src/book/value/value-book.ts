import type { Size } from '../../engine/estimate/projection';
import type { Stress } from '../../engine/estimate/stress';
import type { Scenario } from '../../engine/scenario';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { Shape } from '../book';
import { EstimateTotals, type BookEstimate } from './book-estimate';
import { noFindings, note, notePastTable, type Findings, type Range } from './findings';
import type { PlacedBook } from './placed-book';
import { PolicyYears, type RowInForce } from './policy-years';
import { spansOf, type Span } from './premium-spans';
import { RunOff } from './run-off';
import { Schedule, yearlyPremium, type PremiumRule, type Status } from './schedule';
import { Scheduler } from './scheduler';
import { ByYear, GROUPINGS, Tallies, Tally, type Grouping, type Subtotal } from './tally';

/** A book's totals: each shape is valued once, and each of its policies then takes its share. `plain.ts` says what is computed. */

export interface BookOptions {
  /** The methods whose run-off is wanted. */
  runOff?: MethodId[];
  /** What the booked reserves are compared with. */
  compared?: MethodId | 'bestEstimate';
  stress?: Stress;
}

export interface BookTotals extends Findings {
  counts: Record<Status, number>;
  /** The benefits of the rows that have matured, and of those not yet issued. */
  benefitsOutside: Record<'matured' | 'notIssued', number>;
  /** The rows that the basis cannot value. */
  refused: { rows: number; benefit: number; booked: number };
  /** Their indexes, in the file's order. */
  refusedRows: Int32Array;
  total: Subtotal;
  breakdown: Record<Grouping, Subtotal[]>;
  /** By each row's `group`, those with nothing but booked reserves included. */
  groups: Subtotal[];
  /** The issue dates, or durations, of the rows in force. */
  when?: Range;
  runOff: Partial<Record<MethodId, number[]>>;
  /** The indexes of the rows that differ most from their booked reserve, largest first. */
  differing: number[];
  bestEstimate?: BookEstimate;
}

const MOST_DIFFERING = 20;
const ROWS_A_STEP = 20_000;

class Valuer {
  private readonly found = noFindings();
  private readonly counts = { inForce: 0, matured: 0, notIssued: 0, ended: 0 };
  private readonly benefitsOutside = { matured: 0, notIssued: 0 };
  private readonly refused = { rows: 0, benefit: 0, booked: 0 };
  private readonly refusedRows: number[] = [];
  private readonly tallies = new Tallies();
  private readonly estimate = new EstimateTotals();
  private readonly scheduler: Scheduler;
  private readonly runOff: RunOff;
  private readonly compared: number;
  /** The places of the rows in force with the shortest and the longest duration. */
  private newest = -1;
  private oldest = -1;
  private differing: { index: number; by: number }[] = [];

  constructor(
    private readonly placed: PlacedBook,
    private readonly basis: Scenario,
    { runOff = [], compared = 'net-level', stress }: BookOptions,
  ) {
    this.scheduler = new Scheduler(placed.book, basis, stress);
    this.runOff = new RunOff(runOff);
    this.compared = METHOD_IDS.findIndex((id) => id === compared);
  }

  private compare(at: number, tally: Tally, reserve: number): void {
    if (!this.placed.book.booked) return;
    const index = this.placed.index[at];
    const booked = this.placed.book.booked[index];
    tally.addBooked(booked);
    const by = Math.abs(booked - reserve);
    if (by > (this.differing[MOST_DIFFERING - 1]?.by ?? 0))
      this.differing = [...this.differing, { index, by }].sort((a, b) => b.by - a.by).slice(0, MOST_DIFFERING);
  }

  private refuse(at: number): void {
    const { book, benefit, count, index } = this.placed;
    this.refused.rows++;
    this.refusedRows.push(index[at]);
    this.refused.benefit += benefit[at] * (count?.[at] ?? 1);
    this.refused.booked += book.booked?.[index[at]] ?? 0;
  }

  /** Adds a share of a row to the best estimate, and returns that share of its reserve. */
  private addEstimate(
    at: number,
    { projection }: Schedule,
    status: Status,
    yearly: PremiumRule,
    weight: number,
  ): number {
    if (!projection || status === 'matured') return 0;
    const { benefit, premium, count, start } = this.placed;
    const policies = weight * (count?.[at] ?? 1);
    const size: Size = [
      policies * benefit[at],
      policies * yearlyPremium(yearly, benefit[at], premium?.[at] ?? 0),
      policies,
    ];
    return this.estimate.addRow(projection, start[at], size, status === 'inForce');
  }

  private countRow(at: number, status: Status, tally: Tally, estimate: number, schedule?: Schedule): void {
    const { duration, benefit, count } = this.placed;
    this.counts[status]++;
    if (status === 'matured' || status === 'notIssued')
      this.benefitsOutside[status] += benefit[at] * (count?.[at] ?? 1);
    if (status !== 'inForce') return this.compare(at, tally, 0);
    if (schedule?.pastTable) notePastTable(this.found, schedule.pastTable, duration[at]);
    if (estimate < 0) this.estimate.addNegative(estimate);
    if (this.newest < 0 || duration[at] < duration[this.newest]) this.newest = at;
    if (this.oldest < 0 || duration[at] > duration[this.oldest]) this.oldest = at;
    return undefined;
  }

  private close(schedule: Schedule, years: PolicyYears): void {
    years.close();
    if (schedule.projection) this.estimate.close(schedule.projection);
  }

  private rowAt(at: number, tally: Tally, estimate: number): RowInForce {
    const { duration, benefit } = this.placed;
    const count = this.placed.count?.[at] ?? 1;
    return { duration: duration[at], tally, count, benefit: count * benefit[at], estimate };
  }

  /** The rows at the places `from` up to `until`, which share a schedule. */
  private addShared(from: number, until: number, schedule: Schedule, yearly: PremiumRule, tallies: ByYear): void {
    const { book, duration, group } = this.placed;
    const years = new PolicyYears(schedule, this.runOff);
    for (let at = from; at < until; at++) {
      const tally = tallies.at(group[at]);
      const status = schedule.statusAt(duration[at]);
      const estimate = this.addEstimate(at, schedule, status, yearly, 1);
      this.countRow(at, status, tally, estimate, schedule);
      if (status !== 'inForce') continue;
      const row = this.rowAt(at, tally, estimate);
      for (const method of years.add(row)) tally.addNegative(method, Math.min(0, years.reserveOf(method, row)));
      if (book.booked) this.compare(at, tally, this.compared < 0 ? estimate : years.reserveOf(this.compared, row));
    }
    this.close(schedule, years);
  }

  /** Rows that are each a mixture of two schedules. They are added to one and then the other, and judged on the sum. */
  private addSpan({ places, shares }: Span, schedules: Schedule[], yearly: PremiumRule, tallies: ByYear): void {
    const { book, duration, group } = this.placed;
    const rows = places.map((at) => ({ estimate: 0, mayBeNegative: [] as number[], tally: tallies.at(group[at]) }));
    const weightOf = (end: number, row: number): number => (end === 0 ? 1 - shares[row] : shares[row]);
    const ends = schedules.map((schedule, end) => {
      const years = new PolicyYears(schedule, this.runOff);
      places.forEach((at, row) => {
        const status = schedule.statusAt(duration[at]);
        const estimate = this.addEstimate(at, schedule, status, yearly, weightOf(end, row));
        rows[row].estimate += estimate;
        if (status !== 'inForce') return;
        const methods = years.add(this.rowAt(at, rows[row].tally, estimate), weightOf(end, row), end === 0);
        if (methods.length > 0) rows[row].mayBeNegative = [...new Set([...rows[row].mayBeNegative, ...methods])];
      });
      this.close(schedule, years);
      return years;
    });
    places.forEach((at, row) => {
      const { estimate, mayBeNegative, tally } = rows[row];
      const status = schedules[0].statusAt(duration[at]);
      this.countRow(at, status, tally, estimate, schedules[0]);
      if (status !== 'inForce') return;
      const reserveOf = (method: number): number =>
        ends.reduce(
          (sum, years, end) => sum + weightOf(end, row) * years.reserveOf(method, this.rowAt(at, tally, 0)),
          0,
        );
      for (const method of mayBeNegative) tally.addNegative(method, Math.min(0, reserveOf(method)));
      if (book.booked) this.compare(at, tally, this.compared < 0 ? estimate : reserveOf(this.compared));
    });
  }

  /** All the rows of one shape, which are at the places `from` up to `until`. */
  addShape(shape: Shape, from: number, until: number): void {
    const {
      scheduler,
      counts,
      placed: { book, index, group, benefit, premium },
    } = this;
    const tallies = this.tallies.of({ product: shape.product, plan: shape.plan, sex: shape.sex ?? 'none' });
    const places = (): number[] => Array.from({ length: until - from }, (_, row) => from + row);
    if (shape.ended) return places().forEach((at) => this.countRow(at, 'ended', tallies.at(group[at]), 0));

    const noting = (schedule: Schedule, add: () => void): void => {
      const before = counts.inForce;
      add();
      note(
        this.found,
        shape,
        schedule,
        counts.inForce - before,
        !shape.priced && scheduler.familyOf(shape).assumed.policy.premium === undefined,
      );
    };
    const first = scheduler.at(index[from]);
    const isShared = scheduler.isShared(shape);
    if (!first.ok && (isShared || from + 1 === until)) return places().forEach((at) => this.refuse(at));
    // One row's own premium may be what is refused, so the others are tried without it.
    if (!first.ok) return places().forEach((at) => this.addShape(shape, at, at + 1));
    const yearly = isShared && !this.basis.bestEstimate ? NO_PREMIUM : first.value.premiums(book, shape);
    if (isShared) return noting(first.value, () => this.addShared(from, until, first.value, yearly, tallies));

    const premiumAt = (at: number): number =>
      yearlyPremium(yearly, benefit[at], premium ? premium[at] : 0) / benefit[at];
    for (const span of spansOf(places(), premiumAt, (each) => scheduler.atPremium(shape, each))) {
      const { low, high } = span;
      if (low.ok) noting(low.value, () => this.addSpan(span, high ? [low.value, high] : [low.value], yearly, tallies));
      else span.places.forEach((at) => this.refuse(at));
    }
    return undefined;
  }

  get result(): BookTotals {
    const { book, index } = this.placed;
    const ends = [this.newest, this.oldest].map((at) => book.when[index[at]]);
    return {
      ...this.found,
      counts: this.counts,
      benefitsOutside: this.benefitsOutside,
      refused: this.refused,
      refusedRows: Int32Array.from(this.refusedRows).sort(),
      when: this.newest < 0 ? undefined : [Math.min(...ends), Math.max(...ends)],
      total: this.tallies.total,
      breakdown: Object.fromEntries(
        GROUPINGS.map((grouping) => [grouping, this.tallies.by(grouping)]),
      ) as BookTotals['breakdown'],
      groups: this.tallies.by('issueYear', true),
      runOff: this.runOff.result,
      differing: this.differing.map(({ index }) => index),
      bestEstimate: this.basis.bestEstimate && this.estimate.result,
    };
  }
}

const NO_PREMIUM: PremiumRule = { ofCell: 0, ofBenefit: 0, perPolicy: 0 };

/** Yields the share done from time to time, so that a caller can show progress, or stop. */
export function* valueBook(
  placed: PlacedBook,
  basis: Scenario,
  options: BookOptions = {},
): Generator<number, BookTotals> {
  const { book, starts, ends } = placed;
  const valuer = new Valuer(placed, basis, options);
  let [work, done] = [0, 0];
  for (const k of placed.order) {
    valuer.addShape(book.shapes[k], starts[k], ends[k]);
    done += ends[k] - starts[k];
    // A schedule costs about as much as a hundred rows.
    work += ends[k] - starts[k] + 100;
    if (work < ROWS_A_STEP) continue;
    work = 0;
    yield done / book.size;
  }
  return valuer.result;
}
