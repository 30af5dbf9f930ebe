/** A file as one list of rows under one set of headings, whether it is streamed text or a workbook's sheets. */
import { topOf, type Top } from '../../../files/detect/list-top';
import { batchesOf, FIRST_PIECE, type Batch, type ByteSource } from '../../../files/grid/batches';
import { streamDecoder } from '../../../files/grid/decode';
import { cellsIn, type Row } from '../../../files/grid/plain-rows';
import { isMarkup, isWorkbook, readGrid } from '../../../files/grid/read-grid';
import { SEPARATORS, type Cell, type Separator, type Sheet } from '../../../files/grid/sheet';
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
}

export async function openPolicies(source: ByteSource, separator?: Separator): Promise<Opened> {
  const start = await source.read(0, FIRST_PIECE);
  if (isWorkbook(start) || isMarkup(streamDecoder(start)(start.subarray(0, 2000), true))) {
    checkSize(source.size, WORKBOOK_LIMIT_MB);
    return { source, sheets: await readGrid(await source.read(0, source.size), WORKBOOK_LIMIT_MB), streamed: false };
  }
  for await (const { rows, delimiter } of batchesOf(source, separator && SEPARATORS[separator]))
    if (Array.isArray(rows) && rows.length > 0)
      return { source, sheets: [{ name: '', rows }], streamed: true, delimiter };
  return refuseFile('emptyFile');
}

const linesWithin = (row: Cell[]): number =>
  row.reduce<number>(
    (count, cell) => (typeof cell === 'string' && cell.includes('\n') ? count + cell.split('\n').length - 1 : count),
    0,
  );

export type OnRow = (row: Row, line: number) => void;

export class Listing {
  readonly top: Top;
  readonly sheets: Sheet[];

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

  /** Of text, judged by its first piece. */
  get expectedRows(): number {
    const rows = this.sheets.reduce((total, { rows }) => total + rows.length, 0);
    return this.opened.streamed ? rows * Math.max(1, this.opened.source.size / FIRST_PIECE) : rows;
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
            const cells = cellsIn(row);
            for (let block = 0; block < blocks; block++) onRow(cells.slice(block * apart, (block + 1) * apart), line);
          };
    if (this.opened.streamed) {
      let line = 1;
      let skip = this.top.body;
      const takeAll = ({ rows }: Batch): void => {
        for (let at = 0, count = Array.isArray(rows) ? rows.length : rows.count; at < count; at++) {
          const row = Array.isArray(rows) ? rows[at] : rows.row(at);
          if (skip > 0) skip--;
          else if (line <= lastRow) take(row, line);
          line += Array.isArray(row) ? 1 + linesWithin(row) : 1;
        }
      };
      for await (const batch of batchesOf(this.opened.source, this.opened.delimiter, this.top.headings.length)) {
        takeAll(batch);
        yield batch.done;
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
