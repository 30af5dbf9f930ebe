import { range } from 'es-toolkit';
import type { Size } from '../../engine/estimate/projection';
import type { Stress } from '../../engine/estimate/stress';
import { recordFor } from '../../engine/record-for';
import type { Scenario } from '../../engine/scenario';
import type { MethodId } from '../../engine/valuation';
import { insuredAt, type Shape } from '../book';
import { KeyTree } from '../read/rows/key-tree';
import { EstimateTotals, type BookEstimate } from './book-estimate';
import { noFindings, note, notePastTable, type Findings, type Range } from './findings';
import { Largest } from './largest';
import type { PlacedBook } from './placed-book';
import { spansOf, type Span } from './premium-spans';
import { ESTIMATE, FIGURES, type FigureId } from './row-figures';
import { RunOff } from './run-off';
import { Schedule, yearlyPremium, type PremiumRule, type Status } from './schedule';
import { Scheduler } from './scheduler';
import { breakdownOf, combined, GROUPINGS, Tally, type Grouping, type Subtotal } from './tally';

/** A book's totals: each shape is valued once, and each of its policies then takes its share. `plain.ts` says what is computed. */

export interface BookOptions {
  /** The methods whose run-off is wanted. */
  runOff?: MethodId[];
  /** What the booked reserves are compared with. */
  compared?: FigureId;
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
  private readonly tallies: Tally[] = [];
  /** By product, plan and sex, and then by each row's `group`. */
  private readonly talliesOf = new KeyTree<Tally>();
  private readonly estimate = new EstimateTotals();
  private readonly scheduler: Scheduler;
  private readonly runOff: RunOff;
  private readonly compared: number;
  /** The places of the rows in force with the shortest and the longest duration. */
  private newest = -1;
  private oldest = -1;
  private readonly differing = new Largest<number>(MOST_DIFFERING);

  constructor(
    private readonly placed: PlacedBook,
    private readonly basis: Scenario,
    { runOff = [], compared = 'net-level', stress }: BookOptions,
  ) {
    this.scheduler = new Scheduler(placed.book, basis, stress);
    this.runOff = new RunOff(runOff);
    this.compared = FIGURES.indexOf(compared);
  }

  private talliesFor({ product, plan, sex }: Shape): (group: number) => Tally {
    const byGroup = this.talliesOf.branch(product).branch(plan).branch(sex);
    return (group) =>
      (byGroup.branch(group).value ??= this.listed(
        new Tally({ product, plan, sex: sex ?? 'none', issueYear: String(group) }),
      ));
  }

  private listed(tally: Tally): Tally {
    this.tallies.push(tally);
    return tally;
  }

  private refuse(at: number): void {
    const { book, index } = this.placed;
    this.refused.rows++;
    this.refusedRows.push(index[at]);
    this.refused.benefit += insuredAt(book, index[at]);
    this.refused.booked += book.booked?.[index[at]] ?? 0;
  }

  /** Adds a share of a row to the run-off and the best estimate. Returns that share of its `FIGURES`, or none if it is not in force. */
  private addShare(at: number, schedule: Schedule, status: Status, yearly: PremiumRule, share: number): number[] {
    const { benefit, premium, count, start, duration } = this.placed;
    if (status === 'matured') return [];
    const policies = share * (count?.[at] ?? 1);
    const insured = policies * benefit[at];
    const figures = status === 'inForce' ? schedule.reservesAt(duration[at], insured) : [];
    if (status === 'inForce') this.runOff.add(schedule, duration[at], insured);
    if (!schedule.projection) return figures;
    const size: Size = [insured, policies * yearlyPremium(yearly, benefit[at], premium?.[at] ?? 0), policies];
    const estimate = this.estimate.addRow(schedule.projection, start[at], size, status === 'inForce');
    if (status === 'inForce') figures.push(estimate);
    return figures;
  }

  private countRow(at: number, status: Status, tally: Tally, figures: number[]): void {
    const { book, index, duration, benefit } = this.placed;
    const count = this.placed.count?.[at] ?? 1;
    this.counts[status]++;
    if (status === 'matured' || status === 'notIssued') this.benefitsOutside[status] += count * benefit[at];
    if (book.booked) {
      const booked = book.booked[index[at]];
      const difference = booked - (figures[this.compared] ?? 0);
      tally.addBooked(booked);
      if (difference !== 0) this.differing.offer(index[at], difference);
    }
    if (status !== 'inForce') return;
    tally.addInForce(count, count * benefit[at], figures);
    if (figures.length > ESTIMATE && figures[ESTIMATE] < 0) this.estimate.addNegative(figures[ESTIMATE]);
    if (this.newest < 0 || duration[at] < duration[this.newest]) this.newest = at;
    if (this.oldest < 0 || duration[at] > duration[this.oldest]) this.oldest = at;
  }

  /** Rows that share a schedule, or that are each a mixture of two. */
  private addSpan(shape: Shape, { places, shares, low: outcome, high }: Span, yearly: PremiumRule): void {
    if (!outcome.ok) return places.forEach((at) => this.refuse(at));
    const { duration, group } = this.placed;
    const low = outcome.value;
    const tallyAt = this.talliesFor(shape);
    const inForceBefore = this.counts.inForce;
    places.forEach((at, row) => {
      const status = low.statusAt(duration[at]);
      const share = shares?.[row] ?? 0;
      const figures = this.addShare(at, low, status, yearly, 1 - share);
      if (high) this.addShare(at, high, status, yearly, share).forEach((figure, place) => (figures[place] += figure));
      if (status === 'inForce' && low.pastTable) notePastTable(this.found, low.pastTable, duration[at]);
      this.countRow(at, status, tallyAt(group[at]), figures);
    });
    for (const schedule of high ? [low, high] : [low]) {
      this.runOff.close(schedule);
      if (schedule.projection) this.estimate.close(schedule.projection);
    }
    const assumesPremium = !shape.priced && this.scheduler.familyOf(shape).assumed.policy.premium === undefined;
    return note(this.found, shape, low, this.counts.inForce - inForceBefore, assumesPremium);
  }

  /** All the rows of one shape, by their places. */
  addShape(shape: Shape, places: number[]): void {
    const { scheduler } = this;
    const { book, index, group, benefit, premium } = this.placed;
    if (shape.ended) {
      const tallyAt = this.talliesFor(shape);
      return places.forEach((at) => this.countRow(at, 'ended', tallyAt(group[at]), []));
    }
    const first = scheduler.at(index[places[0]]);
    const isShared = scheduler.isShared(shape);
    // One row's own premium may be what is refused, so the others are tried without it.
    if (!first.ok && !isShared && places.length > 1) return places.forEach((at) => this.addShape(shape, [at]));
    const yearly = !first.ok || (isShared && !this.basis.bestEstimate) ? NO_PREMIUM : first.value.premiums(book, shape);
    if (isShared || !first.ok) return this.addSpan(shape, { places, low: first }, yearly);
    const premiumAt = (at: number): number => yearlyPremium(yearly, benefit[at], premium?.[at] ?? 0) / benefit[at];
    return spansOf(places, premiumAt, (each) => scheduler.atPremium(shape, each)).forEach((span) =>
      this.addSpan(shape, span, yearly),
    );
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
      total: combined(
        '',
        this.tallies.map(({ subtotal }) => subtotal),
      ),
      breakdown: recordFor(GROUPINGS, (grouping) => breakdownOf(this.tallies, grouping, grouping === 'product')),
      groups: breakdownOf(this.tallies, 'issueYear', true),
      runOff: this.runOff.result,
      differing: this.differing.list.map(({ item }) => item),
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
    valuer.addShape(book.shapes[k], range(starts[k], ends[k]));
    done += ends[k] - starts[k];
    // A schedule costs about as much as a hundred rows.
    work += ends[k] - starts[k] + 100;
    if (work < ROWS_A_STEP) continue;
    work = 0;
    yield done / book.size;
  }
  return valuer.result;
}
