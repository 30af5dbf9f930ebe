/** Questions as the command line and the package give them: in English, each with the way to answer it. */
import { wordFileNotice, type FileNotice } from '../../text/file-notices';
import { wordAnswer, wordQuestion } from '../../text/questions';
import { refuseFile } from '../refuse';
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
  /** Gives the figures on the proposed answers, and lists the questions beside them. */
  guess?: boolean;
  /** Also fails on any row set aside, and on any notice about the reading. */
  strict?: boolean;
  /** The codes of the doubts that are to be taken as they are. */
  accept?: string[];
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

const isAcceptable = ({ answers }: Question<unknown>): boolean => answers.some(({ accepts }) => accepts);

function inEnglish(question: Question<unknown>): AskedQuestion {
  const answers = question.answers.map((answer) => wordAnswer(answer, 'en'));
  return {
    code: question.code,
    message: wordQuestion(question, 'en'),
    proposed: answers[question.proposed],
    others: answers.filter((_, at) => at !== question.proposed),
    cells: question.cells,
    answerWith: [question.key, isAcceptable(question) && `--accept ${question.code}`].filter(Boolean).join(', or '),
  };
}

/**
 * Stops a figure that would rest on a guess, by throwing the open questions. If the caller has asked to `guess`, and each
 * question has a sound proposal, they are returned instead, to be listed beside the figure.
 */
export function asked(questions: Question<unknown>[], { guess, strict, accept = [] }: Asking): AskedQuestion[] {
  const open = openOnes(questions).filter((question) => !(isAcceptable(question) && accept.includes(question.code)));
  const list = open.map(inEnglish);
  const stopping = guess && !strict ? list.filter(({ proposed }) => proposed === undefined) : list;
  if (stopping.length > 0) throw new QuestionsError(stopping);
  return list;
}

/** `notices` are those about the reading. */
export function checkStrictly(notices: FileNotice[], { strict }: Asking): void {
  if (strict && notices.length > 0)
    refuseFile('notStrict', {
      text: worded(notices)
        .slice(0, MOST_NAMED)
        .map(({ message }) => message)
        .join(' '),
    });
}

export type WordedNotice = FileNotice & { message: string };

export const worded = (notices: FileNotice[]): WordedNotice[] =>
  notices.map((notice) => ({ ...notice, message: wordFileNotice(notice, 'en') }));
