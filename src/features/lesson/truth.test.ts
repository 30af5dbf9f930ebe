/** What the lesson says and draws must follow from its figures, whatever the policy. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { reservesOf } from '../../engine/model';
import { REVANI, seeded } from '../../engine/testing';
import { plotOf } from './drawing';
import { deathsIn, firstYearKind, fundAt, groupFlows, holding, loanAt } from './figures';

const scenarios = fc
  .record({
    plan: fc.constantFrom('term', 'endowment', 'pure-endowment'),
    age: fc.integer({ min: 20, max: 60 }),
    term: fc.integer({ min: 5, max: 35 }),
    benefit: fc.constant(1e8),
    byYear: fc.constantFrom(undefined, { death: { loanRate: 0.1 } }),
  })
  .map((policy) => ({ ...REVANI, policy: { ...policy, byYear: policy.plan === 'term' ? policy.byYear : undefined } }));

test('premiums are called far more than claims only when they are, and deaths are rounded to the nearest', () => {
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const { alive, premiums, claims } = groupFlows(reservesOf(scenario).contract);
      const kind = firstYearKind(premiums[0], claims[0]);
      expect([kind === 'farMore', kind === 'less']).toEqual([premiums[0] > 3 * claims[0], premiums[0] <= claims[0]]);
      for (let year = 1; year < alive.length; year++)
        expect(Math.abs(deathsIn(alive, year) - (alive[year - 1] - alive[year]))).toBeLessThanOrEqual(0.5);
    }),
    seeded(100),
  );
});

test('a share of the fund is drawn at its own height, at any premium', () => {
  fc.assert(
    fc.property(scenarios, fc.integer({ min: 40, max: 190 }), (scenario, percent) => {
      const { contract } = reservesOf(scenario);
      const { shares } = fundAt(contract, (contract.netPremium * percent) / 100);
      const plot = plotOf({ left: 0, top: 0, right: 100, bottom: 100, em: 10 }, [0, 1], holding([0, 1], shares));
      for (const share of shares) {
        expect(Math.abs(plot.y(share) - 50)).toBeLessThanOrEqual(50);
        expect(plot.valuesAt(0, plot.y(share))[1]).toBeCloseTo(share, 3);
      }
    }),
    seeded(100),
  );
});

test('the guess that leaves out interest is always too low', () => {
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const { netPremium, premiumYears } = reservesOf(scenario).contract;
      const { beta, relief, years } = loanAt(scenario, netPremium / 2, premiumYears);
      expect(relief / (years - 1)).toBeLessThan(beta - netPremium);
    }),
    seeded(100),
  );
});
