import { expect, test } from 'vitest';
import { expensesFor, loadingsOf } from './sufficiency';

const LOADINGS = { alpha: 0.025, beta: 0.03, gamma: 0.003, gammaAfter: 0.002 };
const EXPENSES = {
  firstYear: { ofPremium: 0.03, ofBenefit: 0.028 },
  renewal: { ofPremium: 0.03, ofBenefit: 0.003 },
  afterPremiums: { ofBenefit: 0.002 },
};

test('the four loadings are expenses, and come back from them', () => {
  expect([expensesFor(LOADINGS), loadingsOf(EXPENSES)]).toEqual([EXPENSES, LOADINGS]);
  expect(loadingsOf({ afterPremiums: {} })).toEqual({ alpha: 0, beta: 0, gamma: 0, gammaAfter: 0 });
});

test.each([
  { afterPremiums: undefined },
  { perClaim: 1 },
  { byYear: [{}] },
  { afterPremiums: { perPolicy: 1 } },
  { firstYear: { ofPremium: 0.5, ofBenefit: 0.028 } },
  { firstYear: { ofPremium: 0.03, ofBenefit: 0.001 } },
])('expenses with %j say more than four loadings can', (change) => {
  expect(loadingsOf({ ...EXPENSES, ...change })).toBeUndefined();
});
