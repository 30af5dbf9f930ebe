import type { PlanId, Sex } from '../scenario';
import { durationAt, yearOf, type Day } from './dates';

/** What decides a policy's reserve per unit of benefit. A book of a million has only thousands of these. */
export interface Shape {
  plan: PlanId;
  sex?: Sex;
  age: number;
  term?: number;
  premiumYears?: number;
}

/** Policies in columns, in the file's order. */
export interface Book {
  size: number;
  shapes: Shape[];
  shape: Int32Array;
  benefit: Float64Array;
  /** Issue dates if `dated`, else durations in years. */
  when: Float64Array;
  dated: boolean;
}

/** A book at a valuation date, sorted by shape. It does not depend on the basis, so a revaluation reuses it. */
export interface PlacedBook {
  shapes: Shape[];
  date: Day;
  /** Shape k has the policies from `starts[k]` up to `starts[k + 1]`. */
  starts: Int32Array;
  benefit: Float64Array;
  duration: Float64Array;
  /** 1 where this calendar year's anniversary is still to come, so that the issue year is one earlier. */
  beforeAnniversary: Uint8Array;
}

export const durationOf = ({ when, dated }: Book, index: number, date: Day): number =>
  dated ? durationAt(when[index], date) : when[index];

export function placeBook(book: Book, date: Day): PlacedBook {
  const { size, shapes, shape, dated, when } = book;
  const starts = new Int32Array(shapes.length + 1);
  for (let index = 0; index < size; index++) starts[shape[index] + 1]++;
  for (let k = 0; k < shapes.length; k++) starts[k + 1] += starts[k];

  const placed = {
    shapes,
    date,
    starts,
    benefit: new Float64Array(size),
    duration: new Float64Array(size),
    beforeAnniversary: new Uint8Array(size),
  };
  const next = starts.slice();
  const year = yearOf(date);
  const sinceNewYear = durationAt(year * 10_000 + 101, date);
  for (let index = 0; index < size; index++) {
    const at = next[shape[index]]++;
    const duration = durationOf(book, index, date);
    const whole = Math.floor(duration);
    placed.benefit[at] = book.benefit[index];
    placed.duration[at] = duration;
    placed.beforeAnniversary[at] = dated ? year - whole - yearOf(when[index]) : Number(duration - whole > sinceNewYear);
  }
  return placed;
}
