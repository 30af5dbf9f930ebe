/** Questions as the command line and the package give them: in English, each with the way to answer it. */
import { wordFileNotice, type FileNotice } from '../../text/file-notices';
import { wordAnswer, wordQuestion } from '../../text/questions';
import { openOnes, type Question } from './question';

export interface AskedQuestion {
  code: string;
  message: string;
  /** There is none where no answer can soundly be proposed. */
  proposed?: string;
  others: string[];
  /** A few of the file's own cells. */
  cells: string[];
  /** The flag or layout key that answers it. */
  answerWith: string;
}

export interface Asking {
  /** Fails on any question. */
  strict?: boolean;
}

const MOST_NAMED = 20;

export const describeQuestions = (questions: AskedQuestion[]): string =>
  questions
    .slice(0, MOST_NAMED)
    .map(({ message, proposed, answerWith }) => {
      const proposal = proposed ? `Proposed: ${proposed}. ` : '';
      return `${message} ${proposal}Answer with ${answerWith}.`;
    })
    .join('\n');

/** Thrown in place of a figure that would rest on a guess. */
export class QuestionsError extends Error {
  override readonly name = 'QuestionsError';

  constructor(readonly questions: AskedQuestion[]) {
    super(describeQuestions(questions));
  }
}

function inEnglish(question: Question<unknown>): AskedQuestion {
  const answers = question.answers.map((answer) => wordAnswer(answer, 'en'));
  return {
    code: question.code,
    message: wordQuestion(question, 'en'),
    proposed: answers[question.proposed],
    others: answers.filter((_, at) => at !== question.proposed),
    cells: question.cells,
    answerWith: question.key,
  };
}

/** The open questions, to be listed beside the figures. It throws if one has no sound answer, or if `strict`. */
export function asked(questions: Question<unknown>[], { strict }: Asking): AskedQuestion[] {
  const list = openOnes(questions).map(inEnglish);
  const unsound = list.filter(({ proposed }) => proposed === undefined);
  if (unsound.length > 0) throw new QuestionsError(unsound);
  if (strict && list.length > 0) throw new QuestionsError(list);
  return list;
}

export type WordedNotice = FileNotice & { message: string };

export const worded = (notices: FileNotice[]): WordedNotice[] =>
  notices.map((notice) => ({ ...notice, message: wordFileNotice(notice, 'en') }));
