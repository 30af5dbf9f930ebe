/** A book's totals by any of its file's columns. The cells are not kept, so the file is read once more. */

import { groups } from 'd3-array';
import type { Scenario } from '../../engine/scenario';
import { speltAs } from '../../files/detect/list-top';
import { refuseFile } from '../../files/refuse';
import { Dictionary } from '../read/cells/dictionary';
import { LaterParts } from '../read/list/later-parts';
import { LINES_A_SHEET } from '../read/list/listing';
import type { PolicyFile } from '../read/read-policies';
import type { PlacedBook } from './placed-book';
import { combined, type Subtotal } from './tally';
import { valueBook } from './value-book';

export const MOST_GROUPS = 2000;

export interface CodedColumn {
  /** Its codes, each with its rows in the whole file. */
  codes: [code: string, rows: number][];
  /** Each of the book's rows' place among them. */
  places: Uint16Array;
}

export async function codedColumn({ listing, book, lines }: PolicyFile, heading: string): Promise<CodedColumn> {
  const { headings } = listing.top;
  const column = speltAs([heading])(headings).indexOf(heading);
  if (column < 0) refuseFile('noSuchColumn', { heading });
  const known = new Map<string, number>();
  const seen = new Dictionary(10 * MOST_GROUPS, (code) => {
    if (!known.has(code) && known.set(code, known.size).size > MOST_GROUPS)
      refuseFile('tooManyGroups', { heading, limit: MOST_GROUPS });
    return known.get(code) ?? 0;
  });
  const places = new Uint16Array(book.size);
  const later = new LaterParts(headings, listing.layout);
  let [index, sheet] = [0, 0];
  const pieces = listing.each((row, line) => {
    if (sheet !== (sheet = Math.floor(line / LINES_A_SHEET))) later.reset();
    if (row.every((cell) => !cell) || later.takeHeadings(row, line)) return;
    const place = seen.read(row[later.order?.[column] ?? column]) ?? 0;
    if (index < book.size && lines[index] === line) places[index++] = place;
  });
  while (!(await pieces.next()).done);
  const rows = seen.codes;
  return { codes: [...known.keys()].map((code) => [code, rows.get(code) ?? 0]), places };
}

/** The amounts are in the currency of the totals. Divided by the `rate`, they are in the rows' own. */
export type GroupTotal = Subtotal & { currency: string; rate: number };

/** A total for each code and currency. */
export function* totalsByGroup(
  placed: PlacedBook,
  basis: Scenario,
  { codes, places }: CodedColumn,
): Generator<number, GroupTotal[]> {
  const { currency, currencies } = placed.book;
  const pairs = new Map<number, number>();
  const group = Int16Array.from(placed.index, (index) => {
    const pair = places[index] + MOST_GROUPS * (currency?.[index] ?? 0);
    if (!pairs.has(pair) && pairs.set(pair, pairs.size).size > 30_000)
      refuseFile('tooManyGroups', { heading: '', limit: MOST_GROUPS });
    return pairs.get(pair) ?? 0;
  });
  const totals = yield* valueBook({ ...placed, group }, basis);
  const keys = [...pairs.keys()];
  return totals.groups
    .map((total) => {
      const pair = keys[Number(total.key)];
      const [code, rate] = currencies[Math.floor(pair / MOST_GROUPS) - 1] ?? ['', 1];
      return { ...total, key: codes[pair % MOST_GROUPS][0], currency: code, rate };
    })
    .sort((a, b) => a.key.localeCompare(b.key, 'en', { numeric: true }) || a.rate - b.rate);
}

export const inOwnCurrency = (total: GroupTotal): GroupTotal => ({
  ...total,
  ...combined(total.key, [total], total.rate),
});

/** One total for each code, over all its currencies. */
export const converted = (totals: GroupTotal[]): Subtotal[] =>
  groups(totals, ({ key }) => key).map(([key, parts]) => combined(key, parts));
