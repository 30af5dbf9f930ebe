/** Files to fill in. Their figures are made up. */
import { lawRates } from '../engine/mortality/law-rates';
import type { Language } from '../text/numbers';
import type { Value } from './csv';

export function tableTemplate(language: Language): Value[][] {
  const [male, female] = [5e-5, 3e-5].map((b) => lawRates({ law: 'makeham', a: 0.0005, b, c: 1.095 }).q.slice(0, 111));
  const rate = (q: number, age: number): number => (age === 110 ? 1 : Number(q.toFixed(6)));
  return [
    language === 'id' ? ['usia', 'qx laki-laki', 'qx perempuan'] : ['age', 'qx male', 'qx female'],
    ...male.map((q, age) => [age, rate(q, age), rate(female[age], age)]),
  ];
}

export const PORTFOLIO_TEMPLATE: Value[][] = [
  ['id', 'plan', 'sex', 'age', 'term', 'premium_years', 'benefit', 'issue_date'],
  ['A-001', 'endowment', 'male', 40, 30, 25, 100_000_000, '2015-03-17'],
  ['A-002', 'whole-life', 'female', 32, undefined, 20, 250_000_000, '2019-11-02'],
  ['A-003', 'term', 'female', 45, 15, undefined, 500_000_000, '2022-07-25'],
];
