/** The variants and their answer key, for Word. Heavy: load it lazily. */
import { heading, note, paragraph, table, title, writeDocx, type Block } from '../files/word/blocks';
import type { Language } from '../text/numbers';
import { neededRows } from './needed-rows';
import type { StudentVariant } from './variant';
import { givensOf, hintsFor, homeworkText, wordQuestionOf } from './wording';

export function blocksOfVariant(variant: StudentVariant, language: Language): Block[] {
  const say = homeworkText(language);
  const givens = givensOf(variant, language).map(([name, value]) => `${name}: ${value}`);
  const { header, rows } = neededRows(variant, language);
  return [
    heading(say('variant', { student: variant.student }), 2),
    paragraph([`${givens.join('; ')}.`, ...hintsFor(variant.model.scenario, language)].join(' '), true),
    ...variant.asked.map((asked, place) =>
      paragraph(
        `${place + 1}. ${wordQuestionOf(variant, asked, language)} ${say('marks', { count: asked.question.marks })}`,
        true,
      ),
    ),
    ...(rows.length > 0 ? [table(header, rows)] : []),
  ];
}

/** `key` has a row of headings, and then a row for each variant. */
export function writeHomeworkDocx(
  name: string,
  variants: Block[],
  [header, ...key]: string[][],
  language: Language,
): Promise<Uint8Array<ArrayBuffer>> {
  const say = homeworkText(language);
  return writeDocx(
    name,
    [title(name), ...variants, heading(say('key'), 1, true), table(header, key, 1), note(say('seeded'))],
    language,
  );
}
