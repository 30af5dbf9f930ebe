import { expect, test } from 'vitest';
import { reserveBetween } from './between';
import cases from './cases/months.json';
import { modelOf } from './model';
import { attempt } from './problem';
import { expectCase, REVANI } from './testing';

test.each(cases)('$name', (each) => expectCase(modelOf(each.scenario).valuation, each));

const CREDIT = {
  plan: 'term',
  age: 30,
  benefit: 1e8,
  termMonths: 30,
  byYear: { death: { loanRate: 0.12, monthly: true } },
};
const valuedAs = (policy) => attempt(() => modelOf({ ...REVANI, policy: { ...CREDIT, ...policy } }));

test.each([
  [{ term: 3 }, 'twoTerms'],
  [{ plan: 'endowment' }, 'monthsNeedTerm'],
  [{ refund: { atTerm: 1 } }, 'monthsNeedTerm'],
  [{ byYear: { death: { loanRate: 0.12 } } }, 'loanNeedsMonthly'],
])('%j is refused', (policy, code) => expect(valuedAs(policy).cause.code).toBe(code));

test('level cover of whole years is the same in months', () => {
  const [months, years] = [{ termMonths: 60 }, { termMonths: undefined, term: 5 }].map(
    (term) => valuedAs({ ...term, byYear: undefined }).value.valuation,
  );
  expect(months).toEqual(years);
});

test('the reserve of cover in months runs down to 0 at its last month', () => {
  const { contract, valuation } = valuedAs({ premiumsPerYear: 4 }).value;
  expect(reserveBetween(contract, valuation.methods['net-level'], 2.5)).toBeCloseTo(0, 6);
});
