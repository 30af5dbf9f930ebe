/** A table's doubts as questions, each with the answer that its pick follows. */
import { EXPOSURE_KINDS } from '../../engine/recipe/counts';
import { asName, asWord, Choices, found, type Found, type Question } from '../detect/question';
import type { TableSettings } from './edit-pick';
import type { Doubt, TablePick } from './pick';

const PERS = [1, 100, 1000, 10_000, 100_000];

export function tableQuestions(doubts: Doubt[], pick: TablePick, given: TableSettings = {}): Question<TableSettings>[] {
  const choices = new Choices(given);
  const noOrYes = (value = false): { finding: Found<boolean>; options: boolean[] } => ({
    finding: found(value, 'guess'),
    options: [false, true],
  });
  if (doubts.includes('select')) {
    const finding = found(pick.select?.byAttainedAge ? 'attained' : 'issue', 'guess');
    choices.setting('select', { code: 'select-rows', finding, options: ['issue', 'attained'] }, (rows) =>
      asWord(rows === 'issue' ? 'issue-ages' : 'attained-ages'),
    );
  }
  if (doubts.includes('per'))
    choices.setting(
      'per',
      { code: 'per', key: '--per N', finding: found(pick.per, 'guess'), options: PERS },
      (per) => ({
        code: 'per',
        details: { per },
      }),
    );
  if (doubts.includes('span'))
    choices.setting('oneYear', { code: 'rate-span', key: '--span one|several', ...noOrYes(pick.oneYear) }, (one) =>
      asWord(one ? 'one-year' : 'whole-step'),
    );
  if (doubts.includes('midpoints'))
    choices.setting('midpoints', { code: 'midpoints', key: '--midpoints yes|no', ...noOrYes(pick.midpoints) }, (yes) =>
      asWord(yes ? 'middles' : 'as-written'),
    );
  if (doubts.includes('firstAge')) {
    const finding = found(pick.ageShift, 'guess');
    choices.setting('ageShift', { code: 'first-age', key: '--age-shift N', finding, options: [] }, asName);
  }
  if (doubts.includes('exposure')) {
    const finding = found(pick.exposureIs ?? 'initial', 'guess');
    choices.setting(
      'exposureIs',
      { code: 'exposure-kind', key: '--exposure initial|central', finding, options: EXPOSURE_KINDS },
      (kind) => asWord(`${kind}-exposure`),
    );
  }
  return choices.questions;
}
