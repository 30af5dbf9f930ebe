import { describeQuestions, type AskedQuestion, type Asking } from '../files/detect/asking';
import type { Given } from './command';
import { printJson } from './io';

export const ASKING_FLAGS = {
  guess: { about: 'Go on with the proposed answers, and list the questions' },
  accept: { takes: 'CODE,CODE', about: 'Take these doubts as they are' },
  strict: { about: 'Also fail on any row set aside, or notice about the reading' },
} as const;

export const askingOf = ({ guess, strict, accept }: Given<typeof ASKING_FLAGS>): Asking & { accept: string[] } => ({
  guess,
  strict,
  accept: accept?.split(/\s*,\s*/) ?? [],
});

/** Prints a result, and names on standard error the questions that it answered by a guess. */
export function printAnswered<Result extends { questions: AskedQuestion[] }>(result: Result): void {
  if (result.questions.length > 0) console.error(describeQuestions(result.questions));
  printJson(result);
}
