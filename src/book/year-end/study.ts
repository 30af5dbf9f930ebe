/** A study of a loaded file, with its refusals and its doubts. */

import { daysBetween, isoOf } from '../../engine/dates';
import { asWord, Choices, found, type Question } from '../../files/detect/question';
import { refuseFile } from '../../files/refuse';
import { doubtOf, entryOf, UNCAUSED, UNDATED, type Layout } from '../read/layout/layout';
import { doubtOfSetAside, doubtsOfFile } from '../value/doubts';
import type { CodedColumn } from '../value/groups';
import { studyBook, type Period, type Study } from './exposure';
import type { DatedBook } from './movement';

export type Studied = Study & Period & { doubts: Question<Layout>[] };

const PURGED_AFTER_DAYS = 90;

export function* studyOf(
  { portfolio, basis, date }: DatedBook,
  period: Period,
  column?: CodedColumn,
): Generator<number, Studied> {
  const {
    book,
    listing: { layout },
    setAside,
  } = portfolio.file;
  const dates = { from: isoOf(period.from), to: isoOf(period.to) };
  if (period.from >= period.to) refuseFile('datesReversed', dates);
  if (!book.dated) refuseFile('studyNeedsDates');
  if (!book.exit || !book.cause) refuseFile('studyNeedsExits');
  const study = yield* studyBook(portfolio.placedAt(date), basis, period, layout, column);
  const { firstExit, undated, uncaused, outsideCover } = study;
  if (!firstExit && Object.keys(undated).length + uncaused === 0) refuseFile('noExits', dates);

  const choices = new Choices(layout);
  for (const [cause, rows] of Object.entries(undated))
    choices.settle({
      code: 'undated-exits',
      key: `undatedExits.${cause}`,
      details: { cause, rows },
      finding: { ...found('left-out', 'guess'), blind: true },
      given: entryOf(layout.undatedExits, cause),
      options: UNDATED,
      answer: (code) => ({ code, sets: { undatedExits: { [cause]: code } } }),
    });
  if (uncaused > 0) {
    const finding = { ...found('left-out', 'guess'), blind: true };
    const details = { rows: uncaused };
    choices.setting(
      'uncausedExits',
      { code: 'uncaused-exits', key: 'uncausedExits', details, finding, options: UNCAUSED },
      asWord,
    );
  }
  const doubts = [
    ...choices.questions,
    ...doubtsOfFile(portfolio.file, date),
    ...doubtOfSetAside(layout, setAside.totals),
  ];
  if (firstExit && daysBetween(period.from, firstExit) > PURGED_AFTER_DAYS)
    doubts.push(doubtOf(layout, 'purged-exits', { ...dates, first: isoOf(firstExit) }, 'none-purged'));
  if (period.to > date) doubts.push(doubtOf(layout, 'study-past-file', { ...dates, date: isoOf(date) }));
  if (outsideCover > 0) doubts.push(doubtOf(layout, 'exit-outside-cover', { rows: outsideCover }));
  return { ...study, ...period, doubts };
}
