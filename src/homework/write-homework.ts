/** A set's variants as a file. Heavy: load it lazily. */
import { csvFile, delimited } from '../files/csv';
import type { Language } from '../text/numbers';
import type { HomeworkSet } from './set';
import { variantFor, type Asked, type StudentVariant } from './variant';
import { givensOf, homeworkText, writeAnswer } from './wording';
import { clozeOf, writeMoodle } from './write-moodle';
import { itemsOf, writeQti } from './write-qti';
import { blocksOfVariant, writeHomeworkDocx } from './write-word';

export const HOMEWORK_FORMATS = { word: 'docx', moodle: 'xml', qti: 'zip', key: 'csv' } as const;
export type HomeworkFormat = keyof typeof HOMEWORK_FORMATS;

/** It yields its progress, and gives the file's content. */
export function* writeHomework(
  set: HomeworkSet,
  students: string[],
  format: HomeworkFormat,
  language: Language,
): Generator<number, BlobPart | Promise<BlobPart>> {
  const say = homeworkText(language);
  const title = set.title.trim() || say('title');
  function* each<Part>(partOf: (variant: StudentVariant, place: number) => Part): Generator<number, Part[]> {
    const parts: Part[] = [];
    for (const [place, student] of students.entries()) {
      yield place / students.length;
      parts.push(partOf(variantFor(set, student), place));
    }
    return parts;
  }
  const header = [say('student'), ...set.questions.map((_, place) => String(place + 1))];
  const answersOf = ({ asked }: StudentVariant): (Asked | undefined)[] =>
    set.questions.map(({ id }) => asked.find(({ question }) => question.id === id));

  if (format === 'moodle') return writeMoodle(title, yield* each((variant) => clozeOf(variant, title, language)));
  if (format === 'qti')
    return writeQti(title, set, (yield* each((variant, place) => itemsOf(variant, place, language))).flat());
  if (format === 'key') {
    const rows = yield* each((variant) => [
      variant.student,
      ...answersOf(variant).map((asked) => asked?.step.value),
      givensOf(variant, language)
        .map((given) => given.join(': '))
        .join('; '),
    ]);
    return csvFile(delimited([[...header, homeworkText(language)('policy')], ...rows], language));
  }
  const parts = yield* each((variant) => ({
    blocks: blocksOfVariant(variant, language),
    key: [
      variant.student,
      ...answersOf(variant).map((asked) => (asked ? writeAnswer(asked, variant.model, language) : '–')),
    ],
  }));
  return writeHomeworkDocx(
    title,
    parts.flatMap(({ blocks }) => blocks),
    [header, ...parts.map(({ key }) => key)],
    language,
  );
}
