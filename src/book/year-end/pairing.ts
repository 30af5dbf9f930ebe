/** Matches the rows of two extracts by their ids. */

import type { PolicyFile } from '../read/read-policies';
import { ABSENT, UNMATCHABLE } from './mover';

export interface Pairing {
  /** For each earlier row its later one, and the reverse: an index, `ABSENT` or `UNMATCHABLE`. */
  later: Int32Array;
  earlier: Int32Array;
  common: number;
}

export function pairingOf(before: PolicyFile, now: PolicyFile): Pairing {
  const lists = [before.ids, now.ids, before.setAside.ids, now.setAside.ids];
  const total = lists.reduce((size, ids) => size + ids.size, 0);
  const bits = Math.ceil(Math.log2(1.5 * total + 2));
  /** A slot holds the first row with an id, as its index times the number of lists, plus its list, plus 1. */
  const firsts = new Int32Array(1 << bits);
  const rows = [0, 1].map(() => new Int32Array(1 << bits).fill(ABSENT));
  const slots = lists.map((ids, list) =>
    new Int32Array(ids.size).map((_, index) => {
      if (ids.isBlank(index)) return -1;
      let slot = Math.imul(ids.hashOf(index), 0x9e3779b1) >>> (32 - bits);
      while (firsts[slot] && !ids.isSame(index, lists[(firsts[slot] - 1) % 4], (firsts[slot] - 1) >> 2))
        slot = (slot + 1) & (firsts.length - 1);
      firsts[slot] ||= 4 * index + list + 1;
      rows[list % 2][slot] = list < 2 && rows[list][slot] === ABSENT ? index : UNMATCHABLE;
      return slot;
    }),
  );
  const [later, earlier] = [0, 1].map((own) =>
    slots[own].map((slot) => (slot < 0 || rows[own][slot] === UNMATCHABLE ? UNMATCHABLE : rows[1 - own][slot])),
  );
  return { later, earlier, common: later.reduce((count, index) => count + Number(index >= 0), 0) };
}
