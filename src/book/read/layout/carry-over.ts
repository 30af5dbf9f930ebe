/** What one file's layout gives to the next. Its columns, codes and products stand. What may change by the month is only offered. */
import { FIELDS, recordOf } from '../../../text/fields';
import { columnOf, knownHeadings, type Layout } from './layout';

export interface Remembered {
  /** Without them, the headings that the layout names. */
  headings?: string[];
  layout: Layout;
}

const LEAST_LIKENESS = 0.6;

function likeness({ headings: before, layout }: Remembered, headings: string[]): number {
  const theirs = before ?? knownHeadings(layout);
  const shared = theirs.filter((heading) => headings.includes(heading)).length;
  return shared / Math.max(1, theirs.length, before ? headings.length : 0);
}

/** The first of the layouts whose file was most like this one, if any was. */
export const likestLayout = (remembered: Remembered[], headings: string[]): Layout | undefined =>
  remembered
    .filter((each) => likeness(each, headings) >= LEAST_LIKENESS)
    .sort((a, b) => (b.headings && a.headings ? likeness(b, headings) - likeness(a, headings) : 0))
    .at(0)?.layout;

export function carriedOver(before: Layout, headings: string[]): { layout: Layout; offered: Layout } {
  const { sheets, hiddenRows, lastRow, laterParts, reinstated, accepted, currencies, ...layout } = before;
  const columns: Layout['columns'] = {};
  const scales: Layout['columns'] = {};
  for (const field of FIELDS) {
    if (before.columns?.[field] === null) columns[field] = null;
    const column = columnOf(before, field);
    if (!column || !headings.includes(column.heading)) continue;
    const { times, blank, ...lasting } = column;
    const isAmount = recordOf(field).cell === 'amount';
    columns[field] = isAmount ? lasting : column;
    if (isAmount && times !== undefined) scales[field] = { heading: column.heading, times };
  }
  return { layout: { ...layout, columns }, offered: { columns: scales, currencies } };
}
