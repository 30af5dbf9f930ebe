import Papa from 'papaparse';
import type { Cause } from '../../engine/problem';
import { RateBook, type Combination, type RateRow } from '../../engine/rate-book';

export type Skipped = Combination & { cause: Cause };

/** Hands the book to `write` a policy at a time, and returns those that could not be valued. A program reads it, so it is the same in every language. */
export function writeRateCsv(
  book: RateBook,
  write: (text: string) => void,
  onProgress?: (share: number) => void,
): Skipped[] {
  const skipped: Skipped[] = [];
  const lines = (rows: RateRow[]): void => write(`${Papa.unparse(rows, { newline: '\n' })}\n`);
  lines([[...book.keys, ...book.figures]]);
  book.combinations.forEach((combination, place) => {
    const outcome = book.rowsOf(combination);
    if (outcome.ok) lines(outcome.value);
    else skipped.push({ ...combination, cause: outcome.cause });
    if (place % 100 === 0) onProgress?.(place / book.combinations.length);
  });
  return skipped;
}
