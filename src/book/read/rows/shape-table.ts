/** Finds the shape of the row that has just been read, among those of the rows before it. */
import { fieldsGiving, PARTS, recordOf } from '../../../text/fields';
import type { Shape } from '../../book';
import { fieldFor, type Layout } from '../layout/layout';
import { KeyTree } from './key-tree';
import type { RowReader } from './row-reader';
import type { Slot } from './row-slots';

const YEARS: Slot[] = ['term', 'premiumYears'];

export class ShapeTable {
  readonly shapes: Shape[] = [];
  /** What tells one contract from another under this layout. */
  private readonly keys: Slot[];
  private readonly places = new KeyTree<Map<number, number>>();

  constructor(layout: Layout) {
    // A product may fill the premium years, and a date of exit the status. Parts with few values come first, so that the tree stays small.
    const parts = PARTS.filter((part) => fieldsGiving(part).some((field) => recordOf(field).changesContract));
    this.keys = [
      ...(layout.rules ? (['rules'] as const) : []),
      ...(fieldFor(layout, 'premium') ? (['priced'] as const) : []),
      ...parts
        .filter((part) => part !== 'age' && (fieldFor(layout, part) || ['premiumYears', 'status'].includes(part)))
        .sort((one, other) => Number(YEARS.includes(one)) - Number(YEARS.includes(other))),
    ];
  }

  placeOf(reader: RowReader): number {
    let tree = this.places;
    for (const key of this.keys) tree = tree.branch(reader.slots[key]);
    const byAge = (tree.value ??= new Map<number, number>());
    const { age } = reader.slots;
    const known = byAge.get(age);
    if (known !== undefined) return known;
    byAge.set(age, this.shapes.length);
    return this.shapes.push(reader.shape) - 1;
  }
}
