import { pays } from '../../engine/cash-flows';
import { DEFAULT_ZILLMER_RATE } from '../../engine/methods';
import type { Model } from '../../engine/model';
import { creditsOf, describeInputs } from '../../text/describe';
import type { Language } from '../../text/numbers';
import { terms, type Term } from '../../text/terms';
import { heading, MULTIPLE, PERCENT, RATE, type BookCell, type BookSheet } from './cells';
import { workbookText } from './text';

/** The names that formulas use for the expenses of the first year and of later ones. */
export const expenseName = (t: number, part: 'ofPremium' | 'perPolicy' | 'ofBenefit'): string =>
  `${t === 0 ? 'firstYear' : 'renewal'}_${part}`;

const LIVE: Term[] = ['benefit', 'forceFormula', 'zillmerRate', 'expenses', 'cashValues'];

export function inputsSheet({ scenario, contract }: Model, language: Language, money: string): BookSheet {
  const [say, term] = [workbookText(language), terms(language)];
  const { interest, expenses } = scenario;
  const { claims } = contract.basis.timing;
  const input = (label: string, name: string, value: number, format: string): BookCell[] => [
    { value: label },
    { value, name, format, look: 'input' },
  ];

  const live = [input(term('benefit'), 'benefit', contract.benefit, money)];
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
  if (expenses) {
    for (const t of [0, 1]) {
      for (const part of ['ofPremium', 'perPolicy', 'ofBenefit'] as const) {
        const label = `${term('expenses')}: ${term(t === 0 ? 'firstYear' : 'renewal')}, ${term(part)}`;
        live.push(
          input(
            label,
            expenseName(t, part),
            (t === 0 ? expenses.firstYear : expenses.renewal)?.[part] ?? 0,
            part === 'perPolicy' ? money : PERCENT,
          ),
        );
      }
    }
    live.push(input(`${term('expenses')}: ${term('perClaim')}`, 'perClaim', expenses.perClaim ?? 0, money));
  }

  const maturity = contract.flows.benefits.maturity / contract.benefit;
  if (contract.paid.maturity > 0)
    live.push(input(say('multiple', { stream: term('maturity') }), 'maturityMultiple', maturity, MULTIPLE));

  const fixed = describeInputs(scenario, language, true)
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
      ...live,
      ...section(say('fixed')),
      ...fixed,
      ...(credits.length > 0 ? [...section(say('credits')), ...credits] : []),
    ],
  };
}
