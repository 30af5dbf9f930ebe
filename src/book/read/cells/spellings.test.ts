/** One small book with a column written another way. Each gives the plain book's total, after just the questions listed. */
import { expect, test } from 'vitest';
import { REVANI } from '../../../engine/testing';
import { load, valued } from '../../testing';
import { parseLayout, writeLayout } from '../layout/layout';

const PLAIN = {
  Plan: ['Endowment', 'Endowment', 'Endowment'],
  Sex: ['M', 'F', 'M'],
  'Issue Age': [30, 35, 40],
  Term: [20, 15, 25],
  'Premium Term': [20, 1, 25],
  'Sum Assured': [100_000, 250_000, 500_000],
  'Issue Date': ['2015-03-14', '2018-07-23', '2010-11-05'],
};

function written(columns, title = '') {
  const all = Object.entries({ ...PLAIN, ...columns }).filter(([, cells]) => cells);
  const rows = [0, 1, 2].map((row) => all.map(([, cells]) => cells[row]));
  return [title, ...[all.map(([heading]) => heading), ...rows].map((row) => row.join(';'))].join('\n').trim();
}

async function expectPlain(columns, asked = [], title?) {
  const [book, plain] = [await load(written(columns, title)), await load(written({}))];
  expect(book.questions.map(({ code }) => code)).toEqual(asked);
  expect(valued(book, REVANI).total.reserves['net-level']).toBeCloseTo(
    valued(plain, REVANI).total.reserves['net-level'],
    6,
  );
}

test.each([
  ['Rp. 100.000,-', 'Rp. 250.000,-', 'Rp. 500.000,-'],
  ['Rs. 100,000/-', 'Rs. 250,000/-', 'Rs. 500,000/-'],
])('a dash stands for the decimals in %s', (...cells) => expectPlain({ 'Sum Assured': cells }));

test.each([
  [1150314, 1180723, 1101105],
  [14032015, 23072018, 5112010],
])('a date may be packed as %s', (...cells) => expectPlain({ 'Issue Date': cells }));

test.each([
  [{ 'Premium Term': undefined, 'Premium Cease Age': [50, 36, 65] }, []],
  [{ 'Premium Term': undefined, 'Tgl Akhir Bayar': ['2035-03-13', '2018-07-23', '2035-11-05'] }, ['column']],
  [{ Term: ['240 months', 'To 50', 's/d 65 th'], 'Premium Term': ['to age 50', 'Sekaligus', 25] }, []],
  [{ 'Issue Age': undefined, 'Age Next Birthday': [30, 35, 40] }, ['column']],
])('years may be given as %j', (columns, asked) => expectPlain(columns, asked));

test.each([
  ["RM '000", [100, 250, 500]],
  ['All figures USD 000', [100, 250, 500]],
  ['Amounts in lakhs', [1, 2.5, 5]],
  ['Amounts in cents', [1e7, 2.5e7, 5e7]],
])('the title "%s" gives a scale', (title, cells) => expectPlain({ 'Sum Assured': cells }, ['scale'], title));

test('a count in the title is no scale, and padded amounts may hold cents', async () => {
  await expectPlain({}, [], 'List of 1,000 policies');
  await expectPlain({ 'Sum Assured': ['0000100000', '0000250000', '0000500000'] }, ['scale']);
});

test('ages that the title calls current are asked about', () =>
  expectPlain({ 'Issue Age': undefined, Age: [40, 42, 55] }, ['column'], 'Ages as at 31 December 2025'));

test.each([
  [{ 'Premium Term': undefined, 'Premium Type': ['Regular', 'Single', 'Regular'] }, ['column', 'code']],
  [{ Term: undefined, Maturity: [50, 50, 65] }, ['column']],
  [{ Sex: undefined, XG: ['M', 'F', 'M'] }, ['column']],
  [{ 'Current Sum Assured': [5e4, 2e5, 4e5] }, ['column']],
  [{ 'Risk Commencement Date': ['2015-01-14', '2018-05-23', '2010-09-05'] }, ['column', 'exit-dates']],
  [{ Status: ['Active', 'Active', 'Active'], 'Premium Status': ['Paying', 'Paid up', 'Paying'] }, ['column']],
])('the cells of %j raise a question', (columns, asked) => expectPlain(columns, asked));

test.each(['2010-11-05', '5/11/2010', '40487'])('a date such as %s among others may have been swapped', (odd) =>
  expectPlain({ 'Issue Date': ['14/03/2015', '23/07/2018', odd] }, [
    'mixed-dates',
    ...(odd === '40487' ? ['date-numbers'] : []),
  ]),
);

test.each([
  [{ 'Premium Term': undefined, 'Limited Pay': [20, 1, 25] }, []],
  [{ 'Premium Term': undefined, m: [20, 1, 25] }, ['column']],
  [{ Term: undefined, PT: [20, 15, 25] }, ['column']],
  [{ 'Issue Date': undefined, 'Tgl Realisasi': ['2015-03-14', '2018-07-23', '2010-11-05'] }, []],
  [{ 'Issue Date': ['2015-03-14', '2018-07-23', '2010-11-05'].map((day) => `${day}-00.00.00.000000`) }, []],
  [{ Period: [202511, 202511, 202511] }, []],
])('a system may write %j', (columns, asked) => expectPlain(columns, asked));

test('setting aside the rows of an unknown code is an answer that a layout keeps', async () => {
  const text = written({ Sex: ['M', 'F', 'U'] });
  const [{ answers }] = (await load(text)).questions;
  const { sets } = answers.find(({ code }) => code === 'set-aside');
  const book = await load(text, parseLayout(JSON.parse(writeLayout(sets))));
  expect(book.questions).toEqual([]);
  expect(valued(book, REVANI).counts.inForce).toBe(2);
});

test('an initial is asked about where the only other sex is an unknown code', async () => {
  const asked = async (Sex) => (await load(written({ Sex }))).questions.map(({ details }) => details.text);
  expect(await asked(['M', 'H', 'M'])).toEqual(['M', 'H']);
  expect(await asked(['M', 'F', 'U'])).toEqual(['U']);
});

test('a life annuity is in payment from issue', async () => {
  const book = await load('plan,sex,age,benefit,duration\nLife annuity,M,65,1000,2.5');
  expect([book.questions, valued(book, REVANI).counts.inForce]).toEqual([[], 1]);
});
