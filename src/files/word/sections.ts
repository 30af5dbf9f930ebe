/** The parts of a report that only some reports have. */
import type { Model } from '../../engine/model';
import { logForce, type FitRequest, type LawFit } from '../../engine/mortality/fit-law';
import { symbolOf, valuesOf } from '../../engine/mortality/law-rates';
import { cashValuesOf } from '../../engine/nonforfeiture';
import type { Law } from '../../engine/scenario';
import { lawFitText, wordFit, wordFitNotice } from '../../text/law-fit';
import { formatFixed, formatPlain, type Language } from '../../text/numbers';
import { terms } from '../../text/terms';
import { CASH_FIGURES, CashSteps } from '../../working/cash-steps';
import { linesOf } from '../../working/equation';
import { regressionSteps } from '../../working/fit-steps';
import { rateFromSurvival, survivalStep } from '../../working/law-steps';
import { BLOCK_FIGURES, POLICY_FIGURES, riskWorking, type RiskSettings } from '../../working/risk-figures';
import { glyph } from '../../working/symbol';
import { heading, note, paragraph, table, type Block } from './blocks';
import { equationsOf, LINE } from './equations';
import type { StepWriter } from './step-writer';
import { wordText } from './text';

export interface YearTable {
  title: string;
  columns: { label: string; values: (number | null)[] }[];
}

export interface Chapter {
  show: (amount: number) => string;
  byYear: (table: YearTable) => Block[];
  model: Model;
  language: Language;
  writer: StepWriter;
  /** The numbered caption of the next table. */
  caption: (title: string) => Block;
}

/** The survival function, and the rate at the issue age worked from it. */
export function lawSection({ language, writer }: Chapter, law: Law, age: number): Block[] {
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

export function fitSection({ language, writer, caption }: Chapter, request: FitRequest, fit: LawFit): Block[] {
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
    caption(say('byAge')),
    table([term('age'), say('observed'), 'y', say('fitted'), 'ŷ', say('residual')], rows),
  ];
}

export function riskSection({ model, language, writer }: Chapter, settings: RiskSettings): Block[] {
  const say = wordText(language);
  const worked = (figures: typeof POLICY_FIGURES | typeof BLOCK_FIGURES): Block[] =>
    figures
      .flatMap((figure) => riskWorking(model, figure, settings, true) ?? [])
      .flatMap((step) => writer.blocksOf(step, true));
  return [
    heading(say('risk')),
    paragraph(say(`${settings.kind}Loss`)),
    ...worked(POLICY_FIGURES),
    heading(say('block'), 2),
    ...worked(BLOCK_FIGURES),
  ];
}

export function cashSection({ model, language, writer }: Chapter, years: number[]): Block[] {
  const values = cashValuesOf(model).years;
  return [
    heading(terms(language)('cashValues')),
    ...writer.blocksOf(new CashSteps(model, true, 0).adjustedPremium),
    ...years.flatMap((year) => {
      const steps = new CashSteps(model, true, year);
      const figures = CASH_FIGURES.filter((figure) => figure !== 'pureEndowment' || values[year].pureEndowment > 0);
      return [
        heading(wordText(language)('atYear', { year }), 2),
        ...figures.flatMap((figure) => writer.blocksOf(steps[figure], true)),
      ];
    }),
  ];
}
