/** The sections that state what a chapter rests on. */
import { range } from 'es-toolkit';
import { insuredOf } from '../../../engine/basis';
import { pays } from '../../../engine/cash-flows';
import { DEFAULT_ZILLMER_RATE } from '../../../engine/methods';
import type { InterestModel } from '../../../engine/scenario';
import { creditsOf, describeInputs } from '../../../text/describe';
import { formatFixed, formatPlain } from '../../../text/numbers';
import { balanceStep, scheduledAmounts } from '../../../working/amount-steps';
import { CommutationSteps } from '../../../working/commutation-steps';
import { commutationTable } from '../../../working/commutation-table';
import { LIFE_LETTERS } from '../../../working/notation';
import { partsOf } from '../../../working/step';
import { caseText, describeCase } from '../../case-tables';
import { note, paragraph } from '../blocks';
import { inlineSymbol } from '../equations';
import { Chapter, type Part } from './chapter';

export function basisSection(chapter: Chapter): Part[] {
  const { scenario, say, term, language, cases } = chapter;
  const { plan } = chapter.options;
  const stated = chapter.methods.includes('zillmer')
    ? { ...scenario, zillmer: { rate: DEFAULT_ZILLMER_RATE, of: 'benefit' as const, ...scenario.zillmer } }
    : scenario;
  const inputs = describeInputs(stated, language).map(([name, value]) => [
    term(name),
    name === 'plan' && plan ? term(plan) : value,
  ]);
  const words = caseText(language);
  return [
    ...chapter.table(say('basis'), [say('input'), say('value')], inputs, 2),
    ...chapter.notices(['table-closed', 'level-amount', 'premium-assumed', 'lapses-forfeit']),
    ...(cases.length > 0
      ? chapter.table(
          say('caseData'),
          [words('case'), words('differs')],
          cases.map((each) => [each.name, describeCase(each, scenario, language)]),
          2,
        )
      : []),
    note(say('rounding')),
  ];
}

export function loanSection(chapter: Chapter): Part[] {
  const { contract, say, term, show, writer } = chapter;
  const { months } = contract.flows;
  if (!months) return [];
  const rows = range(12);
  const years = range(contract.term);
  const balances = months.multiples.slice(0, months.count).map((multiple) => contract.benefit * multiple);
  const yearly = scheduledAmounts(contract).of('death', 0);
  return [
    paragraph(say('aboutLoan')),
    ...writer.blocksOf(balanceStep(contract, months, Math.min(1, months.count - 1)), true),
    ...(yearly ? writer.blocksOf(yearly, true, false) : []),
    ...years
      .filter((t) => t % 5 === 0)
      .flatMap((first) => {
        const some = years.slice(first, first + 5);
        const cells = rows.map((month) => [
          String(month + 1),
          ...some.map((t) => (12 * t + month < months.count ? show(balances[12 * t + month]) : '–')),
        ]);
        const title = first === 0 ? say('balances') + chapter.unit : say('continued', { title: say('balances') });
        return chapter.table(
          title,
          [say('month'), ...some.map((t) => `${term('year')} ${t + 1}`)],
          [...cells, [say('mean'), ...some.map((t) => show(contract.paid.death[t]))]],
        );
      }),
    ...chapter.chart({
      title: say('balances'),
      xTitle: say('month'),
      yTitle: say('amount') + chapter.unit,
      curves: [
        {
          label: say('balances'),
          x: balances.map((_, month) => month + 1),
          values: balances.map((amount) => chapter.scale * amount),
        },
      ],
    }),
  ];
}

function amountsTable(chapter: Chapter): Part[] {
  const { say, term, show, language } = chapter;
  const { paid, flows } = chapter.contract;
  const streams = (['death', 'survival', 'annuity'] as const).filter((stream) => pays(paid[stream]));
  const rows = flows.weight.map((w, t) => [
    String(t + 1),
    formatPlain(w, language, 6),
    ...streams.map((stream) => show(paid[stream][t])),
  ]);
  return [
    paragraph(say('sums')),
    ...chapter.table(
      say('amounts') + chapter.unit,
      [term('year'), `${term('premiumStream')} w`, ...streams.map((stream) => term(`${stream}Stream`))],
      rows,
    ),
    ...(paid.maturity ? [note(`${term('maturity')}: ${show(paid.maturity)}`)] : []),
  ];
}

/** It has the rows that the other sections' working has read, so it is written after them. Rates that vary by year are in no book, and are given whole. */
export function commutationSection(chapter: Chapter): Part[] {
  const { model, writer, say, term, language } = chapter;
  const { scenario, contract } = model;
  const { rows, issue, columns } = commutationTable(model);
  const isWhole = writer.varies || writer.ages.size === 0 || !('rate' in scenario.interest);
  const used = rows.flatMap(({ age }, row) =>
    writer.ages.has(age) || (isWhole && row >= issue && row <= issue + contract.coverYears) ? row : [],
  );
  // Where claims carry a timing, the plain C and M play no part.
  const shown = columns.filter(({ flow }) => flow !== 'year-end' || !columns.some((other) => other.flow === 'claim'));
  const lives = LIFE_LETTERS.slice(0, insuredOf(scenario).length);
  const header = [
    term('age'),
    ...[{ letter: 'q' }, { letter: 'ℓ' }, ...shown.map(({ symbol }) => symbol)].map((symbol) =>
      inlineSymbol({ ...symbol, under: [lives] }),
    ),
  ];
  const cells = used.map((row) => [
    String(rows[row].age),
    formatFixed(rows[row].q, language, 6),
    formatFixed(rows[row].l, language, 2),
    ...shown.map(({ values }) => formatFixed(values[row], language, 4)),
  ]);
  const first = new CommutationSteps(model);
  const examples = [first.D(0), first.term('claim', 0), first.total('premium', 0), first.total('claim', 0)].flatMap(
    (sum) => (first.reaches(0) ? partsOf(sum) : []),
  );
  return [
    ...examples.flatMap((step) => writer.blocksOf(step, true, false)),
    ...chapter.table(say('rowsUsed'), header, cells),
    ...(writer.varies ? amountsTable(chapter) : []),
  ];
}

export function sourcesSection(chapter: Chapter): Part[] {
  const { scenario, say, cases, modified } = chapter;
  const { sections = [] } = chapter.options;
  const scenarios = [scenario, ...cases.map((each) => each.scenario)];
  const uses = (model: InterestModel['model']): boolean =>
    scenarios.some(({ interest }) => 'model' in interest && interest.model === model);
  const works = [
    'Bowers, Gerber, Hickman, Jones, Nesbitt. Actuarial Mathematics.',
    modified.length > 0 && 'Larson, Gaumnitz. Life Insurance Mathematics.',
    (modified.length > 0 || sections.includes('cash')) && 'Futami. Matematika Asuransi Jiwa.',
    (scenario.profitTest ?? scenario.alteration ?? sections.includes('recursion')) &&
      'Dickson, Hardy, Waters. Actuarial Mathematics for Life Contingent Risks.',
    uses('vasicek') && 'Vasicek. An equilibrium characterization of the term structure.',
    uses('cir') && 'Cox, Ingersoll, Ross. A theory of the term structure of interest rates.',
    scenarios.some(({ policy }) => policy.secondLife?.dependence) &&
      'Frees, Carriere, Valdez. Annuity valuation with dependent mortality.',
  ].filter((work) => typeof work === 'string');
  const tables = [...new Set(scenarios.flatMap(creditsOf))];
  return [
    ...(tables.length > 0
      ? [paragraph(say('tableSources'), true), ...tables.map((credit) => paragraph(`${credit}.`))]
      : []),
    paragraph(say('methodSources'), true),
    ...works.map((work) => paragraph(work)),
  ];
}
