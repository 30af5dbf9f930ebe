/** A book's totals: each shape is valued once, and each of its policies then takes its share. */
import { obstacleOf } from '../contract';
import { BY } from '../estimate/months';
import { forfeits } from '../estimate/policy';
import type { Size } from '../estimate/projection';
import type { Stress } from '../estimate/stress';
import type { Scenario } from '../scenario';
import { METHOD_IDS, type MethodId } from '../valuation';
import type { PlacedBook, Shape } from './book';
import { EstimateTotals, type BookEstimate } from './book-estimate';
import { PolicyYears } from './policy-years';
import { RunOff } from './run-off';
import { Scheduler, yearlyPremium, type Schedule, type Status } from './schedule';
import {
  byMethod,
  GROUPINGS,
  Tallies,
  type ByMethod,
  type ByYear,
  type Grouping,
  type Subtotal,
  type Tally,
} from './tally';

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
  private readonly years: PolicyYears;
  private readonly compared: number;
  /** The places of the rows in force with the shortest and the longest duration. */
  private newest = -1;
  private oldest = -1;
  private differing: { index: number; by: number }[] = [];

  constructor(
    private readonly placed: PlacedBook,
    private readonly basis: Scenario,
    { runOff = [], compared = 'net-level' }: BookOptions,
  ) {
    this.runOff = new RunOff(runOff);
    this.years = new PolicyYears(this.runOff);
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

  /** Adds the rows at the places `from` up to `until`, and returns how many are in force. */
  private addValued(shape: Shape, from: number, until: number, schedule: Schedule, tallies: ByYear): number {
    const { book, benefit, duration, issueYear, start, count: counts, premium } = this.placed;
    const { projection } = schedule;
    const yearly = schedule.premiums(book, shape);
    const size: Size = [-0, -0, -0];
    let inForce = 0;
    for (let at = from; at < until; at++) {
      const tally = tallies.at(issueYear[at]);
      const status = schedule.statusAt(duration[at]);
      const count = counts ? counts[at] : 1;
      size[BY.benefit] = count * benefit[at];
      size[BY.premium] = count * yearlyPremium(yearly, benefit[at], premium ? premium[at] : 0);
      size[BY.policy] = count;
      const estimate =
        projection && status !== 'matured'
          ? this.estimate.addRow(projection, start[at], size, status === 'inForce')
          : 0;
      if (status !== 'inForce') {
        this.found.counts[status]++;
        this.compare(at, tally, 0);
        continue;
      }
      inForce++;
      this.years.add(schedule, duration[at], tally, count, size[BY.benefit], estimate);
      if (this.newest < 0 || duration[at] < duration[this.newest]) this.newest = at;
      if (this.oldest < 0 || duration[at] > duration[this.oldest]) this.oldest = at;
      if (book.booked)
        this.compare(
          at,
          tally,
          this.compared < 0 ? estimate : schedule.reserveAt(this.compared, duration[at], size[BY.benefit]),
        );
    }
    this.years.close(schedule);
    if (projection) this.estimate.close(projection);
    return inForce;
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
    const tallies = this.tallies.of({ product: shape.product, plan: shape.plan, sex: shape.sex ?? 'none' });
    if (!schedule) {
      counts.ended += until - from;
      for (let at = from; at < until; at++) this.compare(at, tallies.at(0), 0);
      return;
    }
    const inForce = this.addValued(shape, from, until, schedule, tallies);
    counts.inForce += inForce;
    this.note(shape, schedule, inForce);
  }

  get result(): BookValuation {
    const { book, index } = this.placed;
    const ends = [this.newest, this.oldest].map((at) => book.when[index[at]]);
    return {
      ...this.found,
      when: this.newest < 0 ? undefined : [Math.min(...ends), Math.max(...ends)],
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
  let [work, done] = [0, 0];
  const byLife = [...book.shapes.entries()].sort(
    ([, a], [, b]) =>
      a.age - b.age || Number(a.sex === 'male') - Number(b.sex === 'male') || (a.term ?? 0) - (b.term ?? 0),
  );
  for (const [k, shape] of byLife) {
    const step = shape.ended || scheduler.isShared(shape) ? starts[k + 1] - starts[k] : 1;
    for (let from = starts[k]; from < starts[k + 1]; from += step) {
      const schedule = shape.ended ? undefined : scheduler.at(placed.index[from]);
      if (schedule?.ok === false) valuer.found.refused += step;
      else valuer.addRows(shape, from, from + step, schedule?.value);
      // A schedule costs about as much as a hundred rows.
      work += step + 100;
      done += step;
      if (work < ROWS_A_STEP) continue;
      work = 0;
      yield done / book.size;
    }
  }
  return valuer.result;
}
