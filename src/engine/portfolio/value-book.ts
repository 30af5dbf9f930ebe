/** A book's totals: each shape is valued once, and each of its policies then takes its share. */
import { blend, sharesAt } from '../between';
import { obstacleOf } from '../contract';
import { forfeits } from '../estimate/policy';
import type { Stress } from '../estimate/stress';
import type { Scenario } from '../scenario';
import { METHOD_IDS, type MethodId } from '../valuation';
import { startOf, type PlacedBook, type Shape } from './book';
import { EstimateTotals, type BookEstimate } from './book-estimate';
import { RunOff } from './run-off';
import { Scheduler, type Schedule, type Status } from './schedule';
import { byMethod, GROUPINGS, Tallies, type ByMethod, type Grouping, type Subtotal, type Tally } from './tally';

export interface BookOptions {
  /** The methods whose run-off is wanted. */
  runOff?: MethodId[];
  /** What the booked reserves are compared with. */
  compared?: MethodId | 'bestEstimate';
  stress?: Stress;
}

type Range = [least: number, most: number];

export interface BookValuation {
  counts: Record<Status, number>;
  /** Rows that the basis cannot value. */
  refused: number;
  total: Subtotal;
  breakdown: Record<Grouping, Subtotal[]>;
  /** The rest are of rows in force. */
  fellBack: ByMethod;
  countedNetLevel: number;
  withoutPremium: number;
  forfeiting: boolean;
  ages?: Range;
  /** Issue dates, or durations. */
  when?: Range;
  runOff: Partial<Record<MethodId, number[]>>;
  /** The indexes of the rows that differ most from their booked reserve, largest first. */
  differing: number[];
  bestEstimate?: BookEstimate;
}

const MOST_DIFFERING = 20;
const ROWS_A_STEP = 20_000;

const widened = (range: Range | undefined, value: number): Range =>
  !range ? [value, value] : value < range[0] ? [value, range[1]] : value > range[1] ? [range[0], value] : range;

class Valuer {
  readonly found: Omit<BookValuation, 'total' | 'breakdown' | 'runOff' | 'differing'> = {
    counts: { inForce: 0, matured: 0, notIssued: 0, ended: 0 },
    refused: 0,
    fellBack: byMethod(() => 0),
    countedNetLevel: 0,
    withoutPremium: 0,
    forfeiting: false,
  };
  private readonly tallies = new Tallies();
  private readonly estimate = new EstimateTotals();
  private readonly runOff: RunOff;
  private readonly compared: number;
  private differing: { index: number; by: number }[] = [];

  constructor(
    private readonly placed: PlacedBook,
    private readonly basis: Scenario,
    { runOff = [], compared = 'net-level' }: BookOptions,
  ) {
    this.runOff = new RunOff(runOff);
    this.compared = METHOD_IDS.findIndex((id) => id === compared);
  }

  private compare(at: number, tally: Tally, reserve: number): void {
    const index = this.placed.index[at];
    const booked = this.placed.book.booked?.[index];
    if (booked === undefined) return;
    tally.addBooked(booked);
    const by = Math.abs(booked - reserve);
    if (by > (this.differing[MOST_DIFFERING - 1]?.by ?? 0))
      this.differing = [...this.differing, { index, by }].sort((a, b) => b.by - a.by).slice(0, MOST_DIFFERING);
  }

  /** Adds a row's reserve under each method, and returns the one that is compared. */
  private addReserves(at: number, count: number, schedule: Schedule, tally: Tally): number {
    const { benefit, duration } = this.placed;
    const t = Math.floor(duration[at]);
    const shares = sharesAt(duration[at] - t, schedule.contract);
    const scale = (count * benefit[at]) / schedule.contract.benefit;
    let compared = 0;
    for (let method = 0; method < METHOD_IDS.length; method++) {
      const reserve = scale * blend(shares, schedule.endsOf(method, t));
      tally.addReserve(method, reserve);
      if (method === this.compared) compared = reserve;
    }
    this.runOff.addPolicy(t, shares, scale);
    return compared;
  }

  private addRow(at: number, schedule: Schedule, tally: Tally): void {
    const { book, date, benefit, duration } = this.placed;
    const index = this.placed.index[at];
    const count = book.count?.[index] ?? 1;
    const status = schedule.statusAt(duration[at]);
    this.found.counts[status]++;
    const estimate =
      schedule.projection && status !== 'matured'
        ? this.estimate.addRow(
            schedule.projection,
            startOf(book, index, date),
            [count * benefit[at], count * schedule.premiumAt(book, index), count],
            status === 'inForce',
          )
        : 0;
    if (status !== 'inForce') return this.compare(at, tally, 0);
    tally.addRow(count, benefit[at]);
    tally.addEstimate(estimate);
    this.found.when = widened(this.found.when, book.when[index]);
    const reserve = this.addReserves(at, count, schedule, tally);
    this.compare(at, tally, this.compared < 0 ? estimate : reserve);
  }

  private note(shape: Shape, { contract, methods }: Schedule, inForce: number): void {
    const {
      found,
      basis: { bestEstimate },
    } = this;
    if (inForce === 0) return;
    found.ages = widened(found.ages, shape.age);
    if (obstacleOf(contract)) found.countedNetLevel += inForce;
    METHOD_IDS.forEach(
      (id, method) => (found.fellBack[id] += id !== 'fpt' && methods[method].rule === 'fpt' ? inForce : 0),
    );
    if (!bestEstimate) return;
    if (!shape.priced && contract.flows.charged === undefined) found.withoutPremium += inForce;
    found.forfeiting ||=
      forfeits(bestEstimate) && methods[0].reserves.some((reserve) => reserve > 1e-9 * contract.benefit);
  }

  /** The rows at the places `from` up to `until`, which share a schedule. Ended rows have none. */
  addRows(shape: Shape, from: number, until: number, schedule?: Schedule): void {
    const { counts } = this.found;
    const tallyOf = this.tallies.of({ product: shape.product, plan: shape.plan, sex: shape.sex ?? 'none' });
    if (!schedule) {
      counts.ended += until - from;
      for (let at = from; at < until; at++) this.compare(at, tallyOf(0), 0);
      return;
    }
    const before = counts.inForce;
    for (let at = from; at < until; at++) this.addRow(at, schedule, tallyOf(this.placed.issueYear[at]));
    this.note(shape, schedule, counts.inForce - before);
    this.runOff.close(schedule);
    if (schedule.projection) this.estimate.close(schedule.projection);
  }

  get result(): BookValuation {
    return {
      ...this.found,
      total: this.tallies.total,
      breakdown: Object.fromEntries(
        GROUPINGS.map((grouping) => [grouping, this.tallies.by(grouping)]),
      ) as BookValuation['breakdown'],
      runOff: this.runOff.result,
      differing: this.differing.map(({ index }) => index),
      bestEstimate: this.basis.bestEstimate && this.estimate.result,
    };
  }
}

/** Yields the share done from time to time, so that a caller can show progress, or stop. */
export function* valueBook(
  placed: PlacedBook,
  basis: Scenario,
  options: BookOptions = {},
): Generator<number, BookValuation> {
  const { book, starts } = placed;
  const scheduler = new Scheduler(book, basis, options.stress);
  const valuer = new Valuer(placed, basis, options);
  let work = 0;
  for (const [k, shape] of book.shapes.entries()) {
    const step = shape.ended || scheduler.isShared(shape) ? starts[k + 1] - starts[k] : 1;
    for (let from = starts[k]; from < starts[k + 1]; from += step) {
      const schedule = shape.ended ? undefined : scheduler.at(placed.index[from]);
      if (schedule?.ok === false) valuer.found.refused += step;
      else valuer.addRows(shape, from, from + step, schedule?.value);
      // A schedule costs about as much as a hundred rows.
      work += step + 100;
      if (work < ROWS_A_STEP) continue;
      work = 0;
      yield from / book.size;
    }
  }
  return valuer.result;
}
