import { closeSync, openSync, writeSync } from 'node:fs';
import type { ValuedBook } from '../book/audit/valued-book';
import { finished } from '../book/value/portfolio';
import type { OpenBook } from './book';

/** Writes an open book's audit workbook straight to its file. */
export async function saveAudit(
  path: string,
  { portfolio, setup, basis, date, source }: OpenBook,
  more: Partial<ValuedBook> = {},
): Promise<void> {
  const { writeAudit } = await import('../book/audit/write-audit');
  const { name, sha256: fingerprint } = await source();
  const summary = more.summary ?? finished(portfolio.value(basis, date));
  const file = openSync(path, 'w');
  try {
    finished(
      writeAudit(
        { name, fingerprint, portfolio, setup, basis, date, summary, ...more },
        'en',
        (piece) => void writeSync(file, piece),
      ),
    );
  } finally {
    closeSync(file);
  }
}
