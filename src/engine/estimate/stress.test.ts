import { expect, test } from 'vitest';
import { modelOf } from '../model';
import { expectNear, REVANI, withPolicy } from '../testing';
import { GAP_STEPS, gapSteps } from './gap';
import { stressCases, stressed, USUAL_STRESSES } from './stress';

const ESTIMATE = {
  discount: { rate: 0.05 },
  lapses: [0.8, 0.1],
  expenses: {
    initial: { perPolicy: 400, ofBenefit: 0.002 },
    yearly: { perPolicy: 20 },
    perClaim: 100,
    commission: [0.3],
  },
};

test('every assumption is stressed up and down, but expenses only rise', () => {
  expect(stressCases(USUAL_STRESSES).map(({ name, size }) => `${name} ${size}`)).toEqual([
    ...['mortality 0.1', 'mortality -0.1', 'lapses 0.5', 'lapses -0.5'],
    ...['expenses 0.1', 'curve 0.01', 'curve -0.01'],
  ]);
});

test('a stress of expenses raises each of them, the expense per claim too, and not the commission', () => {
  expect(stressed(ESTIMATE, REVANI.mortality, { expenses: 0.5 })).toEqual({
    ...ESTIMATE,
    mortality: REVANI.mortality,
    expenses: {
      initial: { perPolicy: 600, ofBenefit: 0.003, ofPremium: 0 },
      yearly: { perPolicy: 30, ofBenefit: 0 },
      perClaim: 150,
      commission: [0.3],
    },
  });
});

test("the other stresses multiply the best estimate's own table, cap the lapses and shift the whole curve", () => {
  const own = { ...ESTIMATE, mortality: { table: 'sult', multiple: 2 } };
  expect(stressed(own, REVANI.mortality, { mortality: 0.5, lapses: 1, curve: -0.05 })).toMatchObject({
    mortality: { table: 'sult', multiple: 3 },
    lapses: [1, 0.2],
    discount: { rate: 0 },
  });
  const curved = {
    discount: {
      curve: [
        [1, 0.25],
        [5, 0.5],
      ],
    },
  };
  expect(stressed(curved, REVANI.mortality, { curve: 0.25 })).toMatchObject({
    discount: {
      curve: [
        [1, 0.5],
        [5, 0.75],
      ],
    },
    expenses: { perClaim: 0 },
  });
});

test.each([
  ['premium', { premium: 2e6 }, {}],
  ['discount', {}, { discount: { rate: 0.04 } }],
  ['mortality', {}, { mortalityTimes: 0.7 }],
  ['expenses', {}, { expenses: ESTIMATE.expenses }],
  ['lapses', {}, { lapses: [0.1], surrender: [0] }],
])('a best estimate that differs in its %s alone owes its whole gap to that', (cause, policy, change) => {
  const bestEstimate = { discount: { rate: 0.06 }, claims: 'year-end', ...change };
  const model = modelOf(withPolicy({ ...policy, claims: 'year-end' }, { bestEstimate }));
  const gap = model.valuation.bestEstimate.reserves[5] - model.valuation.methods['net-level'].reserves[5];
  expect(Math.abs(gap)).toBeGreaterThan(1000);
  gapSteps(model, bestEstimate, 5).forEach((step, place) =>
    expectNear(step, GAP_STEPS[place] === cause ? gap : 0, 1e-4, GAP_STEPS[place]),
  );
});

test('rates that vary by year are no difference of timing', () => {
  const bestEstimate = { discount: { rate: 0.06 }, claims: 'year-end' };
  const model = modelOf(
    withPolicy({ claims: 'year-end' }, { bestEstimate, interest: { rates: [0.02, 0.09, 0.03, 0.05] } }),
  );
  expectNear(gapSteps(model, bestEstimate, 1)[0], 0, 1e-4);
});
