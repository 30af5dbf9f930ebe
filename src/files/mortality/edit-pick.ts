/** Changes that a user makes to a pick, in the preview or with a flag. */
import { isUndefined, omitBy, range } from 'es-toolkit';
import type { Part, TablePick } from './pick';

/** More rows than any table of 151 ages, however it is spaced. */
const MOST_ROWS = 2000;

const rowsFrom = (first: number, last: number): number[] => range(first, Math.min(first + MOST_ROWS, last + 1));

/** Where to start when nothing was found: ages and rates in the first two columns, under one row of headings. */
export function plainPick(sheet: number, { height, width }: { height: number; width: number }): TablePick {
  return {
    source: {
      sheet,
      parts: [
        {
          ageColumn: width > 1 ? 0 : null,
          column: Math.min(1, width - 1),
          rows: rowsFrom(Math.min(1, height - 1), height - 1),
        },
      ],
    },
    measure: 'q',
    per: 1,
    ageShift: 0,
  };
}

/** A table that continues beside itself keeps its later parts, which move as far as the first. */
export function withColumns(pick: TablePick, { ageColumn, column }: Pick<Part, 'ageColumn' | 'column'>): TablePick {
  const { sheet, parts } = pick.source;
  const rest =
    ageColumn === parts[0].ageColumn
      ? parts.slice(1).map((part) => ({ ...part, column: part.column + column - parts[0].column }))
      : [];
  return {
    ...pick,
    source: {
      sheet,
      parts: [
        { ...parts[0], ageColumn, column, over: column === parts[0].over?.column ? undefined : parts[0].over },
        ...rest,
      ],
    },
  };
}

/** Rows that were passed over within the table, such as repeated headings, stay out. */
export function withRows(pick: TablePick, first: number, last: number): TablePick {
  const [part, ...rest] = pick.source.parts;
  const [from, to] = [part.rows[0], part.rows[part.rows.length - 1]];
  const rows = rowsFrom(first, Math.max(first, last)).filter(
    (row) => row === first || row === last || row < from || row > to || part.rows.includes(row),
  );
  return { ...pick, source: { ...pick.source, parts: [{ ...part, rows }, ...rest] } };
}

export const SELECT_ROWS = ['issue', 'attained', 'none'] as const;

/** How a table is read, wherever its cells are. */
export interface TableSettings extends Partial<
  Pick<TablePick, 'measure' | 'per' | 'mark' | 'ageShift' | 'oneYear' | 'midpoints' | 'exposureIs'>
> {
  select?: (typeof SELECT_ROWS)[number];
}

/** The ultimate rates move with the answer to whether a row is an issue age. */
export function withSettings(pick: TablePick, { select: rows, ...settings }: TableSettings): TablePick {
  const changed = { ...pick, ...omitBy(settings, isUndefined) };
  if (!rows || !pick.select) return changed;
  if (rows === 'none') return { ...changed, select: undefined };
  const byAttainedAge = rows === 'attained';
  const moved = (Number(pick.select.byAttainedAge) - Number(byAttainedAge)) * (pick.select.lag ?? 0);
  return { ...changed, ageShift: changed.ageShift + moved, select: { ...pick.select, byAttainedAge } };
}

/** A table of counts takes its exposure from another column. */
export function withExposureIn(pick: TablePick, column: number): TablePick {
  const [first, ...rest] = pick.source.parts;
  return { ...pick, source: { ...pick.source, parts: [{ ...first, over: { column } }, ...rest] } };
}
