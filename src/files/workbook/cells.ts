/** A workbook as plain cells. `xlsx.ts` writes them. */

export interface BookCell {
  /** Text is always stored as text, whatever it starts with. */
  value: number | string;
  formula?: string;
  format?: string;
  look?: 'heading' | 'input';
  /** Formulas may refer to the cell by this name. */
  name?: string;
}

export type BookRow = (BookCell | undefined)[];

export interface BookSheet {
  name: string;
  widths: number[];
  rows: BookRow[];
  /** Further rows, which are written as they come and never held. */
  more?: Iterable<BookRow>;
  /** The first row and column stay in view. */
  frozen?: boolean;
  /** Its names hold on this sheet alone, so that another sheet may have the same. */
  ownNames?: boolean;
}

export const heading = (value: string): BookCell => ({ value, look: 'heading' });

/** How a formula names a sheet. */
export const onSheet = (name: string): string => `'${name.replaceAll("'", "''")}'!`;

export const RATE = '0.00000000';
export const MULTIPLE = '0.000000';
export const PERCENT = '0.0000%';
