import fc from 'fast-check';
import { test } from 'vitest';
import { modelOf } from '../model';
import { expectNear, REVANI, seeded } from '../testing';
import { FLOWS } from '../valuation';
import { plainPresentValues } from './plain';
import { PolicyEstimate } from './policy';
import { estimateYears } from './years';

const rate = (most) => fc.integer({ min: 0, max: 1000 }).map((share) => (most * share) / 1000);

const policies = fc.record({
  plan: fc.constantFrom('term', 'endowment', 'pure-endowment', 'deferred-annuity'),
  age: fc.integer({ min: 20, max: 60 }),
  term: fc.integer({ min: 6, max: 25 }),
  premiumYears: fc.integer({ min: 1, max: 6 }),
  premiumsPerYear: fc.constantFrom(1, 2, 4, 12),
  benefit: fc.constant(1e6),
});

const estimates = fc.record({
  discount: fc.record({ curve: fc.tuple(fc.tuple(fc.constant(1), rate(0.1)), fc.tuple(fc.constant(15), rate(0.1))) }),
  claims: fc.constantFrom('month-start', 'mid-month', 'month-end', 'year-end'),
  lapses: fc.array(rate(0.3), { minLength: 1, maxLength: 3 }),
  timing: fc.constantFrom('monthly', 'yearly'),
  surrender: fc.oneof(fc.array(rate(1), { minLength: 1, maxLength: 3 }), fc.constant({ ofBenefit: [0, 0.02] })),
  expenses: fc.record({
    initial: fc.record({ perPolicy: rate(500), ofBenefit: rate(0.01), ofPremium: rate(0.3) }),
    yearly: fc.record({ perPolicy: rate(50), ofBenefit: rate(0.001) }),
    commission: fc.array(rate(0.5), { minLength: 1, maxLength: 3 }),
    perClaim: rate(100),
    inflation: rate(0.05),
  }),
});

test('the best estimate is what its plain version gives, at any month', () => {
  fc.assert(
    fc.property(policies, estimates, fc.nat(70), (policy, bestEstimate, month) => {
      const { scenario, contract, valuation } = modelOf({ ...REVANI, policy, bestEstimate });
      const given = [scenario, bestEstimate, contract, valuation.methods['net-level'].reserves];
      const fast = new PolicyEstimate(...given).presentValues({ month, early: false });
      const plain = plainPresentValues(estimateYears(...given), policy.benefit, valuation.bestEstimate.premium, month);
      for (const flow of FLOWS) expectNear(fast[flow], plain[flow], 1e-5, flow);
    }),
    seeded(60),
  );
});
