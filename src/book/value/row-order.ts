/** The order of a whole book's rows by one column of its list, which the page shows a part at a time. */
import { METHOD_IDS } from '../../engine/valuation';
import { compareValues, type Value } from '../../files/cell-text';
import type { PolicyRow } from './portfolio';

/** `id` is a key of a row, or a method. */
export interface RowOrder {
  id: string;
  desc: boolean;
}

function cellOf(row: PolicyRow, id: string): Value {
  const method = METHOD_IDS.findIndex((each) => each === id);
  return method >= 0 ? row.reserves[method] : (row[id as keyof PolicyRow] as Value);
}

export function sortedIndexes(rows: Iterable<PolicyRow>, { id, desc }: RowOrder): number[] {
  const cells = Array.from(rows, (row) => ({ index: row.index, cell: cellOf(row, id) ?? 0 }));
  return cells.sort((a, b) => (desc ? -1 : 1) * compareValues(a.cell, b.cell)).map(({ index }) => index);
}
