/** XLSX, XLS and ODS, and the XML and HTML that spreadsheets save. Heavy: load it lazily. */
import { read, SSF, type CellObject, type WorkBook } from '@e965/xlsx';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { Problem } from '../../engine/problem';
import { shifted } from '../../text/read-number';
import { MEGABYTE, refuseFile } from '../refuse';
import { cleanCell, MOST_CELLS, type Cell, type Sheet } from './sheet';

const UNPACKED_LIMIT_MB = 200;
const STEP = 16_384;

/** Adds up the sizes that the archive declares, and then, since those may be false, the bytes that really come out. */
function checkUnpackedSize(bytes: Uint8Array): void {
  let total = 0;
  const add = (size: number): false => {
    total += size;
    return total > UNPACKED_LIMIT_MB * MEGABYTE && refuseFile('workbookTooLarge', { limit: UNPACKED_LIMIT_MB });
  };
  unzipSync(bytes, { filter: ({ originalSize }) => add(originalSize) });
  total = 0;
  const archive = new Unzip((file) => {
    file.ondata = (error, data) => {
      if (error) throw error;
      add(data.length);
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP)
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

function cellOf(cell: CellObject | undefined, date1904: boolean): Cell {
  if (cell?.t === 'e') return cell.w ?? '#ERROR';
  if (cell?.v === undefined) return undefined;
  if (typeof cell.v !== 'number' || !Number.isFinite(cell.v)) return cleanCell(String(cell.v));
  const format = String(cell.z ?? 'General');
  if (format === 'General') return cell.v;
  const date: { y: number; m: number; d: number } | null = SSF.is_date(format)
    ? SSF.parse_date_code(cell.v, { date1904 })
    : null;
  if (date) return `${date.y}-${twoDigits(date.m)}-${twoDigits(date.d)}`;
  return format.replace(/"[^"]*"|\\./g, '').includes('%') ? { percent: shifted(cell.v, 2) } : cell.v;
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
      cellFormula: false,
      cellHTML: false,
    });
  } catch (error) {
    if (error instanceof Problem) throw error;
    return refuseFile('badWorkbook');
  } finally {
    console.error = log;
  }
}

export function readWorkbook(source: Uint8Array | string): Sheet[] {
  const book = open(source);
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  let cells = 0;
  return book.SheetNames.map((name) => {
    const data: CellObject[][] = book.Sheets[name]?.['!data'] ?? [];
    cells += data.length * data.reduce((widest, row) => Math.max(widest, row?.length ?? 0), 0);
    if (cells > MOST_CELLS) refuseFile('tooManyCells', { limit: MOST_CELLS });
    return { name, rows: Array.from(data, (row) => Array.from(row ?? [], (cell) => cellOf(cell, date1904))) };
  });
}
