/** The flags that point at the cells of a curve, a history or a column of figures. */
import { onlySheet, type Pointing } from '../files/grid/pointing';
import { readGrid } from '../files/grid/read-grid';
import { SEPARATOR_NAMES, type Sheet } from '../files/grid/sheet';
import type { Given } from './command';
import { readBytes, UsageError } from './io';

export const SEPARATOR_FLAG = { separator: { takes: SEPARATOR_NAMES, about: 'What parts the cells' } } as const;

export const POINTING_FLAGS = {
  ...SEPARATOR_FLAG,
  sheet: { takes: 'NAME', about: 'The sheet to read' },
  across: { about: 'The figures run along a row' },
  rows: { takes: 'FIRST-LAST', about: 'The rows to read' },
  'key-column': { takes: 'A|none', about: 'The column of dates, terms or years' },
  'value-column': { takes: 'B', about: 'The column of figures' },
} as const;

/** A column's letters, or its number from 1. */
function columnIndex(flag: string, given: string): number {
  if (/^[1-9]\d*$/.test(given)) return Number(given) - 1;
  if (!/^[A-Z]{1,3}$/i.test(given))
    throw new UsageError(`--${flag} must be a column's letter or number, not "${given}".`);
  return [...given.toUpperCase()].reduce((index, letter) => 26 * index + letter.charCodeAt(0) - 64, 0) - 1;
}

export function rowsIn(given?: string): [first: number, last: number] | undefined {
  if (given === undefined) return undefined;
  const [, first, last] = /^([1-9]\d*)-([1-9]\d*)$/.exec(given) ?? [];
  if (!first) throw new UsageError(`--rows must be FIRST-LAST, not "${given}".`);
  return [Number(first), Number(last)];
}

/** `--sheet` alone leaves the reader to search that sheet. Any other of these flags points, by default at columns A and B. */
export function pointedAt(all: Sheet[], flags: Given<typeof POINTING_FLAGS>): { sheets: Sheet[]; pointing?: Pointing } {
  const sheets = onlySheet(all, flags.sheet);
  const { across, rows, 'key-column': key, 'value-column': value } = flags;
  if (!across && [rows, key, value].every((flag) => flag === undefined)) return { sheets };
  const [firstRow = 0, lastRow] = rowsIn(rows)?.map((row) => row - 1) ?? [];
  const columns = {
    key: key === 'none' ? undefined : columnIndex('key-column', key ?? 'A'),
    value: columnIndex('value-column', value ?? 'B'),
  };
  return { sheets, pointing: { sheet: 0, across, ...columns, firstRow, lastRow } };
}

export async function readPointed(
  path: string,
  flags: Given<typeof POINTING_FLAGS>,
): Promise<ReturnType<typeof pointedAt>> {
  return pointedAt(await readGrid(await readBytes(path), undefined, flags.separator), flags);
}
