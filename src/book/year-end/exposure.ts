/** Deaths and lapses against those expected, by the annual exposure method. */

import { durationAt, monthsAfter, type Day } from '../../engine/dates';
import { expectedLife, lapseRate } from '../../engine/estimate/years';
import { lifeOf, type Life } from '../../engine/mortality/life';
import { isLifelong } from '../../engine/periods';
import { attempt } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { EXIT_CAUSES, type ExitCause, type Shape } from '../book';
import type { PlacedBook } from '../value/placed-book';
import { scenarioFor } from '../value/policy-scenario';
import { Scheduler } from '../value/scheduler';

export const DECREMENTS = ['deaths', 'lapses'] as const;
export type Decrement = (typeof DECREMENTS)[number];

export const STUDY_GROUPS = ['byProduct', 'bySex', 'byPolicyYear', 'byAge', 'byColumn'] as const;
export type StudyGroup = (typeof STUDY_GROUPS)[number];

export const MEASURES = ['exposure', 'actual', 'expected', 'actualAmount', 'expectedAmount'] as const;
export type Experience = Record<(typeof MEASURES)[number], number>;

export interface Study extends Record<Decrement, Experience & Record<StudyGroup, Record<string, Experience>>> {
  /** Without a best estimate no lapses are expected, and those figures mean nothing. */
  expectsLapses: boolean;
  leftOut: Record<'jointLives' | 'noDate' | 'noCause' | 'notValued', number>;
  /** Deaths and lapses dated on or before the day of issue, or after the end of cover. They count as neither. */
  outsideCover: number;
  /** The first exit within the period. */
  firstExit?: Day;
}

export interface Period {
  from: Day;
  to: Day;
}

/** Each row's place among some codes. */
export interface StudyColumn {
  codes: string[];
  places: Uint16Array;
}

const STUDIED: Partial<Record<ExitCause, number>> = { death: 0, lapse: 1, surrender: 1 };
const CELL = DECREMENTS.length * MEASURES.length;
const ROWS_A_STEP = 50_000;

/** The sums of each key, for both decrements. */
class Cells<Key> {
  private readonly cells = new Map<Key, Float64Array>();

  at(key: Key): Float64Array {
    return this.cells.get(key) ?? this.cells.set(key, new Float64Array(CELL)).get(key) ?? new Float64Array(CELL);
  }

  of(decrement: number, nameOf: (key: Key) => string = String): Record<string, Experience> {
    const filled = [...this.cells].filter(([, cell]) => cell[decrement * MEASURES.length] > 0);
    return Object.fromEntries(
      filled.map(([key, cell]) => [
        nameOf(key),
        Object.fromEntries(MEASURES.map((name, at) => [name, cell[decrement * MEASURES.length + at]])) as Experience,
      ]),
    );
  }
}

function addTo(cell: Float64Array, terms: Float64Array): void {
  for (let at = 0; at < CELL; at++) cell[at] += terms[at];
}

interface Expectation {
  end: number;
  /** By decrement, and then by policy year. */
  rates: ((t: number) => number)[];
}

/** `lives` holds those already worked out, since many shapes have one life. */
function expectationOf(scenario: Scenario, lives: Map<string, Life>, key: string): Expectation {
  const { policy, bestEstimate: estimate, mortality } = scenario;
  const own = (): Life => lifeOf(mortality, policy.age);
  const life = lives.get(key) ?? (estimate ? expectedLife(scenario, estimate, own()) : own());
  lives.set(key, life);
  const end = isLifelong(policy)
    ? Infinity
    : policy.termMonths
      ? policy.termMonths / 12
      : (policy.term ?? 0) + (policy.annuityYears ?? 0);
  return { end, rates: [(t) => life.q[t] ?? 1, (t) => (estimate ? lapseRate(policy, estimate, t) : 0)] };
}

export function* studyBook(
  placed: PlacedBook,
  basis: Scenario,
  { from, to }: Period,
  column?: StudyColumn,
): Generator<number, Study> {
  const { book, starts, ends, index: indexes } = placed;
  const scheduler = new Scheduler(book, basis);
  const lives = new Map<string, Life>();
  const [products, sexes, years, ages, codes] = [
    new Cells<string>(),
    new Cells<string>(),
    new Cells<number>(),
    new Cells<number>(),
    new Cells<number>(),
  ];
  const [terms, ofShape, total] = [new Float64Array(CELL), new Float64Array(CELL), new Cells<string>()];
  const leftOut = { jointLives: 0, noDate: 0, noCause: 0, notValued: 0 };
  let outsideCover = 0;
  let firstExit = Infinity;

  function observe(index: number, shape: Shape, { end: term, rates }: Expectation): void {
    const issued = book.when[index];
    // Exposure is counted in days, so a term in months ends on its own date.
    const end = shape.termMonths ? durationAt(issued, monthsAfter(issued, shape.termMonths)) : term;
    // A row whose status is in force has been reinstated, or has an exit that is yet to come.
    const exit = (shape.ended || (book.exit?.[index] ?? 0) > placed.date ? book.exit?.[index] : 0) || Infinity;
    const cause = EXIT_CAUSES[(book.cause?.[index] ?? 0) - 1];
    if (exit <= from || issued >= to) return;
    if (shape.ended && exit === Infinity) return void leftOut.noDate++;
    if (exit <= to && !cause) return void leftOut.noCause++;
    const [start, left] = [Math.max(0, durationAt(issued, from)), durationAt(issued, Math.min(to, exit))];
    const stop = Math.min(end, left);
    const studied = exit <= to && left <= end ? STUDIED[cause] : undefined;
    if (exit <= to && cause in STUDIED && (left <= 0 || left > end)) outsideCover++;
    if (exit <= to) firstExit = Math.min(firstExit, exit);
    const [count, benefit] = [book.count?.[index] ?? 1, book.benefit[index]];
    for (let t = Math.floor(start); start < stop && t < stop; t++) {
      for (let decrement = 0, at = 0; decrement < DECREMENTS.length; decrement++, at += MEASURES.length) {
        const exits = decrement === studied && t + 1 >= stop;
        const exposure = count * ((exits ? t + 1 : Math.min(stop, t + 1)) - Math.max(start, t));
        const expected = exposure * rates[decrement](t);
        terms[at] = exposure;
        terms[at + 1] = exits ? count : 0;
        terms[at + 2] = expected;
        terms[at + 3] = exits ? count * benefit : 0;
        terms[at + 4] = expected * benefit;
      }
      addTo(ofShape, terms);
      addTo(years.at(t + 1), terms);
      addTo(ages.at(shape.age + t), terms);
      if (column) addTo(codes.at(column.places[index]), terms);
    }
    return undefined;
  }

  let [done, told] = [0, 0];
  for (const [k, shape] of book.shapes.entries()) {
    const rows = indexes.subarray(starts[k], ends[k]);
    done += rows.length;
    const { assumed, number } = scheduler.familyOf(shape);
    const scenario = attempt(() => scenarioFor(book, assumed, shape, 1));
    const isJoint = scenario.ok && scenario.value.policy.secondLife !== undefined;
    const expectation =
      scenario.ok &&
      !shape.unread &&
      !isJoint &&
      attempt(() =>
        expectationOf(scenario.value, lives, `${number} ${shape.sex} ${shape.age} ${shape.extraMortality}`),
      );
    if (!expectation || !expectation.ok) {
      leftOut[isJoint ? 'jointLives' : 'notValued'] += rows.length;
      continue;
    }
    ofShape.fill(0);
    for (const index of rows) observe(index, shape, expectation.value);
    for (const cell of [products.at(shape.product), sexes.at(shape.sex ?? 'none'), total.at('')]) addTo(cell, ofShape);
    if (done - told > ROWS_A_STEP) yield (told = done) / book.size;
  }

  const [deaths, lapses] = DECREMENTS.map((_, decrement) => ({
    ...(total.of(decrement)[''] ?? NO_EXPERIENCE),
    byProduct: products.of(decrement),
    bySex: sexes.of(decrement),
    byPolicyYear: years.of(decrement),
    byAge: ages.of(decrement),
    byColumn: codes.of(decrement, (place) => column?.codes[place] ?? ''),
  }));
  return {
    deaths,
    lapses,
    expectsLapses: basis.bestEstimate !== undefined,
    leftOut,
    outsideCover,
    firstExit: firstExit === Infinity ? undefined : firstExit,
  };
}

export const NO_EXPERIENCE: Experience = { exposure: 0, actual: 0, expected: 0, actualAmount: 0, expectedAmount: 0 };
