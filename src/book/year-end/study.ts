/** A study of a loaded file, with its refusals and its doubts. */

import { daysBetween, isoOf } from '../../engine/dates';
import { warning, type Question } from '../../files/detect/question';
import { refuseFile } from '../../files/refuse';
import type { CodedColumn } from '../value/groups';
import { studyBook, type Period, type Study } from './exposure';
import type { DatedBook } from './movement';

export type Studied = Study & Period & { doubts: Question<unknown>[] };

const PURGED_AFTER_DAYS = 90;

export function* studyOf(
  { portfolio, basis, date }: DatedBook,
  period: Period,
  column?: CodedColumn,
): Generator<number, Studied> {
  const { book } = portfolio.file;
  const dates = { from: isoOf(period.from), to: isoOf(period.to) };
  if (period.from >= period.to) refuseFile('datesReversed', dates);
  if (!book.dated) refuseFile('studyNeedsDates');
  if (!book.exit || !book.cause) refuseFile('studyNeedsExits');
  const study = yield* studyBook(
    portfolio.placedAt(date),
    basis,
    period,
    column && { codes: column.codes.map(([code]) => code), places: column.places },
  );
  const first = study.firstExit ?? refuseFile('noExits', dates);
  const doubts: Question<unknown>[] = [];
  if (daysBetween(period.from, first) > PURGED_AFTER_DAYS)
    doubts.push(warning('purged-exits', '--from', { ...dates, first: isoOf(first) }));
  if (period.to > date) doubts.push(warning('study-past-file', '--to', { ...dates, date: isoOf(date) }));
  const { count, examples } = portfolio.file.ids.repeats();
  if (count > 0)
    doubts.push(warning('study-repeats', 'a unique id on each row', { rows: count, ids: examples.join(', ') }));
  if (study.outsideCover > 0)
    doubts.push(warning('exit-outside-cover', 'corrected dates in the file', { rows: study.outsideCover }));
  return { ...study, ...period, doubts };
}
