import { expect, test } from 'vitest';
import { answerTo, ASKS, asksOf, mark, variantFor } from './practice';
import { PLAN_IDS } from './scenario';
import { REVANI } from './testing';
import { METHOD_IDS } from './valuation';

const SET = { plans: [...PLAN_IDS], methods: [...METHOD_IDS], asks: [...ASKS] };

test('each number has its own sensible policy, and always the same one', () => {
  const variants = Array.from({ length: 200 }, (_, n) => variantFor(SET, REVANI, String(24010100 + n)));
  expect(new Set(variants.map(({ model }) => JSON.stringify(model.scenario.policy))).size).toBeGreaterThan(195);
  expect(new Set(variants.map(({ model }) => model.scenario.policy.plan)).size).toBe(PLAN_IDS.length);
  for (const variant of variants) expect(ASKS.map((ask) => answerTo(variant, ask)).every(Number.isFinite)).toBe(true);
  expect(variantFor(SET, REVANI, ' 24010100 ').model.scenario.policy).toMatchInlineSnapshot(`
    {
      "age": 33,
      "benefit": 250000000,
      "claims": "mid-year",
      "plan": "endowment",
      "premiumYears": 18,
      "premiumsPerYear": undefined,
      "term": 22,
    }
  `);
});

test.each([
  [1670263.32, 0.01, 'right'],
  [1670263, 1, 'right'],
  [1670263.3, 0.01, 'close'],
  [1670263.32070001, 1e-8, 'right'],
  [1.67e6, 1e4, 'right'],
  [1.69e6, 1e4, 'wrong'],
  [2e6, 1e6, 'rough'],
])('%d, to %d, is %s', (value, unit, verdict) => expect(mark(1670263.3207, { value, unit }, 'premium')).toBe(verdict));

test('a tolerance takes in an answer whose steps were rounded', () => {
  expect([0, 0.001].map((tolerance) => mark(1000.4, { value: 1000.9, unit: 0.1 }, 'reserve', tolerance))).toEqual([
    'close',
    'right',
  ]);
});

test('a plan to which the method does not apply is asked only what has a meaning', () => {
  const set = { plans: ['pure-endowment'], methods: ['illinois'], asks: [...ASKS] };
  expect(asksOf(set, variantFor(set, REVANI, '1'))).toEqual(['premium', 'reserve']);
  expect(asksOf(set, variantFor({ ...set, plans: ['endowment'] }, REVANI, '1'))).toEqual([...ASKS]);
});
