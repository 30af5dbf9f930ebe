import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf } from '../model';
import { attempt } from '../problem';
import { anyContract, expectNear, REVANI, seeded } from '../testing';
import { FLOWS } from '../valuation';
import { PolicyEstimate } from './policy';

const monthly = (frequency) => (frequency === 'continuous' ? 12 : frequency);

test("with no lapses, year-end claims and the scenario's own basis under a constant force, it is the gross premium reserve", () =>
  fc.assert(
    fc.property(anyContract, fc.constantFrom(0, 0.03, 0.07), (given, rate) => {
      const { premiumsPerYear, annuityPerYear, benefit } = given.policy;
      const policy = {
        ...given.policy,
        claims: 'year-end',
        premiumsPerYear: monthly(premiumsPerYear),
        annuityPerYear: monthly(annuityPerYear),
      };
      const outcome = attempt(() =>
        modelOf({
          ...given,
          policy,
          interest: { rate },
          fractionalAges: 'constant-force',
          expenses: {
            firstYear: { ofPremium: 0.3, perPolicy: benefit / 50 },
            renewal: { ofPremium: 0.04 },
            perClaim: benefit / 100,
          },
          bestEstimate: {
            discount: { rate },
            claims: 'year-end',
            expenses: { initial: { perPolicy: benefit / 50 }, commission: [0.3, 0.04], perClaim: benefit / 100 },
          },
        }),
      );
      fc.pre(outcome.ok);
      const { gross, bestEstimate } = outcome.value.valuation;
      gross.reserves.forEach((reserve, t) =>
        expectNear(
          bestEstimate.reserves[t],
          reserve,
          1e-9 * Math.max(benefit, outcome.value.contract.benefits[t]),
          `year ${t}`,
        ),
      );
    }),
    seeded(120),
  ));

test('at no interest, the cash flows add up to the present values, from any month', () =>
  fc.assert(
    fc.property(
      anyContract,
      fc.nat(200),
      fc.constantFrom('mid-month', 'year-end'),
      fc.constantFrom(0.1, 1),
      (given, month, claims, lapse) => {
        const estimate = {
          discount: { rate: 0 },
          claims,
          lapses: [lapse, 0.05],
          surrender: [0, 0.8],
          expenses: { yearly: { perPolicy: 3 }, perClaim: 9, inflation: 0.04 },
        };
        const { scenario, contract, valuation } = modelOf(given);
        const policy = new PolicyEstimate(scenario, estimate, contract, valuation.methods['net-level'].reserves);
        const start = { month: month % (12 * contract.lastYear), early: true };
        const [values, flows] = [policy.presentValues(start), policy.cashFlows(start)];
        for (const flow of FLOWS)
          expectNear(
            flows[flow].reduce((a, b) => a + b, 0),
            values[flow],
            1e-9 * Math.max(1, values[flow]),
            flow,
          );
      },
    ),
    seeded(80),
  ));

test.each([
  [{ lapses: [0.1, 1.2] }, 'bestEstimate.lapses.1'],
  [{ lapses: [] }, 'bestEstimate.lapses'],
  [
    {
      discount: {
        curve: [
          [5, 0.05],
          [2, 0.04],
        ],
      },
    },
    'bestEstimate.discount.curve.1',
  ],
  [{ surrender: 'cash-value' }, 'bestEstimate.surrender'],
  [{ mortality: { law: 'de-moivre', omega: 60 } }, 'bestEstimate.mortality'],
])('%j is refused at its field', (keys, field) => {
  expect(attempt(() => modelOf({ ...REVANI, bestEstimate: { discount: { rate: 0.05 }, ...keys } })).cause.field).toBe(
    field,
  );
});
