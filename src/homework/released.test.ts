import { expect, test } from 'vitest';
import { PLAN_IDS } from '../engine/scenario';
import { REVANI } from '../engine/testing';
import { METHOD_IDS } from '../engine/valuation';
import { ASKS } from './asks';
import { mark, slipOf } from './marking';
import { releasedSet } from './set';
import { variantFor } from './variant';
import { wordQuestionOf } from './wording';

const SET = { plans: [...PLAN_IDS], methods: [...METHOD_IDS], asks: [...ASKS] };

const drawn = (set, student) => variantFor(releasedSet(REVANI, set), student);
const asksIn = (set) => drawn(set, '1').asked.map(({ question }) => question.id);

test('each number has its own sensible policy, and always the same one', () => {
  const variants = Array.from({ length: 200 }, (_, n) => drawn(SET, String(24010100 + n)));
  expect(new Set(variants.map(({ model }) => JSON.stringify(model.scenario.policy))).size).toBeGreaterThan(195);
  expect(new Set(variants.map(({ model }) => model.scenario.policy.plan)).size).toBe(PLAN_IDS.length);
  for (const variant of variants) expect(variant.asked.every(({ step }) => Number.isFinite(step.value))).toBe(true);
  expect(drawn(SET, ' 24010100 ').model.scenario.policy).toMatchInlineSnapshot(`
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
])('%d, to %d, is %s', (value, unit, verdict) => expect(mark(1670263.3207, { value, unit }, false)).toBe(verdict));

test('a tolerance takes in an answer whose steps were rounded', () => {
  expect([0, 0.001].map((tolerance) => mark(1000.4, { value: 1000.9, unit: 0.1 }, false, tolerance))).toEqual([
    'close',
    'right',
  ]);
});

test('a plan to which the method does not apply is asked only what has a meaning', () => {
  const set = { plans: ['pure-endowment'], methods: ['illinois'], asks: [...ASKS] };
  expect(asksIn(set)).toEqual(['premium', 'reserve']);
  expect(asksIn({ ...set, plans: ['endowment'] })).toEqual([...ASKS]);
});

test('a released question whose policy fails the test says to apply it, and 20 then gets that reason', () => {
  const variants = Array.from({ length: 60 }, (_, n) =>
    drawn({ plans: ['term'], methods: ['illinois'], asks: ['meetingYear'] }, String(n)),
  );
  const failing = variants.find(
    ({ model }) => model.valuation.methods.illinois.rule === 'fpt' && model.contract.premiumYears > 20,
  );
  expect(wordQuestionOf(failing, failing.asked[0], 'en')).toContain('Apply the method’s test');
  expect(slipOf(failing, failing.asked[0], { value: 20, unit: 1 }, 'en').kind).toBe('failsTest');
});
