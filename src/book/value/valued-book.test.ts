/** A book valued on a basis: what the basis needs, and the listings, stresses and run-off that come of it. */
import { expect, test } from 'vitest';
import { USUAL_STRESSES } from '../../engine/estimate/stress';
import { modelOf } from '../../engine/model';
import { attempt } from '../../engine/problem';
import { expectNear, REVANI, withPolicy } from '../../engine/testing';
import { finished } from '../../files/finished';
import { sampleBook } from '../sample-book';
import { bookOf, DATE, load, USUAL_ROW, valued } from '../testing';
import { parseBasis, usualSexOf } from './basis';
import { rejectedRows, resultColumns } from './results';
import { stressesOf } from './stresses';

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
  const { benefit, ...usual } = USUAL_ROW;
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
  const bestEstimate = { discount: { rate: 0.05 }, lapses: [0.1], surrender: [0], expenses: { perClaim: 50 } };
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
