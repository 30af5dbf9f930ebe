/** A book at a valuation date, sorted by shape. It does not depend on the basis, so a revaluation reuses it. */
import { durationAt, monthsAt, yearOf, yearWithFraction, type Day } from '../../engine/dates';
import type { Start } from '../../engine/estimate/projection';
import { startAtDuration, type Book, type Shape } from '../book';
import { KeyTree } from '../read/rows/key-tree';

export interface PlacedBook {
  book: Book;
  date: Day;
  /** The shapes, in the order that they are best valued in. Their rows lie in that order too. */
  order: number[];
  /** Shape k has the places from `starts[k]` up to `ends[k]`. The other columns run by place. */
  starts: Int32Array;
  ends: Int32Array;
  /** The policy's index in the book. */
  index: Int32Array;
  benefit: Float64Array;
  duration: Float64Array;
  /** What the totals are broken down by, beside product and sex: the year of issue, or a group's number. */
  group: Int16Array;
  /** Rows at one month share one object. */
  start: Start[];
  count?: Float64Array;
  premium?: Float64Array;
}

/** Sorts the rows by their keys, in the `order` that lists every key from 0 up. `place` is the inverse of `index`. */
function sortedBy(
  keys: ArrayLike<number>,
  order: number[],
): Pick<PlacedBook, 'starts' | 'ends' | 'index'> & { place: Int32Array } {
  const size = keys.length;
  const [counts, starts] = [new Int32Array(order.length), new Int32Array(order.length)];
  for (let row = 0; row < size; row++) counts[keys[row]]++;
  for (let at = 1; at < order.length; at++) starts[order[at]] = starts[order[at - 1]] + counts[order[at - 1]];
  const ends = starts.slice();
  const [index, place] = [new Int32Array(size), new Int32Array(size)];
  for (let row = 0; row < size; row++) index[(place[row] = ends[keys[row]]++)] = row;
  return { starts, ends, index, place };
}

/** It runs in the file's order, since writing far apart is faster than reading so. */
function inOrder(column: ArrayLike<number>, place: Int32Array): Float64Array {
  const sorted = new Float64Array(place.length);
  for (let row = 0; row < place.length; row++) sorted[place[row]] = column[row];
  return sorted;
}

type Timing = Pick<PlacedBook, 'duration' | 'group' | 'start'>;

function timingOf(when: Float64Array, isDated: boolean, date: Day): Timing {
  const now = yearWithFraction(date);
  const starts = new KeyTree<Start>();
  const timingAt = (value: number): { years: number; year: number; start: Start } => {
    const start = isDated ? monthsAt(value, date) : startAtDuration(value);
    return {
      years: isDated ? durationAt(value, date) : value,
      year: isDated ? yearOf(value) : Math.floor(now - value),
      start: (starts.branch(start.early).branch(start.month).value ??= start),
    };
  };
  // A book has only a few thousand issue dates, so each is worked out once.
  const ofDate = new KeyTree<ReturnType<typeof timingAt>>();
  const timing: Timing = { duration: when.slice(), group: new Int16Array(when.length), start: new Array(when.length) };
  when.forEach((value, at) => {
    const { years, year, start } = isDated ? (ofDate.branch(value).value ??= timingAt(value)) : timingAt(value);
    timing.duration[at] = years;
    timing.group[at] = year;
    timing.start[at] = start;
  });
  return timing;
}

/** Shapes on one life come together, so that their rates and payments are worked out once. */
function orderedByLife(shapes: Shape[]): number[] {
  const ruleSets = [...new Set(shapes.map(({ rules }) => rules))];
  const byLife = (one: Shape, other: Shape): number =>
    one.age - other.age ||
    Number(one.sex === 'male') - Number(other.sex === 'male') ||
    (one.extraMortality ?? 0) - (other.extraMortality ?? 0) ||
    ruleSets.indexOf(one.rules) - ruleSets.indexOf(other.rules) ||
    (one.term ?? 0) - (other.term ?? 0);
  return [...shapes.keys()].sort((one, other) => byLife(shapes[one], shapes[other]));
}

export function placeBook(book: Book, date: Day): PlacedBook {
  const order = orderedByLife(book.shapes);
  const { starts, ends, index, place } = sortedBy(book.shape, order);
  const timing = timingOf(inOrder(book.when, place), book.dated, date);
  const [count, premium] = [book.count, book.premium].map((column) => column && inOrder(column, place));
  const benefit = inOrder(book.benefit, place);
  return { book, date, order, starts, ends, index, benefit, count, premium, ...timing };
}
