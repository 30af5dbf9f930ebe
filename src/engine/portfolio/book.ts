import type { Start } from '../estimate/projection';
import type { BestEstimate, PlanId, Policy, Scenario, Sex } from '../scenario';
import { durationAt, monthsAt, yearOf, type Day } from './dates';

/** Part of a scenario, for the policies that share a code. */
export type Product = {
  policy?: Partial<Policy>;
  bestEstimate?: Partial<BestEstimate>;
  /** Multiplies the first life's rates, on top of every other loading. */
  mortalityTimes?: number;
} & Partial<Pick<Scenario, 'interest' | 'mortality' | 'mortalityBySex' | 'zillmer' | 'expenses'>>;

export const EXIT_CAUSES = ['death', 'lapse', 'surrender', 'maturity', 'other'] as const;
export type ExitCause = (typeof EXIT_CAUSES)[number];

/** What decides a policy's reserve per unit of benefit. A book of a million has only thousands of these. */
export interface Shape {
  product: string;
  plan: PlanId;
  sex?: Sex;
  age: number;
  term?: number;
  termMonths?: number;
  premiumYears?: number;
  premiumsPerYear?: Policy['premiumsPerYear'];
  secondAge?: number;
  secondSex?: Sex;
  /** These three are fractions. */
  extraMortality?: number;
  loanRate?: number;
  interestRate?: number;
  /** The places of the rules that reach it. */
  rules?: number[];
  /** Its rows give their own premium. */
  priced?: boolean;
  /** Its rows' premiums cannot be read. They are valued only on a basis that needs none. */
  mispriced?: boolean;
  /** Lapsed, surrendered or claimed: counted, and not valued. */
  ended?: boolean;
  /** An ended row whose contract could not be read. */
  unread?: boolean;
}

/** Policies in columns, in the file's order. A column that the file lacks is absent. */
export interface Book {
  size: number;
  products: Map<string, Product>;
  /** What each rule says, in the layout's order. */
  rules: Product[];
  currencies: [code: string, rate: number][];
  shapes: Shape[];
  shape: Int32Array;
  benefit: Float64Array;
  /** Issue dates if `dated`, else durations in years. */
  when: Float64Array;
  dated: boolean;
  count?: Float64Array;
  /** For each policy: a year's, or one of the `instalments`. */
  premium?: Float64Array;
  instalments?: boolean;
  booked?: Float64Array;
  /** The file has a column for a second life. */
  secondLives?: boolean;
  /** Dates of birth, where the file gives the ages by them. */
  born?: Int32Array;
  /** A row's place in `currencies`, its date of exit, and its place in `EXIT_CAUSES`. Places count from 1, and 0 is none. */
  currency?: Uint16Array;
  exit?: Int32Array;
  cause?: Uint16Array;
}

/** The columns with an entry for each row. */
export const ROW_COLUMNS = [
  'shape',
  'benefit',
  'when',
  'count',
  'premium',
  'booked',
  'currency',
  'exit',
  'cause',
  'born',
] as const;

export const durationOf = ({ when, dated }: Book, index: number, date: Day): number =>
  dated ? durationAt(when[index], date) : when[index];

/** A duration within a hundredth of a month of a month's end is taken to be at it. */
export function startAtDuration(duration: number): Start {
  const month = Math.ceil(12 * duration - 0.01) + 0;
  return { month, early: 12 * duration < month - 0.01 };
}

export const startOf = ({ when, dated }: Book, index: number, date: Day): Start =>
  dated ? monthsAt(when[index], date) : startAtDuration(when[index]);

/** A book at a valuation date, sorted by shape. It does not depend on the basis, so a revaluation reuses it. */
export interface PlacedBook {
  book: Book;
  date: Day;
  /** Shape k has the places from `starts[k]` up to `starts[k + 1]`. The other columns run by place. */
  starts: Int32Array;
  /** The policy's index in the book. */
  index: Int32Array;
  benefit: Float64Array;
  duration: Float64Array;
  /** What the totals are broken down by, beside product and sex: the year of issue, or a group's number. */
  group: Int16Array;
  /** Twice the month of each row's `Start`, plus 1 if it is early. */
  start: Int16Array;
  count?: Float64Array;
  premium?: Float64Array;
}

/** Far beyond any life, and within the column's range. */
const MOST_MONTHS = 16_000;

/** `place` is the inverse of `index`. */
function sortedByShape({ size, shapes, shape }: Book): Pick<PlacedBook, 'starts' | 'index'> & { place: Int32Array } {
  const starts = new Int32Array(shapes.length + 1);
  for (let row = 0; row < size; row++) starts[shape[row] + 1]++;
  for (let k = 0; k < shapes.length; k++) starts[k + 1] += starts[k];
  const next = starts.slice();
  const [index, place] = [new Int32Array(size), new Int32Array(size)];
  for (let row = 0; row < size; row++) index[(place[row] = next[shape[row]]++)] = row;
  return { starts, index, place };
}

/** It runs in the file's order, since writing far apart is faster than reading so. */
function inOrder(column: Float64Array, place: Int32Array): Float64Array {
  const sorted = new Float64Array(place.length);
  for (let row = 0; row < place.length; row++) sorted[place[row]] = column[row];
  return sorted;
}

function startKey(book: Book, index: number, date: Day): number {
  const { month, early } = startOf(book, index, date);
  return 2 * Math.max(-MOST_MONTHS, Math.min(MOST_MONTHS, month)) + Number(early);
}

export function placeBook(book: Book, date: Day): PlacedBook {
  const { size, dated } = book;
  const { starts, index, place } = sortedByShape(book);
  const duration = inOrder(book.when, place);
  const [group, start] = [new Int16Array(size), new Int16Array(size)];
  // A book has only a few thousand issue dates, so each is placed once.
  const known = new Map<number, { duration: number; start: number }>();
  const now = yearOf(date) + durationAt(yearOf(date) * 10_000 + 101, date);
  for (let at = 0; at < size; at++) {
    const when = duration[at];
    let placed = known.get(when);
    if (!placed) {
      placed = { duration: durationOf(book, index[at], date), start: startKey(book, index[at], date) };
      if (known.size < 50_000) known.set(when, placed);
    }
    duration[at] = placed.duration;
    start[at] = placed.start;
    group[at] = dated ? yearOf(when) : Math.floor(now - when);
  }
  const [count, premium] = [book.count, book.premium].map((column) => column && inOrder(column, place));
  return { book, date, starts, index, benefit: inOrder(book.benefit, place), duration, group, start, count, premium };
}
