/** The sheet of marks. Each student's answers are marked anew, from their number. */
import { groupBy, maxBy, sumBy } from 'es-toolkit';
import type { Cause } from '../engine/problem';
import { compareValues } from '../files/cell-text';
import type { Language } from '../text/numbers';
import type { HandIn, Received } from './hand-in';
import { readAnswer, slipOf, verdictOn, type Slip } from './marking';
import { printOf, type HomeworkSet } from './set';
import { variantFor } from './variant';

export interface MarkedStudent {
  student: string;
  status: 'marked' | 'missing' | 'twice' | 'unlisted';
  /** By the set's questions. A student who was not asked one has no answer to it. */
  answers: ({ typed: string; right: number; marks: number } | undefined)[];
  total?: number;
}

export interface Marks {
  students: MarkedStudent[];
  faults: { from: string; cause: Cause }[];
  /** By the set's questions: how many were right, of how many, and the commonest slip. */
  questions: { right: number; of: number; slip?: Slip & { count: number } }[];
}

/** A number is the same in capitals or not, as it is for the draw. */
const sameAs = (student: string): string => student.trim().toUpperCase();

function commonest(slips: Slip[]): (Slip & { count: number }) | undefined {
  const alike = maxBy(Object.values(groupBy(slips, ({ kind }) => kind)), ({ length }) => length);
  return alike && { ...alike[0], count: alike.length };
}

/** It yields its progress. */
export function* markAll(set: HomeworkSet, received: Received[], language: Language): Generator<number, Marks> {
  const print = printOf(set);
  const listed = new Set(set.students?.map(sameAs));
  const [students, faults] = [new Array<MarkedStudent>(), new Array<Marks['faults'][number]>()];
  const slips = set.questions.map((): Slip[] => []);
  const seen = new Set<string>();

  function markOne({ student, answers, language: typedIn }: HandIn): MarkedStudent {
    const variant = variantFor(set, student);
    const marked = set.questions.map(({ id, marks }, number) => {
      const place = variant.asked.findIndex(({ question }) => question.id === id);
      if (place < 0) return undefined;
      const [asked, typed = ''] = [variant.asked[place], answers.at(place)];
      const given = readAnswer(typed, asked.step, typedIn);
      const isRight = given && verdictOn(asked, given) === 'right';
      if (given && !isRight) slips[number].push(...[slipOf(variant, asked, given, language) ?? []].flat());
      return { typed, right: asked.step.value, marks: isRight ? marks : 0 };
    });
    const status = listed.size > 0 && !listed.has(sameAs(student)) ? 'unlisted' : 'marked';
    return {
      student,
      status,
      answers: marked,
      total: sumBy(marked, (answer) => answer?.marks ?? 0),
    };
  }

  for (const [place, { from, outcome }] of received.entries()) {
    yield place / received.length;
    if (!outcome.ok) faults.push({ from, cause: outcome.cause });
    else if (outcome.value.set !== print)
      faults.push({ from, cause: { code: 'otherHomework', field: '', details: { student: outcome.value.student } } });
    else {
      // The very same hand-in, as a file and as a code, is one hand-in.
      const key = JSON.stringify([sameAs(outcome.value.student), outcome.value.answers]);
      if (!seen.has(key)) students.push(markOne(outcome.value));
      seen.add(key);
    }
  }
  const numbers = students.map(({ student }) => sameAs(student));
  students.forEach(
    (each, place) => numbers.indexOf(numbers[place]) !== numbers.lastIndexOf(numbers[place]) && (each.status = 'twice'),
  );
  const questions = set.questions.map((_, number) => {
    const answers = students.flatMap((each) => each.answers[number] ?? []);
    return {
      right: answers.filter(({ marks }) => marks > 0).length,
      of: answers.length,
      slip: commonest(slips[number]),
    };
  });
  const missing = (set.students ?? [])
    .filter((student) => !numbers.includes(sameAs(student)))
    .map((student): MarkedStudent => ({ student, status: 'missing', answers: [] }));
  return { students: [...students, ...missing].sort((a, b) => compareValues(a.student, b.student)), faults, questions };
}
