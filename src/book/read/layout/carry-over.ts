/** What one file's layout gives to the next. Its columns, codes and products stand. What may change by the month is only offered. */
import { omit } from 'es-toolkit';
import { matchHeading } from '../../../files/detect/field-headings';
import { lettersOf } from '../../../files/detect/list-top';
import { FIELDS, fieldsGiving, recordOf } from '../../../text/fields';
import { columnOf, knownHeadings, type Layout } from './layout';

/** A layout that the browser remembers, with all the headings of its file. */
export interface Remembered {
  headings: string[];
  layout: Layout;
}

const LEAST_LIKENESS = 0.6;

function countShared(theirs: string[], ours: string[]): number {
  const letters = new Set(ours.map(lettersOf));
  return theirs.filter((heading) => letters.has(lettersOf(heading))).length;
}

/**
 * The layout for a file with these headings: the one `inHand` if most of its columns are there, or else the likest of
 * those `remembered`. A file that is like none of them is read afresh, and keeps only the products and rules in hand.
 */
export function layoutToCarry(headings: string[], inHand: Layout, remembered: Remembered[]): Layout {
  const used = knownHeadings(inHand);
  if (used.length > 0 && countShared(used, headings) >= LEAST_LIKENESS * used.length) return inHand;
  const likeness = (other: Remembered): number =>
    countShared(other.headings, headings) / Math.max(other.headings.length, headings.length);
  const likest = remembered.toSorted((a, b) => likeness(b) - likeness(a)).at(0);
  if (likest && likeness(likest) >= LEAST_LIKENESS) return likest.layout;
  const { products, rules } = inHand;
  return { ...(products && { products }), ...(rules && { rules }) };
}

/** One value for every row stood in for a column. It gives way where the next file has that column. */
function everyStillNeeded({ every = {}, columns }: Layout, headings: string[]): Layout['every'] {
  const found = headings.flatMap((heading) => matchHeading(heading)?.field ?? []);
  const parts = found.filter((field) => columns?.[field] !== null).map((field) => recordOf(field).gives);
  return omit(every, parts.flatMap(fieldsGiving));
}

/** Where a file's rows stand, and what was said of them, may change by the month. */
const OF_ONE_FILE = ['sheets', 'encoding', 'hiddenRows', 'lastRow', 'laterParts'] as const;
const OF_ITS_ROWS = ['reinstated', 'accepted', 'undatedExits', 'uncausedExits', 'currencies'] as const;

export function carriedOver(before: Layout, headings: string[]): { layout: Layout; offered: Layout } {
  const layout = omit(before, [...OF_ONE_FILE, ...OF_ITS_ROWS]);
  const columns: Layout['columns'] = {};
  const scales: Layout['columns'] = {};
  for (const field of FIELDS) {
    if (before.columns?.[field] === null) columns[field] = null;
    const column = columnOf(before, field);
    if (!column) continue;
    const { times, blank, ...lasting } = column;
    const isAmount = recordOf(field).cell === 'amount';
    columns[field] = isAmount ? lasting : column;
    if (isAmount && times !== undefined) scales[field] = { heading: column.heading, times };
  }
  return {
    layout: { ...layout, columns, ...(layout.every && { every: everyStillNeeded(before, headings) }) },
    offered: { columns: scales, currencies: before.currencies },
  };
}
