/** A book at a valuation date, sorted by shape. It does not depend on the basis, so a revaluation reuses it. */
import { durationAt, monthOf, monthsAt, yearOf, type Day } from '../../engine/dates';
import type { Start } from '../../engine/estimate/projection';
import { startAtDuration, type Book, type Shape } from '../book';

export interface PlacedBook {
  book: Book;
  date: Day;
  /** The shapes, in the order that they are best valued in. Their rows lie in that order too. */
  order: Int32Array;
  /** Shape k has the places from `starts[k]` up to `ends[k]`. The other columns run by place. */
  starts: Int32Array;
  ends: Int32Array;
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

/** Sorts the first `size` rows by their keys, in the `order` that lists every key from 0 up. `place` is the inverse of `index`. */
function sortedBy(
  keys: Int32Array,
  size: number,
  order: Int32Array,
): Pick<PlacedBook, 'starts' | 'ends' | 'index'> & { place: Int32Array } {
  const [counts, starts] = [new Int32Array(order.length), new Int32Array(order.length)];
  for (let row = 0; row < size; row++) counts[keys[row]]++;
  for (let at = 1; at < order.length; at++) starts[order[at]] = starts[order[at - 1]] + counts[order[at - 1]];
  const ends = starts.slice();
  const [index, place] = [new Int32Array(size), new Int32Array(size)];
  for (let row = 0; row < size; row++) index[(place[row] = ends[keys[row]]++)] = row;
  return { starts, ends, index, place };
}

/** It runs in the file's order, since writing far apart is faster than reading so. */
function inOrder(column: Float64Array, place: Int32Array): Float64Array {
  const sorted = new Float64Array(place.length);
  for (let row = 0; row < place.length; row++) sorted[place[row]] = column[row];
  return sorted;
}

const keyOf = ({ month, early }: Start): number =>
  2 * Math.max(-MOST_MONTHS, Math.min(MOST_MONTHS, month)) + Number(early);

type Timing = Pick<PlacedBook, 'duration' | 'group' | 'start'>;

function timingOfDurations(duration: Float64Array, date: Day): Timing {
  const [group, start] = [new Int16Array(duration.length), new Int16Array(duration.length)];
  const now = yearOf(date) + durationAt(yearOf(date) * 10_000 + 101, date);
  for (let at = 0; at < duration.length; at++) {
    start[at] = keyOf(startAtDuration(duration[at]));
    group[at] = Math.floor(now - duration[at]);
  }
  return { duration, group, start };
}

/** A place for every day from 1700 to 2300, as if each month had 31. */
const DAYS = 601 * 12 * 31;
const placeOfDay = (day: Day): number => ((yearOf(day) - 1700) * 12 + monthOf(day) - 1) * 31 + (day % 100) - 1;

/** A book has only a few thousand issue dates, so each is worked out once. The durations are written over the dates. */
function timingOfDates(column: Float64Array, date: Day): Timing {
  const [group, start] = [new Int16Array(column.length), new Int16Array(column.length)];
  const [durations, starts] = [new Float64Array(DAYS).fill(NaN), new Int16Array(DAYS)];
  for (let at = 0; at < column.length; at++) {
    const issued = column[at] | 0;
    const day = placeOfDay(issued);
    if (Number.isNaN(durations[day])) {
      durations[day] = durationAt(issued, date);
      starts[day] = keyOf(monthsAt(issued, date));
    }
    column[at] = durations[day];
    start[at] = starts[day];
    group[at] = yearOf(issued);
  }
  return { duration: column, group, start };
}

/** Gives each value that it meets the next number. */
function numbering(): (value: unknown) => number {
  const numbers = new Map<unknown, number>();
  return (value) => numbers.get(value) ?? numbers.set(value, numbers.size).size - 1;
}

/** Shapes on one life come together, so that their rates and payments are worked out once. */
function orderedByLife(shapes: Shape[]): Int32Array {
  const [ofLoading, ofRules] = [numbering(), numbering()];
  const [life, loading, rules, term] = [0, 1, 2, 3].map(() => new Int32Array(shapes.length));
  shapes.forEach((shape, k) => {
    life[k] = 2 * shape.age + Number(shape.sex === 'male');
    loading[k] = ofLoading(shape.extraMortality);
    rules[k] = ofRules(shape.rules);
    term[k] = shape.term ?? 0;
  });
  // Each sort keeps the order of the one before among equal keys, so the last key leads.
  return [term, rules, loading, life].reduce(
    (order, keys) => {
      const count = keys.reduce((most, key) => Math.max(most, key), 0) + 1;
      return sortedBy(
        order.map((k) => keys[k]),
        order.length,
        new Int32Array(count).map((_, key) => key),
      ).index.map((at) => order[at]);
    },
    life.map((_, k) => k),
  );
}

export function placeBook(book: Book, date: Day): PlacedBook {
  const order = orderedByLife(book.shapes);
  const { starts, ends, index, place } = sortedBy(book.shape, book.size, order);
  const timing = (book.dated ? timingOfDates : timingOfDurations)(inOrder(book.when, place), date);
  const [count, premium] = [book.count, book.premium].map((column) => column && inOrder(column, place));
  const benefit = inOrder(book.benefit, place);
  return { book, date, order, starts, ends, index, benefit, count, premium, ...timing };
}
