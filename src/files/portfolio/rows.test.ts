/** How one row becomes a policy: its ages, spans and amounts, and the edges of its cover. */
import { expect, test } from 'vitest';
import { USUAL_STRESSES } from '../../engine/estimate/stress';
import { modelOf } from '../../engine/model';
import { parseBasis, usualSexOf } from '../../engine/portfolio/book-basis';
import { valueRow } from '../../engine/portfolio/plain';
import { attempt } from '../../engine/problem';
import { expectNear, REVANI, withPolicy } from '../../engine/testing';
import { finished } from './portfolio';
import { rejectedRows, resultColumns } from './results';
import { sampleBook } from './sample-book';
import { stressesOf } from './stresses';
import { DATE, load, valued } from './testing';

const USUAL = { plan: 'endowment', sex: 'M', age: 40, term: 20, benefit: 1000, issue_date: '2020-06-30' };

/** A book of rows that each differ from the usual one. A cell of `undefined` takes its column away. */
function bookOf(changes, layout = {}) {
  const rows = changes.map((change) => ({ ...USUAL, ...change }));
  const headings = Object.keys(rows[0]).filter((heading) => rows[0][heading] !== undefined);
  const columns = Object.fromEntries(headings.map((heading) => [heading, heading]));
  const lines = [headings, ...rows.map((row) => headings.map((heading) => row[heading]))];
  return load(lines.map((cells) => cells.join(';')).join('\n'), {
    ...layout,
    columns: { ...columns, ...layout.columns },
  });
}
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

test('a row that the basis cannot value is counted with its amounts, and is listed with its own cells', async () => {
  const book = await bookOf([{}, { age: 95 }, { benefit: 'x' }].map((change) => ({ count: 2, booked: 5, ...change })));
  const summary = valued(book, REVANI);
  expect(summary).toMatchObject({
    policies: 1,
    rejected: 2,
    refused: { rows: 1, benefit: 2000, booked: 5 },
    leftOut: { rows: 2, booked: 10 },
  });
  const lines = [];
  for await (const piece of rejectedRows(book, summary, REVANI, 'en')) lines.push(...piece);
  expect(lines.map((cells) => [...cells.slice(0, 2), cells[4]])).toEqual([
    ['line', 'cause', 'age'],
    [3, expect.stringContaining('95'), '95'],
    [4, 'Benefit: "x" cannot be read.', '40'],
  ]);
});

test('the results by policy have the columns that the book needs, and an ended row has no figures of its own', async () => {
  const cellsOf = (book, basis) =>
    [...book.rows(basis, DATE)].map((row) =>
      Object.fromEntries(resultColumns(book, basis).map(([name, cell]) => [name, cell(row)])),
    );
  const [plain] = cellsOf(await bookOf([{}]), REVANI);
  const { benefit, ...usual } = USUAL;
  expect(plain).toMatchObject({
    line: 2,
    id: '',
    plan: usual.plan,
    sex: 'male',
    age: 40,
    term: 20,
    benefit,
    status: 'inForce',
    count: 1,
  });
  const rows = ['active', 'lapsed'].map((status) => ({
    id: status,
    plan: 'term',
    term: '126 months',
    premium_years: 5,
    status,
    booked: 3,
    currency: 'USD',
  }));
  const layout = { currencies: { IDR: 1, USD: 2 }, rules: [{ use: {} }, { use: {} }] };
  const [live, ended] = cellsOf(await bookOf(rows, layout), { ...REVANI, bestEstimate: { discount: { rate: 0 } } });
  expect(Object.keys(live).filter((name) => !(name in plain))).toEqual([
    'best-estimate',
    'booked',
    'term_months',
    'currency',
    'rules',
  ]);
  expect(live).toMatchObject({
    id: 'active',
    premium_years: 5,
    term_months: 126,
    currency: 'USD',
    rules: '1 2',
    booked: 3,
  });
  expect(ended).toMatchObject({
    status: 'ended',
    plan: undefined,
    benefit: undefined,
    illinois: 0,
    'best-estimate': 0,
  });
});

test("a book's stress is its best estimate on the changed assumption", async () => {
  const bestEstimate = { discount: { rate: 0.05 }, lapses: [0.1], expenses: { perClaim: 50 } };
  const book = await bookOf([{ premium: 30 }, { premium: 90, issue_date: '2025-06-30' }]);
  const stresses = finished(stressesOf(book, { ...REVANI, bestEstimate }, DATE, USUAL_STRESSES));
  const changes = [
    { mortalityTimes: 1.1 },
    { mortalityTimes: 0.9 },
    { lapses: [0.15] },
    { lapses: [0.05] },
    { expenses: { perClaim: 55 } },
    { discount: { rate: 0.06 } },
    { discount: { rate: 0.04 } },
  ];
  changes.forEach((change, place) => {
    const expected = valued(book, { ...REVANI, bestEstimate: { ...bestEstimate, ...change } }).bestEstimate;
    for (const figure of ['total', 'floored'])
      expectNear(stresses[place][figure], expected[figure], 1e-9, stresses[place].name);
  });
});

test('a basis needs no policy, and no table beside one for each sex', () => {
  const mortalityBySex = { male: { table: 'sult' }, female: { table: 'ilt' } };
  const paired = parseBasis({ mortalityBySex, interest: REVANI.interest });
  const sexless = { ...REVANI, mortality: { table: 'sult' } };
  const female = { ...REVANI, mortality: { table: 'tmi-2019', sex: 'female' } };
  expect([paired, sexless, { ...sexless, bestEstimate: {} }, female].map(usualSexOf)).toEqual([
    'male',
    undefined,
    'male',
    'female',
  ]);
  const faults = [null, [], 7, { ...REVANI, mortality: { firstAge: 0, q: [] } }].map(
    (input) => attempt(() => parseBasis(input)).ok,
  );
  expect(faults).toEqual([false, false, false, false]);
});

test('the made-up book is the same each time, and is valued whole with no question', async () => {
  const book = await load(sampleBook(300, 2024));
  const { policies, counts, when, breakdown } = valued(book, REVANI);
  expect([sampleBook(300, 2024) === sampleBook(300, 2024), book.questions, policies, counts.notIssued]).toEqual([
    true,
    [],
    300,
    0,
  ]);
  expect([when.map((day) => Math.floor(day / 10_000)), breakdown.plan.length, breakdown.sex.length]).toEqual([
    [2005, 2024],
    5,
    2,
  ]);
});

test('the run-off is each later reserve, times the chance of living so long', async () => {
  const book = await bookOf([{ term: 4, issue_date: '2023-12-31' }]);
  const { contract, valuation } = modelOf(withPolicy({ term: 4, premiumYears: 4, benefit: 1000 }));
  const { reserves } = valuation.methods.fpt;
  const expected = [reserves[2], reserves[3] * (1 - contract.basis.life.q[2]), 0];
  expect(valued(book, REVANI, { runOff: ['fpt'] }).runOff.fpt).toEqual(
    expected.map((reserve) => expect.closeTo(reserve, 9)),
  );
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
