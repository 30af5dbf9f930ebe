import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isoOf } from '../../engine/dates';
import { attemptAsync } from '../../engine/problem';
import { seeded } from '../../engine/testing';
import { openOnes } from '../detect/question';
import { readGrid } from '../grid/read-grid';
import { bytesOf, damaged, readSample, samples, SKIP_NOTE } from '../testing';
import { readHistory } from './read-history';

const read = async (content, options) =>
  readHistory(await readGrid(typeof content === 'string' ? bytesOf(content) : content), options);
const FOUR_MONTHS = { firstMonth: 2024 * 12, monthsApart: 1, rates: [0.0575, 0.06, 0.06, 0.0625] };
const MESSY =
  'BI-Rate\n\nNo;Tanggal;Suku bunga\n1;24 April 2024;6,25 %\n2;21 Februari 2024;6,00 %\n3;2 Februari 2024;5,50 %\n4;17 Januari 2024;5,75 %\n';

if (samples.length === 0) test.skip(SKIP_NOTE);
test.each(samples.filter((sample) => sample.expect.lastRate))(
  '$file reads as indexed',
  async ({ file, expect: expected }) => {
    const { points } = await read(readSample(file));
    expect({
      count: points.length,
      firstDate: isoOf(points[0].date),
      lastDate: isoOf(points.at(-1).date),
      lastRate: points.at(-1).rate,
    }).toEqual(expected);
  },
);

test.each([
  'date,rate\n2024-01,5.75\n2024-02,6\n2024-03,6\n2024-04,6.25',
  'DATE,R\n2024-01-01,0.0575\n2024-02-01,0.06\n2024-03-01,.\n2024-04-01,0.0625',
  'Month\tRate\nJan 2024\t5.75%\nFeb 2024\t6%\nMar 2024\t6%\nApr 2024\t6.25%',
  'tanggal;bunga\n31/01/2024;5,75\n29/02/2024;6\n31/03/2024;6\n30/04/2024;6,25',
  MESSY,
  '"date","rate"\n"2024-01","5.75"\n"2024-02","6"\n"2024-03","6"\n"2024-04","6.25"',
  'Tahun,Jan,Feb,Mar,Apr,Mei,Jun,Jul,Agu,Sep,Okt,Nov,Des\n2024,5.75,6,6,6.25',
  'Series,2024-01,2024-02,2024-03,2024-04\nRate,5.75,6,6,6.25',
  'date,change,level (bp)\n2024-01,0.5,575\n2024-02,0.25,600\n2024-03,0,600\n2024-04,0.25,625',
])('%j gives four months', async (text) => {
  expect((await read(text)).history).toEqual(FOUR_MONTHS);
});

test("irregular dates become each month's last rate, with a notice", async () => {
  expect((await read(MESSY)).notices.map(({ code }) => code)).toContain('resampled');
});

test('where day and month cannot be told apart it asks, and takes the answer', async () => {
  const text = 'date,rate\n03/01/2024,5.75\n07/02/2024,6\n05/03/2024,6\n02/04/2024,6.25';
  expect(openOnes((await read(text)).questions)).toMatchObject([{ code: 'dates', proposed: -1 }]);
  expect((await read(text, { order: 'day-first' })).history).toEqual(FOUR_MONTHS);
});

test.each([
  ['history-jump', '2021-06,50'],
  ['history-gap', '2081-06,5'],
])('%s is a question', async (code, line) => {
  const lines = Array.from({ length: 12 }, (_, month) =>
    `2021-${month + 1},${5 + (month % 2) / 4}`.replace(/-(\d),/, '-0$1,'),
  );
  expect(openOnes((await read(lines.with(5, line).join('\n'))).questions).map((each) => each.code)).toContain(code);
});

test('a damaged history gives rates or a refusal', () =>
  fc.assert(
    fc.asyncProperty(damaged(bytesOf(MESSY)), async (bytes) => {
      const outcome = await attemptAsync(() => read(bytes));
      expect(outcome.ok ? outcome.value.history.rates.every(Number.isFinite) : outcome.cause.code).toBeTruthy();
    }),
    seeded(300),
  ));

test('a rate per month is asked about, and compounded to a year', async () => {
  const text = 'Tanggal;Bunga (% per bulan)\n2024-01;0,5\n2024-02;0,55\n2024-03;0,6';
  const { history, questions } = await read(text);
  expect(questions.filter(({ open }) => open).map(({ code }) => code)).toEqual(['rate-period']);
  expect(history.rates[0]).toBeCloseTo(1.005 ** 12 - 1, 12);
  expect((await read(text, { per: 'year' })).history.rates[0]).toBe(0.005);
});

test.each([
  ['Date,Rate\n2024-01-15,5\n2024-02-15,6\nUnit: basis points', ['rate-unit']],
  ['Date,Value,Unit\n2024-01-15,5,bps\n2024-02-15,6,bps', ['rate-unit']],
  ['Date,Rate\n2024-01-15,5 bps\n2024-02-15,6 bps', []],
])('%j is in basis points', async (text, doubts) => {
  const { history, questions } = await read(text);
  expect(history.rates).toEqual([0.0005, 0.0006]);
  expect(questions.filter(({ open }) => open).map(({ code }) => code)).toEqual(doubts);
});

const askedOf = ({ questions }) => questions.filter(({ open }) => open).map(({ code }) => code);

test.each([
  'Bulan,BI Rate,Inflasi\n2024-01,5.75,2\n2024-02,6,2.1\nBulan,Inflasi,BI Rate\n2024-03,2.2,6\n2024-04,2.3,6.25',
  'Bulan,Rate,Bulan,Rate\n2024-01,5.75,2024-03,6\n2024-02,6,2024-04,6.25',
  'Bulan,Rate,,Bulan,Rate\n2024-04,6.25,,2024-02,6\n2024-03,6,,2024-01,5.75',
  'Month,Rate\n202401,5.75\n202402,6\n202403,6\n202404,6.25',
  `Bulan,2024\nJan,5.75\nFeb,6\nMar,6\nApr,6.25\n${['Mei', 'Jun', 'Jul', 'Agu', 'Sep', 'Okt', 'Nov', 'Des'].join(',-\n')},-`,
])('%j is four months, with no question', async (text) => {
  const found = await read(text);
  expect([found.history, askedOf(found)]).toEqual([FOUR_MONTHS, []]);
});

test.each([
  ['240101', '240201', '240301', '240401'],
  ['240120', '240220', '240320', '240420'],
  ['010124', '010224', '010324', '010424'],
])('six digits such as %s are read in the order that steps by months, and asked about', async (...dates) => {
  const found = await read(
    `Date,Rate\n${dates.map((date, at) => `${date},${100 * FOUR_MONTHS.rates[at]}`).join('\n')}`,
  );
  expect([found.history, askedOf(found)]).toEqual([FOUR_MONTHS, ['date-numbers']]);
});

test('a fault in a part that stands beside the first is named by its own cell', async () => {
  const { cause } = await attemptAsync(() =>
    read('Bulan,Rate,Bulan,Rate\n2024-01,5.75,2024-03,6\n2024-02,6,2024-04,x'),
  );
  expect(cause).toMatchObject({ code: 'notANumber', details: { cell: 'D3' } });
});

test('a later heading of another series is pointed out', async () => {
  const found = await read('Bulan,BI Rate\n2024-01,5.75\n2024-02,6\nBulan,Inflasi\n2024-03,2.2\n2024-04,2.3');
  expect(askedOf(found)).toEqual(['heading-changes', 'history-jump']);
});

test('a rate at either end whose date cannot be read is pointed out', async () => {
  const months = '2024-01,5.75\n2024-02,6\n2024-03,6\n2024-04,6.25';
  const lost = async (text) =>
    (await read(text)).questions.filter(({ code }) => code === 'no-date').map(({ details }) => details.cell);
  expect(await lost(`date,rate\n2O23-12,5.5\n${months}\n,6.5`)).toEqual(['B2', 'B7']);
  expect(await lost(`date,rate\n${months}\nAverage,6`)).toEqual([]);
});
