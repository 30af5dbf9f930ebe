import { checkSize, refuseFile } from '../refuse';
import { decode } from './decode';
import { checkLines, listsIn, textToRows, withUnixLines } from './delimited';
import { SEPARATORS, type Separator, type Sheet } from './sheet';

const startsWith = (bytes: Uint8Array, signature: number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

/** A zip archive (XLSX, ODS) or a compound file (XLS). */
export const isWorkbook = (bytes: Uint8Array): boolean =>
  startsWith(bytes, [0x50, 0x4b, 3, 4]) || startsWith(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

export const isMarkup = (text: string): boolean => /^\s*<[?!a-z]/i.test(text);
async function readMarkup(text: string): Promise<Sheet[]> {
  if (/<!ENTITY/i.test(text)) refuseFile('xmlEntities');
  const isSpreadsheet = !/<(\w+:)?XTbML/.test(text) && /<(\w+:)?(Workbook|table)[\s>]/i.test(text);
  return isSpreadsheet ? (await import('./workbook')).readWorkbook(text) : (await import('./xtbml')).readXtbml(text);
}

/** Bytes → sheets of cells. The content tells the format; the file's name plays no part. */
export async function readGrid(bytes: Uint8Array, limitInMegabytes?: number, separator?: Separator): Promise<Sheet[]> {
  checkSize(bytes.length, limitInMegabytes);
  if (isWorkbook(bytes)) return (await import('./workbook')).readWorkbook(bytes);
  const text = withUnixLines(decode(bytes));
  if (text.trim() === '') refuseFile('emptyFile');
  if (isMarkup(text)) return readMarkup(text);
  checkLines(text);
  return [
    { name: '', rows: separator ? textToRows(text, SEPARATORS[separator]) : (listsIn(text) ?? textToRows(text)) },
  ];
}
