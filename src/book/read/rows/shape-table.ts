/** Finds the shape of the row that has just been read, among those of the rows before it. */
import { fieldsGiving, PARTS, recordOf, type FieldRecord } from '../../../text/fields';
import type { Shape } from '../../book';
import { KeyTable } from '../cells/key-table';
import { fieldFor, type Layout } from '../layout/layout';
import { grown } from './ids';
import type { RowReader } from './row-reader';
import { AT } from './row-slots';

/** Shapes that differ only in a run of so many ages share one key, and lie side by side. The table then fits the processor's cache. */
const AGES = 16;

export class ShapeTable {
  readonly shapes: Shape[] = [];
  /** The slots, beside the age, that tell one contract from another under this layout. */
  private readonly slots: number[];
  /** Four bytes tell any two terms or codes apart. A rate takes four more, for what they round away. */
  private readonly rateSlots: number[];
  /** The values in those slots, and the same bytes as a key. */
  private readonly values: Float32Array;
  private readonly key: Int32Array;
  private readonly runs: KeyTable;
  /** By run and age: the shape's place, plus 1. */
  private places = new Int32Array(AGES);

  constructor(layout: Layout) {
    // A product may fill the term and the premium years, and a date of exit the status.
    const slotsOf = (test: (record: FieldRecord) => unknown): number[] =>
      PARTS.filter((part) => part !== 'age' && fieldsGiving(part).map(recordOf).some(test))
        .filter((part) => fieldFor(layout, part) || part === 'premiumYears' || part === 'status')
        .map((part) => AT[part]);
    this.slots = [
      ...slotsOf(({ changesContract }) => changesContract),
      ...(fieldFor(layout, 'premium') ? [AT.priced] : []),
      ...(layout.rules ? [AT.rules] : []),
    ];
    this.rateSlots = slotsOf(({ cell }) => cell === 'rate');
    this.values = new Float32Array(this.slots.length + this.rateSlots.length + 1);
    this.key = new Int32Array(this.values.buffer);
    this.runs = new KeyTable(this.key.length);
  }

  placeOf(reader: RowReader): number {
    const { values, slots, rateSlots, key, runs } = this;
    const { slots: read } = reader;
    for (let at = 0; at < slots.length; at++) values[at] = read[slots[at]];
    for (let at = 0; at < rateSlots.length; at++)
      values[slots.length + at] = read[rateSlots[at]] - Math.fround(read[rateSlots[at]]) || 0;
    // An ended row may have no age.
    const age = read[AT.age] >= 0 ? (read[AT.age] | 0) + 1 : 0;
    key[key.length - 1] = (age / AGES) | 0;
    let run = runs.get(key);
    if (run < 0) {
      run = runs.add(key, runs.size);
      this.places = grown(this.places, AGES * runs.size);
    }
    return (this.places[AGES * run + (age % AGES)] ||= this.shapes.push(reader.shape)) - 1;
  }
}
