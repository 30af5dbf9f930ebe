import type { Policy } from '../../../engine/scenario';
import type { Cell } from '../../../files/grid/sheet';
import type { Part } from '../../../text/fields';
import type { Fault } from '../cells/cell-readers';
import type { Read } from '../cells/cells';

/** A row while it is read: what each part's cell says, which the steps of the reading then turn into the policy's own terms. */
export interface Row extends Partial<Record<Part, number>> {
  cells: Cell[];
  /** The earliest date of exit, and the date of birth where that gives the age. */
  exit?: number;
  born?: number;
  /** The places of the rules that reach it. Rows with the same rules share one list. */
  rules?: number[];
  priced?: 'yes' | 'unreadable';
  own?: OwnKeys;
  fault?: Fault;
}

/** The keys of a product, with its rules, that stand in for a row's blank cells. */
export type OwnKeys = Partial<Policy>;

/** A part that the file does not give has no reader. */
export type PartReaders = Partial<Record<Part, (cells: Cell[]) => Read>>;

export function rowOf(cells: Cell[], read: PartReaders): Row {
  const age = read.age?.(cells);
  return {
    cells,
    age,
    born: age,
    product: read.product?.(cells),
    sex: read.sex?.(cells),
    term: read.term?.(cells),
    premiumYears: read.premiumYears?.(cells),
    benefit: read.benefit?.(cells),
    start: read.start?.(cells),
    status: read.status?.(cells),
    mode: read.mode?.(cells),
    premium: read.premium?.(cells),
    booked: read.booked?.(cells),
    currency: read.currency?.(cells),
    secondAge: read.secondAge?.(cells),
    secondSex: read.secondSex?.(cells),
    extraMortality: read.extraMortality?.(cells),
    loanRate: read.loanRate?.(cells),
    interestRate: read.interestRate?.(cells),
    exitCause: read.exitCause?.(cells),
    valuationDate: read.valuationDate?.(cells),
    count: read.count ? read.count(cells) : 1,
  } satisfies Record<Exclude<Part, 'id'> | 'cells' | 'born', unknown>;
}
