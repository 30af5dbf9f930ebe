/** XLSX, XLS and ODS, and the XML and HTML that spreadsheets save. Heavy: load it lazily. */
import { read, SSF, type CellObject, type Range, type WorkBook } from '@e965/xlsx';
import { Inflate, unzipSync } from 'fflate';
import { Problem } from '../../engine/problem';
import { shifted } from '../../text/read-number';
import { MEGABYTE, refuseFile } from '../refuse';
import { cleanCell, MOST_CELLS, NO_VALUE, type Cell, type Sheet } from './sheet';

const UNPACKED_LIMIT_MB = 200;
const STEP = 16_384;

/** Where each deflated part's data starts, by the archive's own directory. A zip stored within it is then not mistaken for more parts. */
function* deflatedParts(bytes: Uint8Array): Generator<Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (long(end) !== 0x06054b50) end--;
  for (
    let at = long(end + 16);
    at < end && long(at) === 0x02014b50;
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  ) {
    const header = long(at + 42);
    if (short(at + 10) !== 8 || header >= end) continue;
    const start = header + 30 + short(header + 26) + short(header + 28);
    yield bytes.subarray(start, start + long(at + 20));
  }
}

/** Adds up the sizes that the archive declares, and then, since those may be false, the bytes that really come out. */
function checkUnpackedSize(bytes: Uint8Array): void {
  let total = 0;
  const add = (size: number): false => {
    total += size;
    return total > UNPACKED_LIMIT_MB * MEGABYTE && refuseFile('workbookTooLarge', { limit: UNPACKED_LIMIT_MB });
  };
  unzipSync(bytes, { filter: ({ originalSize }) => add(originalSize) });
  total = 0;
  for (const part of deflatedParts(bytes)) {
    const stream = new Inflate((data) => add(data.length));
    for (let at = 0; at < part.length; at += STEP) stream.push(part.subarray(at, at + STEP), at + STEP >= part.length);
  }
}

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};
const twoDigits = (value: number): string => String(value).padStart(2, '0');

function cellOf(cell: CellObject | undefined, date1904: boolean): Cell {
  if (cell?.t === 'e') return cell.w ?? ERRORS[Number(cell.v)] ?? '#ERROR';
  if (cell?.f !== undefined && (cell.t === 'z' || cell.v === undefined)) return NO_VALUE;
  if (cell?.t === 'z') return undefined;
  if (cell?.v === undefined) return undefined;
  if (typeof cell.v !== 'number' || !Number.isFinite(cell.v)) return cleanCell(String(cell.v));
  const format = String(cell.z ?? 'General');
  if (format === 'General') return cell.v;
  const date: { y: number; m: number; d: number } | null = SSF.is_date(format)
    ? SSF.parse_date_code(cell.v, { date1904 })
    : null;
  if (date) return `${date.y}-${twoDigits(date.m)}-${twoDigits(date.d)}`;
  return format.replace(/"[^"]*"|[\\_*]./g, '').includes('%') ? { percent: shifted(cell.v, 2) } : cell.v;
}

function open(source: Uint8Array | string): WorkBook {
  // The library logs each record that it does not know, which would bury the command line's one message.
  const { error: log } = console;
  console.error = () => undefined;
  try {
    if (typeof source !== 'string' && source[0] === 0x50) checkUnpackedSize(source);
    const type = typeof source === 'string' ? 'string' : 'array';
    return read(source, {
      type,
      dense: true,
      raw: true,
      cellNF: true,
      cellText: false,
      cellFormula: true,
      sheetStubs: true,
      // Hidden rows come only with the styles.
      cellStyles: true,
      cellHTML: false,
    });
  } catch (error) {
    if (error instanceof Problem) throw error;
    return refuseFile('badWorkbook');
  } finally {
    console.error = log;
  }
}

/** A merged cell's value stands in all of its cells. Words merged across are a title or a heading, and stay in the first. */
function fillMerged(rows: Cell[][], merges: Range[]): void {
  let filled = 0;
  for (const { s, e } of merges) {
    const value = rows[s.r]?.[s.c];
    if (value === undefined) continue;
    const across = typeof value === 'string' ? s.c : e.c;
    for (let row = s.r; row <= Math.min(e.r, rows.length - 1); row++) {
      if ((filled += across - s.c + 1) > MOST_CELLS) refuseFile('tooManyCells', { limit: MOST_CELLS });
      for (let column = s.c; column <= across; column++) rows[row][column] ??= value;
    }
  }
}

/** Cells that only carry a format would make a sheet seem larger than it is. */
const trimmed = <Entry>(list: Entry[], isEmpty: (entry: Entry) => boolean): Entry[] =>
  list.slice(0, list.findLastIndex((entry) => !isEmpty(entry)) + 1);
export function readWorkbook(source: Uint8Array | string): Sheet[] {
  const book = open(source);
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  let cells = 0;
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name] ?? {};
    // A chart's sheet holds only a copy of the figures that it draws.
    const data: CellObject[][] = (sheet['!type'] !== 'chart' && sheet['!data']) || [];
    const read = Array.from(data, (row) =>
      trimmed(
        Array.from(row ?? [], (cell) => cellOf(cell, date1904)),
        (cell) => cell === undefined,
      ),
    );
    const rows = trimmed(read, (row) => row.length === 0);
    cells += rows.length * rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    if (cells > MOST_CELLS) refuseFile('tooManyCells', { limit: MOST_CELLS });
    fillMerged(rows, sheet['!merges'] ?? []);
    const hiddenRows = (sheet['!rows'] ?? []).flatMap((row, at) => (row?.hidden && rows[at]?.length ? at : []));
    return { name, rows, hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden), hiddenRows };
  });
}
