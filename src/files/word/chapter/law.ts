/** A law of mortality, and its fit to a table. */
import { logForce, type FitRequest, type LawFit } from '../../../engine/mortality/fit-law';
import { symbolOf, valuesOf } from '../../../engine/mortality/law-rates';
import type { Law } from '../../../engine/scenario';
import { agesBeyondFit } from '../../../engine/table-end';
import { lawFitText, wordFit, wordFitNotice } from '../../../text/law-fit';
import { formatFixed, formatPlain } from '../../../text/numbers';
import { terms } from '../../../text/terms';
import { linesOf } from '../../../working/equation';
import { regressionSteps } from '../../../working/fit-steps';
import { rateFromSurvival, survivalStep } from '../../../working/law-steps';
import { glyph } from '../../../working/symbol';
import { heading, note, paragraph } from '../blocks';
import { equationsOf, LINE } from '../equations';
import { Chapter, type Part } from './chapter';
import { wordText } from './text';

/** The survival function, and the rate at the issue age worked from it. */
function survivalParts({ language, writer }: Chapter, law: Law, age: number): Part[] {
  const [now, next] = [survivalStep(law, age), survivalStep(law, age + 1)];
  const value = 1 - next.value / now.value;
  const worked = [
    now,
    next,
    {
      name: 'lawRate' as const,
      symbol: glyph('q', age),
      value,
      details: { age },
      formula: () => rateFromSurvival(law, age),
    },
  ];
  return [
    paragraph(wordText(language)('survival'), true),
    ...equationsOf(glyph('S', 'x'), linesOf(now, String, language, LINE - 14).slice(0, 1)),
    ...(Number.isFinite(value) ? worked.flatMap((step) => writer.blocksOf(step, true, false)) : []),
  ];
}

function fitParts(chapter: Chapter, request: FitRequest, fit: LawFit): Part[] {
  const { language, writer } = chapter;
  const x = fit.points.map(({ age }) => age);
  const [say, term] = [lawFitText(language), terms(language)];
  const steps = Object.values(regressionSteps(request, fit));
  const values = Object.entries(valuesOf(fit.mortality)).map(
    ([name, value]) => `${symbolOf(fit.mortality, name)} = ${formatPlain(value, language, 10)}`,
  );
  const rows = fit.points.map(({ age, q, fitted }) => [
    String(age),
    ...[q, logForce(q), fitted, logForce(fitted)].map((figure) => formatFixed(figure, language, 6)),
    `${formatFixed(100 * (fitted / q - 1), language, 2)}%`,
  ]);
  return [
    heading(say('fit'), 2),
    paragraph(
      `${wordFit(request, fit, language)} ${say(`how:${request.estimator}`)} ${steps.length > 0 ? '' : say('numerically')}`,
    ),
    ...steps.flatMap((step) => (step ? writer.blocksOf(step, true, false) : [])),
    paragraph(values.join('; ')),
    ...fit.notices.map((notice) => note(wordFitNotice(notice, fit, language))),
    ...chapter.table(say('byAge'), [term('age'), say('observed'), 'y', say('fitted'), 'ŷ', say('residual')], rows),
    ...chapter.chart({
      title: say('byAge'),
      xTitle: term('age'),
      yTitle: 'q',
      curves: [
        { label: say('observed'), x, values: fit.points.map(({ q }) => q) },
        { label: say('fitted'), x, values: fit.points.map(({ fitted }) => fitted) },
      ],
    }),
  ];
}

export function lawSection(chapter: Chapter): Part[] {
  const { model, term } = chapter;
  const { fitted } = chapter.options;
  const { mortality, policy } = model.scenario;
  const beyond = fitted && agesBeyondFit(model, fitted.request);
  return [
    ...('law' in mortality ? survivalParts(chapter, mortality, policy.age) : []),
    ...(fitted ? fitParts(chapter, fitted.request, fitted.fit) : []),
    ...(beyond ? [note(term('beyondFit', beyond))] : []),
  ];
}
