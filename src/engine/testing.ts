/** Scenarios and assertions that the tests share. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { builtInFor } from './mortality/built-in';
import { FRACTIONAL_AGES, FREQUENCIES, PLAN_IDS, SEXES, TABLE_IDS } from './scenario';

export const REVANI = {
  version: 1,
  policy: { plan: 'endowment', age: 40, term: 30, premiumYears: 25, benefit: 100_000_000, claims: 'mid-year' },
  mortality: { table: 'cso-1980-basic', sex: 'male' },
  interest: { rate: 0.06 },
};

export const withPolicy = (policy, rest = {}) => ({ ...REVANI, ...rest, policy: { ...REVANI.policy, ...policy } });

export const seeded = (numRuns = 150) => ({ seed: 20, numRuns });

export function expectNear(actual, expected, tolerance, label = '') {
  expect(Math.abs(actual - expected), `${label} ${actual} against ${expected}`).toBeLessThanOrEqual(tolerance);
}

/** Checks a result against a case's dotted paths, where `null` means absent. */
export function expectCase(result, { expect: figures, tolerance }) {
  for (const [path, expected] of Object.entries(figures)) {
    const actual = path.split('.').reduce((part, key) => part?.[key], result);
    if (typeof expected === 'number') expectNear(actual, expected, tolerance, path);
    else expect(actual, path).toBe(expected ?? undefined);
  }
}

const rate = fc.oneof(
  fc.constantFrom(0, 1e-12, -0.02),
  fc.integer({ min: 1, max: 150 }).map((tenths) => tenths / 1000),
);

export const anyScenario = fc
  .record({
    plan: fc.constantFrom(...PLAN_IDS),
    age: fc.integer({ min: 20, max: 55 }),
    term: fc.integer({ min: 1, max: 40 }),
    premiumYears: fc.option(fc.integer({ min: 1, max: 40 }), { nil: undefined }),
    benefit: fc.constantFrom(1, 1000, 250_000_000),
    claims: fc.constantFrom('year-end', 'mid-year', 'immediate', { factor: 1.03 }),
    premiumsPerYear: fc.constantFrom(...FREQUENCIES),
    annuityPerYear: fc.constantFrom(...FREQUENCIES),
    secondLife: fc.constantFrom(undefined, undefined, { age: 37, mortality: { table: 'tmi-2019', sex: 'female' } }),
    table: fc.constantFrom(...TABLE_IDS),
    sex: fc.constantFrom(...SEXES),
    interest: fc.oneof(
      fc.record({ rate }),
      fc.record({ rates: fc.array(rate, { minLength: 1, maxLength: 6 }) }),
      fc.constant({ model: 'vasicek', speed: 0.3, mean: 0.05, volatility: 0.01, start: 0.07 }),
    ),
    fractionalAges: fc.constantFrom(...FRACTIONAL_AGES),
    forceFormula: fc.boolean(),
  })
  .map(({ table, sex, interest, fractionalAges, forceFormula, ...policy }) => ({
    version: 1,
    policy: {
      ...policy,
      term: policy.plan === 'whole-life' ? undefined : policy.term,
      premiumYears: policy.premiumYears && Math.min(policy.premiumYears, policy.term),
    },
    mortality: builtInFor(table, sex),
    interest,
    fractionalAges,
    forceFormula,
  }))
  .map((scenario) => JSON.parse(JSON.stringify(scenario)));
