/** What every kind of workbook has in common: a sheet as it is stored, and the meaning of a formatted number. */
import { SSF, type Range } from '@e965/xlsx';
import { shifted } from '../../text/read-number';
import type { Cell } from './sheet';

/** A sheet before its merged cells are filled. */
export interface StoredSheet {
  name: string;
  hidden: boolean;
  rows: Cell[][];
  merges: Range[];
  hiddenRows: number[];
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** How numbers of a format are read: as a date, as a percentage, or as they are. */
export function numberReader(format: string, date1904: boolean): (value: number) => Cell {
  if (SSF.is_date(format))
    return (value) => {
      const date: { y: number; m: number; d: number } | null = SSF.parse_date_code(value, { date1904 });
      return date ? `${date.y}-${twoDigits(date.m)}-${twoDigits(date.d)}` : value;
    };
  const isPercentage = format.replace(/"[^"]*"|[\\_*]./g, '').includes('%');
  return (value) => (isPercentage ? { percent: shifted(value, 2) } : value);
}
