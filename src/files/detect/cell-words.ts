/** What the words of a cell mean, by the lexicon. Letter case plays no part. */
import { CELL_WORDS, type CellMeaning } from '../../text/cell-lexicon';
import { folded, type Cell } from '../grid/sheet';

/** Any word of these meanings, as part of a regular expression. */
export const wordsFor = (...meanings: CellMeaning[]): string =>
  meanings
    .flatMap((meaning) => CELL_WORDS[meaning].split(', '))
    .toSorted((a, b) => b.length - a.length)
    .map((word) =>
      word
        .replaceAll('*', '[a-z]*')
        .replace(/\.\.|[$.]/g, (mark) => (mark === '..' ? '.*' : `\\${mark}`))
        .replaceAll(' ', '\\W?'),
    )
    .join('|');

type Test = (text: string) => boolean;

function testBy(pattern: string): Test {
  const expression = new RegExp(pattern, 'i');
  return (text) => expression.test(text);
}

/** A test of whether a text has such a word anywhere, even inside another. */
export const hasWordFor = (...meanings: CellMeaning[]): Test => testBy(wordsFor(...meanings));

/** Finds such words where no letter touches them. */
export const wholeWords = (...meanings: CellMeaning[]): RegExp =>
  new RegExp(`(?<![a-z])(?:${wordsFor(...meanings)})(?![a-z])`, 'g');

/** A test of whether a text has such a word whole, whatever its capitals and accents. */
export function saysWord(...meanings: CellMeaning[]): Test {
  const words = wholeWords(...meanings);
  return (text) => folded(text).search(words) >= 0;
}

/** A test of whether a text is such a word and no more. */
export const isWordFor = (...meanings: CellMeaning[]): Test => testBy(`^(?:${wordsFor(...meanings)})$`);

export const namesCurrency = isWordFor('currency');

export const startsANote = testBy(`^\\W*(?:${wordsFor('note')})\\b`);

const SUMMARY = new RegExp(`^\\W*(?:${wordsFor('summary')})(?![a-z])| totals?$`, 'i');

/** Whether the cell starts a row that sums up the others, as "Total", "Jakarta Total" and "Rata-rata" do. */
export const namesSummary = (cell: Cell): boolean => typeof cell === 'string' && SUMMARY.test(cell);
