/** A homework set. It is a stored format: add to its names, never change them. */
import { range } from 'es-toolkit';
import * as v from 'valibot';
import { INPUT_IDS } from '../engine/inputs';
import { PLAN_IDS, type Scenario } from '../engine/scenario';
import { between, list, parseScenario, refuseNewer, whole } from '../engine/schema';
import { METHOD_IDS } from '../engine/valuation';
import { fingerprint } from '../files/fingerprint';
import { pack, unpack } from '../files/packed';
import { refuseFile } from '../files/refuse';
import { figureSchema, type WorkedFigure } from '../working/figures';
import { ASKS } from './asks';
import type { PracticeSet } from './released';

const SET_VERSION = 1;
export const MOST_QUESTIONS = 20;
export const MOST_STUDENTS = 500;
export const LONGEST_WORDING = 2000;

const questionSchema = v.object({
  id: v.string(),
  figure: figureSchema,
  /** The instructor's own, with blanks such as {age}. Without it, the usual words in the reader's language. */
  wording: v.optional(v.pipe(v.string(), v.maxLength(LONGEST_WORDING))),
  marks: whole(1, 100),
  /** An answer within this share of ours is right. Without it, an answer must be right to its own last digit. */
  margin: v.optional(between(0, 1)),
});

const [plans, methods] = [list(v.picklist(PLAN_IDS)), list(v.picklist(METHOD_IDS))];

const setSchema = v.object({
  kind: v.literal('homework'),
  version: v.literal(SET_VERSION),
  id: v.string(),
  title: v.string(),
  /** Every student's policy is this one, but for what is drawn. */
  basis: v.unknown(),
  plans,
  methods,
  draws: v.record(v.picklist([...INPUT_IDS, 'year']), v.optional(list(v.pipe(v.number(), v.finite())))),
  /** A draw may fail a method's test. */
  bothKinds: v.boolean(),
  marking: v.picklist(['at-once', 'hand-in']),
  questions: list(questionSchema, 0, MOST_QUESTIONS),
  /** It came as a link of the first release, and keeps that link's draws. */
  released: v.optional(v.object({ plans, methods, asks: list(v.picklist(ASKS)) })),
  /** The class list. It is in no link. */
  students: v.optional(list(v.string(), 0, MOST_STUDENTS)),
});

export type HomeworkQuestion = v.InferOutput<typeof questionSchema>;
export type HomeworkSet = Omit<v.InferOutput<typeof setSchema>, 'basis'> & { basis: Scenario };

export function parseSet(input: unknown): HomeworkSet {
  refuseNewer(input, SET_VERSION);
  const parsed = v.safeParse(setSchema, input);
  return parsed.success ? { ...parsed.output, basis: parseScenario(parsed.output.basis) } : refuseFile('notHomework');
}

export const packSet = ({ students, ...set }: HomeworkSet): string => pack(SET_VERSION, set);
export const unpackSet = (text: string): HomeworkSet => parseSet(unpack(SET_VERSION, text));

/** Two sets with the same print give every student the same answers. Wording, marks and margins play no part. */
export function printOf(set: HomeworkSet): string {
  const { basis, plans, methods, draws, bothKinds, questions, released } = parseSet(set);
  return fingerprint(
    JSON.stringify([basis, plans, methods, draws, bothKinds, questions.map(({ figure }) => figure), released]),
  );
}

/** The questions that are offered by name. The first five are those that a new set starts with. */
export const USUAL_FIGURES = {
  premium: { source: 'policy', of: 'premium', series: 'net-level', year: 0 },
  alpha: { source: 'policy', of: 'premium', year: 0 },
  beta: { source: 'policy', of: 'premium', year: 1 },
  reserve: { source: 'policy', of: 'reserve' },
  meetingYear: { source: 'meeting' },
  netReserve: { source: 'policy', of: 'reserve', series: 'net-level' },
  twentyPayLife: { source: 'yardstick', of: 'twentyPayLife', series: 'net-level' },
  grossPremium: { source: 'policy', of: 'premium', series: 'gross', year: 0 },
  cashValue: { source: 'cash', of: 'cashValue', series: 'net-level' },
  profit: { source: 'account', of: 'profit' },
} satisfies Record<string, WorkedFigure>;

const USUAL_MARGIN = 0.001;

export const newId = (): string =>
  crypto.getRandomValues(new Uint32Array(2)).reduce((id, part) => id + part.toString(36), '');

export const newQuestion = (figure: WorkedFigure): HomeworkQuestion => ({
  id: newId(),
  figure,
  marks: 1,
  margin: USUAL_MARGIN,
});

/** Only what the questions are drawn from, so that a student's link carries no other table. */
export const basisFrom = ({ mortalityBySex, ...scenario }: Scenario): Scenario => scenario;

export function newSet(
  title: string,
  scenario: Scenario,
  figures: WorkedFigure[] = ASKS.map((ask) => USUAL_FIGURES[ask]),
): HomeworkSet {
  const { plan, term, benefit, premiumYears, termMonths } = scenario.policy;
  const isSingle = premiumYears === 1 || term === 0;
  const draws = {
    age: range(20, 51),
    ...(term && { term: range(10, 31) }),
    ...(!isSingle && !termMonths && { premiumYears: range(5, 31) }),
    benefit: [0.5, 1, 1.5, 2, 2.5].map((times) => times * benefit),
    year: range(termMonths ? 1 : 2, 16),
  };
  return {
    kind: 'homework',
    version: SET_VERSION,
    id: newId(),
    title,
    basis: basisFrom(scenario),
    plans: [plan],
    methods: ['illinois'],
    draws,
    bothKinds: false,
    marking: 'at-once',
    questions: figures.map(newQuestion),
  };
}

/** A link of the first release, as a set. Its id is the key under which that release kept a student's answers. */
export function releasedSet(basis: Scenario, { plans, methods, asks, tolerance }: PracticeSet): HomeworkSet {
  const questions = ASKS.filter((ask) => asks.includes(ask)).map((ask) => ({
    id: ask,
    figure: USUAL_FIGURES[ask],
    marks: 1,
    margin: tolerance,
  }));
  const { claims, premiumsPerYear, benefit } = basis.policy;
  const policy = { plan: 'endowment' as const, age: 40, term: 20, claims, premiumsPerYear, benefit };
  return {
    ...newSet('', { ...basis, policy }),
    id: fingerprint(JSON.stringify([parseScenario(basis), plans, methods])),
    plans,
    methods,
    questions,
    released: { plans, methods, asks },
  };
}
