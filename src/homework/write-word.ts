/** Variants of a practice set, and their answer key. Heavy: load it lazily. */
import { answerTo, ASKS, asksOf, variantFor, type Ask, type PracticeSet, type Variant } from '../../engine/practice';
import type { Scenario } from '../../engine/scenario';
import { describeScenario, tableName } from '../../text/describe';
import { decimalsFor, formatFixed, formatPlain, type Language } from '../../text/numbers';
import { hintsFor, ownRateRows, practiceText, wordAsk } from '../../text/practice';
import { terms } from '../../text/terms';
import { heading, note, paragraph, table, title, writeDocx, type Block } from './blocks';
import { wordText } from './text';

function ownRates(basis: Scenario, language: Language): Block[] {
  const [header, ...rows] = ownRateRows(basis, language).map((row) =>
    row.map((cell) => (typeof cell === 'number' ? formatPlain(cell, language, 15) : (cell ?? ''))),
  );
  return header
    ? [
        heading(practiceText(language)('rates', { name: tableName(basis.mortality, language) }), 1, true),
        table(header, rows),
      ]
    : [];
}

/** A variant for each of the `students`, by their numbers. */
export function writePractice(
  set: PracticeSet,
  basis: Scenario,
  students: string[],
  language: Language,
): Promise<Uint8Array<ArrayBuffer>> {
  const [say, term] = [wordText(language), terms(language)];
  const variants = students.map((student) => variantFor(set, basis, student));
  const asked = ASKS.filter((ask) => variants.some((variant) => asksOf(set, variant).includes(ask)));
  const letter = (ask: Ask): string => `(${'abcde'[asked.indexOf(ask)]})`;
  const answer = (variant: Variant, ask: Ask): string =>
    asksOf(set, variant).includes(ask)
      ? formatFixed(
          answerTo(variant, ask),
          language,
          ask === 'meetingYear' ? 0 : decimalsFor(variant.model.contract.benefit),
        )
      : '–';
  const key = variants.map((variant, index) => [
    students[index],
    term(variant.method),
    ...asked.map((ask) => answer(variant, ask)),
  ]);
  return writeDocx(
    say('practice'),
    [
      title(say('practice')),
      ...variants.flatMap((variant, index) => [
        heading(say('variant', { number: students[index] }), 2),
        paragraph(
          [`${describeScenario(variant.model.scenario, language).join('; ')}.`, ...hintsFor(basis, language)].join(' '),
          true,
        ),
        ...asksOf(set, variant).map((ask, at, all) =>
          paragraph(`${letter(ask)} ${wordAsk(variant, ask, language)}`, at < all.length - 1),
        ),
      ]),
      ...ownRates(basis, language),
      heading(say('key'), 1, true),
      table(
        [
          say('number'),
          term('method'),
          ...asked.map((ask) => `${letter(ask)} ${practiceText(language)(`short:${ask}`)}`),
        ],
        key,
        2,
      ),
      note(say('seeded')),
    ],
    language,
  );
}
