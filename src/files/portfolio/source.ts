/** Where a field's cell comes from, and what may be wrong with it. */
import type { FileCode } from '../../text/file-problems';
import type { Cell } from '../grid/sheet';
import { columnOf, type Field, type Layout } from './layout';

/** Why a row is set aside. */
export interface Fault {
  code: FileCode;
  field?: Field;
  min?: number;
  max?: number;
}

export const A_YEAR = { years: 1, months: 12, days: 365.25 };

/** A field's cell in a row: its column's, or the one that every row has. */
export class Source {
  readonly column: number;
  readonly present: boolean;
  readonly perYear: number;
  private readonly every: Cell;

  constructor(
    readonly field: Field,
    layout: Layout,
    headings: string[],
  ) {
    const { heading, unit = 'years' } = columnOf(layout, field) ?? {};
    this.column = heading === undefined ? -1 : headings.indexOf(heading);
    this.every = layout.every?.[field];
    this.present = this.column >= 0 || this.every !== undefined;
    this.perYear = A_YEAR[unit];
  }

  of(row: Cell[]): Cell {
    return this.column < 0 ? this.every : row[this.column];
  }
}

export type Sources = Record<Field, Source>;

/** The field in use, of those that say the same thing. */
export const inUse = (sources: Sources, group: Field[]): Source =>
  sources[group.find((field) => sources[field].present) ?? group[0]];
