/** What the words of a cell mean, by the lexicon. Letter case plays no part. */
import { CELL_WORDS, type CellMeaning } from '../../text/lexicon';
import type { Cell } from '../grid/sheet';

/** Any word of these meanings, as part of a regular expression. */
export const wordsFor = (...meanings: CellMeaning[]): string =>
  meanings
    .flatMap((meaning) => CELL_WORDS[meaning].split(', '))
    .toSorted((a, b) => b.length - a.length)
    .map((word) => word.replace(/[$.]/g, '\\$&').replaceAll(' ', '\\W?').replace('*', '[a-z]*'))
    .join('|');

type Test = (text: string) => boolean;

function testBy(pattern: string): Test {
  const expression = new RegExp(pattern, 'i');
  return (text) => expression.test(text);
}

/** A test of whether a text has such a word anywhere, even inside another. */
export const hasWordFor = (...meanings: CellMeaning[]): Test => testBy(wordsFor(...meanings));

/** A test of whether a text is such a word and no more. */
export const isWordFor = (...meanings: CellMeaning[]): Test => testBy(`^(?:${wordsFor(...meanings)})$`);

export const namesCurrency = isWordFor('currency');

export const startsANote = testBy(`^\\W*(?:${wordsFor('note')})\\b`);

const SUMMARY = new RegExp(`^\\W*(?:${wordsFor('summary')})(?![a-z])| totals?$`, 'i');

/** Whether the cell starts a row that sums up the others, as "Total", "Jakarta Total" and "Rata-rata" do. */
export const namesSummary = (cell: Cell): boolean => typeof cell === 'string' && SUMMARY.test(cell);
