import { basisOf, type Basis } from '../../engine/basis';
import { expenseYears } from '../../engine/cash-flows';
import { streamsOn } from '../../engine/estimate/policy';
import { Streams } from '../../engine/estimate/streams';
import { stressed, type Stress } from '../../engine/estimate/stress';
import { attempt, refuse, type Outcome } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { shapeAt, type Book, type Shape } from '../book';
import { KeyTree } from '../read/rows/key-tree';
import { assumptionsFor, policyAt, scenarioFor, type Assumptions } from './policy-scenario';
import { Schedule } from './schedule';

/** What the shapes of one product and one set of rules have in common. */
interface Family {
  number: number;
  assumed: Assumptions;
  streams?: Streams;
  /** Refunds, and a Zillmer rate on the premium, make the reserve depend on the premium. */
  restsOnPremium: boolean;
  /** Its fair premium is in proportion to the benefit. */
  proportional: boolean;
  /** The rates of the shape that was last valued. Shapes on one life come together. */
  latest?: { shape: Shape; basis: Basis };
}

/** Contracts of a family that differ only in these share their rates by year. Any other key of a shape parts them, a new one too. */
const BESIDE_THE_RATES = new Set([
  'product',
  'plan',
  'rules',
  'term',
  'termMonths',
  'premiumYears',
  'loanRate',
  'priced',
  'mispriced',
  'ended',
  'unread',
]);

function haveSameRates(one: Shape, other: Shape): boolean {
  for (const name in one)
    if (one[name as keyof Shape] !== other[name as keyof Shape] && !BESIDE_THE_RATES.has(name)) return false;
  return true;
}

/** Makes the schedules of a book on one basis. */
export class Scheduler {
  /** By set of rules, and then by product. */
  private readonly families = new KeyTree<Family>();
  private familyCount = 0;
  private readonly streams = new Map<string, Streams>();

  constructor(
    private readonly book: Book,
    private readonly basis: Scenario,
    private readonly stress?: Stress,
  ) {}

  private streamsFor({ bestEstimate: given, mortality }: Assumptions): Streams | undefined {
    if (!given) return undefined;
    const estimate = this.stress ? stressed(given, mortality, this.stress) : given;
    const key = JSON.stringify([estimate.discount, estimate.expenses?.inflation]);
    if (!this.streams.has(key)) this.streams.set(key, streamsOn(estimate));
    return this.streams.get(key);
  }

  familyOf(shape: Shape): Family {
    return (this.families.branch(shape.rules).branch(shape.product).value ??= this.newFamily(shape));
  }

  private newFamily(shape: Shape): Family {
    const assumed = assumptionsFor(this.book, shape, this.basis);
    const { policy, zillmer, expenses = {} } = assumed;
    const fixed =
      expenses.perClaim || [...expenseYears(expenses), expenses.afterPremiums].some((year) => year?.perPolicy);
    return {
      number: this.familyCount++,
      assumed,
      streams: this.streamsFor(assumed),
      restsOnPremium: Boolean(policy.refund) || (zillmer?.of ?? 'benefit') !== 'benefit',
      proportional: policy.premium === undefined && !fixed,
    };
  }

  /** Whether one schedule, per 1 of benefit, serves every row of the shape. */
  isShared(shape: Shape): boolean {
    const { restsOnPremium, proportional } = this.familyOf(shape);
    return !restsOnPremium || (proportional && !shape.priced);
  }

  private basisFor(shape: Shape, family: Family, scenario: Scenario): Basis {
    if (!family.latest || !haveSameRates(shape, family.latest.shape))
      family.latest = { shape, basis: basisOf(scenario) };
    return family.latest.basis;
  }

  private scheduleOf(shape: Shape, scenarioIn: (family: Family) => Scenario): Outcome<Schedule> {
    return attempt(() => {
      const family = this.familyOf(shape);
      if (shape.mispriced && (this.basis.bestEstimate || family.restsOnPremium)) refuse('premiumUnread', 'premium');
      const scenario = scenarioIn(family);
      return new Schedule(scenario, this.basisFor(shape, family, scenario), family.streams, this.stress);
    });
  }

  /** The schedule of a row's policy, and so of its shape if that is shared. See `policyAt` for `exchange`. */
  at(index: number, exchange = 1): Outcome<Schedule> {
    const { book, basis } = this;
    const shape = shapeAt(book, index);
    return this.scheduleOf(shape, ({ assumed }) =>
      this.isShared(shape) ? scenarioFor(book, assumed, shape, 1) : policyAt(book, index, basis, exchange),
    );
  }

  /** A shape's schedule for a benefit of 1 at this premium. */
  atPremium(shape: Shape, premium: number): Outcome<Schedule> {
    return this.scheduleOf(shape, ({ assumed }) => scenarioFor(this.book, assumed, shape, 1, premium));
  }
}

/** A schedule with a best estimate takes about 100 kB, and a book may have as many shapes as rows. */
const KEPT_SCHEDULES = 50;

/** The schedule of each row in turn, for rows that come by shape. Only the latest few are kept. */
export class Schedules {
  private readonly scheduler: Scheduler;
  private readonly kept = new Map<number, Outcome<Schedule>>();

  constructor(
    private readonly book: Book,
    basis: Scenario,
  ) {
    this.scheduler = new Scheduler(book, basis);
  }

  at(index: number, exchange?: number): Outcome<Schedule> {
    const shape = this.book.shape[index];
    const known = this.kept.get(shape);
    if (known) return known;
    if (this.kept.size === KEPT_SCHEDULES) this.kept.clear();
    const schedule = this.scheduler.at(index, exchange);
    if (this.scheduler.isShared(this.book.shapes[shape])) this.kept.set(shape, schedule);
    return schedule;
  }
}
