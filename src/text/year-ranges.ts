/** A list by policy year as people write it: ranges such as "1-10: 100%" and "11+: 50%", or a pasted column. */
import { LIMITS } from '../engine/scenario';

/** Runs of equal entries, a line each. The last entry of a list repeats, so the last run is open. */
export function writeYears<Entry>(list: Entry[], write: (entry: Entry) => string): string[] {
  const starts = list.flatMap((entry, index) => (index === 0 || entry !== list[index - 1] ? index : []));
  return starts.map((start, run) => {
    const end = starts.at(run + 1);
    const years = end === undefined ? '+' : end > start + 1 ? `-${end}` : '';
    return `${start + 1}${years}: ${write(list[start])}`;
  });
}

export type YearsFault =
  { fault: 'badLine' | 'badYears'; text: string } | { fault: 'twice'; year: number } | { fault: 'empty' };

/** The text given for each year from 1. `open` says that the last one goes on. A year that no line names is `undefined`. */
export interface YearCells {
  cells: (string | undefined)[];
  open: boolean;
}

const RANGE =
  /^(?:years?|tahun|thn)?\s*(\d+)\s*(?:(\+|-(?=\s*[:=]))|(?:-|–|\.\.|to|s\/d|s\.d\.|sampai)\s*(\d+))?\s*(?:[:=\t]\s*|(?<=[\d+])\s+)(\S.*)$/i;

/** `isValue` says whether some text is one amount. A column with no years runs from year 1. */
export function readYears(typed: string, isValue: (text: string) => boolean): YearCells | YearsFault {
  const all = typed
    .split(/[\n;]|,\s+/)
    .map((line) => line.trim())
    .filter(Boolean);
  const lines = all.length > 1 && !/\d/.test(all[0]) ? all.slice(1) : all;
  if (lines.length === 0) return { fault: 'empty' };
  const row = lines[0].split('\t');
  const column = lines.length === 1 && row.length > 2 ? row : lines;
  if (column.every((line) => !line.includes('\t') && isValue(line)))
    return column.length > LIMITS.age + 1
      ? { fault: 'badYears', text: String(column.length) }
      : { cells: column, open: column.length === 1 };

  const cells: YearCells['cells'] = [];
  let openFrom = Infinity;
  for (const line of lines) {
    const [, first, open, last = first, value] = RANGE.exec(line) ?? [];
    const text = line.slice(0, 40);
    if (value === undefined || !isValue(value)) return { fault: 'badLine', text };
    const [from, to] = [Number(first), Number(last)];
    if (from < 1 || to < from || to > LIMITS.age + 1) return { fault: 'badYears', text };
    if (open && cells.length >= from) return { fault: 'twice', year: cells.length };
    for (let year = from; year <= to; year++) {
      if (cells[year - 1] !== undefined || year >= openFrom) return { fault: 'twice', year };
      cells[year - 1] = value;
    }
    if (open) openFrom = from;
  }
  return { cells: Array.from(cells), open: openFrom < Infinity };
}
