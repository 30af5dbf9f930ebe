import fc from 'fast-check';
import { expect, test } from 'vitest';
import cases from '../cases/more-lives.json';
import { modelOf } from '../model';
import { attempt } from '../problem';
import { LAST_DEATHS } from '../scenario';
import { expectCase, expectNear, REVANI, seeded, withPolicy } from '../testing';
import { COPULA_IDS, COPULA_SIDES, COPULAS, thetaFor } from './copulas';

test.each(cases)('$name', (example) => expectCase(modelOf(example.scenario).valuation, example));

const couple = (dependence, until, more = {}) =>
  withPolicy({
    plan: 'whole-life',
    term: undefined,
    secondLife: { age: 33, mortality: { table: 'tmi-2019', sex: 'female' }, until, dependence },
    ...more,
  });

test('at any θ the pair’s rates are chances, and the first and last deaths together are the two lives', () =>
  fc.assert(
    fc.property(
      fc.constantFrom(...COPULA_IDS),
      fc.constantFrom(0, 1e-9, 0.03, 0.5, 0.52, 1),
      fc.constantFrom(...COPULA_SIDES),
      (family, share, of) => {
        const [least, most] = COPULAS[family].range;
        const [dependent, independent] = [{ family, theta: least + share * (most - least), of }, undefined].map(
          (dependence) => LAST_DEATHS.map((until) => modelOf(couple(dependence, until, { premiumYears: 1 }))),
        );
        for (const { contract } of dependent) expect(contract.basis.life.q.every((q) => q >= 0 && q <= 1)).toBe(true);
        const [own, theirs] = [dependent, independent].map(
          ([first, last]) => first.valuation.singlePremium + last.valuation.singlePremium,
        );
        expectNear(own, theirs, 1e-3);
      },
    ),
    seeded(60),
  ));

test('Kendall’s τ gives θ back', () => {
  expectNear(COPULAS.frank.tau(3.367), 0.3383, 1e-3);
  for (const family of COPULA_IDS) expectNear(COPULAS[family].tau(thetaFor(family, 0.4)), 0.4, 1e-6);
  expectNear(COPULAS.frank.tau(-5), -COPULAS.frank.tau(5), 1e-9);
});

test.each([
  ['outOfRange', 'policy.secondLife.dependence.theta', couple({ family: 'gumbel', theta: 0.5 })],
  [
    'dependenceOfThree',
    'policy.secondLife.dependence',
    couple({ family: 'frank', theta: 2 }, undefined, { thirdLife: { age: 9, mortality: REVANI.mortality } }),
  ],
  ['thirdNeedsSecond', 'policy.thirdLife', withPolicy({ thirdLife: { age: 9, mortality: REVANI.mortality } })],
])('%s is refused at %s', (code, field, scenario) =>
  expect(attempt(() => modelOf(scenario)).cause).toMatchObject({ code, field }),
);
