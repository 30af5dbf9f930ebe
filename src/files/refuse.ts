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
