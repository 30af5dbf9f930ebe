import { expect, test } from 'vitest';
import { answerTo, ASKS, mark, variantFor } from './practice';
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
  [1670263.3, 0.01, 'wrong'],
  [2e6, 1e6, 'rough'],
])('%d, to %d, is %s', (value, unit, verdict) => expect(mark(1670263.3207, { value, unit }, 'premium')).toBe(verdict));
