/** A heading or a title as the concepts of its words. */
import { conceptsOfWord, type Concept } from '../../text/lexicon';
import { folded } from '../grid/sheet';

export interface Words {
  concepts: Set<Concept>;
  /** Its words that the lexicon lacks. Numbers are left out. */
  unknown: string[];
}

const LONGEST_PHRASE = 3;
const LONGEST_RUN = 40;

/** A run such as "sumassured" as the longest known words, if those account for all of it. */
function splitRun(run: string): string[] | undefined {
  if (conceptsOfWord(run)) return [run];
  for (let end = Math.min(run.length, LONGEST_RUN) - 2; end >= 2; end--) {
    const rest = conceptsOfWord(run.slice(0, end)) && splitRun(run.slice(end));
    if (rest) return [run.slice(0, end), ...rest];
  }
  return undefined;
}

function read(text: string): Words {
  // Only a bare 000, or 1,000 after "per" or a times sign, is a scale. "2,000 policies" is a count.
  const spelt = folded(text)
    .replace(/(?<![\d.,])1[.,]?(?=000)/g, '')
    .replace(/(?<![\d.,])000[.,]000/g, '000000');
  const tokens = spelt.match(/\p{L}+|\d+(?:[.,]\d+)*(?:(?<=000)s)?|%/gu) ?? [];
  const words: Words = { concepts: new Set(), unknown: [] };
  for (let at = 0; at < tokens.length; at++) {
    let length = Math.min(LONGEST_PHRASE, tokens.length - at);
    while (length > 1 && !conceptsOfWord(tokens.slice(at, at + length).join(''))) length--;
    const run = tokens.slice(at, at + length).join('');
    at += length - 1;
    const parts = /\d/.test(run) || run.length > LONGEST_RUN ? [run] : splitRun(run);
    // Two-letter pieces alone would make a meaning of any short word.
    const isSound = parts && (parts.length === 1 || parts.some(({ length: letters }) => letters > 2));
    if (!isSound) words.unknown.push(run);
    else for (const concept of parts.flatMap((part) => conceptsOfWord(part) ?? [])) words.concepts.add(concept);
  }
  return words;
}

const MOST_KNOWN = 20_000;
const known = new Map<string, Words>();

/** Text is split at spaces, marks, digits and changes of case. */
export function wordsOf(text: string): Words {
  if (known.size > MOST_KNOWN) known.clear();
  const words = known.get(text) ?? read(text.normalize('NFKC'));
  known.set(text, words);
  return words;
}

/** Whether the text has a word of any of these concepts. */
export const mentions = (text: string, ...concepts: Concept[]): boolean =>
  concepts.some((concept) => wordsOf(text).concepts.has(concept));
