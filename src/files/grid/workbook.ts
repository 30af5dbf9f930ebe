/** XLSX, XLS and ODS, and the XML and HTML that spreadsheets save. Heavy: load it lazily. */
import { read, type CellObject, type Range } from '@e965/xlsx';
import { Problem } from '../../engine/problem';
import { refuseFile } from '../refuse';
import { zipParts } from '../zip';
import { cleanCell, MOST_CELLS, NO_VALUE, type Cell, type Sheet } from './sheet';
import { numberReader, type StoredSheet } from './stored-cells';
import { readXlsx } from './xlsx';
import { checkUnpackedSize, linksOf } from './xml-parts';

/** SheetJS holds all of a file at once. */
const SHEETJS_LIMIT_MB = 200;

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

function cellOf(cell: CellObject | undefined, date1904: boolean): Cell {
  if (cell?.t === 'e') return cell.w ?? ERRORS[Number(cell.v)] ?? '#ERROR';
  if (cell?.f !== undefined && (cell.t === 'z' || cell.v === undefined)) return NO_VALUE;
  if (cell?.t === 'z') return undefined;
  if (cell?.v === undefined) return undefined;
  if (typeof cell.v !== 'number' || !Number.isFinite(cell.v)) return cleanCell(String(cell.v));
  return numberReader(String(cell.z ?? 'General'), date1904)(cell.v);
}

/** Every kind of workbook but XLSX. */
function bySheetJs(source: Uint8Array | string): StoredSheet[] {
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

async function open(source: Uint8Array | string): Promise<StoredSheet[]> {
  if (typeof source !== 'string' && source[0] === 'P'.charCodeAt(0)) {
    const parts = await zipParts(source);
    const main = (await linksOf(parts, '')).find(
      ({ kind, path }) => kind === 'officeDocument' && path.endsWith('.xml'),
    );
    checkUnpackedSize(parts, main ? undefined : SHEETJS_LIMIT_MB);
    if (main) return readXlsx(parts, main.path);
  }
  // SheetJS logs each record that it does not know, which would bury the command line's one message.
  const { error: log } = console;
  console.error = () => undefined;
  try {
    return bySheetJs(source);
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

export async function readWorkbook(source: Uint8Array | string): Promise<Sheet[]> {
  const sheets = await open(source).catch((error: unknown) => {
    if (error instanceof Problem) throw error;
    return refuseFile('badWorkbook');
  });
  let cells = 0;
  return sheets.map(({ name, hidden, merges, hiddenRows, rows: stored }) => {
    const rows = trimmed(stored, (row) => row.length === 0);
    cells += rows.length * rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    if (cells > MOST_CELLS) refuseFile('tooManyCells', { limit: MOST_CELLS });
    fillMerged(rows, merges);
    return { name, rows, hidden, hiddenRows: hiddenRows.filter((at) => rows[at]?.length) };
  });
}
