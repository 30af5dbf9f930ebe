/** A book's questions, each with the flag or layout key that answers it. */
import { isoOf } from '../../engine/dates';
import { warning, type Question } from '../../files/detect/question';
import { OpenBook } from '../open-book';
import type { Layout } from '../read/layout/layout';
import { needsDate } from '../read/read-policies';
import { hasCurve } from '../value/basis';
import type { Summary } from '../value/portfolio';

const inLayout = (question: Question<Layout>): Question<unknown> => ({
  ...question,
  key: `${question.key === 'accepted' ? `"accepted": ["${question.code}"]` : `"${question.key}"`} in a --layout file`,
});

/** `summary` adds the doubts that only the totals can raise. */
export function questionsOf(book: OpenBook, summary?: Summary): Question<unknown>[] {
  const { setup, origin, valuing } = book;
  const questions = [...setup.choices, ...(summary?.doubts ?? [])].map(inLayout);
  if (needsDate(setup) && !book.date)
    questions.unshift(warning('carried-date', '--date YYYY-MM-DD', { date: isoOf(valuing.date) }));
  if (origin === 'other' && !book.opening.basis && hasCurve(valuing.basis))
    questions.push(warning('carried-curve', '--basis SCENARIO.json'));
  return questions;
}
