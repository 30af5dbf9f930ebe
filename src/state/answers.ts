/** The homework that a student's link holds, and what has been answered to it in this browser. */
import * as v from 'valibot';
import { refuseFile } from '../files/refuse';
import { releasedBasisOf } from '../homework/released';
import { printOf, releasedSet, unpackSet, type HomeworkQuestion, type HomeworkSet } from '../homework/set';
import { withRates } from './library';
import { readLink } from './link';
import { HOMEWORK_PREFIX } from './places';
import { keep, recall } from './web-storage';

export function setInLink(fragment: string): HomeworkSet {
  if (fragment.startsWith(HOMEWORK_PREFIX)) return unpackSet(fragment.slice(HOMEWORK_PREFIX.length));
  const { scenario, view } = withRates(readLink(fragment));
  return releasedSet(releasedBasisOf(scenario), view.practice ?? refuseFile('notHomework'));
}

const answerSchema = v.object({ typed: v.string(), checked: v.boolean() });
const sheetSchema = v.object({ student: v.string(), answers: v.record(v.string(), answerSchema) });

export type StudentAnswer = v.InferOutput<typeof answerSchema>;
/** The number that was last typed, and each answer under its student and question. */
export type AnswerSheet = v.InferOutput<typeof sheetSchema>;

export const sheetKey = (set: HomeworkSet): string => `homework.${set.released ? set.id : printOf(set)}`;

export const answerKey = (student: string, { id }: HomeworkQuestion): string => `${student.trim().toUpperCase()} ${id}`;

export const recallAnswers = (set: HomeworkSet): AnswerSheet =>
  recall('localStorage', sheetKey(set), sheetSchema) ?? { student: '', answers: {} };

/** Adds to what is stored now, so that another tab's answers stay. */
export function keepAnswers(set: HomeworkSet, student: string, answers: AnswerSheet['answers']): void {
  keep('localStorage', sheetKey(set), { student, answers: { ...recallAnswers(set).answers, ...answers } });
}
