import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import published from '../cases/published.json';
import { modelOf } from '../model';
import { attempt } from '../problem';
import { expectNear, REVANI, seeded, withPolicy } from '../testing';
import { explain } from './explain';
import { SUSPECTS } from './suspects';
import { figuresOf } from './trial';

const illinois = { scenario: REVANI, series: 'illinois', of: 'reserve' };
const years = (count) => Array.from({ length: count }, (_, index) => index + 1);
const column = (trial, count = 25, decimals = 2) => {
  const at = figuresOf(trial);
  return years(count).map((year) => ({ year, value: Number(at(year).toFixed(decimals)), unit: 10 ** -decimals }));
};
const ids = ({ changes }) => changes.map(({ id }) => id);

test.each(['illinois', 'net-level'])("Revani's printed %s reserves rest on √1.07", (series) => {
  const printed = years(30).map((year) => ({
    year,
    value: published[0].expect[`methods.${series}.reserves.${year}`],
    unit: 1e-4,
  }));
  const { matches, explanations } = explain({ ...illinois, series }, printed);
  expect(matches).toBe(false);
  expect(explanations).toMatchObject([
    { changes: [{ id: 'claimFactor', details: { root: 0.07 } }], weak: false, slips: [] },
  ]);
});

test("Lestari's printed gross reserves are those of age 19", () => {
  const { scenario } = published.find(({ name }) => name === 'Lestari 4.5.2, reserves');
  const printed = [
    237, 553, 885, 1233, 1599, 1984, 2387, 2811, 3255, 3720, 4207, 4718, 5253, 5812, 6396, 7008, 7646, 8312,
  ];
  const given = { scenario: { ...scenario, policy: { ...scenario.policy, age: 20 } }, series: 'gross', of: 'reserve' };
  const { explanations } = explain(
    given,
    printed.map((value, index) => ({ year: index + 1, value, unit: 1 })),
  );
  expect(explanations[0]).toMatchObject({ changes: [{ id: 'age', details: { to: 19 } }], slips: [] });
});

test('right figures match, with gaps, rounded or cut short', () => {
  expect(
    explain(
      illinois,
      column(illinois).filter(({ year }) => year % 3),
    ).matches,
  ).toBe(true);
  expect(
    explain(
      illinois,
      column(illinois).map(({ year, value }) => ({ year, value: Math.floor(value), unit: 1 })),
    ).matches,
  ).toBe(true);
});

test('planted slips, one or two, are recovered as changes that reproduce the figures', { tags: ['slow'] }, () => {
  const planted = { interest: 0.0475, claimFactor: 1.0213, benefit: 73_500_000, multiple: 1.35, zillmerRate: 0.035 };
  const plant = (trial, [suspect, pick]) => {
    if (suspect.set) return suspect.set(trial, planted[suspect.id]);
    const variants = suspect.variants(trial, [], years(25));
    return variants[pick % variants.length]?.trial ?? trial;
  };
  // The search does not pair a wide suspect with another, or with a number that is solved for.
  const isSearched = (pair) =>
    !pair.some(({ wide }) => wide) || pair.filter(({ wide, set }) => wide || set).length === 1;
  const slips = fc.subarray(SUSPECTS, { minLength: 1, maxLength: 2 }).filter(isSearched);
  const policy = fc.constantFrom(
    {},
    { plan: 'whole-life', term: undefined, premiumYears: 30, age: 33 },
    { plan: 'term', premiumYears: 30 },
  );
  fc.assert(
    fc.property(policy, slips, fc.nat(), (change, suspects, pick) => {
      const given = { ...illinois, scenario: withPolicy(change) };
      const truth = suspects.map((suspect) => [suspect, pick]).reduce(plant, given);
      const figures = attempt(() => column(truth, 25, truth.scenario.policy.benefit > 1000 ? 2 : 6));
      fc.pre(figures.ok);
      const { matches, explanations } = explain(given, figures.value);
      if (matches) return;
      expect(explanations[0].changes.length).toBeLessThanOrEqual(suspects.length);
      const found = figuresOf(explanations[0].trial);
      for (const { year, value, unit } of figures.value) expectNear(found(year), value, 0.55 * unit);
    }),
    seeded(200),
  );
});

test('figures with random noise get no explanation', () => {
  const random = randomLcg(4);
  for (const size of [1e-6, 1e-4, 1e-2]) {
    const noisy = column(illinois).map((figure) => ({
      ...figure,
      value: Number((figure.value * (1 + size * (random() - 0.5))).toFixed(2)),
    }));
    expect(explain(illinois, noisy)).toMatchObject({ matches: false, explanations: [] });
  }
});

test('a few wrong years are typing slips, alone or beside another slip', () => {
  const mistyped = (trial) =>
    column(trial).map((figure) => (figure.year % 11 ? figure : { ...figure, value: figure.value + 900 }));
  expect(explain(illinois, mistyped(illinois)).explanations).toMatchObject([{ changes: [], slips: [11, 22] }]);
  const [best] = explain(
    illinois,
    mistyped({ ...illinois, scenario: { ...REVANI, interest: { rate: 0.055 } } }),
  ).explanations;
  expect([ids(best), best.slips]).toEqual([['interest'], [11, 22]]);
});

test('a single premium is met by some interest rate, and that is called weak', () => {
  const { explanations } = explain({ ...illinois, series: 'net-level', of: 'premium' }, [
    { year: 0, value: 1_712_345.67, unit: 0.01 },
  ]);
  expect(explanations.flatMap(ids)).toContain('interest');
  expect(explanations.every(({ weak }) => weak)).toBe(true);
});

const ZILLMER = { scenario: { ...REVANI, zillmer: { rate: 0.05 } }, series: 'zillmer', of: 'reserve' };
const policyOf = (policy) => ({ scenario: { ...ZILLMER.scenario, policy: { ...REVANI.policy, ...policy } } });
const GROWING = {
  ...ZILLMER,
  ...policyOf({ byYear: { death: { growth: 0.04 } }, refund: { onDeath: 1, interest: 0.03 } }),
};

test.each([
  [ZILLMER, { floored: true }, { id: 'floored' }],
  [ZILLMER, { arrears: 'all' }, { id: 'arrears' }],
  [ZILLMER, { arrears: 'reserve' }, { id: 'arrears' }],
  [ZILLMER, { added: true }, { id: 'added' }],
  [ZILLMER, policyOf({ premiumYears: 12 }), { id: 'anyPremiumYears', details: { to: 12 } }],
  [ZILLMER, policyOf({ plan: 'term' }), { id: 'plan' }],
  [ZILLMER, { scenario: { ...REVANI, zillmer: { rate: 0.05, of: 'premiums' } } }, { id: 'zillmerBase' }],
  [ZILLMER, policyOf({ claims: { factor: 1.06 } }), { id: 'claimFactor', details: { cause: 'undiscounted' } }],
  [
    ZILLMER,
    { scenario: { ...ZILLMER.scenario, interest: { rate: Math.expm1(0.06) } } },
    { details: { cause: 'fromForce' } },
  ],
  [
    GROWING,
    policyOf({ ...GROWING.scenario.policy, byYear: { death: { step: 0.04 } } }),
    { details: { slip: 'simple' } },
  ],
  [
    GROWING,
    policyOf({ ...GROWING.scenario.policy, refund: { onDeath: 1 } }),
    { details: { slip: 'noRefundInterest' } },
  ],
])('names the slip %#', (given, slip, change) => {
  const theirs = figuresOf({ ...given, ...slip });
  const figures = Array.from({ length: 29 }, (_, index) => ({
    year: index + 1,
    value: Number(theirs(index + 1).toFixed(2)),
    unit: 0.01,
  }));
  expect(explain(given, figures).explanations[0]).toMatchObject({ changes: [change], slips: [] });
});

test('one mistyped figure among five is called a typing slip', () => {
  const figures = column(illinois, 5).map((figure) => (figure.year === 3 ? { ...figure, value: 3769532.25 } : figure));
  expect(explain(illinois, figures).explanations).toMatchObject([{ changes: [], slips: [3] }]);
});

test.each([
  ['illinois', undefined, 20],
  ['new-jersey', undefined, 20],
  ['zillmer', { years: 10 }, 10],
])('β kept past its period is named for that under %s, not as another method', (series, zillmer, year) => {
  const scenario = { ...REVANI, zillmer };
  const { contract, valuation } = modelOf(scenario);
  const figures = Array.from({ length: 29 }, (_, at) => ({
    year: at + 1,
    value: Math.round(contract.benefits[at + 1] - valuation.methods[series].beta * contract.annuity[at + 1]),
    unit: 1,
  }));
  const [first] = explain({ scenario, series, of: 'reserve' }, figures).explanations;
  expect(first.changes).toEqual([{ id: 'period', details: { slip: 'kept', year } }]);
});

test('a row that is missing from a column with no years is found', () => {
  const { reserves } = modelOf(REVANI).valuation.methods.illinois;
  const figures = reserves
    .slice(1)
    .toSpliced(11, 1)
    .map((value, at) => ({ year: at + 1, value: Math.round(value), unit: 1 }));
  const { explanations } = explain({ scenario: REVANI, series: 'illinois', of: 'reserve' }, figures);
  expect(explanations.map(({ changes }) => changes)).toEqual([[{ id: 'missingRow', details: { year: 12 } }]]);
});

test('a missing row is named by its own year, though the column starts from year 0', () => {
  const values = [0, ...column(illinois).map(({ value }) => value)].toSpliced(7, 1);
  const [{ changes }] = explain(
    illinois,
    values.map((value, at) => ({ year: at + 1, value, unit: 0.01 })),
  ).explanations;
  expect(changes).toContainEqual({ id: 'missingRow', details: { year: 7 } });
});
