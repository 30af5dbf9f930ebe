/** Variants of a practice set, and their answer key. Heavy: load it lazily. */
import { answerTo, variantFor, type PracticeSet } from '../../engine/practice';
import type { Scenario } from '../../engine/scenario';
import { describeScenario } from '../../text/describe';
import { decimalsFor, formatFixed, type Language } from '../../text/numbers';
import { practiceText, wordAsk } from '../../text/practice';
import { terms } from '../../text/terms';
import { heading, note, paragraph, table, title, writeDocx } from './blocks';
import { wordText } from './text';

export function writePractice(
  set: PracticeSet,
  basis: Scenario,
  count: number,
  language: Language,
): Promise<Uint8Array<ArrayBuffer>> {
  const [say, term] = [wordText(language), terms(language)];
  const variants = Array.from({ length: count }, (_, index) => variantFor(set, basis, String(index + 1)));
  const key = variants.map((variant, index) => [
    String(index + 1),
    term(variant.method),
    ...set.asks.map((ask) =>
      formatFixed(
        answerTo(variant, ask),
        language,
        ask === 'meetingYear' ? 0 : decimalsFor(variant.model.contract.benefit),
      ),
    ),
  ]);
  return writeDocx(
    say('practice'),
    [
      title(say('practice')),
      ...variants.flatMap((variant, index) => [
        heading(say('variant', { number: index + 1 }), 2),
        paragraph(`${describeScenario(variant.model.scenario, language).join('; ')}.`, true),
        ...set.asks.map((ask, at) =>
          paragraph(`(${'abcde'[at]}) ${wordAsk(variant, ask, language)}`, at < set.asks.length - 1),
        ),
      ]),
      heading(say('key'), 1, true),
      table(
        [
          say('number'),
          term('method'),
          ...set.asks.map((ask, at) => `(${'abcde'[at]}) ${practiceText(language)(`short:${ask}`)}`),
        ],
        key,
        2,
      ),
      note(say('seeded')),
    ],
    language,
  );
}
