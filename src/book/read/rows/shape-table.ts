/** Finds the shape of the row that has just been read, among those of the rows before it. */
import { fieldsGiving, PARTS, recordOf } from '../../../text/fields';
import type { Shape } from '../../book';
import { fieldFor, type Layout } from '../layout/layout';
import { KeyTree } from './key-tree';
import type { RowReader } from './row-reader';
import type { Slot } from './row-slots';

export class ShapeTable {
  readonly shapes: Shape[] = [];
  /** What tells one contract from another under this layout. */
  private readonly keys: Slot[];
  private readonly places = new KeyTree<number>();

  constructor(layout: Layout) {
    // A product may fill the premium years, and a date of exit the status. The age has most values, and so comes last.
    const parts = PARTS.filter((part) => fieldsGiving(part).some((field) => recordOf(field).changesContract));
    this.keys = [
      ...(layout.rules ? (['rules'] as const) : []),
      ...(fieldFor(layout, 'premium') ? (['priced'] as const) : []),
      ...parts.filter(
        (part) => part !== 'age' && (fieldFor(layout, part) || ['premiumYears', 'status'].includes(part)),
      ),
      'age',
    ];
  }

  placeOf(reader: RowReader): number {
    let tree = this.places;
    for (const key of this.keys) tree = tree.branch(reader.slots[key]);
    return (tree.value ??= this.shapes.push(reader.shape) - 1);
  }
}
