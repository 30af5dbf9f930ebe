import Papa from 'papaparse';
import { refuseFile } from '../refuse';
import { isPageLine, numbersColumns, spacedWords, splitAligned } from './aligned';
import { splitQuoted } from './quotes';
import { cleanCell, MOST_CELLS, numberIn, type Cell } from './sheet';

const count = <T>(items: T[], test: (item: T) => unknown): number => items.filter(test).length;

/** The separator of the cells, or a space for aligned text. */
export function delimiterOf(text: string): string {
  const declared = /^"?sep=(.)/i.exec(text)?.[1];
  if (declared) return declared;
  const all = text
    .slice(0, 60_000)
    .replace(/"[^"\n]*"/g, '0')
    .split('\n');
  const withDigits = all.filter((line) => /\d/.test(line));
  const lines = (withDigits.length > 0 ? withDigits : all.filter(Boolean)).slice(0, 400);
  const strong = ['\t', ';', '|'].find((mark) => count(lines, (line) => line.includes(mark)) >= lines.length / 2);
  if (strong) return strong;
  if (text.slice(0, 60_000).split('","').length > lines.length / 2 + 1) return ',';

  // A comma may be a decimal or a thousands mark, so the split that leaves more numbers whole wins.
  const isWhole = (cell: string): boolean => numberIn(cell.trim()) !== undefined && !/^0\d/.test(cell);
  const numbers = (split: (line: string) => string[]): number => count(lines.flatMap(split), isWhole);
  if (count(lines, (line) => /^0,\d+$/.test(line.trim())) > Math.max(2, lines.length * 0.8)) return ' ';
  if (count(lines, (line) => line.includes(',')) < lines.length / 4) return ' ';
  const spaced = count(
    lines,
    (line) =>
      /\d\s+(Rp\.? ?|\$)?[-(]?\d/.test(line) && numberIn(spacedWords(line)[0]?.text) !== undefined && !/,\s/.test(line),
  );
  if (spaced >= lines.length * 0.6) return ' ';
  return numbers((line) => line.split(',')) >= numbers((line) => spacedWords(line).map((word) => word.text))
    ? ','
    : ' ';
}

function lineCount(text: string): number {
  let lines = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  return lines;
}

/** Splits text with Unix line ends. See `splitQuoted` for the last two arguments. */
export function splitDelimited(
  text: string,
  delimiter: string,
  more = false,
  width?: number,
): { rows: string[][]; rest: string } {
  const tight = text.includes(' "') ? text.replaceAll(`${delimiter} "`, `${delimiter}"`) : text;
  const { data, errors } = Papa.parse<string[]>(tight, { delimiter, newline: '\n' });
  const plain = !text || (errors.length === 0 && data.length === lineCount(text));
  return plain ? { rows: data, rest: '' } : splitQuoted(tight, delimiter, more, width);
}

const MOST_LINES = 500_000;
const LONGEST_LINE = 200_000;

/** Done before the text is split, since splitting is what takes the memory. */
export function checkLines(text: string): void {
  for (let from = 0, row = 1; from < text.length; row++) {
    const end = text.indexOf('\n', from) + 1 || text.length;
    if (end - from > LONGEST_LINE) refuseFile('rowTooLong', { row: String(row), limit: LONGEST_LINE });
    if (row > MOST_LINES) refuseFile('tooManyLines', { limit: MOST_LINES });
    from = end;
  }
}

export function textToRows(text: string, delimiter = delimiterOf(text)): Cell[][] {
  const rows = delimiter === ' ' ? splitAligned(text) : splitDelimited(text, delimiter).rows;
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width * rows.length > MOST_CELLS) refuseFile('tooManyCells', { limit: MOST_CELLS });
  const isNoRow = (row: string[]): boolean =>
    /^(```|sep=)/i.test(row[0] ?? '') ||
    (row.length === 1 && isPageLine(row[0])) ||
    (row[0] === '(1)' && numbersColumns(row.join(' ')));
  return rows.map((row) => (isNoRow(row) ? [] : row.map(cleanCell)));
}

const LIST =
  /^\s*(?:["']?([\p{L}\w .]+?)["']?\s*(?:=|<-|:)\s*)?(?:[\w.]+\()?[[({]?(?<=[[({])([^[\](){}]*)[\])}]+[,;]?\s*$/u;

/** Lists in brackets, as a program writes them, each as a row that starts with its name. */
export function listsIn(text: string): Cell[][] | undefined {
  if (text.length > 200_000) return undefined;
  const lines = text
    // A list of pairs, or an object of lists, is opened into a line for each.
    .replace(/^\s*[[({]\s*(?=["'[(])/, '')
    .replace(/(?<=[\])])\s*,\s*(?=["'[(])/g, '\n')
    .replace(/,\s*\n\s*(?=[-\d])/g, ', ')
    .split('\n')
    .filter((line) => /\d/.test(line));
  const lists = lines.map((line) => LIST.exec(line.slice(0, 50_000)));
  if (
    lists.length === 0 ||
    !lists.every((list) => list !== null) ||
    lists.some((list) => !/\d[,;\s]+[-\d]/.test(list[2]))
  )
    return undefined;
  return lists.map(([, name, items]) => [
    name,
    ...items
      .trim()
      .split(/\s*[,;]\s*|\s+/)
      .map(cleanCell),
  ]);
}
