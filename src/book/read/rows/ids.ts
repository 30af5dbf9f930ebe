/** The ids of a book's rows, as text. A row with none has ''. */
import { textOf, type Cell } from '../../../files/grid/sheet';

const EXAMPLES = 5;
const LONGEST = 200;

export const idIn = (cell: Cell): string => textOf(cell).trim().slice(0, LONGEST);

/** The first row with this id, or else with it but for leading zeros and capitals: 7 finds 0000007. */
export function rowOfId(ids: string[], id: string): number {
  const bare = (text: string): string => text.replace(/^0+(?=.)/, '').toLowerCase();
  const wanted = bare(id);
  const exact = ids.indexOf(id);
  return exact >= 0 ? exact : ids.findIndex((other) => bare(other) === wanted);
}

export interface Repeats {
  count: number;
  examples: string[];
}

const comesAfter = (id: string, last: string): boolean =>
  id.length === last.length ? id > last : id.length > last.length;

/** How many ids repeat an earlier one, and a few of them. */
export function repeatsIn(ids: string[]): Repeats {
  // Most exports are in order of id, and then none can be a repeat.
  if (ids.every((id, row) => row === 0 || comesAfter(id, ids[row - 1]))) return { count: 0, examples: [] };
  const seen = new Set<string>();
  const repeated = ids.filter((id) => id !== '' && seen.size === seen.add(id).size);
  return { count: repeated.length, examples: [...new Set(repeated)].slice(0, EXAMPLES) };
}
