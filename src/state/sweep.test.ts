/** Sweeps, grids and tables of cases. */
import { expect, test } from 'vitest';
import { modelOf } from '../engine/model';
import { REVANI, withPolicy } from '../engine/testing';
import { caseNotes, caseTables, valueCases } from '../files/case-tables';
import { casesIn, usualCases, valuesFor } from './cases';
import { OPENING } from './document';
import { readLink, writeLink } from './link';
import { applyBoth, countOf, fallsBack, figureOf, pointOf, rangeOf, usable, variantsOf } from './sweep';
import { PAIR } from './testing';

const MODEL = modelOf(REVANI);
const FOR_LIFE = modelOf(withPolicy({ plan: 'whole-life', term: undefined }));
const reservesAt = (policy, method) => modelOf(withPolicy(policy)).valuation.methods[method].reserves;
const variants = (input, range) => variantsOf(input, range, OPENING.scenario, [PAIR], 'en');

test('a range that is left out follows the policy', () => {
  const usual = (input, coarse, model = MODEL) => Object.values(rangeOf({ input }, model, coarse));
  expect(['interest', 'age', 'term', 'multiple'].map((input) => usual(input))).toEqual([
    [0.02, 0.08, 0.01],
    [20, 60, 5],
    [10, 40, 5],
    [0.5, 2, 0.25],
  ]);
  const short = modelOf(withPolicy({ term: 9, premiumYears: 9 }));
  expect([[false], [true], [true, FOR_LIFE], [true, short]].map((rest) => usual('premiumYears', ...rest))).toEqual([
    [2, 30, 1],
    [5, 30, 5],
    [5, 40, 5],
    [2, 9, 1],
  ]);
  expect([2, 0, -1].map((step) => rangeOf({ input: 'age', from: 0, to: 9, step }, MODEL))).toEqual(
    [2, 5, 5].map((step) => ({ from: 0, to: 9, step })),
  );
  expect(rangeOf({ input: 'sex' }, MODEL)).toBeUndefined();
});

test('an axis that the plan lacks, or that is taken, gives way', () => {
  const term = { input: 'term', from: 5 };
  expect([usable(term, MODEL), usable(term, FOR_LIFE), usable({ input: 'interest' }, FOR_LIFE, 'interest')]).toEqual([
    term,
    { input: 'interest' },
    { input: 'age' },
  ]);
});

test('a range runs upwards to its end, without rounding, and has at most 60 values', () => {
  expect(variants('interest', { from: 0.3, to: 0.1, step: 0.1 }).map(({ x, label }) => [x, label])).toEqual([
    [0.1, '10%'],
    [0.2, '20%'],
    [0.3, '30%'],
  ]);
  const long = { from: 1, to: 100, step: 1 };
  expect([countOf(long), variants('age', long).at(-1).label]).toEqual([100, '60']);
});

test('each variant changes its one input, and a shorter term shortens the premiums', () => {
  const applied = (input, value, scenario = REVANI) => variants(input, [value])[0].apply(scenario);
  expect(applied('interest', 0.02)).toEqual({ ...REVANI, interest: { rate: 0.02 } });
  expect(applied('multiple', 2)).toEqual({ ...REVANI, mortality: { ...REVANI.mortality, multiple: 2 } });
  expect([applied('age', 20), applied('term', 20), applied('term', 28), applied('term', 0)]).toEqual(
    [{ age: 20 }, { term: 20, premiumYears: 20 }, { term: 28 }, { term: 0 }].map((policy) => withPolicy(policy)),
  );
  const law = { ...REVANI, mortality: { law: 'de-moivre', omega: 100 } };
  expect([REVANI, law].map((scenario) => variants('sex')[1].apply(scenario).mortality)).toEqual([
    { table: 'cso-1980-basic', sex: 'female' },
    law.mortality,
  ]);
  const tables = variants('table');
  expect([tables.at(-1).label, tables.at(-1).apply(REVANI).mortality]).toMatchObject([
    `${tables.length}. Ours`,
    { name: 'Ours', sex: 'male' },
  ]);
});

test('two inputs give one scenario, whichever is named first', () => {
  const sexless = { ...REVANI, mortality: { table: 'sult' } };
  for (const [one, other, expected] of [
    [
      ['premiumYears', variants('premiumYears', [22])[0]],
      ['term', variants('term', [20])[0]],
      { policy: { term: 20, premiumYears: 22 } },
    ],
    [['sex', variants('sex')[1]], ['table', variants('table').at(-1)], { mortality: { name: 'Ours', sex: 'female' } }],
  ])
    expect([applyBoth(sexless, one, other), applyBoth(sexless, other, one)]).toMatchObject([expected, expected]);
});

test('a point gives its figure, or says why it has none', () => {
  const point = pointOf(REVANI, 'en');
  const figures = ['premium', 'reserve', 'gap', 'meetingYear'].map((figure) =>
    figureOf(point, figure, 'illinois', 1, 'en'),
  );
  expect(figures.map((figure) => figure.toFixed(2))).toEqual(['1670263.32', '334130.05', '1242714.30', '20.00']);
  expect([30, 31].map((year) => figureOf(point, 'reserve', 'illinois', year, 'en'))).toEqual([
    1e8,
    'The schedule ends at year 30.',
  ]);
  const [impossible, cheap] = [{ age: 90 }, { plan: 'term' }].map((policy) => pointOf(withPolicy(policy), 'en'));
  expect(figureOf(impossible, 'premium', 'illinois', 1, 'en')).toContain('90');
  expect(
    [
      [cheap, 'illinois'],
      [cheap, 'fpt'],
      [point, 'illinois'],
      [impossible, 'illinois'],
    ].map((each) => fallsBack(...each)),
  ).toEqual([true, false, false, false]);
});

test("the usual cases lie around the policy's own values, for both sexes where the table has them", () => {
  const inputs = ['age', 'interest', 'term', 'premiumYears', 'multiple', 'sex'];
  expect(inputs.map((input) => valuesFor({ input }, MODEL))).toEqual([
    [35, 40, 45],
    [0.05, 0.06, 0.07],
    [25, 30, 35],
    [15, 20, 25],
    [1, 1.5, 2],
    undefined,
  ]);
  expect(valuesFor({ input: 'age' }, modelOf(withPolicy({ age: 5 })))).toEqual([0, 5, 10]);
  expect(valuesFor({ input: 'age' }, modelOf(withPolicy({ age: 4 })))).toEqual([4, 9]);
  expect(
    [{ table: 'sult' }, { law: 'de-moivre', omega: 100 }, REVANI.mortality].map((mortality) =>
      usualCases({ scenario: { mortality } }, []),
    ),
  ).toEqual([undefined, undefined, { input: 'sex' }].map((second) => ({ first: { input: 'age' }, second })));
});

const AGES = { first: { input: 'age', values: [30, 40] } };
function casesOf(lists, model, methods, library, language) {
  const all = casesIn({ view: { cases: lists } }, model, library, language);
  const valued = valueCases(all, language);
  return {
    tables: caseTables(valued, methods, lists.show ?? 'reserves', language),
    count: all.length,
    notes: caseNotes(valued, methods, language),
  };
}
const cases = (more, methods = ['net-level', 'illinois']) => casesOf({ ...AGES, ...more }, MODEL, methods, [], 'en');

test("a table of cases has each case's reserves, or their differences from net level or from the first", () => {
  const [young, old, level] = [
    reservesAt({ age: 30 }, 'illinois'),
    reservesAt({}, 'illinois'),
    reservesAt({}, 'net-level'),
  ];
  expect(cases({})).toMatchObject({ count: 2, notes: [] });
  expect(cases({}).tables[1]).toEqual({
    method: 'illinois',
    title: 'Illinois reserves by case',
    columns: [
      { label: 'Age 30', values: young },
      { label: 'Age 40', values: old },
    ],
  });
  expect(cases({ show: 'level' }).tables.map(({ columns }) => columns[1].values)).toEqual([
    old.map((reserve, t) => reserve - level[t]),
  ]);
  expect(cases({ show: 'first' }).tables[1].columns.map(({ values }) => values)).toEqual([
    young.map(() => 0),
    old.map((reserve, t) => reserve - young[t]),
  ]);
  expect(cases({ show: 'level' }, ['net-level']).tables).toHaveLength(1);
  const longer = cases({ first: { input: 'term', values: [25, 30] }, show: 'first' });
  expect(longer.tables[0].columns[1].values).toHaveLength(26);
});

test('named cases and the pin are any policies, stand after a list, and travel in a link', () => {
  const named = [{ name: 'Whole <life>', scenario: withPolicy({ plan: 'whole-life', term: undefined, benefit: 5 }) }];
  const document = readLink(writeLink({ ...OPENING, cases: named, pinned: withPolicy({ age: 50 }) }));
  const names = (view) => casesIn({ ...document, view }, MODEL, [], 'en').map(({ name }) => name);
  expect([names({}), names({ cases: AGES })]).toEqual([
    ['Whole <life>', 'Pinned', 'The policy now'],
    ['Age 30', 'Age 40', 'Whole <life>', 'Pinned'],
  ]);
  const [{ columns }] = caseTables(valueCases(document.cases, 'en'), ['net-level'], 'reserves', 'en', true);
  expect(columns[0].values[10]).toBeCloseTo(
    200 * modelOf(named[0].scenario).valuation.methods['net-level'].reserves[10],
    9,
  );
});

test('crossed cases are named by both inputs', () => {
  const labels = (second) =>
    cases({ second })
      .tables[0].columns.map(({ label }) => label)
      .slice(0, 2);
  expect([labels({ input: 'sex' }), labels({ input: 'interest' }), labels({ input: 'premiumYears' })]).toEqual([
    ['Age 30, male', 'Age 30, female'],
    ['Age 30, 5%', 'Age 30, 6%'],
    ['Age 30, premium years 15', 'Age 30, premium years 20'],
  ]);
});

test('a case says when it cannot be valued, falls back, or lacks the method', () => {
  const of = (policy, values) =>
    casesOf(
      { first: { input: 'age', values }, show: 'first' },
      modelOf(withPolicy(policy)),
      ['illinois', 'fpt'],
      [],
      'en',
    );
  expect(of({ plan: 'term' }, [40]).notes).toEqual(['Age 40: Illinois falls back to full preliminary term.']);
  expect(of({ plan: 'pure-endowment' }, [40])).toMatchObject({
    notes: ['Age 40: Illinois does not apply.'],
    tables: [{ columns: [{ values: [] }] }, {}],
  });
  const { notes, tables } = of({}, [90, 40]);
  expect([notes, tables[0].columns.map(({ values }) => values)]).toEqual([
    [expect.stringMatching(/^Age 90: .*last age/)],
    [[]],
  ]);
});
