/** A table's doubts as questions, each with the answer that its pick follows. */
import type { QuestionCode } from '../../text/questions';
import { found, settle, type Answer, type Question } from '../detect/question';
import type { TableSettings } from './edit-pick';
import type { Doubt, TablePick } from './pick';

export function tableQuestions(doubts: Doubt[], pick: TablePick, given: TableSettings = {}): Question<TableSettings>[] {
  const choices: Question<TableSettings>[] = [];
  function ask<Name extends keyof TableSettings>(
    doubt: Doubt,
    [code, key, setting]: [QuestionCode, flag: string, Name],
    value: NonNullable<TableSettings[Name]>,
    options: NonNullable<TableSettings[Name]>[],
    word: (option: NonNullable<TableSettings[Name]>) => Omit<Answer<TableSettings>, 'sets'>,
  ): void {
    if (!doubts.includes(doubt)) return;
    settle(choices, {
      code,
      key,
      finding: found(value, 'guess'),
      given: given[setting] ?? undefined,
      options,
      answer: (option) => ({ ...word(option), sets: { [setting]: option } }),
    });
  }
  const rows = pick.select?.byAttainedAge ? 'attained' : 'issue';
  ask('select', ['select-rows', '--select issue|attained', 'select'], rows, ['issue', 'attained'], (each) => ({
    code: each === 'issue' ? 'issue-ages' : 'attained-ages',
  }));
  ask('per', ['per', '--per N', 'per'], pick.per, [1, 100, 1000, 10_000, 100_000], (per) => ({
    code: 'per',
    details: { per },
  }));
  ask('span', ['rate-span', '--span one|several', 'oneYear'], Boolean(pick.oneYear), [false, true], (one) => ({
    code: one ? 'one-year' : 'whole-step',
  }));
  ask('midpoints', ['midpoints', '--midpoints yes|no', 'midpoints'], Boolean(pick.midpoints), [false, true], (yes) => ({
    code: yes ? 'middles' : 'as-written',
  }));
  ask('firstAge', ['first-age', '--age-shift N', 'ageShift'], pick.ageShift, [], (age) => ({
    code: 'named',
    details: { name: String(age) },
  }));
  return choices;
}
