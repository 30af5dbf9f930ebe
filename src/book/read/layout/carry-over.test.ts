/** What lasts from one valuation to the next: a layout, a saved valuation and a file's fingerprint. */
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { attempt } from '../../../engine/problem';
import { REVANI } from '../../../engine/testing';
import { blobSource } from '../../../files/grid/byte-source';
import { sha256Of } from '../../fingerprint';
import { OpenBook } from '../../open-book';
import { parseSavedValuation, reproduces } from '../../saved-valuation';
import { load } from '../../testing';
import { carriedOver, layoutToCarry } from './carry-over';
import { merged, withHeading } from './layout';

test('columns, codes and products carry over, and what may change by the month is only offered', () => {
  const lasting = { products: { A: null }, values: { sex: { 1: 'male' } }, dates: 'month-first' };
  const ofOneFile = {
    sheets: ['June'],
    hiddenRows: 'skip',
    lastRow: 9,
    laterParts: 'as-first',
    reinstated: true,
    accepted: ['file-date'],
  };
  const columns = {
    benefit: { heading: 'UP', times: 1000, decimal: ',', blank: 'usual' },
    premium: 'Premi',
    loan_rate: { heading: 'Bunga', times: 0.01 },
    count: null,
  };
  expect(carriedOver({ ...lasting, ...ofOneFile, columns, currencies: { USD: 2 } }, [])).toEqual({
    layout: {
      ...lasting,
      columns: {
        benefit: { heading: 'UP', decimal: ',' },
        premium: { heading: 'Premi' },
        loan_rate: columns.loan_rate,
        count: null,
      },
    },
    offered: { columns: { benefit: { heading: 'UP', times: 1000 } }, currencies: { USD: 2 } },
  });
});

test('a value for every row gives way to a column in the next file', () => {
  const every = { sex: 'male', plan: 'term' };
  expect(carriedOver({ every }, ['Age', 'Gender']).layout.every).toEqual({ plan: 'term' });
});

test('the likest remembered layout is taken, if three fifths of the headings are shared', () => {
  const remembered = (letters) => ({ headings: [...letters], layout: { sheets: [letters] } });
  const likest = (...all) => layoutToCarry([...'ABCDE'], {}, all).sheets?.[0];
  expect([
    likest(remembered('abc'), remembered('abcd'), remembered('abcx')),
    likest(remembered('abc')),
    likest(remembered('ab'), remembered('abcdvwxyz')),
  ]).toEqual(['abcd', 'abc', undefined]);
  const inHand = { products: { A: null }, dates: 'month-first', columns: { age: 'a', benefit: 'b' } };
  expect(layoutToCarry([...'abcde'], inHand, [remembered('abcde')])).toBe(inHand);
  expect(layoutToCarry([...'vwxyz'], inHand, [])).toEqual({ products: { A: null } });
});

test('a heading takes one role, and frees the field that it displaces', () => {
  const layout = { columns: { age: 'A', term: 'B', issue_date: 'C' }, exits: { D: true } };
  const after = (heading, role, from = layout) => merged(from, withHeading(from, heading, role));
  expect(after('B', 'birth_date').columns).toMatchObject({ age: null, birth_date: 'B', term: null, issue_date: 'C' });
  expect([after('C', 'exit_date'), after('D', 'end_date'), after('D', undefined)]).toMatchObject([
    { columns: { issue_date: null }, exits: { C: true, D: true } },
    { columns: { term: null, end_date: 'D' }, exits: { D: false } },
    { exits: { D: false } },
  ]);
  expect(after('E', 'current_age').columns.age).toBeNull();
  expect(after('E', 'current_age', { columns: { age: 'A' } }).columns).toEqual({ age: 'A', current_age: 'E' });
});

test.each([
  [{}, 'notSavedValuation', ''],
  [{ basis: REVANI, version: 2 }, 'newerVersion', 'version'],
  [{ basis: REVANI, colour: 1 }, 'unknownKey', 'colour'],
  [{ basis: REVANI, date: '31/12/2025' }, 'wrongType', 'date'],
  [{ basis: { ...REVANI, interest: { rate: 5 } } }, 'rateOutOfRange', 'basis.interest.rate'],
  [{ basis: REVANI, pinned: { ...REVANI, interest: { rate: 5 } } }, 'rateOutOfRange', 'pinned.interest.rate'],
  [
    { basis: REVANI, layout: { rules: [{ use: { policy: { term: -1 } } }] } },
    'outOfRange',
    'layout.rules.0.use.policy.term',
  ],
  [
    { basis: REVANI, layout: { products: { A: { interest: { rate: 5 } } } } },
    'rateOutOfRange',
    'layout.products.A.interest.rate',
  ],
])('a saved valuation with a fault is refused at its key: %#', (input, code, field) => {
  expect(attempt(() => parseSavedValuation(input)).cause).toMatchObject({ code, field });
});

test('totals are reproduced if every one is met to the cent, or to the last digits of a large one', () => {
  const saved = { illinois: 100, crvm: 1e15 };
  const found = [
    { illinois: 100.004, crvm: 1e15 + 1 },
    { illinois: 99.99, crvm: 1e15 },
    { illinois: 100, crvm: 1e15 + 10 },
    { illinois: 100 },
  ];
  expect([...found.map((each) => reproduces(saved, each)), reproduces({}, saved)]).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('a fingerprint is the SHA-256 of the whole file', async () => {
  const bytes = Buffer.alloc(4 * 2 ** 20 + 3, 'policies');
  expect(await sha256Of(blobSource(new Blob([bytes])))).toBe(createHash('sha256').update(bytes).digest('hex'));
});

test("last period's extract takes its saved date and rates only if it is the very file that was saved", async () => {
  const text =
    'id,plan,sex,age,term,benefit,issue_date,currency\n1,term,M,40,9,1000,2020-06-30,USD\n2,term,M,40,9,1000,2020-06-30,IDR';
  const source = blobSource(new Blob([text]));
  const { setup: later } = await load(text, { currencies: { USD: 3, IDR: 1 } });
  const saved = {
    layout: { ...later.layout, currencies: { USD: 2, IDR: 1 } },
    date: 20241231,
    source: { size: source.size, sha256: await sha256Of(source) },
  };
  async function read(valuation, more) {
    const opening = { valuation: { basis: REVANI, ...valuation }, ...more };
    const { date, origin, setup } = await OpenBook.open(source, opening);
    return [origin, date, setup.layout.currencies.USD, setup.choices.filter(({ open }) => open).length];
  }
  const ofAnother = { ...saved, source: { ...saved.source, sha256: 'other' } };
  expect(await read(saved)).toEqual(['own', 20241231, 2, 0]);
  expect(await read(ofAnother)).toEqual(['other', undefined, 2, 1]);
  expect(await read(ofAnother, { date: 20240630, answers: { currencies: { USD: 4 } } })).toEqual([
    'other',
    20240630,
    4,
    0,
  ]);
});
