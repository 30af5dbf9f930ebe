import { writeFile } from 'node:fs/promises';
import { timingOf } from '../engine/basis';
import { finished } from '../files/portfolio/portfolio';
import { reproduces, totalsOf, writeSavedValuation } from '../files/portfolio/saved-valuation';
import { wordProblem } from '../text/problems';
import { openBook, readSaved } from './book';
import type { Flags } from './flags';
import { printJson, withSource } from './io';
import { asked, worded } from './questions';

const LISTED_REJECTIONS = 100;

export async function portfolio([path]: string[], flags: Flags): Promise<void> {
  const saved = flags.valuation ? await readSaved(flags.valuation) : undefined;
  await withSource(path, async (bytes) => {
    const {
      portfolio: book,
      setup,
      basis,
      date,
      needsDate,
      source,
      isOwnSource,
      doubts,
    } = await openBook(path, bytes, flags, saved);
    const questions = asked(doubts, flags);
    const summary = finished(book.value(basis, date));
    const { policies, rejected, total, counts, fellBack, notices, bestEstimate } = summary;
    if (flags['write-valuation']) {
      const parts = { basis, layout: setup.layout, date: needsDate || flags.date ? date : undefined };
      await writeFile(
        flags['write-valuation'],
        writeSavedValuation({ ...saved, ...parts, source: await source(), totals: totalsOf(summary) }),
      );
    }
    if (flags.xlsx) {
      const { writeBookWorkbook } = await import('../files/workbook/book-workbook');
      const { name, sha256: fingerprint } = await source();
      await writeFile(
        flags.xlsx,
        writeBookWorkbook({ name, fingerprint, portfolio: book, setup, basis, date, summary }, 'en'),
      );
    }
    printJson({
      policies,
      rejected,
      totals: total.reserves,
      claims: timingOf(basis).claims,
      reproduced: isOwnSource && saved?.totals ? reproduces(saved.totals, totalsOf(summary)) : undefined,
      ...counts,
      count: total.count,
      benefit: total.benefit,
      negative: total.negative,
      booked: book.file.book.booked && total.booked,
      fellBack,
      bestEstimate,
      rejections: book
        .firstRejected(summary, basis, LISTED_REJECTIONS)
        .map(({ cause, ...place }) => ({ ...place, message: wordProblem(cause, 'en') })),
      notices: worded(notices),
      questions,
    });
  });
}
