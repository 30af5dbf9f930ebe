/** Which columns beside the terms may be curves, and how likely each is to be the one that is wanted. */
import { A_YEAR } from '../../text/lexicon';
import { DATE_ORDERS, dateIn, NUMERIC, orderOf, type DateOrder } from '../detect/dates';
import { mentions, wordsOf } from '../detect/words';
import { columnName, columnsOf, folded, numberIn } from '../grid/sheet';
import { titleOf } from './captions';
import { wordsAbove, type Terms } from './terms';

/** Spot rates lead, and forward rates come last. */
function placeOfKind(words: string): number {
  if (mentions(words, 'forward')) return 2;
  if (mentions(words, 'spot')) return 0;
  return mentions(words, 'discount') && !mentions(words, 'rate') ? 1.5 : 1;
}

interface Candidate {
  terms: Terms;
  column: number;
  heading: string;
  label: string;
  /** Lower is likelier. The first `KINDS` places say what kind of curve it is, and the rest how new and how long. */
  rank: number[];
  /** Its heading has a whole date. */
  isDated: boolean;
}

const KINDS = 3;

/** Whether a curve may be meant as well as the leading one, since the file puts it behind by neither its kind nor a date. */
export const isRival = (other: Candidate, leader: Candidate): boolean =>
  leader.rank
    .slice(0, other.isDated && leader.isDated ? undefined : KINDS)
    .every((place, at) => place === other.rank[at]);

/** A month, a quarter or a year somewhere in a heading, as in "Spot Des 2025" or "SPOT_202511". */
function periodIn(heading: string): number {
  const words = heading.slice(0, 80).split(/[\s_()]+/);
  const runs = [3, 2, 1].flatMap((length) => words.map((_, at) => words.slice(at, at + length).join(' ')));
  return (
    runs
      .map((run) => dateIn(run.replace(/^(ye|fy) ?(20)?(?=\d\d$)/i, '20')))
      .find((day = 0) => day > 19e6 && day < 21e6) ?? 0
  );
}

/** A rate that is real, shocked, or of an earlier day. */
const isAside = (label: string): boolean =>
  mentions(label, 'sideCurve', 'notInterest', 'earlier') ||
  /\bup\b|[+−–-] ?\d+([.,]\d+)? ?(bps?|%)/.test(folded(label));

export function candidatesOf(terms: Terms, withSheet: boolean): Candidate[] {
  const { sheet, terms: cells, group } = terms;
  const headings = columnsOf(sheet).map((column) => wordsAbove(sheet, group?.top ?? cells[0].row, column));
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
      (mentions(heading, 'bond') && !mentions(heading, 'spot', 'par', 'rate', 'yield')) ||
      (column < terms.column && !heading) ||
      group?.columns.includes(column);
    if (column === terms.column || filled.length < 2 || (sheet.pointed ? column !== sheet.pointed.value : isOther))
      return [];
    const label = [
      withSheet && sheet.name,
      group?.name,
      heading || (sheet.turned ? String(column + 1) : columnName(column)),
    ]
      .filter(Boolean)
      .join(' · ');
    const dated = group?.name ?? dates[column];
    const date = /\d\D+\d/.test(dated) ? (dateIn(dated, { order }) ?? 0) : 0;
    const words = `${group?.name ?? ''} ${heading}`;
    return {
      terms,
      column,
      heading: group ? words : heading,
      label,
      isDated: date > 0 && !(group && NUMERIC.test(dated)),
      rank: [
        Number(ofSheet === 2),
        Number(isAside(label)),
        placeOfKind(words),
        -(date || periodIn(words)),
        date && -filled[filled.length - 1].value,
      ],
    };
  });
}
