/** What parts the cells of a text. papaparse guesses among the marks, and only commas that belong to numbers need more. */
import Papa from 'papaparse';
import { spacedWords } from './aligned';
import { numberIn } from './sheet';

const MARKS = ['\t', ';', '|'];

/** Lines of figures, since titles and notes have no separators, with each quoted cell emptied. */
function sampleOf(text: string): string[] {
  const all = text
    .slice(0, 60_000)
    .replace(/(?<=^|[,;|\t] ?)"(?:[^"]|""){0,2000}"(?=$|[,;|\t])/gm, '""')
    .split('\n');
  const withFigures = all.filter((line) => /\d|""/.test(line));
  return (withFigures.length > 0 ? withFigures : all.filter(Boolean)).slice(0, 400);
}

/** The separator of the cells, or a space for aligned text. */
export function separatorOf(text: string): string {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  if (declared) return declared;
  const lines = sampleOf(text);
  const shareOf = (test: (line: string) => boolean): number => lines.filter(test).length / Math.max(1, lines.length);
  const isWhole = (cell: string): boolean => numberIn(cell.trim()) !== undefined && !/^0\d/.test(cell);
  const numbersBy = (split: (line: string) => string[]): number => lines.flatMap(split).filter(isWhole).length;
  const byCommas = numbersBy((line) => line.split(','));
  // A comma beside anything but a digit or a space is no decimal or thousands mark.
  const hasPartingCommas = shareOf((line) => /[^\d\s],[^\s]|,[^\d\s-]/.test(line)) > 0.5;

  const marks = MARKS.filter((mark) => shareOf((line) => line.includes(mark)) >= 0.5);
  if (marks.length > 0) {
    const marked = lines.filter((line) => marks.every((mark) => line.includes(mark))).join('\n');
    const { delimiter } = Papa.parse(marked, { delimitersToGuess: marks, preview: 1 }).meta;
    const mark = marks.find((each) => each === delimiter) ?? marks[0];
    if (!hasPartingCommas || numbersBy((line) => line.split(mark)) >= byCommas) return mark;
  }
  if (shareOf((line) => /"",|,""/.test(line)) > 0.5) return ',';

  const isColumnOfDecimals = lines.length > 2 && shareOf((line) => /^0,\d+$/.test(line.trim())) > 0.8;
  const isSpaced = (line: string): boolean =>
    /\d\s+(Rp\.? ?|\$)?[-(]?\d/.test(line) && numberIn(spacedWords(line)[0]?.text) !== undefined && !/,\s/.test(line);
  if (isColumnOfDecimals || shareOf((line) => line.includes(',')) < 0.25 || shareOf(isSpaced) >= 0.6) return ' ';
  // Otherwise the split that leaves more numbers whole wins.
  return byCommas >= numbersBy((line) => spacedWords(line).map((word) => word.text)) ? ',' : ' ';
}
