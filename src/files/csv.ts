import Papa from 'papaparse';
import type { Language } from '../text/numbers';

import { cellText, type Value } from './cell-text';

export type { Value };

/** An Indonesian spreadsheet expects decimal commas, and so semicolons between cells. Numbers keep every digit. */
export function delimited(rows: Value[][], language: Language, delimiter = language === 'id' ? ';' : ','): string {
  const write = (value: Value): string => cellText(value, language);
  return rows.length === 0
    ? ''
    : `${Papa.unparse(
        rows.map((row) => row.map(write)),
        { delimiter, newline: '\r\n' },
      )}\r\n`;
}

/** The byte-order mark tells Excel that the text is UTF-8. */
export const csvFile = (...parts: BlobPart[]): Blob =>
  new Blob(['\ufeff', ...parts], { type: 'text/csv;charset=utf-8' });
