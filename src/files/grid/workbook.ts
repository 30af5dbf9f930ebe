/** XLSX, XLS and ODS, and the XML and HTML that spreadsheets save. Heavy: load it lazily. */
import { read, SSF, type CellObject, type Range } from '@e965/xlsx';
import { Problem } from '../../engine/problem';
import { shifted } from '../../text/read-number';
import { MEGABYTE, refuseFile } from '../refuse';
import { readLargeXlsx, type RawSheet } from './large-xlsx';
import { cleanCell, MOST_CELLS, NO_VALUE, type Cell, type Sheet } from './sheet';
import { checkUnpackedSize, declaredSize } from './zip-parts';

/** Past this many bytes, unpacked, an XLSX is read piece by piece. */
const LARGE = 4 * MEGABYTE;

type NamedSheet = RawSheet & { name: string; hidden: boolean };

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

const dateFormats = new Map<string, boolean>();
const isDateFormat = (format: string): boolean =>
  dateFormats.get(format) ?? Boolean(dateFormats.set(format, SSF.is_date(format)).get(format));

function cellOf(cell: CellObject | undefined, date1904: boolean): Cell {
  if (cell?.t === 'e') return cell.w ?? ERRORS[Number(cell.v)] ?? '#ERROR';
  if (cell?.f !== undefined && (cell.t === 'z' || cell.v === undefined)) return NO_VALUE;
  if (cell?.t === 'z') return undefined;
  if (cell?.v === undefined) return undefined;
  if (typeof cell.v !== 'number' || !Number.isFinite(cell.v)) return cleanCell(String(cell.v));
  const format = String(cell.z ?? 'General');
  if (format === 'General') return cell.v;
  const date: { y: number; m: number; d: number } | null = isDateFormat(format)
    ? SSF.parse_date_code(cell.v, { date1904 })
    : null;
  if (date) return `${date.y}-${twoDigits(date.m)}-${twoDigits(date.d)}`;
  return format.replace(/"[^"]*"|[\\_*]./g, '').includes('%') ? { percent: shifted(cell.v, 2) } : cell.v;
}

function byLibrary(source: Uint8Array | string): NamedSheet[] {
  const type = typeof source === 'string' ? 'string' : 'array';
  // Hidden rows come only with the styles.
  const book = read(source, {
    type,
    dense: true,
    raw: true,
    cellNF: true,
    cellText: false,
    cellFormula: true,
    sheetStubs: true,
    cellStyles: true,
    cellHTML: false,
  });
  const date1904 = book.Workbook?.WBProps?.date1904 ?? false;
  return book.SheetNames.map((name, index) => {
    const sheet = book.Sheets[name] ?? {};
    // A chart's sheet holds only a copy of the figures that it draws.
    const data: CellObject[][] = (sheet['!type'] !== 'chart' && sheet['!data']) || [];
    return {
      name,
      hidden: Boolean(book.Workbook?.Sheets?.[index]?.Hidden),
      rows: Array.from(data, (row) =>
        trimmed(
          Array.from(row ?? [], (cell) => cellOf(cell, date1904)),
          (cell) => cell === undefined,
        ),
      ),
      merges: sheet['!merges'] ?? [],
      hiddenRows: (sheet['!rows'] ?? []).flatMap((row, at) => (row?.hidden ? at : [])),
    };
  });
}

function open(source: Uint8Array | string, large: number): NamedSheet[] {
  // The library logs each record that it does not know, which would bury the command line's one message.
  const { error: log } = console;
  console.error = () => undefined;
  try {
    if (typeof source === 'string' || source[0] !== 0x50) return byLibrary(source);
    const sheets = declaredSize(source) > large ? readLargeXlsx(source, cellOf) : undefined;
    if (!sheets) checkUnpackedSize(source);
    return sheets ?? byLibrary(source);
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
export function readWorkbook(source: Uint8Array | string, large = LARGE): Sheet[] {
  let cells = 0;
  return open(source, large).map(({ name, hidden, merges, hiddenRows, rows: stored }) => {
    const rows = trimmed(stored, (row) => row.length === 0);
    cells += rows.length * rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    if (cells > MOST_CELLS) refuseFile('tooManyCells', { limit: MOST_CELLS });
    fillMerged(rows, merges);
    return { name, rows, hidden, hiddenRows: hiddenRows.filter((at) => rows[at]?.length) };
  });
}
