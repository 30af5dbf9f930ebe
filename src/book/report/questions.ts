/** A book's questions, each with the flag or layout key that answers it. */

import { isoOf } from '../../engine/dates';
import { asked, checkStrictly, type Asking } from '../../files/detect/asking';
import { asName, openOnes, warning, type Question } from '../../files/detect/question';
import { FIELDS } from '../../text/fields';
import type { FileNotice } from '../../text/file-notices';
import { OpenBook } from '../open-book';
import { columnOf, doubtOf, type Layout } from '../read/layout/layout';
import { needsDate } from '../read/read-policies';
import type { SavedValuation } from '../saved-valuation';
import { hasCurve } from '../value/basis';

/** An open book, and its saved valuation as that holds for this file. */
export interface Requested {
  book: OpenBook;
  saved: SavedValuation;
}

export function inLayout(question: Question<Layout>): Question<Layout> {
  const key = question.key === 'accepted' ? `"accepted": ["${question.code}"]` : `"${question.key}"`;
  return { ...question, key: `${key} in a --layout file` };
}

/** What the page asks before it values a book: how the file is read, its date, and what its basis was handed. */
export function openingQuestions({ book, saved }: Requested): Question<Layout>[] {
  const { setup, origin, opening } = book;
  const questions = setup.choices.map(inLayout);
  const key = '--date YYYY-MM-DD';
  if (needsDate(setup) && !book.date)
    questions.unshift(
      saved.date
        ? {
            ...warning('carried-date', key, { date: isoOf(saved.date) }),
            answers: [{ ...asName(isoOf(saved.date)), sets: {} }],
          }
        : { ...warning('no-valuation-date', key), answers: [], proposed: -1 },
    );
  const ofBasis = (code: 'carried-curve' | 'assumed-surrender'): void =>
    void (opening.basis || questions.push({ ...doubtOf(setup.layout, code), key: '--basis SCENARIO.json' }));
  if (origin === 'other' && hasCurve(saved.basis)) ofBasis('carried-curve');
  if (saved.unconfirmed === 'surrender') ofBasis('assumed-surrender');
  return questions;
}

/** Stops at once where the book cannot be valued even on a guess. Otherwise its figures' own doubts are asked with these. */
export function checkValuable(questions: Question<Layout>[], { setup }: OpenBook, asking: Asking): void {
  if (setup.missing.length > 0 || openOnes(questions).some(({ proposed }) => proposed < 0)) asked(questions, asking);
}

/** A scale, or a unit, that the user's own layout states is no remark on the reading. */
export function checkStrictReading({ portfolio, setup }: OpenBook, rejected: number, asking: Asking): void {
  const stated = FIELDS.flatMap((field) => columnOf(setup.given, field) ?? []);
  const isStated = ({ label }: FileNotice): boolean =>
    stated.some(({ heading, times, unit }) => heading === label && (times ?? unit));
  const notices = portfolio.file.notices.filter((notice) => !isStated(notice));
  checkStrictly(rejected > 0 ? [{ code: 'set-aside', rows: rejected }, ...notices] : notices, asking);
}
