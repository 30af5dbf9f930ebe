import { expect, test } from 'vitest';
import { attempt } from '../problem';
import { jointLife, lastSurvivor } from './groups';
import { issueAges, lifeOf, loaded, multiplesOf, ratesOf } from './life';

const TABLE = { firstAge: 10, q: [0.1, 0.2, 0.4] };
const near = (rates) => rates.map((rate) => expect.closeTo(rate, 12));

test.each([
  [{ table: 'sult', sex: 'male' }, 'sexUnused', 'mortality.sex', { table: 'sult' }],
  [{ firstAge: 0, q: [], name: 'Empty' }, 'noRates', 'mortality', { name: 'Empty' }],
  [{ firstAge: 150, q: [0.5, 1] }, 'tableTooLong', 'mortality.q', { lastAge: 151, max: 150 }],
])('the table %j is refused, with its cause', (table, code, field, details) =>
  expect(attempt(() => ratesOf(table)).cause).toMatchObject({ code, field, details }),
);

test('a table may run to the oldest age', () => expect(ratesOf({ firstAge: 149, q: [0.5, 1] }).q).toEqual([0.5, 1]));

test('a policy can be issued at any age of a table, and at the age that closes it', () => {
  expect([issueAges(TABLE), issueAges({ firstAge: 10, q: [0.1, 1] })]).toEqual([
    { first: 10, last: 13 },
    { first: 10, last: 11 },
  ]);
  expect(lifeOf(TABLE, 11)).toEqual({ q: [0.2, 0.4, 1], closedAt: 13 });
  for (const age of [9, 14])
    expect(attempt(() => lifeOf(TABLE, age)).cause).toMatchObject({
      code: 'ageOutsideTable',
      details: { age, first: 10, last: 13 },
    });
});

test('a hole in a table is a gap at its age, and not the end of life', () =>
  expect(lifeOf({ firstAge: 10, q: [0.1, 0.2, null, 1] }, 11)).toMatchObject({ q: [0.2], gap: { age: 12 } }));

test("a loading multiplies a table's own multiple, and multiples go with a life to another table", () => {
  expect(lifeOf(loaded({ ...TABLE, multiple: 2 }, 1.5), 10).q).toEqual(near([0.3, 0.6, 1]));
  expect(lifeOf(loaded(TABLE, 2), 10).q).toEqual(near([0.2, 0.4, 0.8, 1]));
  expect(multiplesOf({ ...TABLE, multiple: 2, multiples: [3] })).toStrictEqual({ multiple: 2, multiples: [3] });
  expect(multiplesOf(TABLE)).toStrictEqual({});
});

const [SHORT, LONG] = [{ q: [0.5, 1], closedAt: 61 }, { q: [0.2, 0.5, 0.5, 1] }];

test.each([
  [SHORT, LONG],
  [LONG, SHORT],
])('a pair lasts to the first death or to the last, whichever life is named first', (one, other) => {
  expect(jointLife(one, other)).toEqual({ q: near([0.6, 1]), closedAt: 61 });
  // At least one is alive with the chances 1, 0.9, 0.4, 0.2 and 0.
  expect(lastSurvivor(one, other)).toEqual({ q: near([0.1, 5 / 9, 0.5, 1]) });
});

test('a joint life ends where its rate rounds to 1', () => {
  const frail = { q: [0.5, 1 - 1e-12, 0.5, 1] };
  expect(jointLife(frail, frail)).toEqual({ q: [0.75, 1] });
});

test("a pair's rates stop at either life's gap", () => {
  const holed = { q: [0.5], gap: { code: 'missingRate', age: 41 } };
  expect(jointLife(LONG, holed)).toEqual({ q: near([0.6]), gap: holed.gap });
  expect(lastSurvivor(LONG, holed)).toEqual({ q: near([0.1]), gap: holed.gap });
});
