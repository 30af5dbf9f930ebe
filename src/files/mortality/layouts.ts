/** Layouts in which a column is not one table by age: several ages to a row, or a first row of starting ages. */
import { numberIn, textOf, type Sheet } from '../grid/sheet';
import { ageIn } from './ages';
import type { Source } from './pick';

interface Column {
  source: Source;
  words: string[];
  firstAge?: number;
}

const offsetIn = (word = ''): number => Number(/^(?:x ?)?\+? ?(\d)$/i.exec(word)?.[1] ?? (/^x$/i.test(word) ? 0 : NaN));

/** Five or ten columns beside ages in steps of as many, where each row carries on from the end of the one before. */
export function joinAgeGrid<Series extends Column>(sheet: Sheet, row: Series[]): Series[] {
  const size = row.length;
  if (size !== 5 && size !== 10) return row;
  const { ageColumn, rows } = row[0].source.parts[0];
  if (ageColumn === null || rows.length < 3) return row;
  const ages = rows.map((at) => ageIn(sheet.rows[at][ageColumn])?.age ?? NaN);
  const numbered = row.every(({ words }, index) => offsetIn(words.at(-1)) === index);
  const unnamed = row.every(({ words }) => words.join() === row[0].words.join() || words.length === 0);
  if (!(numbered || unnamed) || ages.some((age, index) => index > 0 && age !== ages[index - 1] + size)) return row;

  const parts = row.map(({ source }, offset) => ({ ...source.parts[0], offset }));
  const value = (index: number, offset: number): number =>
    numberIn(sheet.rows[rows[index]][parts[offset].column]) ?? NaN;
  const joins = rows
    .slice(1)
    .map((_, index) =>
      ages[index] < 30
        ? NaN
        : (value(index + 1, 0) - value(index, size - 1)) * (value(index, size - 1) - value(index, 0)),
    )
    .filter((join) => !Number.isNaN(join));
  if (joins.filter((join) => join >= 0).length < 0.7 * joins.length) return row;
  return [
    { ...row[0], source: { ...row[0].source, parts }, words: numbered ? row[0].words.slice(0, -1) : row[0].words },
  ];
}

/** With no column of ages, a whole number over each column of probabilities is the age at which it starts. */
export function takeStartAges<Series extends Column>(sheet: Sheet, row: Series[]): Series[] {
  const cellOf = ({ source: { parts } }: Column, index: number): string =>
    textOf(sheet.rows[parts[0].rows[index]]?.[parts[0].column]);
  const starts = (column: Column): boolean =>
    column.source.parts[0].ageColumn === null &&
    /^\d\d?$/.test(cellOf(column, 0)) &&
    /^0?[.,]\d|e-/i.test(cellOf(column, 1));
  if (!row.every(starts) || (row.length === 1 && Number(cellOf(row[0], 0)) <= 1)) return row;
  return row.map((column) => {
    const [part] = column.source.parts;
    return {
      ...column,
      firstAge: Number(cellOf(column, 0)),
      source: { ...column.source, parts: [{ ...part, rows: part.rows.slice(1) }] },
    };
  });
}
