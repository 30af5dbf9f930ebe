/** A file as one list of rows under one set of headings, whether it is streamed text or a workbook's sheets. */
import { topOf, type Top } from '../../../files/detect/list-top';
import { batchesOf, FIRST_PIECE } from '../../../files/grid/batches';
import type { ByteSource } from '../../../files/grid/byte-source';
import { decoderOf, encodingOf } from '../../../files/grid/decode';
import { isMarkup, isWorkbook, readGrid } from '../../../files/grid/read-grid';
import { numberIn, SEPARATORS, textOf, type Cell, type Encoding, type Sheet } from '../../../files/grid/sheet';
import { checkSize, checkWidth, refuseFile } from '../../../files/refuse';
import { headingsInUse, knownHeadings, type Layout } from '../layout/layout';

const WORKBOOK_LIMIT_MB = 200;
const SAMPLE = 2000;
/** Each sheet's lines start this far after the last one's, so that one number tells both. */
export const LINES_A_SHEET = 2 ** 23;

/** A workbook has to be opened whole, so it is opened once. Of text, only the first rows are kept. */
export interface Opened {
  source: ByteSource;
  sheets: Sheet[];
  streamed: boolean;
  delimiter?: string;
  encoding: Encoding;
}

export async function openPolicies(source: ByteSource, given: Pick<Layout, 'separator' | 'encoding'>): Promise<Opened> {
  const start = await source.read(0, FIRST_PIECE);
  const encoding = given.encoding ?? encodingOf(start);
  if (isWorkbook(start) || isMarkup(decoderOf(encoding).decode(start.subarray(0, 2000)))) {
    checkSize(source.size, WORKBOOK_LIMIT_MB);
    const sheets = await readGrid(await source.read(0, source.size), WORKBOOK_LIMIT_MB);
    return { source, sheets, streamed: false, encoding };
  }
  for await (const { rows, delimiter } of batchesOf(source, encoding, given.separator && SEPARATORS[given.separator]))
    if (rows.some((row) => row.some((cell) => textOf(cell).trim())))
      return { source, sheets: [{ name: '', rows }], streamed: true, delimiter, encoding };
  return refuseFile('emptyFile');
}

const hasLines = (cell: Cell): cell is string => typeof cell === 'string' && cell.includes('\n');

/** Two stray quotation marks make one cell of all the rows between them, in a file that is still valid. */
function holdsRows(cell: string, delimiter: string, width: number): boolean {
  const parts = cell.split(delimiter);
  return parts.length >= width && parts.filter((part) => numberIn(part) !== undefined).length >= 3;
}

export type OnRow = (row: Cell[], line: number) => void;

export class Listing {
  readonly top: Top;
  readonly sheets: Sheet[];
  /** The first line with a quoted cell that seems to hold whole rows, once the rows have been read. */
  rowsInCell?: number;
  /** The text so far has a character that could not be decoded. */
  hasUndecoded = false;

  constructor(
    readonly opened: Opened,
    readonly layout: Layout,
  ) {
    const { sheets, streamed } = opened;
    const named = (name: string): Sheet =>
      sheets.find((sheet) => sheet.name === name) ?? refuseFile('noSuchSheet', { name });
    this.sheets = layout.sheets && !streamed ? layout.sheets.map(named) : sheets.slice(0, 1);
    this.top = topOf(this.sheets[0]?.rows ?? refuseFile('emptyFile'), headingsInUse(layout), layout.headerRow);
    checkWidth(this.sheets[0].rows[this.top.body]?.length ?? 0);
  }

  get sample(): Cell[][] {
    return this.sheets[0].rows
      .slice(this.top.body, Math.min(this.layout.lastRow ?? Infinity, this.top.body + SAMPLE))
      .filter((row) => row.some((cell) => cell !== undefined && cell !== ''));
  }

  placeOf(line: number): { line: number; sheet?: string } {
    return this.sheets.length > 1
      ? { line: line % LINES_A_SHEET, sheet: this.sheets[Math.floor(line / LINES_A_SHEET)].name }
      : { line };
  }

  /** A sheet's own title and row of units. */
  wordsOver(sheet: Sheet): string {
    const { title, units, named } = sheet === this.sheets[0] ? this.top : topOf(sheet.rows, headingsInUse(this.layout));
    return named < 2.5 && sheet !== this.sheets[0] ? '' : [title, ...units].filter(Boolean).join(' · ');
  }

  /** A further sheet goes on with no headings, or has the first one's in any order. */
  private rowsOf(sheet: Sheet): { rows: Cell[][]; body: number } {
    const own = sheet === this.sheets[0] ? this.top : topOf(sheet.rows, headingsInUse(this.layout));
    if (own === this.top || own.named < 2.5) return { rows: sheet.rows, body: own === this.top ? own.body : 0 };
    const lacking = knownHeadings(this.layout).find((heading) => !own.headings.includes(heading));
    if (lacking) refuseFile('sheetLacksColumn', { name: sheet.name, heading: lacking });
    const order = this.top.headings.map((heading) => own.headings.indexOf(heading));
    return { rows: sheet.rows.map((row) => order.map((column) => row[column])), body: own.body };
  }

  /** Hands over every row of policies, and yields the share done from time to time. */
  async *each(onRow: OnRow): AsyncGenerator<number> {
    const { blocks = 1, hiddenRows, lastRow = Infinity } = this.layout;
    const { apart } = this.top.blocks;
    const take: OnRow =
      blocks === 1 || apart === 0
        ? onRow
        : (row, line) => {
            for (let block = 0; block < blocks; block++) onRow(row.slice(block * apart, (block + 1) * apart), line);
          };
    if (this.opened.streamed) {
      let line = 1;
      let skip = this.top.body;
      const { source, encoding } = this.opened;
      for await (const { rows, delimiter, done, hasUndecoded, hasQuotes } of batchesOf(
        source,
        encoding,
        this.opened.delimiter,
      )) {
        this.hasUndecoded = hasUndecoded;
        for (const row of rows) {
          if (line > lastRow) return;
          if (skip-- <= 0) take(row, line);
          if (hasQuotes && row.some(hasLines)) {
            const long = row.filter(hasLines);
            if (long.some((cell) => holdsRows(cell, delimiter, this.top.headings.length))) this.rowsInCell ??= line;
            line += long.join('').split('\n').length - 1;
          }
          line++;
        }
        yield done;
      }
      return;
    }
    for (const [index, sheet] of this.sheets.entries()) {
      const { rows, body } = this.rowsOf(sheet);
      const skipped = new Set(hiddenRows === 'skip' ? sheet.hiddenRows : []);
      for (let at = body; at < Math.min(rows.length, index === 0 ? lastRow : Infinity); at++)
        if (!skipped.has(at)) take(rows[at], index * LINES_A_SHEET + at + 1);
      yield (index + 1) / this.sheets.length;
    }
  }
}

/** A line as lists name it: with its sheet, where there are several. */
export const lineName = ({ line, sheet }: { line: number; sheet?: string }): string | number =>
  sheet ? `${sheet}!${line}` : line;
