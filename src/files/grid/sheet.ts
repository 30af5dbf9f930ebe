import { range } from 'es-toolkit';
import { attempt, type Details } from '../../engine/problem';
import { markOf, readWritten, type DecimalMark } from '../../text/read-number';

/** A workbook's number that is formatted as a percentage: 0.0575 is `{ percent: 5.75 }`. */
export interface Percentage {
  percent: number;
}

/** Text is trimmed, and a workbook's dates are ISO text. An empty cell is `undefined`. */
export type Cell = string | number | Percentage | undefined;

export interface Sheet {
  /** Empty for a text file. */
  name: string;
  rows: Cell[][];
  hidden?: boolean;
  /** The indexes of the rows that are hidden or filtered out. */
  hiddenRows?: number[];
  /** Its rows are the file's columns. */
  turned?: boolean;
  /** The user has pointed at two of its columns, and the rest are blanked. */
  pointed?: { key?: number; value: number };
  /** Its rows, `from` each of these on, stand in the file so many `rows` further down and `columns` further along. */
  moved?: { from: number; rows: number; columns: number }[];
}

export interface Place {
  row: number;
  column: number;
}

/** What may part the cells of a text file. A space stands for aligned text. */
export const SEPARATORS = { comma: ',', semicolon: ';', tab: '\t', bar: '|', spaces: ' ' } as const;
export type Separator = keyof typeof SEPARATORS;
export const SEPARATOR_NAMES = Object.keys(SEPARATORS) as Separator[];

/** The encodings of a text file, with those that few files fit first. */
export const ENCODINGS = ['utf-16le', 'utf-16be', 'utf-8', 'windows-1252'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** What a decoder gives for bytes that it cannot read. */
export const UNDECODED = '\uFFFD';

export const MOST_CELLS = 20_000_000;

const ESCAPED: Record<string, string> = { lt: '<', gt: '>', amp: '&', nbsp: ' ' };

export function cleanCell(text: string): string | undefined {
  const plain = /^[!-~]*$/.test(text)
    ? text
    : text
        // A raised digit after a number is a footnote's, which normalising would make one more decimal.
        .replace(/(?<=^[\d\s.,-]*\d ?)(?<!^ *10)[⁽]?[⁰¹²³⁴-⁹ᵃ-ᶻ]+[⁾)]?(?=\s*$)/, '*')
        .normalize('NFKC')
        .replace(/[\u200b\u200c\u2060\ufeff\u00ad]/g, '')
        .replace(/\s+/g, ' ')
        .trim();
  // Text that was copied from a page's source still has its escapes.
  return (
    (plain.includes('&') ? plain.replace(/&(lt|gt|amp|nbsp);/g, (_, name: string) => ESCAPED[name]).trim() : plain) ||
    undefined
  );
}

export const textOf = (cell: Cell): string => (typeof cell === 'object' ? `${cell.percent}%` : String(cell ?? ''));

/** For matching names: lower case, no accents, and words apart even in `qx_Male` or `IssueAge`. */
export const folded = (text: string): string =>
  text
    .slice(0, 400)
    .replace(/([a-z])([A-Z][a-z])/g, '$1 $2')
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[_\s]+/g, ' ')
    .toLowerCase()
    .trim();

const UNIT = /\s*(%|‰|percent|persen|bps?)$/i;
const FOOTNOTE = /(?<=\d) ?(?:[*†‡§]+\)?|\([a-z]\)|\[[a-z\d]\]|[a-z]\))$/;

/** A number's text without its footnote mark. */
export const unmarked = (text: string): string => text.replace(FOOTNOTE, '');
const PLAIN = /^(?:0\.\d+|\d{1,15})$/;

/** A cell's number as it is written: 5.75 for "5,75 %". */
export function numberIn(cell: Cell, mark?: DecimalMark): number | undefined {
  if (typeof cell !== 'string') return typeof cell === 'object' ? cell.percent : cell;
  return PLAIN.test(cell)
    ? Number(cell)
    : cell.length > 60
      ? undefined
      : readWritten(unmarked(cell).replace(UNIT, ''), mark)?.value;
}

/** 100 for a cell marked as a percentage, 1000 for per mille, and 10,000 for basis points. */
export function unitIn(cell: Cell): 100 | 1000 | 10_000 | undefined {
  if (typeof cell !== 'string') return typeof cell === 'object' ? 100 : undefined;
  if (cell.length > 60 || !UNIT.test(cell)) return undefined;
  if (/bps?$/i.test(cell)) return 10_000;
  return cell.endsWith('‰') ? 1000 : 100;
}

/** What publishers write where they have no figure. */
export const isBlank = (cell: Cell): boolean =>
  cell === undefined || (typeof cell === 'string' && /^(?:[-–—.:…]+|n[./]?a\.?|nd|nan|null|none)$/i.test(cell));

/** What a workbook's formula reads as, where no program has stored its value. */
export const NO_VALUE = '#FORMULA';

/** Reads the visible sheets, and the hidden ones only if those are refused. */
export function visibleFirst<Result>(sheets: Sheet[], read: (sheets: Sheet[]) => Result): Result {
  const [visible, hidden] = [false, true].map((wanted) => sheets.filter((sheet) => Boolean(sheet.hidden) === wanted));
  if (hidden.length === 0) return read(sheets);
  const outcome = attempt(() => read(visible));
  if (outcome.ok) return outcome.value;
  // A fault in what can be seen must be mended, not passed over for what cannot.
  return read(outcome.cause.code.startsWith('no') && !outcome.cause.code.startsWith('not') ? hidden : visible);
}
/** The decimal mark that most of these cells show. */
export function commonMark(cells: Cell[]): DecimalMark | undefined {
  let points = 0;
  for (const cell of cells) {
    const mark = typeof cell === 'string' && cell.length <= 60 && markOf(cell.replace(UNIT, ''));
    if (mark) points += mark === '.' ? 1 : -1;
    if (Math.abs(points) > 20) break;
  }
  return points === 0 ? undefined : points > 0 ? '.' : ',';
}

export const widthOf = ({ rows }: Sheet): number => rows.reduce((widest, row) => Math.max(widest, row.length), 0);

export const columnsOf = (sheet: Sheet): number[] => range(widthOf(sheet));

export const columnName = (index: number): string =>
  (index < 26 ? '' : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** The place of a cell such as B7. */
export function placeNamed(name: string): Place | undefined {
  const [, letters, row] = /^([A-Z]+)(\d+)$/.exec(name) ?? [];
  const column = [...(letters ?? '')].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  return letters ? { row: Number(row) - 1, column: column - 1 } : undefined;
}

/** Where a cell is, as its owner sees it in a spreadsheet. */
export function placeOf(sheet: Sheet, row: number, column: number): Details {
  const { rows = 0, columns = 0 } = sheet.moved?.findLast(({ from }) => from <= row) ?? {};
  const [down, across] = sheet.turned ? [column + columns, row + rows] : [row + rows, column + columns];
  return { row: String(down + 1), cell: columnName(across) + (down + 1), ...(sheet.name && { sheet: sheet.name }) };
}

/** A cell's place and a short quotation of it, for a message. */
export const quoteCell = (sheet: Sheet, row: number, column: number): Details => ({
  ...placeOf(sheet, row, column),
  text: textOf(sheet.rows[row]?.[column]).slice(0, 40),
});

export const turn = (sheet: Sheet): Sheet => ({
  name: sheet.name,
  turned: true,
  rows: columnsOf(sheet).map((column) => sheet.rows.map((row) => row[column])),
});
