/** Text whose columns are set apart by spaces. */
import { LEXICON, type Concept } from '../../text/lexicon';
import { SCALES } from '../../text/scale-words';
import { numberIn } from './sheet';

interface Word {
  text: string;
  from: number;
  to: number;
}

const LONGEST_LINE = 4000;
const SCALE_WORDS = (Object.keys(SCALES) as Concept[])
  .flatMap((scale) => LEXICON[scale].match(/[a-z]{2,}/g) ?? [])
  .join('|');

/** Phrases with single spaces that are still one cell: a date, an age range, an open age, an amount, a percentage. */
const WORD = new RegExp(
  [
    String.raw`\d{1,2} \p{L}{3,9}\.? (?:19|20)\d\d(?!\S)`,
    String.raw`\p{L}{3,9}\.? (?:\d{1,2}, )?(?:19|20)\d\d(?= +-?\d+[.,]\d+ ?%?$)`,
    String.raw`\d{1,3} (?:[-–]|to) \d{1,3}(?!\S)`,
    String.raw`\d{1,3}(?: (?:\+|years?|jahre?|tahun|ans?|a[nñ]os?|and|or|ou|et|und|y|ke|over|older|more|mais|plus|mehr|m[aá]s|atas)(?!\S))+`,
    String.raw`(?:Rp\.? |\$ )?\S+(?: [%‰]|(?<=\d) (?:bps?|${SCALE_WORDS})(?!\S))?`,
  ].join('|'),
  'giu',
);

/** A heading's word, with any unit or bracket after it. */
const HEADING = new RegExp(
  String.raw`\S+(?: (?:\([^()]*\)|(?:x|${`${LEXICON.year} ${LEXICON.month}`.replaceAll(' ', '|')})(?!\S)|- \S+))*`,
  'gi',
);

const matches = (line: string, pattern: RegExp): Word[] =>
  [...line.slice(0, LONGEST_LINE).matchAll(pattern)].map(({ 0: text, index }) => ({
    text,
    from: index,
    to: index + text.length,
  }));

export const spacedWords = (line: string): Word[] => matches(line, WORD);

const isData = (words: Word[]): boolean =>
  words.length > 1 && words.filter(({ text }) => numberIn(text) !== undefined).length * 2 >= words.length;

/** The stretches of the line that the data fill, if they line up in as many columns as the fullest row has. */
function bandsOf(data: Word[][], width: number): Word[] | undefined {
  const filled = new Uint8Array(LONGEST_LINE).fill(32);
  for (const words of data) for (const { from, to } of words) filled.fill(120, from, to);
  const bands = matches(String.fromCharCode(...filled), /x+/g);
  return bands.length === width ? bands : undefined;
}

function placed(words: Word[], bands: Word[]): string[] {
  const cells = bands.map(() => '');
  for (const word of words) {
    const overlaps = bands.map((band) => Math.min(band.to, word.to) - Math.max(band.from, word.from));
    const column = overlaps.findIndex((overlap) => overlap === Math.max(...overlaps));
    cells[column] = `${cells[column]} ${word.text}`;
  }
  return cells;
}

/** Printed tables number their columns under the headings: (1) (2) (3), or 1 2 3 under as many words. */
export function numbersColumns(line: string, above = ''): boolean {
  const marks = line.slice(0, 200).trim().split(/\s+/);
  const isBare = !/\d/.test(above) && marks.length > 2 && above.trim().split(/\s+/).length === marks.length;
  return marks.length > 1 && marks.every((mark, at) => mark === `(${at + 1})` || (isBare && mark === String(at + 1)));
}

export const PAGE_NUMBER = /^[-–( ]*(?:page|halaman|hal|hlm|seite|p)?\.? ?\d{1,4}(?: ?(?:of|dari|\/) ?\d+)?[-–) ]*$/i;

/** "Page 1 of 2", "1 / 3" and "- 47 -" can be nothing else. A bare number can, so each reader judges that for itself. */
export const isPageLine = (line: string): boolean =>
  line.length < 80 && PAGE_NUMBER.test(line.trim()) && /\p{L}{2}| \/ |^[-–] .* [-–]$/u.test(line.trim());

export function splitAligned(text: string): string[][] {
  const given = text.split('\n');
  // The columns' numbers come again on each page, often with no headings over them.
  const numbering = new Set(given.filter((line, index) => numbersColumns(line, given[index - 1])));
  const lines = given.map((line) => (numbering.has(line) || isPageLine(line) ? '' : line));
  const words = lines.map(spacedWords);
  const dataLines = words.map(isData);
  const counts = new Map<number, number>();
  words.forEach(({ length }, index) => dataLines[index] && counts.set(length, (counts.get(length) ?? 0) + 1));
  const most = Math.max(0, ...counts.values());
  const widest = Math.max(1, ...[...counts].filter(([, times]) => times >= most / 4).map(([length]) => length));
  const bands = bandsOf(
    words.filter((line, index) => dataLines[index] && line.length === widest),
    widest,
  );
  /** Where the lines do not line up, as in text from a PDF, a heading is as wide as the table right under it. */
  function widthUnder(index: number): number {
    const first = dataLines.slice(index, index + 5).indexOf(true);
    const below = words.slice(index + first, index + first + 4).map(({ length }) => length);
    return first > 0 && !/\S {2,}\S/.test(lines[index + first]) && below.length === 4 && new Set(below).size === 1
      ? below[0]
      : widest;
  }

  return words.map((line, index) => {
    const [texts, width] = [line.map((word) => word.text), widthUnder(index)];
    if (line.length === width) return texts;
    if (dataLines[index]) return bands && line.length < width ? placed(line, bands) : texts;
    // A heading may have spaces of its own, so only wider gaps divide it.
    const phrases = matches(lines[index], /\S+(?: \S+)*/g);
    if (phrases.length === width) return phrases.map((phrase) => phrase.text);
    const joined = matches(lines[index], HEADING);
    // A table that goes on beside itself may have headings for its first part alone.
    const fits =
      joined.length === width ||
      (joined.length > 1 && width % joined.length === 0 && /^(age|usia|umur|x)\b/i.test(joined[0].text));
    if (fits && !lines[index].includes(':')) return joined.map((phrase) => phrase.text);
    const isTitle = phrases.length < 2 || lines[index].includes(':');
    return isTitle || !bands ? [lines[index]] : placed(phrases, bands);
  });
}
