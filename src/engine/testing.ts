/** Scenarios and assertions that the tests share. */
import fc from 'fast-check';
import { expect } from 'vitest';
import { modelOf } from './model';
import { builtInFor } from './mortality/built-in';
import { attempt } from './problem';
import { FRACTIONAL_AGES, FREQUENCIES, PLAN_IDS, SEXES, TABLE_IDS, ZILLMER_BASES } from './scenario';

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

const sometimes = (arbitrary) => fc.oneof(fc.constant(undefined), arbitrary);
const pattern = sometimes(
  fc.oneof(
    fc.array(fc.constantFrom(0, 0.5, 1, 1, 2), { minLength: 1, maxLength: 5 }),
    fc.constantFrom({ growth: 0.04 }, { step: 0.1 }, { step: -0.2 }, { loanRate: 0.09 }, { loanRate: 0 }),
  ),
);

/** Any valid scenario, with any of the keys that go beyond a level plan. */
export const anyContract = fc
  .record({
    scenario: anyScenario,
    byYear: fc.record({ death: pattern, survival: sometimes(pattern), annuity: pattern, premium: pattern }),
    maturity: sometimes(fc.constantFrom(0, 0.5)),
    refund: sometimes(fc.constantFrom({ onDeath: 1, interest: 0.03 }, { onDeath: 0.5, years: 3 }, { atTerm: 0.3 })),
    premium: sometimes(fc.constantFrom(0.004, 0.05)),
    annuity: fc.constantFrom(
      {},
      { annuityYears: 8 },
      { term: 0, annuityInArrears: true },
      { annuityInArrears: true, annuityYears: 5 },
    ),
    until: fc.constantFrom('first-death', 'last-death', 'last-death'),
    multiples: sometimes(fc.constant([0.5, 0.8, 1.1])),
    of: fc.constantFrom(...ZILLMER_BASES),
    costs: fc.constantFrom('none', 'plain', 'byYear'),
  })
  .map(({ scenario, byYear, maturity, refund, premium, annuity, until, multiples, of, costs }) => {
    const { plan, benefit, secondLife } = scenario.policy;
    const isAnnuity = plan === 'deferred-annuity';
    const year = (share) => ({ ofPremium: share, perPolicy: benefit / 900, ofBenefit: share / 100 });
    const expenses = {
      plain: { firstYear: year(0.3), renewal: year(0.05), perClaim: benefit / 200 },
      byYear: { byYear: [year(0.3), year(0.1), year(0.02)], afterPremiums: year(0.01) },
    }[costs];
    const policy = {
      ...scenario.policy,
      ...(isAnnuity && annuity),
      byYear: { ...byYear, annuity: isAnnuity ? byYear.annuity : undefined },
      maturity,
      refund,
      premium: premium && premium * benefit,
      secondLife: secondLife && { ...secondLife, until },
    };
    return JSON.parse(
      JSON.stringify({
        ...scenario,
        policy,
        expenses,
        zillmer: { of },
        mortality: { ...scenario.mortality, multiples },
      }),
    );
  })
  .filter((scenario) => attempt(() => modelOf(scenario)).ok);
