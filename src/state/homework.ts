/** A homework set, with a basis of its own, and what students have answered to it in this browser. */
import * as v from 'valibot';
import { ANY_POLICY } from '../book/book';
import { ASKS, type PracticeSet } from '../engine/practice';
import type { Scenario } from '../engine/scenario';
import { parseScenario } from '../engine/schema';
import { OPENING, type Document } from './document';
import { fingerprint } from './fingerprint';
import { keep, recall } from './web-storage';
import { createWork } from './work';

export interface Homework {
  /** Copied from the explorer when the set is first opened. */
  basis?: Scenario;
  set: PracticeSet;
  /** The pasted list of students, for the answer key. It is in no link. */
  classList?: string;
}

export const NO_HOMEWORK: Homework = { set: { plans: ['endowment'], methods: ['illinois'], asks: [...ASKS] } };
export const homework = createWork(NO_HOMEWORK);

export const editHomework = (change: Partial<Homework>): void => homework.commit({ ...homework.inputs(), ...change });

/** Only what the questions are drawn from, so that a student's link carries nothing else. */
export function homeworkBasisOf({
  policy,
  mortality,
  interest,
  fractionalAges,
  forceFormula,
  zillmer,
}: Scenario): Scenario {
  const { claims, premiumsPerYear, benefit } = policy;
  return {
    version: 1,
    policy: { ...ANY_POLICY, claims, premiumsPerYear, benefit },
    mortality,
    interest,
    fractionalAges,
    forceFormula,
    zillmer,
  };
}

/** What the students' link holds. */
export const studentDocument = (basis: Scenario, set: PracticeSet): Document => ({
  scenario: basis,
  view: { ...OPENING.view, practice: { ...set, assigned: true } },
});

const answerSchema = v.object({ typed: v.string(), checked: v.boolean() });
const sheetSchema = v.object({ student: v.string(), answers: v.record(v.string(), answerSchema) });
export type StudentAnswer = v.InferOutput<typeof answerSchema>;

/** The student's number, and each answer under its student and question. */
export type AnswerSheet = v.InferOutput<typeof sheetSchema>;

const sheetKey = (basis: Scenario, { plans, methods }: PracticeSet): string =>
  `homework.${fingerprint(JSON.stringify([parseScenario(basis), plans, methods]))}`;

export const recallAnswers = (basis: Scenario, set: PracticeSet): AnswerSheet =>
  recall('localStorage', sheetKey(basis, set), sheetSchema) ?? { student: '', answers: {} };

export const keepAnswers = (basis: Scenario, set: PracticeSet, sheet: AnswerSheet): void =>
  keep('localStorage', sheetKey(basis, set), sheet);
