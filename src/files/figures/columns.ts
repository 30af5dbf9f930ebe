/** Which column of a sheet holds the figures, and which their years. */
import { LIMITS } from '../../engine/scenario';
import { readScaled, readWritten, type DecimalMark, type Written } from '../../text/read-number';
import { mentions } from '../detect/words';
import { columnsOf, textOf, turn, unmarked, type Cell, type Sheet } from '../grid/sheet';
import { namesAge, namesCounter } from '../mortality/headings';
import { refuseFile } from '../refuse';

export interface Column {
  index: number;
  heading: string;
  numbers: number[];
}

/** A figure as it is written, with any scale of its own, as in "7,93 jt". */
export function figureIn(cell: Cell, mark?: DecimalMark): Written | undefined {
  if (typeof cell !== 'string') return typeof cell === 'number' ? readWritten(String(cell), '.') : undefined;
  return cell.length > 60
    ? undefined
    : readScaled(unmarked(cell), /jt|juta|rb|ribu|mil[iy]ar/i.test(cell) ? 'id' : 'en', mark);
}

const numbersIn = (cells: Cell[]): number[] => cells.flatMap((cell) => figureIn(cell, '.')?.value ?? []);
const heightOf = ({ rows }: Sheet): number => rows.filter((row) => numbersIn(row).length > 0).length;

export const namesYear = (heading: string): boolean =>
  /^[tkn]$/i.test(heading) || mentions(heading, 'year', 'duration');
export const isCalendar = (year: number): boolean => year >= 1900 && year <= 2200;
const isCount = (value: number): boolean =>
  Number.isInteger(value) && (Math.abs(value) <= LIMITS.age + 1 || isCalendar(value));
const counts = (numbers: number[]): boolean => numbers.filter(isCount).length > 0.7 * numbers.length;

/** The sheet with most figures, turned if they run across. */
export function sheetWithFigures(sheets: Sheet[]): Sheet {
  const [sheet] = sheets.toSorted((a, b) => heightOf(b) - heightOf(a));
  const height = sheet ? heightOf(sheet) : 0;
  if (height === 0) refuseFile('noFigures');
  if (sheet.pointed) return sheet;
  const rows = sheet.rows.map(numbersIn).filter(({ length }) => length > 0);
  const across =
    height === 1
      ? rows[0].length > 2 && !(rows[0].length === 3 && counts(rows[0].slice(0, 2)))
      : rows[0].length > 2 &&
        rows[0].every((value, at) => isCount(value) && (at === 0 || value > rows[0][at - 1])) &&
        height <= 6 &&
        !rows.every(([lead]) => isCount(lead) && lead > 0 && height > 3);
  return across ? turn(sheet) : sheet;
}

/** Lower is better, as the column that gives the years. Of unnamed ones, that which starts lowest. */
function rank({ heading, numbers }: Column): number {
  if (namesCounter(heading)) return 4;
  if (isCalendar(numbers[0])) return 3;
  if (namesAge(heading)) return 1;
  return namesYear(heading) ? 0 : 2 + numbers[0] / 1000;
}
export function findColumns(sheet: Sheet): { figures: Column[]; years?: Column } {
  const height = heightOf(sheet);
  const columns = columnsOf(sheet)
    .slice(0, 200)
    .flatMap((index): Column[] => {
      const cells = sheet.rows.map((row) => row[index]);
      const numbers = numbersIn(cells);
      const top = cells
        .slice(
          0,
          cells.findIndex((cell) => figureIn(cell) !== undefined),
        )
        .findLast(Boolean);
      return numbers.length > height / 2 ? [{ index, numbers, heading: textOf(top) }] : [];
    });
  const at = (index?: number): Column | undefined => columns.find((column) => column.index === index);
  if (sheet.pointed)
    return { years: at(sheet.pointed.key), figures: [at(sheet.pointed.value) ?? refuseFile('noFigures')] };
  if (columns.length === 0 || (columns.length === 1 && /^(year|tahun|t)$/i.test(columns[0].heading)))
    refuseFile('noFigures');
  const isCounter = ({ heading, numbers }: Column, at: number): boolean =>
    columns.length > 1 &&
    counts(numbers) &&
    (at < columns.length - 1 || namesAge(heading) || !counts(columns[0].numbers));
  const counters = columns.filter(isCounter);
  const [years] = counters.toSorted((a, b) => rank(a) - rank(b));
  const figures = columns.filter((column) => !counters.includes(column));
  if (figures.length === 0) refuseFile('noFigures');
  // Two columns are a year and a figure, so a first one that does not count is a fault in the years.
  if (!years && figures.length === 2 && (namesYear(figures[0].heading) || !figures[0].heading))
    return { years: figures[0], figures: [figures[1]] };
  return { years, figures };
}
