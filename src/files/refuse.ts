import { Problem, type Details } from '../engine/problem';
import type { FileCode } from '../text/file-problems';

export const MEGABYTE = 1024 * 1024;
export const FILE_LIMIT_MB = 20;

export function refuseFile(code: FileCode, details: Details = {}): never {
  throw new Problem(code, '', details);
}

/** Call it with a file's size before reading the file. */
export function checkSize(bytes: number, limit = FILE_LIMIT_MB): void {
  if (bytes > limit * MEGABYTE) refuseFile('fileTooLarge', { size: Math.ceil((10 * bytes) / MEGABYTE) / 10, limit });
}

export const MOST_COLUMNS = 2000;

/** Each column of a table or a list is weighed for what it may be, which takes too long past this many. */
export function checkWidth(found: number): void {
  if (found > MOST_COLUMNS) refuseFile('tooWide', { found, limit: MOST_COLUMNS });
}
