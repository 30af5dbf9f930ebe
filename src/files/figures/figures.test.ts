import { expect, test } from 'vitest';
import { attemptAsync } from '../../engine/problem';
import { delimited } from '../csv';
import { openOnes } from '../detect/question';
import { bytesOf } from '../testing';
import { readFigures, sheetsOfFigures } from './read-figures';

const readWhole = async (text, settings) =>
  readFigures(await sheetsOfFigures(bytesOf(text)), { age: 40, benefit: 1e8 }, settings);
const read = async (text) => (await readWhole(text)).figures;

test.each([
  '1,579,454.65\n3,234,792.96',
  '1579454,65\n3234792,96',
  'year,reserve\n1,1579454.65\n2,3234792.96',
  'Tahun;Cadangan\n1;Rp 1.579.454,65\n2;Rp 3.234.792,96',
  '1\t1 579 454,65\n2\t3 234 792,96',
])('%j is years 1 and 2, to the cent', async (text) => {
  expect(await read(text)).toEqual([
    { year: 1, value: 1579454.65, unit: 0.01 },
    { year: 2, value: 3234792.96, unit: 0.01 },
  ]);
});

test("an accountant's dash after a currency sign is 0", async () => {
  expect((await read('Year,Reserve\n0,$ -\n1,"$ 3,069.68"')).map(({ value }) => value)).toEqual([0, 3069.68]);
});

test('years may have gaps, but may not repeat', async () => {
  expect((await read('t,V\n10,3720\n2,553')).map(({ year }) => year)).toEqual([2, 10]);
  expect((await attemptAsync(() => read('t,V\n2,553\n2,554'))).cause).toMatchObject({
    code: 'repeatedYear',
    details: { row: '3' },
  });
});

test('ages count from the issue age, and padding zeros are no precision', async () => {
  expect((await read('age,reserve\n41,11.00\n42,23.00\n43,35.00\n44,48.00\n45,61.00'))[0]).toEqual({
    year: 1,
    value: 11,
    unit: 1,
  });
});

test("an exported table has the language's marks, and text never becomes a formula", () => {
  const rows = [['=1+1', -1234.5]];
  expect(delimited(rows, 'en')).toBe("'=1+1,-1234.5\r\n");
  expect(delimited(rows, 'id')).toBe("'=1+1;-1234,5\r\n");
});

const pairs = ({ figures }) => figures.map(({ year, value }) => [year, value]);

test.each([
  'No,Year,Age,Reserve\n1,1,41,1250000\n2,2,42,2575000\n3,3,43,3950000',
  '1250000\n\n2575000\n\n3950000\n',
  't\t1\t2\t3\nV\t1250000\t2575000\t3950000',
  '1250000 2575000 3950000',
  'Year 1: 1,250,000\nYear 2: 2,575,000\nYear 3: 3,950,000',
  'Tahun ke-1 Rp 1.250.000\nTahun ke-2 Rp 2.575.000\nTahun ke-3 Rp 3.950.000',
  '1V = 1250000\n₂V = 2575000\nV(3) = 3950000',
  'Tahun;Cadangan (juta)\n1;1,25\n2;2,575\n3;3,95',
  'Year,Reserve in millions\n1,1.250\n2,2.575\n3,3.950',
  'Year,Premium,Reserve\n1,900000,1250000\n2,900000,2575000\n3,900000,3950000',
  '1250000*\n2575000\n3950000²',
])('figures are taken as pasted, with no question: %j', async (text) => {
  const whole = await readWhole(text);
  expect(pairs(whole)).toEqual([
    [1, 1250000],
    [2, 2575000],
    [3, 3950000],
  ]);
  expect(whole.questions.filter(({ open }) => open)).toEqual([]);
});

test.each([
  ['2021\t1250000\n2022\t2575000', 'calendar-years', { first: '0' }, [0, 1]],
  ['41\t1250000\n42\t2575000', 'years-or-ages', { counts: 'years' }, [41, 42]],
  ['1250000\n2575000\n\n3950000', 'blank-lines', { blanks: 'skip' }, [1, 2, 3]],
])('a doubt is a question, and its answer is followed: %j', async (text, code, settings, years) => {
  expect(openOnes((await readWhole(text)).questions)).toMatchObject([{ code, open: true }]);
  expect((await readWhole(text, settings)).figures.map(({ year }) => year)).toEqual(years);
});

test.each([
  '1250\n2575\n39S0',
  '12S0\n2575\n3950',
  '1,1250\n2,2575\n3,#REF!',
  '1,1250\n2,2575\n3,lost',
  '1250\n2575\nlost',
])('no cell is dropped in silence: %j', async (text) => {
  const outcome = await attemptAsync(() => readWhole(text));
  expect(outcome.ok ? openOnes(outcome.value.questions)[0].code : outcome.cause.code).toMatch(
    /notANumber|not-a-figure/,
  );
});

test('a row of totals under the figures is left out, and a row with any other label is refused', async () => {
  const withLast = (label) => readWhole(`year,reserve\n1,10.5\n2,21.25\n${label},31.75`);
  const { figures, questions } = await withLast('Total');
  expect([figures.map(({ value }) => value), openOnes(questions)]).toEqual([[10.5, 21.25], []]);
  await expect(withLast('Checked')).rejects.toMatchObject({ code: 'notAYear' });
});

test('months give the figures at whole years, and a figure per 1,000 is of the benefit', async () => {
  const monthly = await readWhole('Bulan;Cadangan\n12;1579454,65\n18;2400000,10\n24;3234792,96');
  expect(monthly.figures.map(({ year }) => year)).toEqual([1, 2]);
  expect(openOnes(monthly.questions).map(({ code }) => code)).toEqual(['between-years']);
  const { figures, questions } = await readWhole('Year,Reserve per 1000\n1,15.79\n2,32.35');
  expect([figures[0].value, openOnes(questions).map(({ code }) => code)]).toEqual([1_579_000, ['scale']]);
});

test.each([
  't tV t tV\n1 10.5 4 40.5\n2 20.5 5 50.5\n3 30.5',
  '1;10,5;;4;40,5\n2;20,5;;5;50,5\n3;30,5;;;',
  'Tahun;Cadangan\n(1);(2)\n1;10,5\n2;20,5\n3;30,5\n4;40,5\n5;50,5',
])('%j is five years, as a paper prints them', async (text) => {
  const { figures, questions } = await readWhole(text);
  expect([figures.map(({ year, value }) => [year, value]), openOnes(questions)]).toEqual([
    [1, 2, 3, 4, 5].map((year) => [year, 10 * year + 0.5]),
    [],
  ]);
});
