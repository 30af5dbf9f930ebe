/** A command answers on the proposed reading, and says what it was unsure of. */
import type { Question } from '../files/detect/question';
import { wordFileNotice, type FileNotice } from '../text/file-notices';
import { wordAnswer, wordQuestion } from '../text/questions';
import type { Flags } from './flags';
import { UsageError } from './io';

export const worded = (notices: FileNotice[]): (FileNotice & { message: string })[] =>
  notices.map((notice) => ({ ...notice, message: wordFileNotice(notice, 'en') }));

interface Asked {
  code: string;
  message: string;
  proposed?: string;
  others: string[];
  cells: string[];
  answerWith: string;
}

const MOST_NAMED = 20;

/** Names the questions on standard error. It fails if one has no sound answer, or under --strict. */
export function asked(questions: Question<unknown>[], { strict }: Flags, how = (key: string): string => key): Asked[] {
  const list = questions.map((question): Asked => {
    const answers = question.answers.map((answer) => wordAnswer(answer, 'en'));
    return {
      code: question.code,
      message: wordQuestion(question, 'en'),
      proposed: answers[question.proposed],
      others: answers.filter((_, at) => at !== question.proposed),
      cells: question.cells,
      answerWith: how(question.key),
    };
  });
  const unsound = list.filter(({ proposed }) => proposed === undefined);
  const lines = (unsound.length > 0 ? unsound : list)
    .slice(0, MOST_NAMED)
    .map(
      ({ message, proposed, answerWith }) =>
        `${message} ${proposed ? `Proposed: ${proposed}. ` : ''}Answer with ${answerWith}.`,
    );
  if (unsound.length > 0 || (strict && list.length > 0)) throw new UsageError(lines.join('\n'));
  if (lines.length > 0) console.error(lines.join('\n'));
  return list;
}
