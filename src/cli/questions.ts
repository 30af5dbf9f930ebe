import { describeQuestions, type AskedQuestion } from '../files/detect/asking';
import { printJson } from './io';

export const ASKING_FLAGS = { strict: { about: 'Fail on any question' } } as const;

/** Prints a result, and names on standard error the questions that it answered by a guess. */
export function printAnswered<Result extends { questions: AskedQuestion[] }>(result: Result): void {
  if (result.questions.length > 0) console.error(describeQuestions(result.questions));
  printJson(result);
}
