/** A model of interest: the history that it was fitted to, its parameters, and the rate of each year. */
import { fitBehind } from '../../../engine/interest/find-fit';
import { gradeOf } from '../../../engine/interest/fit';
import { wordFileNotice } from '../../../text/file-notices';
import { formatFixed, formatPercent, formatPlain } from '../../../text/numbers';
import { interestSteps } from '../../../working/interest-steps';
import { nameOfStep } from '../../../working/names';
import { YearSteps } from '../../../working/year-steps';
import { heading, note, paragraph } from '../blocks';
import { Chapter, type Part } from './chapter';

const MOST_RATES_LISTED = 240;

function fitParts(
  chapter: Chapter,
  { name, history, fit, estimator }: NonNullable<ReturnType<typeof fitBehind>>,
): Part[] {
  const { say, term, language, writer } = chapter;
  const { firstMonth, monthsApart, rates } = history;
  const percent = (share: number): string => `${formatFixed(100 * share, language, 4)}%`;
  const months = rates.map((_, place) => firstMonth + place * monthsApart);
  const dates = months.map(
    (month) =>
      `${Math.floor(month / 12)}${monthsApart % 12 === 0 ? '' : `-${String((month % 12) + 1).padStart(2, '0')}`}`,
  );
  const rows = rates.map((rate, place) => {
    const forecast = place > 0 ? fit.forecasts[place - 1] : undefined;
    return [
      dates[place],
      percent(rate),
      forecast === undefined ? '–' : percent(forecast),
      forecast === undefined || rate === 0 ? '–' : percent(Math.abs(forecast / rate - 1)),
    ];
  });
  const { sums, parameters } = interestSteps(history, estimator, fit.interest);
  const x = months.map((month) => month / 12);
  return [
    paragraph(
      `${say('aboutHistory', { name: name ?? 'BI rate (Bank Indonesia)', count: rates.length, from: dates[0], to: dates[dates.length - 1] })} ${say(`estimator:${estimator}`)}`,
    ),
    ...(rows.length <= MOST_RATES_LISTED
      ? chapter.table(say('history'), [say('period'), term('interestRate'), say('forecast'), say('error')], rows)
      : [note(say('longHistory', { most: MOST_RATES_LISTED }))]),
    ...chapter.chart({
      title: say('history'),
      xTitle: term('year'),
      yTitle: term('interestRate'),
      format: '0.0%',
      curves: [
        { label: term('interestRate'), x, values: rates },
        { label: say('forecast'), x: x.slice(1), values: fit.forecasts },
      ],
    }),
    paragraph(
      say('mape', {
        mape: formatPercent(fit.mape, language, 4),
        unchanged: formatPercent(fit.noChangeMape, language, 4),
        grade: say(`grade:${gradeOf(fit.mape)}`),
      }),
    ),
    ...(fit.mape >= fit.noChangeMape ? [paragraph(say('noBetter'))] : []),
    heading(say('regression'), 2),
    ...chapter.table(
      say('regressionSums'),
      [say('input'), say('symbol'), say('value')],
      sums.map((step) => [
        nameOfStep(step, language),
        `T(${(step.symbol.under as string[])[0]})`,
        formatPlain(step.value, language, 11),
      ]),
      2,
    ),
    ...parameters.flatMap((step) => writer.blocksOf(step, true, false)),
    ...(fit.weak ? [paragraph(wordFileNotice({ code: 'weak-reversion' }, language))] : []),
  ];
}

export function interestSection(chapter: Chapter): Part[] {
  const { model, say, term, language, writer, options } = chapter;
  const { interest, policy } = model.scenario;
  if (!('model' in interest)) return [];
  const found = fitBehind(interest, options.history);
  const parameters = (['speed', 'mean', 'volatility', 'start'] as const).map((key) => [
    term(key),
    formatPlain(interest[key], language, 8),
  ]);
  const rates = model.contract.basis.i.slice(0, model.contract.coverYears);
  let discount = 1;
  const rows = rates.map((rate, t) => [
    String(t + 1),
    String(policy.age + t),
    `${formatFixed(100 * rate, language, 4)}%`,
    formatFixed(1 / (1 + rate), language, 8),
    formatFixed((discount /= 1 + rate), language, 8),
  ]);
  return [
    ...(found ? fitParts(chapter, found) : []),
    ...chapter.table(say('parameters', { model: term(interest.model) }), [say('input'), say('value')], parameters, 1),
    heading(say('ratesByYear'), 2),
    ...writer.blocksOf(new YearSteps(model, 0).i, true, false),
    ...chapter.table(
      say('ratesByYear'),
      [term('policyYear'), term('age'), term('interestRate'), say('discount'), say('discountFromIssue')],
      rows,
    ),
    ...chapter.chart({
      title: say('ratesDrawn'),
      xTitle: term('policyYear'),
      yTitle: term('interestRate'),
      format: '0.00%',
      curves: [{ label: term('interestRate'), x: rates.map((_, t) => t + 1), values: rates }],
    }),
  ];
}
