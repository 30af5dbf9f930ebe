/** The reserves: of the policy, by who is alive, and of every case. */
import { withoutDependence } from '../../../engine/model';
import { reservesInState, resultOf, statesOf, type MethodId } from '../../../engine/valuation';
import { gapToGrossName, stateName } from '../../../text/describe';
import { partsIn, type Step } from '../../../working/step';
import { workingOf } from '../../../working/working';
import { YearSteps } from '../../../working/year-steps';
import { caseNotes, caseTables } from '../../case-tables';
import { heading, note, paragraph } from '../blocks';
import { Chapter, type Part } from './chapter';

const seriesOf = ({ methods, model }: Chapter): (MethodId | 'gross')[] => [
  ...methods,
  ...(model.valuation.gross ? (['gross'] as const) : []),
];

export function reservesSection(chapter: Chapter): Part[] {
  const { model, say, term, writer, years, modified } = chapter;
  const { scenario, contract, valuation } = model;
  const { gross, bestEstimate } = valuation;
  const level = valuation.methods['net-level'].reserves;
  const reserves = [
    ...chapter.methods.map((id) => ({ label: term(id), values: resultOf(valuation, id).reserves })),
    ...(gross
      ? [
          { label: term('gross'), values: gross.reserves },
          { label: term(gapToGrossName({ scenario })), values: gross.expenseReserves },
        ]
      : []),
    ...(bestEstimate ? [{ label: term('bestEstimate'), values: bestEstimate.reserves }] : []),
  ];
  const premiums = {
    label: term('netPremium'),
    values: level.map((_, t) =>
      t > 0 && t <= contract.premiumYears ? contract.netPremium * contract.flows.weight[t - 1] : null,
    ),
  };
  const lastGap = Math.max(0, ...modified.map((id) => resultOf(valuation, id).modificationYears));
  const gaps = modified.map((id) => ({
    label: term(id),
    values: resultOf(valuation, id)
      .reserves.slice(0, lastGap + 2)
      .map((reserve, t) => level[t] - reserve),
  }));
  return [
    ...years.flatMap((year) => [
      heading(say('atYear', { year }), 2),
      ...seriesOf(chapter).flatMap((id) => writer.work({ of: 'reserve', series: id }, year)),
      ...(scenario.expenses
        ? writer.blocksOf(workingOf(model, { of: 'expenseReserve', series: 'gross' }, year, true), true, false)
        : []),
    ]),
    heading(say('byYear'), 2),
    ...chapter.byYearAndChart({ title: say('byYear'), columns: [premiums, ...reserves] }, reserves),
    ...chapter.notices(['negative-reserves', 'no-death-benefit', 'no-early-cover', 'uneven-premiums']),
    ...(lastGap > 0 ? chapter.byYearAndChart({ title: say('gaps'), columns: gaps }) : []),
  ];
}

function statesParts(chapter: Chapter): Part[] {
  const { valuation, say, term, writer, language } = chapter;
  const states = statesOf(valuation);
  return [
    paragraph(say('aboutStates')),
    ...seriesOf(chapter).flatMap((id) => [
      heading(term(id), 2),
      ...chapter.years
        .filter((year) => states.every((of) => typeof reservesInState(valuation, of, id)[year] === 'number'))
        .flatMap((year) => states.flatMap((of) => writer.work({ of, series: id }, year))),
      ...chapter.byYearAndChart({
        title: `${say('states')}: ${term(id)}`,
        columns: states.map((of) => ({
          label: stateName(of, valuation, language),
          values: reservesInState(valuation, of, id),
        })),
      }),
    ]),
  ];
}

export function livesSection(chapter: Chapter): Part[] {
  const { model, say, term, writer, show } = chapter;
  const rate = new YearSteps(model, 0).q;
  const chances = (step: Step): Step[] =>
    partsIn(step)
      .filter(({ name }) => name === 'eitherAlive' || name === 'bothSurvive')
      .flatMap((part) => [...chances(part), part]);
  const independent = withoutDependence(model);
  return [
    ...[...chances(rate), rate].flatMap((step) => writer.blocksOf(step, true)),
    ...(model.valuation.states ? statesParts(chapter) : chapter.notices(['no-states'])),
    ...(independent
      ? [
          paragraph(
            say('aboutDependence', {
              premium: show(model.valuation.netPremium),
              independent: show(independent.contract.netPremium),
            }),
          ),
          ...chapter.byYearAndChart({
            title: say('withAndWithout'),
            columns: chapter.methods.flatMap((id) => [
              { label: term(id), values: resultOf(model.valuation, id).reserves },
              {
                label: `${term(id)}, ${term('independent').toLowerCase()}`,
                values: resultOf(independent, id).reserves,
              },
            ]),
          }),
        ]
      : []),
  ];
}

export function casesSection(chapter: Chapter): Part[] {
  const { cases, language, write } = chapter;
  const { methods, caseFigure = 'reserves', perThousand } = chapter.options;
  const tables = [...new Set(['reserves' as const, caseFigure])].flatMap((show) =>
    caseTables(cases, methods, show, language, perThousand),
  );
  return [
    ...caseNotes(cases, methods, language).map(note),
    ...tables
      .filter(({ columns }) => columns.some(({ values }) => values.length > 0))
      .flatMap((each) => chapter.byYearAndChart({ ...each, write })),
  ];
}
