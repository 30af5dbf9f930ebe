/** A list of policies, of any size, as batches of rows. Text is streamed; a workbook has to be opened whole. */
import type { FileNotice } from '../../text/file-notices';
import { streamDecoder, withUnixLines } from '../grid/decode';
import { delimiterOf, splitDelimited, textToRows } from '../grid/delimited';
import { isWorkbook, readGrid } from '../grid/read-grid';
import type { Cell } from '../grid/sheet';
import { checkSize, MEGABYTE, refuseFile } from '../refuse';
import { matchColumns, missingColumns } from './columns';

/** A file that can be read piece by piece: a `Blob`, or a file on disk. */
export interface ByteSource {
  size: number;
  read: (from: number, to: number) => Promise<Uint8Array>;
}

export const blobSource = (blob: Blob): ByteSource => ({
  size: blob.size,
  read: async (from, to) => new Uint8Array(await blob.slice(from, to).arrayBuffer()),
});

export interface Batch {
  rows: Cell[][];
  /** Some cell may hold a line end, so that rows and lines part company. */
  quoted: boolean;
  /** The share of the file that has been read. */
  done: number;
  notice?: FileNotice;
}

/** The first piece is long, since the file's habits are learnt from it. Short ones after it let their rows die young. */
const FIRST_PIECE = MEGABYTE / 2;
const PIECE = MEGABYTE / 16;
const LONGEST_LINE_MB = 1;
const WORKBOOK_LIMIT_MB = 200;
const HEADER_WITHIN = 200;

/** The row that names most columns. */
export function headerRow(rows: Cell[][]): { row: number; matched: number } {
  const counts = rows.slice(0, HEADER_WITHIN).map((row) => Object.keys(matchColumns(row)).length);
  const matched = Math.max(0, ...counts);
  const widths = rows
    .slice(0, HEADER_WITHIN)
    .map((row) => row.filter((cell) => cell !== undefined && cell !== '').length);
  return { row: matched > 1 ? counts.indexOf(matched) : widths.indexOf(Math.max(...widths)), matched };
}

/** The last line end that is outside quotes, or just the last one if a stray quote leaves none near. */
function lastRowEnd(text: string): number {
  const end = text.lastIndexOf('\n');
  let quotes = 0;
  for (let at = text.indexOf('"'); at >= 0 && at < end; at = text.indexOf('"', at + 1)) quotes++;
  if (quotes % 2 === 0) return end;
  const opened = text.lastIndexOf('\n', text.lastIndexOf('"', end));
  return opened > 0 && end - opened < 4000 ? opened : end;
}

async function workbookBatch(source: ByteSource): Promise<Batch> {
  checkSize(source.size, WORKBOOK_LIMIT_MB);
  const sheets = await readGrid(await source.read(0, source.size), WORKBOOK_LIMIT_MB);
  const ranked = sheets.map((sheet) => ({ sheet, ...headerRow(sheet.rows) })).sort((a, b) => b.matched - a.matched);
  const usable = ranked.filter(({ sheet, row }) => missingColumns(matchColumns(sheet.rows[row] ?? [])).length === 0);
  const { name, rows } = (usable[0] ?? ranked[0] ?? refuseFile('emptyFile')).sheet;
  return {
    rows,
    quoted: false,
    done: 1,
    notice: usable.length > 1 ? { code: 'other-sheets', label: name } : undefined,
  };
}

export async function* batchesOf(source: ByteSource): AsyncGenerator<Batch> {
  const start = await source.read(0, FIRST_PIECE);
  if (isWorkbook(start) || start[0] === 0x3c) return yield await workbookBatch(source);

  const decode = streamDecoder(start);
  let delimiter: string | undefined;
  let left = '';
  let lines = 0;
  let block = start;
  for (let read = start.length, at = 0, more = true; more;) {
    if (at >= block.length && read < source.size) {
      [block, at] = [await source.read(read, read + 4 * MEGABYTE), 0];
      read = block.length === 0 ? source.size : read + block.length;
    }
    const piece = block.subarray(at, (at += block === start ? FIRST_PIECE : PIECE));
    more = at < block.length || read < source.size;
    const raw = left + decode(piece, more);
    // A carriage return at the very end may be half of a Windows line end.
    const held = more && raw.endsWith('\r') ? '\r' : '';
    const text = withUnixLines(held ? raw.slice(0, -1) : raw);
    const end = more ? lastRowEnd(text) : text.length;
    left = text.slice(end + 1) + held;
    if (left.length > LONGEST_LINE_MB * MEGABYTE)
      refuseFile('lineTooLong', { line: lines + 1, limit: LONGEST_LINE_MB });
    if (end < 0) continue;
    if (!delimiter && text.trim() === '') refuseFile('emptyFile');
    const whole = text.slice(0, end);
    delimiter ??= delimiterOf(whole);
    const rows = delimiter === ' ' ? textToRows(whole, delimiter) : splitDelimited(whole, delimiter);
    lines += rows.length;
    yield { rows, quoted: whole.includes('"'), done: (read - Math.max(0, block.length - at)) / source.size };
  }
}
