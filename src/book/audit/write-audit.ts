/** A book's valuation as a workbook that an auditor can recompute. It is written as it is made, so a book of any size fits. */

import type { BookRow, BookSheet } from '../../files/workbook/cells';
import { streamXlsx } from '../../files/workbook/xlsx';
import type { Language } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { lineName } from '../read/list/listing';
import { bookText, nameOfGroup } from '../words';
import { assumptionsSheet, CurveSheet, filesSheet, ratesSheet } from './assumptions';
import { PolicySheets } from './policy-list';
import { differenceFormula, MOST_SAMPLES, sampleSheet, samplesOf } from './sample';
import { computed, LongList, type Entry } from './tables';
import { auditText } from './text';
import { breakdownSheet, estimateSheets, summarySheet } from './totals';
import type { ValuedBook } from './valued-book';
import { movementSheets, studySheet } from './year-end';

function* sheetsOf(valued: ValuedBook, language: Language, onRow: () => void): Generator<BookSheet> {
  const [say, words] = [auditText(language), bookText(language)];
  const { portfolio, basis, date, summary, moved, study, rowsASheet } = valued;
  const policies = new PolicySheets(valued, language);
  const curves = new CurveSheet(valued, language);
  const { indexes, isCut } = samplesOf(valued);
  const samples = [...portfolio.rowsAt(basis, date, indexes)].map((row, place) => ({
    row,
    name: say('sample', { number: place + 1 }),
  }));
  const listed = samples.map(({ row, name }): Entry[] => [
    name,
    row.id,
    nameOfGroup('product', row.product, language),
    row.rules?.map((place) => place + 1).join(' '),
    computed(0, differenceFormula(name)),
  ]);
  yield summarySheet(valued, policies, isCut ? [...listed, [say('fewer', { most: MOST_SAMPLES })]] : listed, language);
  yield breakdownSheet(valued, policies, language);
  yield* estimateSheets(valued, language);
  if (study) yield studySheet(study, language);
  if (moved) yield* movementSheets(moved, language, rowsASheet);
  yield* [assumptionsSheet(valued, language), ratesSheet(valued, language), ...curves.sheets];
  yield* policies.list.sheets(policies.rows(onRow));

  function* rejected(): Generator<BookRow> {
    for (const { at, cause } of portfolio.rejected(summary, basis))
      yield [{ value: lineName(portfolio.file.listing.placeOf(at)) }, { value: wordProblem(cause, language) }];
  }
  for (const sheet of new LongList(
    words('rejected'),
    [words('line'), words('cause')],
    summary.rejected,
    rowsASheet,
  ).sheets(rejected()))
    yield { ...sheet, widths: [14, 110] };
  for (const { row, name } of samples) yield sampleSheet(valued, row, name, curves, language);
  if (language === 'en') yield filesSheet(valued);
}

/** Hands each piece of the file to `take`, and yields the share done. */
export function* writeAudit(
  valued: ValuedBook,
  language: Language,
  take: (piece: Uint8Array<ArrayBuffer>) => void,
): Generator<number, void> {
  let written = 0;
  const pieces = streamXlsx(
    sheetsOf(valued, language, () => written++),
    take,
  );
  while (!pieces.next().done) yield written / Math.max(1, valued.summary.policies);
}
