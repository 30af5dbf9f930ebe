/** What the first rows of a column show. */
import type { Cell } from '../../../files/grid/sheet';
import { codeOf } from '../cells/cells';
import type { Listing } from './listing';

export const shareOf = <Item>(items: Item[], test: (item: Item) => unknown): number =>
  items.filter(test).length / Math.max(1, items.length);

export const median = (values: number[]): number =>
  values.filter(Number.isFinite).sort((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;

export const cellsUnder = ({ top }: Listing, sample: Cell[][], heading: string): string[] =>
  sample.map((row) => codeOf(row[top.headings.indexOf(heading)])).filter(Boolean);
