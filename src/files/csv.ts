import Papa from 'papaparse';
import type { Language } from '../text/numbers';

export type Value = string | number | undefined;

/** A leading apostrophe keeps a spreadsheet from running text as a formula. */
const asText = (text: string): string => (/^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text);

/** An Indonesian spreadsheet expects decimal commas, and so semicolons between cells. Numbers keep every digit. */
export function delimited(rows: Value[][], language: Language, delimiter = language === 'id' ? ';' : ','): string {
  const write = (value: Value): string => {
    if (typeof value !== 'number') return asText(value ?? '');
    return language === 'id' ? String(value).replace('.', ',') : String(value);
  };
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
