import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chanceOfPassing, normalTail, premiumFor } from './block';
import { lossMoments } from './loss';
import { lossDistribution } from './loss-distribution';
import { modelOf } from './model';
import { PLANS } from './plans';
import { anyScenario, expectNear, seeded, withPolicy } from './testing';

const changed = (scenario, policy) => modelOf({ ...scenario, policy: { ...scenario.policy, ...policy } });

test('a level pattern changes nothing', () => {
  const level = fc.constantFrom([1], [1, 1, 1], { growth: 0 }, { step: 0 });
  fc.assert(
    fc.property(anyScenario, level, (scenario, pattern) => {
      const { onDeath, annuity } = PLANS[scenario.policy.plan];
      const byYear = {
        premium: pattern,
        survival: [0],
        ...(onDeath && { death: pattern }),
        ...(annuity && { annuity: pattern }),
      };
      expect(changed(scenario, { byYear }).valuation).toEqual(modelOf(scenario).valuation);
    }),
    seeded(80),
  );
});

test("two contracts' benefit values add", () => {
  const list = fc.array(
    fc.integer({ min: 1, max: 30 }).map((tenths) => tenths / 10),
    { minLength: 4, maxLength: 4 },
  );
  const streams = fc.record({ death: list, survival: list });
  fc.assert(
    fc.property(anyScenario, streams, streams, (scenario, one, other) => {
      const sum = (key) => one[key].map((multiple, t) => multiple + other[key][t]);
      const alone = { maturity: 0, plan: scenario.policy.term ? 'term' : 'whole-life' };
      const [a, b, both] = [one, other, { death: sum('death'), survival: sum('survival') }].map(
        (byYear) => changed(scenario, { ...alone, byYear }).contract.benefits,
      );
      both.forEach((value, t) => expectNear(a[t] + b[t], value, 1e-12 * Math.max(value, scenario.policy.benefit)));
    }),
    seeded(60),
  );
});

test('simulated lifetimes give both loss deviations', () => {
  const expenses = {
    firstYear: { ofPremium: 0.4, perPolicy: 0.01 },
    renewal: { ofPremium: 0.05, perPolicy: 0.002 },
    perClaim: 0.05,
  };
  const byYear = { death: { growth: 0.03 }, survival: [0, 0, 0.1], premium: { step: 0.05 } };
  const policy = {
    age: 60,
    term: 15,
    premiumYears: 10,
    benefit: 1,
    claims: 'immediate',
    premium: 0.2,
    refund: { onDeath: 0.5 },
    byYear,
  };
  const { contract, valuation } = modelOf(withPolicy(policy, { expenses }));
  const random = randomLcg(11);
  const losses = Array.from({ length: 200_000 }, () => {
    let [net, gross, paid] = [0, 0, 0];
    for (let t = 0; t < 15; t++) {
      const weight = t < 10 ? 1 + 0.05 * t : 0;
      const year = t === 0 ? expenses.firstYear : expenses.renewal;
      paid += 0.2 * weight;
      const dies = random() < contract.basis.life.q[t];
      const discount = 1.06 ** -(t + (dies ? random() : 1));
      const benefit = discount * (dies ? 1.03 ** t + 0.5 * paid : (t >= 2 ? 0.1 : 0) + Number(t === 14));
      net += benefit - 1.06 ** -t * weight * valuation.netPremium;
      gross +=
        benefit + (dies ? 0.05 * discount : 0) + 1.06 ** -t * (year.perPolicy - 0.2 * weight * (1 - year.ofPremium));
      if (dies) break;
    }
    return [net, gross];
  });
  [valuation.lossDeviation[0], valuation.gross.lossDeviation[0]].forEach((deviation, kind) => {
    const mean = (power) => losses.reduce((total, loss) => total + loss[kind] ** power, 0) / losses.length;
    expectNear(Math.sqrt(mean(2) - mean(1) ** 2) / deviation, 1, 0.01);
  });
});

test('a percentile of the loss is the published one', () => {
  const policy = {
    plan: 'whole-life',
    age: 35,
    benefit: 100_000,
    claims: 'immediate',
    premiumsPerYear: 'continuous',
    premium: 560,
  };
  const { contract } = modelOf({ policy, mortality: { table: 'sult' }, interest: { rate: 0.05 } });
  expectNear(lossDistribution(contract, 0, 'gross').percentile(0.75), 689.27, 0.005);
});

test('the premium for a block is the published one, and gives the chance asked for', () => {
  const scenario = {
    policy: { plan: 'whole-life', age: 60, benefit: 100_000 },
    mortality: { table: 'ilt' },
    interest: { rate: 0.06 },
  };
  const block = { policies: 10_000, amount: 0 };
  const premium = premiumFor(modelOf(scenario), 'net', block, 0.01);
  expectNear(premium, 3379.6, 0.005);
  const { mean, deviation } = lossMoments(changed(scenario, { premium }).contract, 'gross');
  expectNear(chanceOfPassing(block, mean[0], deviation[0]), 0.01, 1e-9);
  expectNear(normalTail(5) / 2.866515718791939e-7, 1, 1e-12);
});
