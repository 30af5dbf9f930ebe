/** How one row becomes a policy: its ages, spans and amounts, and the edges of its cover. */
import { expect, test } from 'vitest';
import { expectNear, REVANI } from '../../../engine/testing';
import { bookOf, DATE, valued } from '../../testing';
import { valueRow } from '../../value/plain';

const rowOf = async (change, layout) => [...(await bookOf([change], layout)).rows(REVANI, DATE)][0];

test.each([
  ['1980-01-15', { last: 40, nearest: 40, next: 41 }],
  ['1979-11-15', { last: 40, nearest: 41, next: 41 }],
  ['1980-06-30', { last: 40, nearest: 40, next: 41 }],
  ['1980-07-01', { last: 39, nearest: 40, next: 40 }],
])('a life born on %s has these ages at issue: %j', async (born, ages) => {
  for (const [ageRule, age] of Object.entries(ages))
    expect((await rowOf({ age: undefined, birth_date: born }, { ageRule })).age, ageRule).toBe(age);
});

test.each([
  [{ age: undefined, current_age: 45 }, { age: 40 }],
  [
    { issue_date: undefined, current_age: 45 },
    { age: 40, duration: 5 },
  ],
  [{ issue_date: undefined, issue_year: 2020 }, { duration: 5 + 183 / 365 }],
  [{ issue_date: undefined, duration: 5.5, age: undefined, birth_date: '1980-01-15' }, { age: 40 }],
  [{ term: undefined, end_age: 55 }, { term: 15 }],
  [{ term: undefined, end_date: '2035-06-29' }, { term: 15 }],
  [
    { term: undefined, end_date: '2035-12-31', plan: 'term' },
    { termMonths: 186, term: undefined },
  ],
  [{ term: undefined, remaining_term: 10 }, { term: 15 }],
  [{ term: undefined, remaining_term: 9.5 }, { term: 15 }],
  [{ term: undefined, remaining_term: 9.25, plan: 'term' }, { termMonths: 177 }],
  [{ term: '180 months' }, { term: 15 }],
  [
    { term: 'to 60', premium_years: 's/d usia 55 th' },
    { term: 20, premiumYears: 15 },
  ],
  [{ premium_years: 'single' }, { premiumYears: 1 }],
  [
    { premium_years: 10, mode: 'single' },
    { premiumYears: 1, premiumsPerYear: 1 },
  ],
  [
    { premium_years: 10, mode: 'monthly', status: 'paid up' },
    { premiumYears: 1, premiumsPerYear: 1, ended: false },
  ],
  [{ premium_end_age: 50 }, { premiumYears: 10 }],
  [{ premium_end_date: '2030-06-29' }, { premiumYears: 10 }],
  [{ premium_end_date: '2020-06-30' }, { premiumYears: 1 }],
  [
    { plan: 'whole-life', premium_years: 99 },
    { term: undefined, premiumYears: undefined },
  ],
  [{ plan: 'deferred-annuity', term: 0, premium_years: 1 }, { term: 0 }],
  [
    { second_birth_date: '1985-06-01', second_sex: 'F' },
    { secondAge: 35, secondSex: 'female' },
  ],
  [
    { extra_mortality: '50%', interest_rate: '450 bps' },
    { extraMortality: 0.5, interestRate: 0.045 },
  ],
])('%j is read as %j', async (change, expected) => expect(await rowOf(change)).toMatchObject(expected));

test.each([
  [{ age: 151 }, 'cellOutside', 'age'],
  [{ age: -1 }, 'cellOutside', 'age'],
  [{ age: 40.5 }, 'badCell', 'age'],
  [{ age: undefined, birth_date: '2021-01-01' }, 'impliedOutside', 'birth_date'],
  [{ age: undefined, birth_date: '1900-01-01' }, 'badCell', 'birth_date'],
  [{ issue_date: '1900-01-01' }, 'placeholderDate', 'issue_date'],
  [{ issue_date: 'soon' }, 'badCell', 'issue_date'],
  [{ issue_date: undefined, duration: 152 }, 'cellOutside', 'duration'],
  [{ term: 0 }, 'cellOutside', 'term'],
  [{ term: 152 }, 'cellOutside', 'term'],
  [{ term: undefined, end_age: 30 }, 'impliedOutside', 'end_age'],
  [{ premium_years: 0 }, 'cellOutside', 'premium_years'],
  [{ premium_years: 2.5 }, 'badCell', 'premium_years'],
  [{ benefit: 0 }, 'badBenefit', 'benefit'],
  [{ benefit: 'some' }, 'badCell', 'benefit'],
  [{ count: -1 }, 'badCell', 'count'],
  [{ extra_mortality: '-100%' }, 'badCell', 'extra_mortality'],
  [{ interest_rate: '101%' }, 'badCell', 'interest_rate'],
])('%j is set aside as %s, at %s', async (change, code, field) => {
  const inYears = ['term', 'duration'].includes(field) && { columns: { [field]: { heading: field, unit: 'years' } } };
  const { setAside } = (await bookOf([change], inYears || {})).file;
  expect([setAside.size, setAside.lines[0], setAside.faultAt(0)]).toMatchObject([1, 2, { code, field }]);
});

test('a policy is in force from its day of issue, and has matured on its maturity date', async () => {
  const issued = ['2026-01-01', '2025-12-31', '2006-01-01', '2005-12-31'];
  const book = await bookOf(issued.map((date) => ({ issue_date: date })));
  const rows = [...book.rows(REVANI, DATE)];
  expect(rows.map(({ status }) => status)).toEqual(['notIssued', 'inForce', 'inForce', 'matured']);
  expect(rows.map(({ reserves }) => Math.round(reserves[0]))).toEqual([0, 0, 1000, 0]);
  expect(valued(book, REVANI)).toMatchObject({
    counts: { notIssued: 1, inForce: 2, matured: 1, ended: 0 },
    when: [20060101, 20251231],
  });
});

test('the totals hold for annuities in arrears, and for a life past the end of its table', async () => {
  const annuity = { policy: { plan: 'deferred-annuity', annuityInArrears: true, annuityPerYear: 4 } };
  const old = ['2016-05-20', '2015-05-20', '2005-05-20'].map((date) => ({
    plan: 'whole-life',
    age: 91,
    issue_date: date,
  }));
  const book = await bookOf([...old, { plan: 'A', term: 2, issue_date: '2020-05-20' }], { products: { A: annuity } });
  const plain = [0, 1, 2, 3].map((index) => valueRow(book.file.book, index, REVANI, DATE).reserves['net-level']);
  expectNear(
    valued(book, REVANI).total.reserves['net-level'],
    plain.reduce((sum, reserve) => sum + reserve),
    1e-8,
  );
  expectNear(plain[2], 1000, 1e-9);
  const { reserves } = valueRow(book.file.book, 3, REVANI, DATE).model.valuation.methods['net-level'];
  const s = 225 / 365;
  expectNear(plain[3], (1 - s) * reserves[5] + s * reserves[6] + 1000 * (s - 0.5), 1e-8);
});

test('amounts for a whole row, in another currency, come to one policy in the currency of the totals', async () => {
  const change = { benefit: 3000, premium: 90, count: 3, currency: 'USD', booked: 7 };
  const columns = {
    benefit: { heading: 'benefit', ofRow: true },
    premium: { heading: 'premium', ofRow: true },
    booked: { heading: 'booked', ownCurrency: true },
  };
  const { book } = (await bookOf([change], { columns, currencies: { IDR: 1, USD: 12 } })).file;
  expect([book.benefit[0], book.premium[0], book.booked[0], book.count[0]]).toEqual([12_000, 360, 84, 3]);
});

test.each(['premium', 'booked'])('a blank %s is asked about, and its row can be set aside', async (field) => {
  const rows = [{ [field]: 20 }, { [field]: '' }];
  const asked = await bookOf(rows);
  expect([asked.file.book.size, asked.questions]).toMatchObject([2, [{ code: 'blank-amounts', details: { rows: 1 } }]]);
  const answered = await bookOf(rows, { columns: { [field]: { heading: field, blank: 'set-aside' } } });
  expect([answered.questions, valued(answered, REVANI).leftOut]).toEqual([[], { rows: 1, benefit: 1000, booked: 0 }]);
});

test('a rule on a column that also gives a field goes by each row’s own code', async () => {
  const rules = [
    { when: { sex: ['F'] }, use: {} },
    { when: { sex: ['M'], plan: ['term'] }, use: {} },
  ];
  const book = await bookOf(
    [{}, { sex: 'F' }, { plan: 'term' }, { sex: 'Female' }, { sex: 'F', plan: 'term' }, {}, { plan: 'term' }],
    { rules },
  );
  expect([...book.rows(REVANI, DATE)].map((row) => row.rules)).toEqual([[], [0], [1], [], [0], [], [1]]);
});
