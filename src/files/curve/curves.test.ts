import { expect, test } from 'vitest';
import { attemptAsync } from '../../engine/problem';
import { readGrid } from '../grid/read-grid';
import { bytesOf, readSample, samples } from '../testing';
import { readCurves } from './read-curves';

const read = async (text, settings?) =>
  readCurves(await readGrid(typeof text === 'string' ? bytesOf(text) : text), settings);
const asked = ({ choices }) => choices.filter(({ open }) => open).map(({ code }) => code);
const CURVE = [
  [0.5, 0.055],
  [1, 0.058],
  [10, 0.068],
];

test.each([
  'term,rate\n0.5,0.055\n1,0.058\n10,0.068',
  'Term (bln);Spot\n6;5,5\n12;5,8\n120;6,8',
  'term,rate\n0.5,0.055\n1,0.058\n10,0.068\nRata-rata,0.0603',
  '6M\t1Y\t10Y\n5.5%\t5.8%\t6.8%',
  '0.5 5.5\n1 5.8\n10 6.8',
  'Tenor (Tahun);Suku Bunga Spot (%)\n0,5;5,5\n1;5,8\n10;6,8',
  'Quarter,Spot (%)\n2,5.5\n4,5.8\n40,6.8',
  'Days,Spot (bps)\n182.5,550\n365,580\n3650,680',
])('reads %j with no question', async (text) => {
  const [first] = await read(text);
  expect([first.curve, asked(first)]).toEqual([CURVE, []]);
});

test.each([
  'Tenor (bulan);Imbal hasil\n6;5,5\n12;5,8\n120;6,8',
  'Term,Real,Shock up,Nominal\n0.5,2,6.5,5.5\n1,2,6.8,5.8\n10,3,7.8,6.8',
  'Date,6 Mo,1 Yr,10 Yr\n01/02/2025,5,5,5\n02/03/2025,5,5,5\n03/01/2025,5.5,5.8,6.8',
  'Date,6 Mo,1 Yr,10 Yr\n2025-01-02,5,5,5\n2025-01-03,5.5,5.8,6.8',
])('reads %j, and asks whether its rates are par yields', async (text) => {
  const [first] = await read(text);
  expect([first.curve, asked(first)]).toEqual([CURVE, ['curve-kind']]);
});

test('asks what it cannot tell, and follows the answer', async () => {
  const text = 'term,rate\n6,0.55\n12,0.58\n120,0.68';
  expect(asked((await read(text))[0])).toEqual(['rate-unit', 'term-unit']);
  const [answered] = await read(text, { unit: 'percent', terms: 'months', compounding: 'continuous' });
  expect([answered.curve[1], asked(answered)]).toEqual([[1, Math.expm1(0.0058)], []]);
});

test('a first rate with no term is pointed out', async () => {
  const [first] = await read('term,rate\n#N/A,5.2\n0.5,5.5\n1,5.8\n10,6.8');
  expect([first.curve, asked(first)]).toEqual([CURVE, ['no-term']]);
});

test('a blank among the rates is pointed out, and so is a blank at its end', async () => {
  const [inner] = await read('term,rate\n0.5,5.5\n1,5.8\n4,\n10,6.8');
  expect([inner.curve, asked(inner)]).toEqual([CURVE, ['blank-term']]);
  expect(asked((await read('term,rate\n0.5,5.5\n1,5.8\n10,6.8\n20,'))[0])).toEqual(['blank-term']);
  expect(asked((await read('term,spot,par\n0.5,5.5,5\n1,5.8,5\n10,6.8,6\n20,,6'))[0])).toEqual(['blank-term']);
});

test('a flat par curve of continuous yields is the same flat curve of spot rates', async () => {
  const [{ curve }] = await read('term,par yield\n1,5.9%\n2,5.9%\n5,5.9%', { kind: 'par', compounding: 'continuous' });
  for (const [, rate] of curve) expect(rate).toBeCloseTo(Math.expm1(0.059), 12);
});

test.each([
  ['t,value', ['curve-kind']],
  ['Term,Discount factor', []],
])('discount factors under "%s" are never percentages', async (headings, questions) => {
  const [first] = await read(`${headings}\n0,1\n1,${1 / 1.04}\n2,${1 / 1.05 ** 2}`);
  expect(first.curve).toEqual([
    [1, expect.closeTo(0.04, 12)],
    [2, expect.closeTo(0.05, 12)],
  ]);
  expect(asked(first)).toEqual(questions);
});

test('a country code is no unit, and rows of parameters are no terms', async () => {
  const lines = [
    'Menu,Northland,Hrland',
    ',NO_31_12_2025_SWP,HR_31_12_2025_SWP',
    'Coupon_freq,1,1',
    'LLP,20,10',
    ...[1, 2, 3].map((term) => `${term},0.02${term},0.03${term}`),
  ];
  const curves = await read(lines.join('\n'));
  expect(curves.map(({ curve }) => curve[2])).toEqual([
    [3, 0.023],
    [3, 0.033],
  ]);
});

test.each([
  ['term,rate\n5,6\n2,5\n9,7', 'termsOutOfOrder'],
  ['term,rate\n1,6\n2,x\n3,7\n4,7', 'notANumber'],
  ['term,rate\n1,6\n2,6\nlong,7', 'notATerm'],
  ['hello', 'noCurve'],
])('refuses %j', async (text, code) => expect((await attemptAsync(() => read(text))).cause.code).toBe(code));

test.skipIf(samples.length === 0)("reads EIOPA's and the Bank of England's curves", async () => {
  const [euro] = await read(readSample('more/curve-eiopa.xlsx'));
  expect([euro.label, euro.curve[0], asked(euro)]).toEqual([
    'BASE · EUR',
    [1, 0.03357],
    ['which-curve', 'first-term', 'curve-kind'],
  ]);
  const sterling = (await read(readSample('more/curve-bank-of-england.xlsx'))).find(({ label }) =>
    label.includes('2026-05-13'),
  );
  expect([1, 10].map((term) => sterling.curve.find(([years]) => years === term)[1].toFixed(6))).toEqual([
    '0.041789',
    '0.045911',
  ]);
  expect(asked(sterling)).toEqual(['compounding']);
});

test("a bond's coupon is no rate of the curve, and its yield is doubted", async () => {
  const curves = await read('Seri,Jatuh Tempo (tahun),Kupon,Yield\nA,0.5,8.375,5.5\nB,1,6.5,5.8\nC,10,7,6.8');
  expect(curves.map((each) => [each.curve, asked(each)])).toEqual([[CURVE, ['curve-kind']]]);
});

test('curves side by side each keep their own terms', async () => {
  const curves = await read('Term,Spot A,,Term,Spot B\n1,5.1,,2,3.1\n2,5.2,,5,3.2\n3,5.3,,10,3.3');
  expect(curves.map(({ curve }) => curve.map(([years]) => years))).toEqual([
    [1, 2, 3],
    [2, 5, 10],
  ]);
});

test.each([
  ['odd-rate', 'Term,Spot\n1,5.5\n2,57\n3,5.9\n4,6'],
  ['mixed-rows', 'Currency,Term,Spot\nIDR,1,5.5\nIDR,2,5.7\nUSD,3,4.1\nUSD,4,4.2'],
])('%s is asked about', async (code, text) => expect(asked((await read(text))[0])).toEqual([code]));

test('a note under the rates may give their compounding', async () => {
  const [{ curve }] = await read('Term,Spot\n1,5\n2,6\n3,6\n4,6\nRates are continuously compounded');
  expect(curve[0][1]).toBeCloseTo(Math.expm1(0.05), 12);
});

const LONG = [1, 2, 5, 10].map((years, at) => [years, (5 + at) / 100]);

test.each([
  'Term,Spot (%),Term,Spot (%)\n1,5,5,7\n2,6,10,8',
  'Term,Spot (%),,Term,Spot (%)\n1,5,,5,7\n2,6,,10,8',
  'Term,1,2\nSpot (%),5,6\n\nTerm,5,10\nSpot (%),7,8',
  'Term Spot\n1 5.00%\n2 6.00%\nPage 1 of 2\nTerm Spot\n5 7.00%\n10 8.00%\nPage 2 of 2',
  'Tenor (semester),Spot (%)\n2,5\n4,6\n10,7\n20,8',
  'Term,Spot\n1,500bp\n2,600 bps\n5,700bp\n10,800bp',
  'Tenor,Yield (%),Kupon Nol (%)\n1,4,5\n2,5,6\n5,6,7\n10,7,8',
  '{"term":[1,2,5,10],"spot":[0.05,0.06,0.07,0.08]}',
  '[(1, 0.05), (2, 0.06), (5, 0.07), (10, 0.08)]',
])('%j is one whole curve', async (text) => expect((await read(text))[0].curve).toEqual(LONG));

test.each([
  ['rate-unit', 'Term,Spot\n1,4\n2,7\n3,8\nAll rates in basis points', [1, 0.0004]],
  ['rate-unit', 'Term,Spot,Unit\n1,4,bps\n2,7,bps', [1, 0.0004]],
  ['term-unit', 'Term,Spot (%)\n12,5\n24,6\n48,6\nTerms are in months', [1, 0.05]],
  ['curve-kind', 'Term (years),YTM (%)\n0.5,6\n2,6', [0.5, 1.03 ** 2 - 1]],
])('%s is asked, and proposed, from the words of %j', async (code, text, [years, rate]) => {
  const [first] = await read(text);
  expect([asked(first), first.curve[0]]).toEqual([[code], [years, expect.closeTo(rate, 12)]]);
});

test('a note on a cut of so many basis points names no unit', async () => {
  const [first] = await read('Term,Spot\n1,4\n2,7\n3,8\nAfter a cut of 25 basis points');
  expect([asked(first), first.curve[0]]).toEqual([[], [1, 0.04]]);
});

test.each(['about 5.5', '#DIV/0!', 'inf'])(
  'a first rate of %j is refused, and not taken for a heading',
  async (rate) => {
    const { cause } = await attemptAsync(() => read(`Term,Spot (%)\n0.5,${rate}\n1,5.8\n10,6.8`));
    expect(cause).toMatchObject({ code: 'notANumber', details: { text: rate } });
  },
);

test('initials in a heading may name a compounding, unless they are p.a.', async () => {
  const askedOf = async (initials) => asked((await read(`Term,Zero rate (% ${initials})\n1,5\n2,6`))[0]);
  expect([await askedOf('s.a.'), await askedOf('p.a.')]).toEqual([['compounding'], []]);
});

const twoCurves = (first, second) => `Term,${first},${second}\n0.5,6.5,5.5\n1,6.8,5.8\n10,7.8,6.8`;

test.each([
  ['Spot +100bp', 'Spot'],
  ['Prior spot', 'Spot'],
  ['Spot kemarin', 'Spot hari ini'],
  ['Spot 2025-11-30', 'Spot 2025-12-31'],
])('%j is put behind %j with no question', async (first, second) => {
  const [leader] = await read(twoCurves(first, second));
  expect([leader.curve, asked(leader).includes('which-curve')]).toEqual([CURVE, false]);
});

test.each([
  ['Spot 2024', 'Spot 2025'],
  ['SPOT_202511', 'SPOT_202512'],
  ['Spot Okt 2025', 'Spot Des 2025'],
  ['Spot Q3 2025', 'Spot Q4 2025'],
  ['Spot YE24', 'Spot YE25'],
])('%j is put behind %j, with a question', async (first, second) => {
  const [leader] = await read(twoCurves(first, second));
  expect([leader.curve, asked(leader)[0]]).toEqual([CURVE, 'which-curve']);
});

test('curves that nothing tells apart are asked about, unless they are the same', async () => {
  expect(asked((await read(twoCurves('Spot A', 'Spot B')))[0])).toEqual(['which-curve']);
  expect(asked((await read('Term,Spot A,Spot B\n1,5,5\n2,6,6'))[0])).toEqual([]);
});

test.each([
  'Date,Tenor,Spot\n2025-11-30,0.5,5\n2025-11-30,1,5\n2025-11-30,10,6\n2025-12-31,0.5,5.5\n2025-12-31,1,5.8\n2025-12-31,10,6.8',
  'Term,Scenario,Spot\n0.5,Down,4.5\n0.5,Base,5.5\n1,Down,4.8\n1,Base,5.8\n10,Down,5.8\n10,Base,6.8',
  'Term,Spot,Par\n0.5,5.5,5\n1,5.8,5\nTerm,Par,Spot\n10,6,6.8\n',
])('the curve of %j is followed from row to row', async (text) => {
  const [first] = await read(text);
  expect([first.curve, asked(first)]).toEqual([CURVE, []]);
});

test('a later heading of something else is pointed out', async () => {
  const [first] = await read('Term,Spot\n0.5,5.5\n1,5.8\nTerm,Forward\n5,6.5\n10,6.8');
  expect(asked(first)).toEqual(['heading-changes']);
});

test('rates for a month are asked about, and compounded to a year', async () => {
  const [first] = await read('Term (years),Spot (% per month)\n1,0.45\n2,0.5');
  expect([first.curve[1][1], asked(first)]).toEqual([expect.closeTo(1.005 ** 12 - 1, 12), ['rate-period']]);
});

test('a curve that starts at 25 years is pointed out', async () => {
  const [first] = await read('Date,ZC025YR,ZC050YR,ZC100YR\n2025-12-31,0.031,0.032,0.033');
  expect(asked(first)).toContain('long-terms');
});

test('terms with an unknown word for their unit are read by their numbers, and the unit is asked', async () => {
  const [first] = await read('Laufzeit;Zins\n1 Jahr;3,1\n2 Jahre;3,2\n10 Jahre;3,8');
  expect(first.curve).toEqual([
    [1, 0.031],
    [2, 0.032],
    [10, 0.038],
  ]);
  expect(asked(first)).toContain('term-unit');
});

test('pointed terms in two unknown units are refused at their first cell', async () => {
  const pointing = { sheet: 0, key: 0, value: 1, firstRow: 1 };
  const { cause } = await attemptAsync(() => read('Laufzeit;Zins\n6 Monate;3,1\n10 Jahre;3,8', { pointing }));
  expect([cause.code, cause.details.cell]).toEqual(['notATerm', 'A2']);
});
