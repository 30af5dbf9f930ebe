import fc from 'fast-check';
import { expect, test } from 'vitest';
import recipes from '../cases/recipes.json';
import { ratesOf } from '../mortality/life';
import { attempt } from '../problem';
import { expectCase, expectNear, seeded } from '../testing';
import { exposureAs, totalDeaths } from './counts';
import { testsOfFit } from './fit-tests';
import { followRecipe } from './recipe';

test.each(recipes)('$name', (example) => expectCase(followRecipe(example.recipe), example));

const COUNTS = recipes[0].recipe.from;
const TMI = { table: 'tmi-2019', sex: 'male' };

test('a graduation keeps the total of the deaths, at any order and smoothing, and across an age with no exposure', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 4 }),
      fc.constantFrom(undefined, 1, 500, 1e8),
      fc.nat(46),
      (order, smoothing, gap) => {
        const from = { ...COUNTS, deaths: COUNTS.deaths.with(gap, 0), exposure: COUNTS.exposure.with(gap, 0) };
        const { mortality, stages } = followRecipe({ from, steps: [{ graduate: { order, smoothing } }] });
        const expected = exposureAs('central', from).reduce(
          (total, years, x) => total - years * Math.log1p(-mortality.q[x]),
          0,
        );
        expectNear(expected, totalDeaths(from), 1e-4);
        expect(stages[0].found.parameters).toBeGreaterThan(order - 1e-3);
      },
    ),
    seeded(40),
  );
});

test('the tests of fit give the textbook’s chances', () => {
  const deaths = [110, 110, 110, 110, 90, 90, 90, 90, 90, 90];
  const { chiSquare, signs, runs, bands } = testsOfFit(
    { firstAge: 43, deaths },
    { firstAge: 43, q: [] },
    deaths.map(() => 100),
    2,
  );
  expectNear(chiSquare.chance, 0.265026, 1e-6);
  expectNear(signs.chance, 772 / 1024, 1e-9);
  expectNear(runs.chance, 7 / 210, 1e-9);
  expect(bands.map(({ from, to, actual }) => [from, to, actual])).toEqual([
    [43, 44, 220],
    [45, 49, 490],
    [50, 52, 270],
  ]);
});

test('a multiple acts on select rates by attained age, and a blend says that it drops them', () => {
  const from = { table: 'standard-select' };
  const { select } = followRecipe({
    from,
    steps: [
      {
        times: [
          [40, 1],
          [41, 2],
        ],
      },
    ],
  }).mortality;
  const own = ratesOf(from).select.q[40 - select.firstAge];
  expect(select.q[40 - select.firstAge]).toEqual([own[0], 2 * own[1]].map((rate) => Number(rate.toPrecision(15))));
  expect(followRecipe({ from, steps: [{ blend: { with: TMI, weight: 0.5 } }] }).notices).toContainEqual({
    code: 'ultimate-rates',
    step: 1,
  });
});

test.each([
  ['deathsAboveExposure', 'from.deaths.1', { from: { firstAge: 30, deaths: [1, 9], exposure: [10, 8] } }],
  ['noDeaths', 'from.deaths', { from: { firstAge: 30, deaths: [0, 0], exposure: [10, 8] } }],
  ['noExposure', 'from.exposure.1', { from: { firstAge: 30, deaths: [1, 0], exposure: [10, 0] } }],
  [
    'cannotGraduate',
    'steps.0.graduate',
    { from: { firstAge: 30, deaths: [0, 0, 0, 2], exposure: [90, 90, 90, 90] }, steps: [{ graduate: {} }] },
  ],
  [
    'standardLacksAge',
    'steps.0.relate.to',
    { from: COUNTS, steps: [{ relate: { to: { firstAge: 30, q: [0.1, 1] } } }] },
  ],
  ['kannistoForce', 'steps.0.close.fit', { from: TMI, steps: [{ close: { fit: [100, 111], lastAge: 120 } }] }],
  ['needsCounts', 'steps.1.graduate', { from: COUNTS, steps: [{ times: 1 }, { graduate: {} }] }],
  [
    'agesMustRise',
    'steps.0.times',
    {
      from: TMI,
      steps: [
        {
          times: [
            [50, 1],
            [40, 2],
          ],
        },
      ],
    },
  ],
  ['oneStep', 'steps.0', { from: TMI, steps: [{ times: 1, shift: 1 }] }],
])('%s is refused at %s', (code, field, recipe) =>
  expect(attempt(() => followRecipe(recipe)).cause).toMatchObject({ code, field }),
);
