/** A pick says which cells hold a table and how to read them. The finder guesses picks, and the user can change any part of one. */
import type { ExposureKind } from '../../engine/recipe/counts';
import type { DecimalMark } from '../../text/read-number';
import { isBlank, numberIn, type Cell, type Sheet } from '../grid/sheet';
import { ageIn, type Age } from './ages';
import type { Measure } from './headings';

/** Some rows of one column, with the column that gives their ages. */
export interface Part {
  ageColumn: number | null;
  column: number;
  rows: number[];
  /** Years past the row's age, in a grid of five or ten ages to a row. */
  offset?: number;
  /** The cells are deaths, and this column has their exposure. */
  over?: { column: number };
}

/** One run of rates. It has several parts where a table continues beside itself. */
export interface Source {
  sheet: number;
  parts: Part[];
}

export interface TablePick {
  source: Source;
  measure: Measure;
  /** The rates are per this many lives: 1, 100, 1000… */
  per: number;
  /** Settles numbers such as 1.234. Without it the mark is one of thousands. */
  mark?: DecimalMark;
  /** Added to each age; with no age column, the age of the first row. */
  ageShift: number;
  /** Where ages go in steps of several years, each rate is still for one year. */
  oneYear?: boolean;
  /** Ages such as 2, 7, 12 stand for the bands that they are the middles of. */
  midpoints?: boolean;
  /** Of the exposure beside deaths. By default initial. */
  exposureIs?: ExposureKind;
  /** One source for each select year, by issue age unless `byAttainedAge`. By issue age, the ultimate column is `lag` years older than its row. */
  select?: { sources: Source[]; byAttainedAge: boolean; lag?: number };
}

/** The parts of a pick that the cells may leave unsettled. */
export type Doubt = 'per' | 'span' | 'midpoints' | 'firstAge' | 'select' | 'exposure';

export interface Entry {
  row: number;
  part: Part;
  cell: Cell;
  age?: Age;
  value?: number;
}

/** Deaths are divided by their exposure. `readPick` allows for its kind. */
function valueAt(cells: Cell[], { column, over }: Part, mark?: DecimalMark): number | undefined {
  const value = numberIn(cells[column], mark);
  if (!over || value === undefined) return value;
  const exposure = numberIn(cells[over.column], mark);
  return exposure ? value / exposure : undefined;
}

/** The picked cells in order of age, with nothing checked yet. */
export function entriesOf(sheet: Sheet, { parts }: Source, mark: DecimalMark | undefined, ageShift = 0): Entry[] {
  const entries = parts.flatMap((part) =>
    part.rows.map((row, index): Entry => {
      const cell = sheet.rows[row]?.[part.column];
      const age = part.ageColumn === null ? { age: index } : ageIn(sheet.rows[row]?.[part.ageColumn]);
      return {
        row,
        part,
        cell,
        age: age && { ...age, age: age.age + ageShift + (part.offset ?? 0) },
        value: valueAt(sheet.rows[row] ?? [], part, mark),
      };
    }),
  );
  return entries.sort((a, b) => (a.age?.age ?? -1) - (b.age?.age ?? -1));
}

/** Drops the blanks at both ends: in a file of many tables, each starts and stops where it likes. */
export function trimmed(entries: Entry[]): Entry[] {
  const isFilled = ({ cell }: Entry): boolean => !isBlank(cell);
  return entries.slice(Math.max(0, entries.findIndex(isFilled)), entries.findLastIndex(isFilled) + 1);
}
