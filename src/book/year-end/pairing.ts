/** Matches the rows of two extracts by their ids. */

import type { PolicyFile } from '../read/read-policies';
import { ABSENT, UNMATCHABLE } from './mover';

export interface Pairing {
  /** For each earlier row its later one, and the reverse: an index, `ABSENT` or `UNMATCHABLE`. */
  later: Int32Array;
  earlier: Int32Array;
  common: number;
}

/** The row of each id. An id that is repeated, or on a row that was set aside, matches nothing. */
function rowsById({ ids, setAside }: PolicyFile): Map<string, number> {
  const rows = new Map<string, number>();
  ids.forEach((id, row) => rows.set(id, rows.has(id) ? UNMATCHABLE : row));
  for (const id of [...setAside.ids, '']) rows.set(id, UNMATCHABLE);
  return rows;
}

export function pairingOf(before: PolicyFile, now: PolicyFile): Pairing {
  const rowsBefore = rowsById(before);
  const rowsNow = rowsById(now);
  const partners = (ids: string[], own: Map<string, number>, other: Map<string, number>): Int32Array =>
    Int32Array.from(ids, (id) => (own.get(id) === UNMATCHABLE ? UNMATCHABLE : (other.get(id) ?? ABSENT)));
  const later = partners(before.ids, rowsBefore, rowsNow);
  const earlier = partners(now.ids, rowsNow, rowsBefore);
  return { later, earlier, common: later.filter((row) => row >= 0).length };
}
