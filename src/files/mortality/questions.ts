/** A table's doubts as questions, each with the answer that its pick follows. */
import type { AnswerCode, QuestionCode } from '../../text/questions';
import type { Answer, Question } from '../question';
import type { TableSettings } from './edit-pick';
import type { Doubt, TablePick } from './pick';

interface Ask {
  code: QuestionCode;
  key: string;
  /** The setting that answers it. */
  setting: keyof TableSettings;
  answers: (pick: TablePick) => Answer<TableSettings>[];
  chosen: (pick: TablePick) => number;
}

const answer = (code: AnswerCode, sets: TableSettings): Answer<TableSettings> => ({ code, sets });
const PERS = [1, 100, 1000, 10_000, 100_000];

const ASKS: Record<Doubt, Ask> = {
  select: {
    code: 'select-rows',
    key: '--select issue|attained',
    setting: 'select',
    answers: () => [answer('issue-ages', { select: 'issue' }), answer('attained-ages', { select: 'attained' })],
    chosen: ({ select }) => Number(Boolean(select?.byAttainedAge)),
  },
  per: {
    code: 'per',
    key: '--per N',
    setting: 'per',
    answers: () => PERS.map((per) => ({ code: 'per', details: { per }, sets: { per } })),
    chosen: ({ per }) => PERS.indexOf(per),
  },
  span: {
    code: 'rate-span',
    key: '--span one|several',
    setting: 'oneYear',
    answers: () => [answer('whole-step', { oneYear: false }), answer('one-year', { oneYear: true })],
    chosen: ({ oneYear }) => Number(Boolean(oneYear)),
  },
  midpoints: {
    code: 'midpoints',
    key: '--midpoints yes|no',
    setting: 'midpoints',
    answers: () => [answer('as-written', { midpoints: false }), answer('middles', { midpoints: true })],
    chosen: ({ midpoints }) => Number(Boolean(midpoints)),
  },
  firstAge: {
    code: 'first-age',
    key: '--age-shift N',
    setting: 'ageShift',
    answers: ({ ageShift }) => [{ code: 'named', details: { name: String(ageShift) }, sets: { ageShift } }],
    chosen: () => 0,
  },
};

export function tableQuestions(doubts: Doubt[], pick: TablePick, given: TableSettings = {}): Question<TableSettings>[] {
  return doubts.map((doubt) => {
    const { code, key, setting, answers, chosen } = ASKS[doubt];
    return {
      code,
      key,
      details: {},
      cells: [],
      answers: answers(pick),
      proposed: chosen(pick),
      open: given[setting] === undefined,
    };
  });
}
