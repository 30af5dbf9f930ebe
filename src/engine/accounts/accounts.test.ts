import fc from 'fast-check';
import { expect, test } from 'vitest';
import accounts from '../cases/accounts.json';
import goals from '../cases/goals.json';
import { modelOf } from '../model';
import { attempt } from '../problem';
import { valuationAt } from '../result';
import { anyScenario, expectCase, expectNear, REVANI, seeded, withPolicy } from '../testing';
import { exactReserve, forcesAt } from './exact';
import { recursionOf } from './recursion';
import { solveFor } from './solve';

test.each(accounts)('$name', (example) => expectCase(valuationAt(modelOf(example.scenario), example.at), example));
test.each(goals)('solving: $name', (example) => expectCase(solveFor(example.scenario, example), example));

function forAnyModel(more, check, runs = 60) {
  fc.assert(
    fc.property(anyScenario, (scenario) => {
      const outcome = attempt(() => modelOf({ ...scenario, ...more }));
      if (outcome.ok) check(outcome.value, 1e-7 * scenario.policy.benefit);
    }),
    seeded(runs),
  );
}

test('every line of a year adds up, and only a floor leaves a difference', () =>
  forAnyModel({}, ({ contract, valuation }, tolerance) => {
    for (const [id, method] of Object.entries(valuation.methods))
      for (let t = 0; t < contract.lastYear; t++) {
        const { opening, premium, annuity, interest, risk, survival, floor, closing } = recursionOf(
          contract,
          method,
          t,
        );
        expectNear(opening + premium - annuity + interest - risk - survival + floor, closing, tolerance);
        if (id !== 'crvm') expect(floor).toBe(0);
      }
  }));

test('the gains add up to the profit, and at the earned rate every method has the same value', () => {
  const expenses = {
    initial: { ofPremium: 0.2 },
    yearly: { ofBenefit: 0.001 },
    commission: [0.3, 0.02],
    inflation: 0.03,
  };
  const bestEstimate = {
    discount: { rate: 0.07 },
    lapses: [0.1, 0.03],
    surrender: [0, 0.6],
    mortalityTimes: 0.8,
    expenses,
  };
  forAnyModel({ bestEstimate, profitTest: { hurdle: 0.07 } }, (model, tolerance) => {
    const valuation = valuationAt(model);
    for (const { vector, gains, npv } of Object.values(valuation.profit.methods)) {
      vector.forEach((profit, t) =>
        expectNear(
          Object.values(gains).reduce((sum, gain) => sum + gain[t], 0),
          profit,
          tolerance,
        ),
      );
      expectNear(npv, -valuation.bestEstimate.reserves[0], 100 * tolerance);
    }
  });
});

test('an alteration that changes nothing gives the same premium', () =>
  forAnyModel({ alteration: { at: 1 } }, ({ valuation }, tolerance) =>
    expectNear(valuation.altered.premium, valuation.netPremium, tolerance),
  ));

test('with continuous premiums and immediate claims, the exact reserve solves Thiele’s equation', () => {
  const { contract, valuation } = modelOf(withPolicy({ claims: 'immediate', premiumsPerYear: 'continuous' }));
  const at = (duration) => exactReserve(contract, valuation.methods['net-level'], duration);
  const { delta, mu } = forcesAt(contract, 5.3);
  expectNear((at(5.3001) - at(5.2999)) / 0.0002, delta * at(5.3) + valuation.netPremium - mu * (1e8 - at(5.3)), 1);
});

test('a death benefit plus the reserve holds beside a refund', () => {
  const policy = { deathPlusReserve: true, refund: { onDeath: 1 } };
  const { contract, valuation } = modelOf(withPolicy(policy));
  expectNear(contract.flows.benefits.death[9], 1e8 + valuation.methods['net-level'].reserves[10], 1e-3);
});

test('an input in whole years gives the first value that reaches the target', () => {
  const premiumAt = (age) => modelOf(withPolicy({ age })).valuation.netPremium;
  const soThat = `netPremium=${(premiumAt(52) + premiumAt(53)) / 2}`;
  expect(solveFor(REVANI, { for: 'policy.age', soThat })).toMatchObject({
    value: 53,
    figure: expect.closeTo(premiumAt(53), 4),
  });
});

test.each([
  ['outOfReach', () => solveFor(REVANI, { for: 'interest.rate', soThat: 'netPremium=-1' })],
  ['notAnInput', () => solveFor(REVANI, { for: 'policy.plan', soThat: 'netPremium=1' })],
  ['alterationTooLate', () => modelOf({ ...REVANI, alteration: { at: 30 } })],
  ['nothingToFind', () => modelOf({ ...REVANI, alteration: { at: 10, policy: { premiumYears: 10 } } })],
  ['negativeAlteration', () => modelOf({ ...REVANI, alteration: { at: 20, policy: { benefit: 1 } } })],
  ['profitNeedsEstimate', () => modelOf({ ...REVANI, profitTest: { hurdle: 0.1 } })],
  ['atOutside', () => valuationAt(modelOf(REVANI), [31])],
])('%s is refused', (code, job) => expect(attempt(job).cause.code).toBe(code));

test('at the end of the term, both reserves are the maturity amount', () =>
  expect(valuationAt(modelOf(REVANI), [30]).methods.illinois.at).toEqual([{ exact: 1e8, interpolated: 1e8 }]));
