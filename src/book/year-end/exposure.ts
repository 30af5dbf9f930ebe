/** Deaths and lapses against those expected, by the annual exposure method. */

import { mapValues } from 'es-toolkit';
import { durationAt, monthsAfter, type Day } from '../../engine/dates';
import { expectedLife, lapseRate } from '../../engine/estimate/years';
import { lifeOf, type Life } from '../../engine/mortality/life';
import { isLifelong } from '../../engine/periods';
import { attempt } from '../../engine/problem';
import { recordFor } from '../../engine/record-for';
import { SEXES, type Scenario } from '../../engine/scenario';
import { EXIT_CAUSES, shapeAt, type ExitCause, type Shape } from '../book';
import type { Layout } from '../read/layout/layout';
import type { CodedColumn } from '../value/groups';
import type { PlacedBook } from '../value/placed-book';
import { scenarioFor } from '../value/policy-scenario';
import { Scheduler } from '../value/scheduler';
import { LapseYears } from './lapse-years';

export const DECREMENTS = ['deaths', 'lapses'] as const;
export type Decrement = (typeof DECREMENTS)[number];

export const STUDY_GROUPS = ['byProduct', 'bySex', 'byPolicyYear', 'byAge', 'byColumn'] as const;
export type StudyGroup = (typeof STUDY_GROUPS)[number];

export const MEASURES = ['exposure', 'actual', 'expected', 'actualAmount', 'expectedAmount'] as const;
export type Experience = Record<(typeof MEASURES)[number], number> & {
  /** Of lapses in one policy year: the product-limit rate. */
  rate?: number;
};

export interface Study extends Record<Decrement, Experience & Record<StudyGroup, Record<string, Experience>>> {
  /** Without a best estimate no lapses are expected, and those figures mean nothing. */
  expectsLapses: boolean;
  leftOut: Record<'jointLives' | 'noDate' | 'noCause' | 'notValued', number>;
  /** The ended rows with no date, by cause, and those with no cause. The layout says what becomes of them. */
  undated: Partial<Record<ExitCause | 'unknown', number>>;
  uncaused: number;
  /** Deaths by age for each sex apart, for a table of crude rates. */
  deathsBySex: Record<string, Record<string, Experience>>;
  /** Deaths and lapses dated on or before the day of issue, or after the end of cover. They count as neither. */
  outsideCover: number;
  /** The first exit within the period. */
  firstExit?: Day;
}

export interface Period {
  from: Day;
  to: Day;
}

const STUDIED: Partial<Record<ExitCause, number>> = { death: 0, lapse: 1, surrender: 1 };

const SHAPES_A_STEP = 200;

export function addExperience(sum: Experience, more: Experience): void {
  sum.exposure += more.exposure;
  sum.actual += more.actual;
  sum.expected += more.expected;
  sum.actualAmount += more.actualAmount;
  sum.expectedAmount += more.expectedAmount;
}

/** The sums of each key, by decrement. */
class Cells<Key> {
  private readonly cells = new Map<Key, Experience[]>();

  add(key: Key, decrement: number, experience: Experience): void {
    let cell = this.cells.get(key);
    if (!cell) this.cells.set(key, (cell = DECREMENTS.map(() => ({ ...NO_EXPERIENCE }))));
    addExperience(cell[decrement], experience);
  }

  of(decrement: number, nameOf: (key: Key) => string = String): Record<string, Experience> {
    const filled = [...this.cells].filter(([, cell]) => cell[decrement].exposure > 0);
    return Object.fromEntries(filled.map(([key, cell]) => [nameOf(key), cell[decrement]]));
  }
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

/** When a row is observed, in durations, and the decrement that ends it there, if one that is studied does. */
interface Observed {
  start: number;
  stop: number;
  studied?: number;
}

type Remarks = Pick<Study, 'leftOut' | 'undated' | 'uncaused' | 'outsideCover' | 'firstExit'>;
type ExitAnswers = Pick<Layout, 'undatedExits' | 'uncausedExits'>;

/** There is nothing for a row that the period does not see. What is odd about the row is added to the `remarks`. */
function observed(
  { book, date }: PlacedBook,
  index: number,
  term: number,
  { from, to }: Period,
  answers: ExitAnswers,
  remarks: Remarks,
): Observed | undefined {
  const { termMonths, ended } = shapeAt(book, index);
  const issued = book.when[index];
  // Exposure is counted in days, so a term in months ends on its own date.
  const end = termMonths ? durationAt(issued, monthsAfter(issued, termMonths)) : term;
  // A row whose status is in force has been reinstated, or has an exit that is yet to come.
  const exit = (ended || (book.exit?.[index] ?? 0) > date ? book.exit?.[index] : 0) || Infinity;
  const start = Math.max(0, durationAt(issued, from));
  if (exit <= from || issued >= to) return undefined;

  let cause: ExitCause | undefined = EXIT_CAUSES[(book.cause?.[index] ?? 0) - 1];
  let left = durationAt(issued, Math.min(to, exit));
  const isUndated = ended && exit === Infinity;
  if (isUndated) {
    const known = cause ?? 'unknown';
    if (start < end) remarks.undated[known] = (remarks.undated[known] ?? 0) + 1;
    if (start >= end || answers.undatedExits?.[known] !== 'within') return void remarks.leftOut.noDate++;
    left = cause === 'maturity' ? Math.min(left, end) : (start + Math.min(left, end)) / 2;
  }
  const exits = isUndated || exit <= to;
  if (exits && !cause) {
    remarks.uncaused++;
    const { uncausedExits = 'left-out' } = answers;
    if (uncausedExits === 'left-out') return void remarks.leftOut.noCause++;
    cause = uncausedExits;
  }
  const studied = exits && cause ? STUDIED[cause] : undefined;
  if (studied !== undefined && (left <= 0 || left > end)) remarks.outsideCover++;
  if (exit <= to) remarks.firstExit = Math.min(remarks.firstExit ?? exit, exit);
  return { start, stop: Math.min(end, left), studied: left <= end ? studied : undefined };
}

const noRemarks = (): Remarks => ({
  leftOut: { jointLives: 0, noDate: 0, noCause: 0, notValued: 0 },
  undated: {},
  uncaused: 0,
  outsideCover: 0,
});

/** The shapes that can be studied, each with its rows. The others' rows are counted as left out. */
function studiedShapes(
  { book, starts, ends, index }: PlacedBook,
  basis: Scenario,
  { leftOut }: Remarks,
): (Expectation & { shape: Shape; rows: Int32Array })[] {
  const scheduler = new Scheduler(book, basis);
  const lives = new Map<string, Life>();
  return book.shapes.flatMap((shape, k) => {
    const rows = index.subarray(starts[k], ends[k]);
    const { assumed, number } = scheduler.familyOf(shape);
    const scenario = attempt(() => scenarioFor(book, assumed, shape, 1));
    const isJoint = scenario.ok && scenario.value.policy.secondLife !== undefined;
    const life = `${number} ${shape.sex} ${shape.age} ${shape.extraMortality}`;
    const expectation =
      scenario.ok && !shape.unread && !isJoint && attempt(() => expectationOf(scenario.value, lives, life));
    if (expectation && expectation.ok) return { ...expectation.value, shape, rows };
    leftOut[isJoint ? 'jointLives' : 'notValued'] += rows.length;
    return [];
  });
}

export function* studyBook(
  placed: PlacedBook,
  basis: Scenario,
  period: Period,
  answers: ExitAnswers,
  column?: CodedColumn,
): Generator<number, Study> {
  const { book } = placed;
  const remarks = noRemarks();
  const shapes = studiedShapes(placed, basis, remarks);

  // The lapse rates need every row before any exposure can be added up.
  const lapseYears = new LapseYears();
  for (const { rows, end } of shapes)
    for (const index of rows) {
      const seen = observed(placed, index, end, period, answers, remarks);
      if (seen) lapseYears.add(seen.start, seen.stop, seen.studied === STUDIED.lapse, book.count?.[index] ?? 1);
    }
  const lapseFactors = lapseYears.factors();

  const total = new Cells<string>();
  const products = new Cells<string>();
  const sexes = new Cells<string>();
  const years = new Cells<number>();
  const ages = new Cells<number>();
  const agesBySex = recordFor([...SEXES, 'none'], () => new Cells<number>());
  const codes = new Cells<number>();

  const alreadyMade = noRemarks();
  for (const [done, { shape, rows, end, rates }] of shapes.entries()) {
    const sex = shape.sex ?? 'none';
    const ofShape = DECREMENTS.map(() => ({ ...NO_EXPERIENCE }));
    for (const index of rows) {
      const { start = 0, stop = 0, studied } = observed(placed, index, end, period, answers, alreadyMade) ?? {};
      const count = book.count?.[index] ?? 1;
      const benefit = book.benefit[index];
      for (let t = Math.floor(start); start < stop && t < stop; t++)
        for (let decrement = 0; decrement < DECREMENTS.length; decrement++) {
          const exits = decrement === studied && t + 1 >= stop;
          const factor = decrement === STUDIED.lapse ? lapseFactors[t] : 1;
          const exposure = factor * count * ((exits ? t + 1 : Math.min(stop, t + 1)) - Math.max(start, t));
          const expected = exposure * rates[decrement](t);
          const actual = exits ? count : 0;
          const year = {
            exposure,
            actual,
            expected,
            actualAmount: actual * benefit,
            expectedAmount: expected * benefit,
          };
          addExperience(ofShape[decrement], year);
          years.add(t + 1, decrement, year);
          ages.add(shape.age + t, decrement, year);
          agesBySex[sex].add(shape.age + t, decrement, year);
          if (column) codes.add(column.places[index], decrement, year);
        }
    }
    ofShape.forEach((experience, decrement) => {
      products.add(shape.product, decrement, experience);
      sexes.add(sex, decrement, experience);
      total.add('', decrement, experience);
    });
    if (done % SHAPES_A_STEP === 0) yield done / shapes.length;
  }

  const [deaths, lapses] = DECREMENTS.map((_, decrement) => ({
    ...(total.of(decrement)[''] ?? NO_EXPERIENCE),
    byProduct: products.of(decrement),
    bySex: sexes.of(decrement),
    byPolicyYear: years.of(decrement),
    byAge: ages.of(decrement),
    byColumn: codes.of(decrement, (place) => column?.codes[place][0] ?? ''),
  }));
  for (const year of Object.values(lapses.byPolicyYear)) year.rate = year.actual / year.exposure;
  const deathsBySex = mapValues(agesBySex, (cells) => cells.of(0));
  return { ...remarks, deaths, lapses, deathsBySex, expectsLapses: basis.bestEstimate !== undefined };
}

export const NO_EXPERIENCE: Experience = { exposure: 0, actual: 0, expected: 0, actualAmount: 0, expectedAmount: 0 };
