import { expenseYears, pays } from '../../engine/cash-flows';
import { DEFAULT_ZILLMER_RATE } from '../../engine/methods';
import type { Model } from '../../engine/model';
import type { Expenses, YearExpenses } from '../../engine/scenario';
import { creditsOf, describeInputs } from '../../text/describe';
import type { Language } from '../../text/numbers';
import { terms, type Term } from '../../text/terms';
import { hasMaturity } from './amounts';
import { heading, MULTIPLE, PERCENT, RATE, type BookCell, type BookSheet } from './cells';
import { lawInputs } from './law';
import { expenseName } from './names';
import { workbookText } from './text';

const LIVE: Term[] = [
  'benefit',
  'forceFormula',
  'zillmerRate',
  'expenses',
  'cashValues',
  'chargedPremium',
  'maturity',
  'bestEstimate',
];

const input = (label: string, name: string, value: number, format: string): BookCell[] => [
  { value: label },
  { value, name, format, look: 'input' },
];

function expenseInputs(expenses: Expenses, language: Language, money: string): BookCell[][] {
  const term = terms(language);
  const years = expenseYears(expenses).map((year, t): [string, string, YearExpenses] => [
    expenses.byYear
      ? `${term('year')} ${t + 1}${t + 1 === expenses.byYear.length ? '+' : ''}`
      : term(t === 0 ? 'firstYear' : 'renewal'),
    expenseName(expenses, t),
    year,
  ]);
  if (expenses.afterPremiums) years.push([term('afterPremiums'), 'afterPremiums', expenses.afterPremiums]);
  return [
    ...years.flatMap(([label, name, year]) =>
      (['ofPremium', 'perPolicy', 'ofBenefit'] as const).map((part) =>
        input(
          `${term('expenses')}: ${label}, ${term(part)}`,
          `${name}_${part}`,
          year[part] ?? 0,
          part === 'perPolicy' ? money : PERCENT,
        ),
      ),
    ),
    input(`${term('expenses')}: ${term('perClaim')}`, 'perClaim', expenses.perClaim ?? 0, money),
  ];
}

/** The named cells that every formula starts from. */
export function liveInputs(model: Model, language: Language, money: string): BookCell[][] {
  const { scenario, contract } = model;
  const [say, term] = [workbookText(language), terms(language)];
  const { interest, expenses } = scenario;
  const { claims } = contract.basis.timing;
  const { refund, premium } = scenario.policy;

  const live = [input(term('benefit'), 'benefit', contract.benefit, money)];
  const dependence = scenario.policy.secondLife?.dependence;
  if (dependence) live.push(input(`${term('dependence')} θ`, 'copulaTheta', dependence.theta, MULTIPLE));
  if ('rate' in interest) live.push(input(term('interestRate'), 'interestRate', interest.rate, PERCENT));
  if ('model' in interest)
    live.push(
      ...(['speed', 'mean', 'start'] as const).map((key) =>
        input(term(key), `model_${key}`, interest[key], key === 'speed' ? RATE : PERCENT),
      ),
    );
  if (typeof claims === 'object') live.push(input(term('claimFactor'), 'claimFactor', claims.factor, RATE));
  live.push(input(term('zillmerRate'), 'zillmerRate', scenario.zillmer?.rate ?? DEFAULT_ZILLMER_RATE, PERCENT));
  live.push([
    ...input(term('forceFormula'), 'skipTests', Number(scenario.forceFormula ?? false), '0'),
    { value: say('oneOrZero') },
  ]);
  if (expenses) live.push(...expenseInputs(expenses, language, money));
  if (premium !== undefined) live.push(input(term('chargedPremium'), 'chargedPremium', premium, money));
  if (refund)
    live.push(
      input(term('refundOnDeath'), 'refundOnDeath', refund.onDeath ?? 0, PERCENT),
      input(term('refundInterest'), 'refundInterest', refund.interest ?? 0, PERCENT),
    );
  if (refund && hasMaturity(model)) live.push(input(term('refundAtTerm'), 'refundAtTerm', refund.atTerm ?? 0, PERCENT));

  const maturity = contract.flows.benefits.maturity / contract.benefit;
  if (hasMaturity(model))
    live.push(input(say('multiple', { stream: term('maturity') }), 'maturityMultiple', maturity, MULTIPLE));

  return [...live, ...lawInputs(scenario, language)];
}

export function inputsSheet(model: Model, language: Language, money: string): BookSheet {
  const { scenario, contract } = model;
  const [say, term] = [workbookText(language), terms(language)];
  const { claims } = contract.basis.timing;
  const fixed = describeInputs(scenario, language, 'basis')
    .filter(
      ([key]) =>
        !LIVE.includes(key) &&
        key !== 'interest' &&
        !(key === 'annuityPaid' && !pays(contract.paid.annuity)) &&
        !(key === 'claimsPaid' && typeof claims === 'object'),
    )
    .map(([key, value]): BookCell[] => [
      { value: term(key) },
      { value },
      { value: say('fixedNote') + (key === 'table' ? `. ${say('ratesNote')}` : '') },
    ]);
  const section = (title: string): BookCell[][] => [[], [heading(title), heading(''), heading('')]];
  const credits = creditsOf(scenario).map((value) => [{ value }]);
  return {
    name: say('inputs'),
    widths: [44, 32, 90],
    rows: [
      [heading(say('title')), heading(''), heading('')],
      [{ value: say('guide') }],
      [{ value: say('timing') }],
      ...section(say('live')),
      ...liveInputs(model, language, money),
      ...section(say('fixed')),
      ...fixed,
      ...(scenario.bestEstimate
        ? [
            [
              { value: term('bestEstimate') },
              undefined,
              { value: `${say('fixedNote')}. ${describeInputs(scenario, language).at(-1)?.[1]}` },
            ],
          ]
        : []),
      ...(credits.length > 0 ? [...section(say('credits')), ...credits] : []),
    ],
  };
}
