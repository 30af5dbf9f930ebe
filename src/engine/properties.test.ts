import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { recursionOf } from './accounts/recursion';
import { crossChecks } from './cross-checks';
import { lossMoments } from './loss';
import { lossDistribution } from './loss-distribution';
import { modelOf } from './model';
import { premiumAt } from './reserves';
import { anyContract, anyScenario, expectNear, seeded, withPolicy } from './testing';

const contracts = fc.oneof(anyScenario, anyContract);
const forAll = (check, runs?, scenarios = anyScenario) =>
  fc.assert(
    fc.property(scenarios, (scenario) => void check(modelOf(scenario))),
    seeded(runs),
  );

test('every method starts from equivalence', () =>
  forAll(
    ({ contract, valuation }) => {
      for (const method of Object.values(valuation.methods)) {
        let [premiums, discount] = [0, 1];
        for (let t = 0; t < contract.premiumYears; t++) {
          premiums += discount * contract.premium[t] * premiumAt(contract, method, t);
          discount *= contract.basis.carry[t];
        }
        expectNear(premiums, valuation.singlePremium, 1e-10 * contract.benefit);
        expect(method.reserves[0]).toBe(0);
      }
    },
    250,
    contracts,
  ));

test('reserves obey the yearly recursion, where the Commissioners floor does not bite', () =>
  forAll(
    ({ contract, valuation }) => {
      const { basis, cost } = contract;
      for (const method of Object.values(valuation.methods)) {
        const errors = method.reserves.slice(1).map((next, t) => {
          if (method.rule === 'crvm' && (next === 0 || (t > 0 && method.reserves[t] === 0))) return 0;
          return Math.abs(
            method.reserves[t] + premiumAt(contract, method, t) * contract.premium[t] - cost[t] - basis.carry[t] * next,
          );
        });
        expectNear(Math.max(...errors), 0, 1e-10 * contract.benefit);
      }
    },
    250,
    contracts,
  ));

test('every method equals net level from k on, and the k of Illinois is min(h, 20)', () =>
  forAll(({ contract, valuation: { methods } }) => {
    for (const { modificationYears: k, reserves } of Object.values(methods)) {
      expect(reserves.slice(k)).toEqual(methods['net-level'].reserves.slice(k));
    }
    if (methods.illinois?.rule === 'illinois')
      expect(methods.illinois.modificationYears).toBe(Math.min(contract.premiumYears, 20));
  }));

test('figures scale with the benefit', () =>
  forAll(({ scenario, valuation }) => {
    const { benefit } = scenario.policy;
    const scaled = modelOf({ ...scenario, policy: { ...scenario.policy, benefit: 7 * benefit } }).valuation;
    for (const [id, { reserves }] of Object.entries(valuation.methods)) {
      expectNear(
        Math.max(...reserves.map((reserve, t) => Math.abs(scaled.methods[id].reserves[t] - 7 * reserve))),
        0,
        1e-9 * benefit,
      );
    }
    expectNear(scaled.lossDeviation[0], 7 * valuation.lossDeviation[0], 1e-9 * benefit);
  }));

test('m-thly premiums tend to continuous ones, the gap falling like 1/m', () =>
  forAll(({ scenario }) => {
    const annuity = (premiumsPerYear) =>
      modelOf({ ...scenario, policy: { ...scenario.policy, premiumsPerYear } }).contract.annuity[0];
    const gap = (m) => annuity(m) - annuity('continuous');
    // The gap is c/m + d/m² + …; these weights cancel both terms, and leave the gap at m = ∞.
    expectNear(0.2 * gap(2) - gap(4) + 1.8 * gap(12), 0, 1e-5);
    expect(Math.abs(gap(12))).toBeLessThanOrEqual(Math.abs(gap(1)) / 5 + 1e-3);
  }, 60));

test('the other reserve formulas agree, and the premium splits exactly', () =>
  forAll(
    ({ contract, valuation }) => {
      for (const year of [0, 1, Math.floor(contract.lastYear / 2), contract.lastYear]) {
        for (const method of Object.values(valuation.methods))
          for (const { id, reserve, reason } of crossChecks(contract, method, year))
            if (!reason) expectNear(reserve, method.reserves[year], 1e-7 * contract.benefit, id);
      }
      const { riskPremium, savingsPremium } = recursionOf(contract, valuation.methods['net-level'], 0);
      expectNear(riskPremium + savingsPremium, contract.netPremium * contract.premium[0], 1e-10 * contract.benefit);
    },
    250,
    contracts,
  ));

test('the distribution of the loss has the reserve as its mean, and the stated deviation', () =>
  forAll(({ contract, valuation }) => {
    const { outcomes } = lossDistribution(contract, 1);
    const sum = (term) => outcomes.reduce((total, { loss, chance }) => total + chance * term(loss), 0);
    const reserve = lossMoments(contract, 'net').mean[1];
    // Under Woolhouse the loss keeps uniform deaths, and the reserve does not.
    if (contract.basis.timing.ages !== 'woolhouse')
      expectNear(reserve, valuation.methods['net-level'].reserves[1], 1e-10 * contract.benefit);
    expectNear(
      sum(() => 1),
      1,
      1e-12,
    );
    expectNear(
      sum((loss) => loss),
      reserve,
      1e-4 * contract.benefit,
    );
    expectNear(Math.sqrt(sum((loss) => (loss - reserve) ** 2)), valuation.lossDeviation[1], 1e-4 * contract.benefit);
  }, 60));

test('the chance of a loss under a constant force is the textbook figure', () => {
  const policy = {
    plan: 'whole-life',
    term: undefined,
    premiumYears: undefined,
    claims: 'immediate',
    premiumsPerYear: 'continuous',
  };
  const basis = {
    mortality: { law: 'constant-force', mu: 0.04 },
    interest: { rate: Math.expm1(0.06) },
    fractionalAges: 'constant-force',
  };
  expectNear(
    lossDistribution(modelOf(withPolicy(policy, basis)).contract, 0).chancePositive,
    1 - 0.4 ** (0.04 / 0.06),
    1e-10,
  );
});

test.each([
  { plan: 'endowment', claims: 'immediate', premiumsPerYear: 4 },
  { plan: 'term', claims: 'mid-year', premiumsPerYear: 12, age: 60 },
  { plan: 'deferred-annuity', annuityPerYear: 12, premiumsPerYear: 2 },
])('simulated lifetimes give lossDeviation: $plan', (policy) => {
  const { scenario, contract, valuation } = modelOf(withPolicy({ ...policy, benefit: 1 }));
  const { plan, claims, term, premiumYears, premiumsPerYear, annuityPerYear } = scenario.policy;
  const random = randomLcg(7);
  const paid = (from, until, m) => (1.06 ** -from - 1.06 ** -(Math.ceil(until * m) / m)) / (m * (1 - 1.06 ** (-1 / m)));
  const lives = 200_000;
  let squares = 0;
  for (let life = 0; life < lives; life++) {
    const year = contract.basis.life.q.findIndex((q) => random() < q);
    const death = year + random();
    let loss = -valuation.netPremium * paid(0, Math.min(death, premiumYears), premiumsPerYear);
    if (plan === 'deferred-annuity') loss += death > term ? paid(term, death, annuityPerYear) : 0;
    else if (death < term) loss += 1.06 ** -(claims === 'immediate' ? death : year + 0.5);
    else if (plan === 'endowment') loss += 1.06 ** -term;
    squares += loss ** 2;
  }
  expectNear(Math.sqrt(squares / lives) / valuation.lossDeviation[0], 1, 0.01);
});
