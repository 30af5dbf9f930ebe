import { expect, test } from 'vitest';
import { modelOf } from './model';
import { attempt } from './problem';
import { RateBook } from './rate-book';
import { expectNear, withPolicy } from './testing';
import { METHOD_IDS } from './valuation';

const priced = withPolicy(
  { premiumYears: 30 },
  { expenses: { renewal: { perPolicy: 50_000 } }, nonforfeiture: { rule: '1980' } },
);
const rowsIn = (book) => book.combinations.flatMap((each) => book.rowsOf(each).value ?? []);

test('each row is its own policy’s valuation, scaled, and in order', () => {
  const book = new RateBook(priced, {
    ages: [31, 30],
    terms: [5, 10],
    premiumYears: [5, 10],
    sexes: ['male', 'female'],
    per: 500,
  });
  const rows = rowsIn(book);
  expect([...book.keys, ...book.figures].join()).toBe(
    `sex,age,term,premium_years,duration,net_premium,gross_premium,${METHOD_IDS.join()},gross,cash_value,paid_up`,
  );
  expect([rows.length, book.rowCount]).toEqual([4 * 28, 4 * 28]);
  const { valuation } = modelOf({
    ...priced,
    mortality: { ...priced.mortality, sex: 'female' },
    policy: { ...priced.policy, age: 31, term: 10, premiumYears: 10 },
  });
  const row = rows.at(-4);
  expect(row.slice(0, 5)).toEqual(['female', 31, 10, 10, 7]);
  expectNear(row[6], valuation.gross.premium / 200_000, 1e-12);
  expectNear(row.at(-2), valuation.nonforfeiture.years[7].cashValue / 200_000, 1e-12);
});

test('premium years that equal the term follow it, and what cannot be valued has its reason', () => {
  const book = new RateBook(priced, { ages: [85], terms: [10, 40] });
  expect(book.rowsOf(book.combinations[0]).value[0].slice(1, 4)).toEqual([85, 10, 10]);
  expect(book.rowsOf(book.combinations[1]).cause.code).toBe('termPastTable');
});

test('cover past a table’s early end is not valued until closing it is agreed', () => {
  const short = withPolicy(
    { plan: 'whole-life', term: undefined, premiumYears: 5 },
    { mortality: { firstAge: 40, q: Array(20).fill(0.01) } },
  );
  expect([undefined, true].map((closeTable) => rowsIn(new RateBook(short, { closeTable })).length)).toEqual([0, 21]);
});

test('a book past the limit is refused before any is valued', () => {
  const upTo = (count) => Array.from({ length: count }, (_, place) => place + 1);
  expect(
    attempt(() => new RateBook(priced, { ages: upTo(99), terms: upTo(99), premiumYears: upTo(99) })).cause.code,
  ).toBe('bookTooLarge');
});

test('the counts are those of the rows that are written', () => {
  const short = withPolicy({ term: 10, premiumYears: 5 }, { mortality: { firstAge: 40, q: Array(20).fill(0.01) } });
  const book = new RateBook(short, { ages: [49, 50, 51, 52] });
  expect([book.policyCount, book.rowCount, book.doubt.age]).toEqual([2, rowsIn(book).length, 59]);
});
