/** What each answer to a question about a file would do to its total. */
import { attemptAsync } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { referenceOf, type Question } from '../files/detect/question';
import { OpenBook } from './open-book';
import { merged, type Layout } from './read/layout/layout';
import { LINES_TRIED } from './valuation';

/** Each answer takes a reading of its own, so only so many are tried. */
const MOST_READINGS = 40;

/**
 * For each answer to each question, the change in the net level reserve as a share, while the other questions keep
 * their reference. An answer that gives no total has none. `pause` is told the share done, and may stop the work.
 */
export async function effectsOf(
  book: OpenBook,
  questions: Question<Layout>[],
  basis: Scenario,
  pause: (share: number) => Promise<void>,
): Promise<(number | undefined)[][]> {
  const { layout, date } = book.setup;
  const usual = questions.map((question) => question.answers.at(referenceOf(question))?.sets ?? {});
  const start = { lastRow: Math.min(layout.lastRow ?? Infinity, LINES_TRIED) };
  async function totalWith(answers: Layout[]): Promise<number | undefined> {
    const outcome = await attemptAsync(async () => {
      const valuation = { basis, date, layout: merged(layout, ...answers, start) };
      return (await OpenBook.open(book.file, { valuation })).totals({ basis, date });
    });
    return outcome.ok ? outcome.value.total.reserves['net-level'] : undefined;
  }

  const base = await totalWith(usual);
  const effects: (number | undefined)[][] = [];
  let readings = 0;
  for (const [place, question] of questions.entries()) {
    readings += question.answers.length;
    if (!base || readings > MOST_READINGS) break;
    await pause(place / questions.length);
    effects.push([]);
    for (const [index, { sets }] of question.answers.entries()) {
      const total = index === referenceOf(question) ? base : await totalWith(usual.with(place, sets));
      effects[place].push(total === undefined ? undefined : (total - base) / Math.abs(base));
    }
  }
  return effects;
}
