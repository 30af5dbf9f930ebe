import type { Start } from '../estimate/projection';
import type { PlanId, Policy, Scenario, Sex } from '../scenario';
import { durationAt, monthsAt, yearOf, type Day } from './dates';

/** Part of a scenario, for the policies that share a code. */
export type Product = { policy?: Partial<Policy> } & Partial<
  Pick<Scenario, 'interest' | 'mortality' | 'mortalityBySex' | 'zillmer' | 'expenses'>
>;

/** What decides a policy's reserve per unit of benefit. A book of a million has only thousands of these. */
export interface Shape {
  product: string;
  plan: PlanId;
  sex?: Sex;
  age: number;
  term?: number;
  premiumYears?: number;
  premiumsPerYear?: Policy['premiumsPerYear'];
  /** Its rows give their own premium. */
  priced?: boolean;
  /** Lapsed, surrendered or claimed: counted, and not valued. */
  ended?: boolean;
}

/** Policies in columns, in the file's order. A column that the file lacks is absent. */
export interface Book {
  size: number;
  products: Map<string, Product>;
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
}

export const durationOf = ({ when, dated }: Book, index: number, date: Day): number =>
  dated ? durationAt(when[index], date) : when[index];

/** A duration within a hundredth of a month of a month's end is taken to be at it. */
export function startOf({ when, dated }: Book, index: number, date: Day): Start {
  if (dated) return monthsAt(when[index], date);
  const month = Math.ceil(12 * when[index] - 0.01) + 0;
  return { month, early: 12 * when[index] < month - 0.01 };
}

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
  issueYear: Int16Array;
  /** Twice the month of each row's `Start`, plus 1 if it is early. */
  start: Int16Array;
  count?: Float64Array;
  premium?: Float64Array;
}

/** Far beyond any life, and within the column's range. */
const MOST_MONTHS = 16_000;
export function placeBook(book: Book, date: Day): PlacedBook {
  const { size, shapes, shape, dated, when } = book;
  const starts = new Int32Array(shapes.length + 1);
  for (let index = 0; index < size; index++) starts[shape[index] + 1]++;
  for (let k = 0; k < shapes.length; k++) starts[k + 1] += starts[k];

  const placed = {
    book,
    date,
    starts,
    index: new Int32Array(size),
    benefit: new Float64Array(size),
    duration: new Float64Array(size),
    issueYear: new Int16Array(size),
    start: new Int16Array(size),
    count: book.count && new Float64Array(size),
    premium: book.premium && new Float64Array(size),
  };
  const next = starts.slice();
  const byDate = new Map<number, { start: number; duration: number }>();
  const now = yearOf(date) + durationAt(yearOf(date) * 10_000 + 101, date);
  for (let index = 0; index < size; index++) {
    const at = next[shape[index]]++;
    placed.index[at] = index;
    placed.benefit[at] = book.benefit[index];
    // A book has only a few thousand issue dates, so each is placed once.
    let known = dated ? byDate.get(when[index] | 0) : undefined;
    if (!known) {
      const { month, early } = startOf(book, index, date);
      const start = 2 * Math.max(-MOST_MONTHS, Math.min(MOST_MONTHS, month)) + Number(early);
      known = { start, duration: durationOf(book, index, date) };
      if (dated) byDate.set(when[index] | 0, known);
    }
    placed.start[at] = known.start;
    if (placed.count && book.count) placed.count[at] = book.count[index];
    if (placed.premium && book.premium) placed.premium[at] = book.premium[index];
    placed.duration[at] = known.duration;
    placed.issueYear[at] = dated ? yearOf(when[index]) : Math.floor(now - when[index]);
  }
  return placed;
}
