/** Which columns beside the terms may be curves, and how likely each is to be the one that is wanted. */
import { A_YEAR } from '../../text/lexicon';
import { DATE_ORDERS, dateIn, NUMERIC, orderOf, type DateOrder } from '../detect/dates';
import { mentions, wordsOf } from '../detect/words';
import { columnName, columnsOf, folded, numberIn } from '../grid/sheet';
import { titleOf } from './captions';
import { wordsAbove, type Terms } from './terms';

/** Spot rates lead, and forward rates come last. */
const placeOfKind = (words: string): number => (mentions(words, 'forward') ? 2 : mentions(words, 'spot') ? 0 : 1);

export function candidatesOf(
  terms: Terms,
  withSheet: boolean,
): { terms: Terms; column: number; heading: string; label: string; rank: number[] }[] {
  const { sheet, terms: cells } = terms;
  const headings = columnsOf(sheet).map((column) => wordsAbove(sheet, cells[0].row, column));
  const dates = headings.map((heading) => heading.split(' ').find((word) => /^\d+\D\d+\D\d+$/.test(word)) ?? heading);
  // Where day and month could stand either way, a file's dates run in order.
  const runsInOrder = (each: DateOrder): boolean => {
    const days = dates.flatMap((date) => (NUMERIC.test(date) ? (dateIn(date, { order: each }) ?? NaN) : []));
    return [1, -1].some((way) => days.every((day, at) => at === 0 || way * (day - days[at - 1]) > 0));
  };
  const order = DATE_ORDERS.find(runsInOrder) ?? orderOf(dates)?.value;
  const ofSheet = placeOfKind(`${sheet.name} ${titleOf(sheet)}`);
  return headings.flatMap((heading, column) => {
    if (column < (terms.from ?? 0) || column >= (terms.until ?? Infinity)) return [];
    const filled = cells.filter(({ row }) => numberIn(sheet.rows[row][column]) !== undefined);
    const { concepts, unknown } = wordsOf(heading);
    const isTerms =
      concepts.size > 0 &&
      unknown.length === 0 &&
      [...concepts].every((concept) => concept in A_YEAR || ['term', 'end', 'number'].includes(concept));
    const isOther =
      isTerms ||
      (mentions(heading, 'bond', 'discount') && !mentions(heading, 'spot', 'par', 'rate', 'yield')) ||
      (column < terms.column && !heading);
    if (column === terms.column || filled.length < 2 || (sheet.pointed ? column !== sheet.pointed.value : isOther))
      return [];
    const label = [withSheet && sheet.name, heading || (sheet.turned ? String(column + 1) : columnName(column))]
      .filter(Boolean)
      .join(' · ');
    const date = /\d\D+\d/.test(heading) ? (dateIn(dates[column], { order }) ?? 0) : 0;
    // Then those that are neither real nor shocked, then the newest, then the longest.
    const aside = mentions(label, 'sideCurve', 'notInterest') || /\bup\b/.test(folded(label));
    return {
      terms,
      column,
      heading,
      label,
      rank: [
        Number(ofSheet === 2),
        Number(aside),
        placeOfKind(heading),
        -date,
        date && -filled[filled.length - 1].value,
      ],
    };
  });
}
