import { writeFile } from 'node:fs/promises';
import { reproduces, totalsOf, writeSavedValuation } from '../book/saved-valuation';
import { codedColumn, converted, inOwnCurrency, totalsByGroup, type GroupTotal } from '../book/value/groups';
import { finished } from '../book/value/portfolio';
import { stressesOf } from '../book/value/stresses';
import type { Subtotal } from '../book/value/tally';
import { timingOf } from '../engine/basis';
import { USUAL_STRESSES } from '../engine/estimate/stress';
import type { Scenario } from '../engine/scenario';
import { wordProblem } from '../text/problems';
import { saveAudit } from './audit';
import { answeredInLayout, openBook, readSaved } from './book';
import type { Flags } from './flags';
import { printJson, UsageError, withSource } from './io';
import { asked, worded } from './questions';

const LISTED_REJECTIONS = 100;

function groupsOf(totals: GroupTotal[], { bestEstimate }: Scenario, hasBooked: boolean): unknown[] {
  const figures = (total: Subtotal): object => ({
    inForce: total.policies,
    count: total.count,
    benefit: total.benefit,
    totals: total.reserves,
    bestEstimate: bestEstimate && total.bestEstimate,
    booked: hasBooked ? total.booked : undefined,
  });
  return converted(totals).map((total) => ({
    key: total.key,
    ...figures(total),
    currencies: Object.fromEntries(
      totals
        .filter(({ key, currency }) => key === total.key && currency)
        .map((own) => [own.currency, figures(inOwnCurrency(own))]),
    ),
  }));
}

export async function portfolio([path]: string[], flags: Flags): Promise<void> {
  const saved = flags.valuation ? await readSaved(flags.valuation) : undefined;
  await withSource(path, async (bytes) => {
    const opened = await openBook(path, bytes, flags, saved);
    const { portfolio: book, setup, basis, date, needsDate, source, isOwnSource, doubts } = opened;
    if (flags.stresses && !basis.bestEstimate) throw new UsageError('--stresses needs a basis with a bestEstimate.');
    const summary = finished(book.value(basis, date));
    const questions = asked([...doubts, ...answeredInLayout(summary.doubts)], flags);
    const { policies, rejected, total, counts, fellBack, notices, bestEstimate, leftOut, rules } = summary;
    const hasBooked = book.file.book.booked !== undefined;
    const stresses = flags.stresses
      ? finished(stressesOf(book, basis, date, saved?.stresses ?? USUAL_STRESSES))
      : undefined;
    const grouped =
      flags.by === undefined
        ? undefined
        : {
            heading: flags.by,
            totals: finished(totalsByGroup(book.placedAt(date), basis, await codedColumn(book.file, flags.by))),
          };

    if (flags['write-valuation']) {
      const parts = { basis, layout: setup.layout, date: needsDate || flags.date ? date : undefined };
      await writeFile(
        flags['write-valuation'],
        writeSavedValuation({ ...saved, ...parts, source: await source(), totals: totalsOf(summary) }),
      );
    }
    if (flags.xlsx)
      await saveAudit(flags.xlsx, opened, {
        summary,
        stresses,
        grouped,
        picked: flags.sample?.split(',') ?? saved?.picked,
      });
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
      booked: hasBooked ? total.booked + leftOut.booked : undefined,
      setAside: leftOut.rows > 0 ? leftOut : undefined,
      fellBack,
      rules,
      bestEstimate,
      stresses,
      by: grouped && groupsOf(grouped.totals, basis, hasBooked),
      rejections: book
        .firstRejected(summary, basis, LISTED_REJECTIONS)
        .map(({ cause, ...place }) => ({ ...place, message: wordProblem(cause, 'en') })),
      notices: worded(notices),
      questions,
    });
  });
}
