import Papa from 'papaparse';
import { MEGABYTE, refuseFile } from '../refuse';
import { isPageLine, numbersColumns, splitAligned } from './aligned';
import { separatorOf } from './separator';
import { cleanCell, MOST_CELLS, type Cell } from './sheet';

export const withUnixLines = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

const LONGEST_ROW_MB = 1;

const linesIn = (text: string): number => text.split('\n').length - 1;

/** Splits text with Unix line ends into rows, a piece at a time. */
export class Splitter {
  private readonly parser: Papa.Parser;
  /** Some writers put a space before each quoted cell, where RFC 4180 allows none. */
  private readonly isPadded: boolean;
  /** The start of a row that the last piece cut short, and its line. */
  private rest = '';
  private line = 1;

  constructor(
    readonly delimiter: string,
    start: string,
  ) {
    this.parser = new Papa.Parser({ delimiter, newline: '\n' });
    const unquoted = start.slice(0, 20_000).replace(/(?<=^|[,;|\t])"(?:[^"]|"")*(?:"|$(?![^]))/gm, '');
    this.isPadded = unquoted.includes(`${delimiter} "`);
  }

  rowsOf(piece: string, isMoreToCome = false): Cell[][] {
    const { delimiter } = this;
    const joined = this.rest + piece;
    const text = this.isPadded ? joined.replaceAll(`${delimiter} "`, `${delimiter}"`) : joined;
    const { rows, end } = delimiter === ' ' ? alignedRows(text, isMoreToCome) : this.parse(text, isMoreToCome);
    this.rest = text.slice(end);
    this.line += text.includes('"') ? linesIn(text.slice(0, end)) : rows.length;
    if (this.rest.length > LONGEST_ROW_MB * MEGABYTE)
      refuseFile(this.rest.includes('\n') ? 'unclosedQuote' : 'lineTooLong', {
        line: String(this.line),
        limit: LONGEST_ROW_MB,
      });
    return rows;
  }

  private parse(text: string, isMoreToCome: boolean): { rows: Cell[][]; end: number } {
    const { data, errors, meta } = this.parser.parse(text, 0, isMoreToCome) as Papa.ParseResult<string[]>;
    const fault = errors.find(({ row = 0 }) => row < data.length);
    if (fault) refuseFile('unclosedQuote', { line: String(this.line + linesIn(text.slice(0, fault.index))) });
    return { rows: data, end: isMoreToCome ? meta.cursor : text.length };
  }
}

function alignedRows(text: string, isMoreToCome: boolean): { rows: Cell[][]; end: number } {
  const end = isMoreToCome ? text.lastIndexOf('\n') + 1 : text.length;
  return { rows: end > 0 ? textToRows(text.slice(0, isMoreToCome ? end - 1 : end), ' ') : [], end };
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

export function textToRows(text: string, delimiter = separatorOf(text)): Cell[][] {
  const rows = delimiter === ' ' ? splitAligned(text) : (new Splitter(delimiter, text).rowsOf(text) as string[][]);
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
