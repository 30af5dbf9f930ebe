import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { modelOf } from '../../engine/model';
import { attemptAsync } from '../../engine/problem';
import { expectNear, seeded, withPolicy } from '../../engine/testing';
import { LANGUAGES } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { delimited } from '../csv';
import { tableTemplate } from '../templates';
import { bytesOf, damaged, tablesOf } from '../testing';
import { doubtsOf } from './find-tables';

const folder = new URL('fixtures/', import.meta.url);
const files = readdirSync(folder);
const read = (name) => readFileSync(new URL(name, folder));
const clean = read('clean.csv').toString();
const [male, female] = [1, 2].map((column) =>
  clean
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => Number(line.split(',')[column])),
);

function expectRates({ firstAge, q }, expected, first = 0) {
  expect(firstAge).toBe(first);
  // Survivors give no rate for their last age.
  expect(q.length).toBeGreaterThanOrEqual(expected.length - 1);
  q.forEach((rate, at) => expectNear(rate, expected[at], 1e-9, `age ${first + at}`));
}

test.each(files)('%s gives the rates of the clean table', async (name) => {
  const tables = await tablesOf(read(name));
  const expected = name.startsWith('male-') ? [male] : [male, female];
  expect(tables).toHaveLength(expected.length);
  tables.forEach(({ rates }, index) => expectRates(rates, expected[index]));
  if (name !== 'no-header.csv')
    expect(tables.map(({ sex }) => sex)).toEqual(['male', 'female'].slice(0, expected.length));
  if (name.includes('select'))
    expect(tables[0].rates.select.q[40 - 20]).toEqual(
      [0.6, 0.8, 0.9].map((share, t) => Number((share * male[40 + t]).toFixed(6))),
    );
});

test.each(LANGUAGES)('the %s template is a clear file', async (language) => {
  const tables = await tablesOf(delimited(tableTemplate(language), language));
  expect(tables.map((table) => [table.sex, doubtsOf(table)])).toEqual([
    ['male', []],
    ['female', []],
  ]);
});

test('a table that is written in any style reads back as itself', async () => {
  const style = fc.record({
    first: fc.integer({ min: 0, max: 30 }),
    last: fc.integer({ min: 80, max: 105 }),
    level: fc.integer({ min: 2, max: 9 }),
    unit: fc.constantFrom(
      ['qx', (q) => q.toFixed(6)],
      ['Qx', (q) => q.toExponential(6)],
      ['1000 qx', (q) => (q * 1000).toFixed(3)],
      ['qx (%)', (q) => (q * 100).toFixed(4)],
      ['px', (q) => (1 - q).toFixed(6)],
    ),
    age: fc.constantFrom('age', 'Usia', 'x', 'ALTER', 'Edad'),
    delimiter: fc.constantFrom(',', ';', '\t'),
    comma: fc.boolean(),
    descending: fc.boolean(),
    title: fc.constantFrom([], [['Company table 2024'], []]),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    encoding: fc.constantFrom('utf8', 'utf16le'),
    mark: fc.constantFrom('', '\ufeff'),
  });
  await fc.assert(
    fc.asyncProperty(
      style,
      async ({
        first,
        last,
        level,
        unit: [heading, write],
        age,
        delimiter,
        comma,
        descending,
        title,
        lineEnd,
        encoding,
        mark,
      }) => {
        const q = Array.from({ length: last - first + 1 }, (_, at) =>
          Number((1 - Math.exp(-0.0005 - level * 1e-5 * 1.095 ** (first + at))).toFixed(6)),
        );
        const cell = (rate) =>
          comma
            ? write(rate)
                .replace('.', ',')
                .replace(/.+/, delimiter === ',' ? '"$&"' : '$&')
            : write(rate);
        const rows = q.map((rate, at) => [first + at, cell(rate)]);
        const text = [...title, [age, heading], ...(descending ? rows.toReversed() : rows)]
          .map((row) => row.join(delimiter))
          .join(lineEnd);
        expectRates((await tablesOf(Buffer.from(mark + text, encoding)))[0].rates, q, first);
      },
    ),
    seeded(200),
  );
});

test('a damaged file gives usable rates or a plain refusal', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files).chain((name) => damaged(read(name))),
      async (bytes) => {
        const outcome = await attemptAsync(() => tablesOf(bytes));
        if (outcome.ok)
          for (const { rates } of outcome.value) expect(rates.q.every((q) => q >= 0 && q <= 1)).toBe(true);
        else
          for (const language of LANGUAGES)
            expect(wordProblem(outcome.cause, language)).not.toMatch(/\{\{|undefined|NaN|^\w+$/);
      },
    ),
    seeded(400),
  );
});

describe('refusals name their cause and place', () => {
  const at40 = (line) => clean.replace(/^40,.*\n/m, line);
  const survivors = `age,lx\n${male.map((_, age) => `${age},${age === 40 ? 99_999 : 100_000 - 9 * age * age}`).join('\n')}`;
  const monthly = `age,q\n${male.flatMap((q, age) => Array.from({ length: 12 }, (_, month) => `${(age + month / 12).toFixed(4)},${q / 12}`)).join('\n')}`;
  test.each([
    ['rateOutside', at40('40,1.7,0.002\n'), '42'],
    ['rateOutside', at40('40,-0.003,0.002\n'), '42'],
    ['notANumber', at40('40,oops,0.002\n'), '42'],
    ['missingAge', at40(''), '42'],
    ['repeatedAge', at40('39,0.003,0.002\n'), '42'],
    ['risingSurvivors', survivors, '42'],
    ['monthlyRates', monthly],
    ['centralRates', clean.replace('male,female', 'mx male,mx female')],
    ['noTable', 'Dear colleague,\nthe table is attached.\n'],
    ['emptyFile', ''],
    ['xmlEntities', '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><XTbML>&b;</XTbML>'],
    ['fileTooLarge', new Uint8Array(21 * 1024 * 1024)],
  ])('%s', async (code, content, row) => {
    const { cause } = await attemptAsync(() => tablesOf(content));
    expect(cause).toMatchObject({ code, details: row ? { row } : {} });
  });

  test('a workbook that unpacks past the limit', { tags: ['slow'] }, async () => {
    const bytes = zipSync(
      { '[Content_Types].xml': bytesOf('<Types/>'), 'xl/worksheets/sheet1.xml': new Uint8Array(201 * 1024 * 1024) },
      { level: 1 },
    );
    expect((await attemptAsync(() => tablesOf(bytes))).cause.code).toBe('workbookTooLarge');
  });
});

test('five-year rates are spread to single ages, and keep the survival of the full table', async () => {
  const fives = Array.from(
    { length: 20 },
    (_, group) =>
      `${5 * group}-${5 * group + 4},${1 - male.slice(5 * group, 5 * group + 5).reduce((alive, q) => alive * (1 - q), 1)}`,
  );
  const [{ rates, notices }] = await tablesOf(`age,nqx\n${fives.join('\n')}\n100+,1`);
  expect(notices.map(({ code }) => code)).toContain('abridged');
  const premium = (mortality) => modelOf(withPolicy({ plan: 'pure-endowment' }, { mortality })).valuation.singlePremium;
  expectNear(premium(rates) / premium({ firstAge: 0, q: male }), 1, 1e-12);
});

test('a rate far from its neighbours is pointed out, and kept', async () => {
  const [{ rates, notices }] = await tablesOf(clean.replace(/^40,[^,]*/m, '40,0.03'));
  expect(notices).toMatchObject([{ code: 'outlier', age: 40 }]);
  expect(rates.q[40]).toBe(0.03);
});

describe('columns that could be taken for something else', () => {
  const ages = male.map((_, age) => age);
  const file = (header, cells, list = ages) => [header, ...list.map((age) => [age, cells(age)].join())].join('\n');
  const survival = (age) => male.slice(0, age).reduce((alive, q) => alive * (1 - q), 1);
  const central = (age) => male[age] / (1 - male[age] / 2);

  test.each([
    ['survival from birth', file('Age,Survival probability', survival), 'cumulative'],
    ['disabled lives beside a trend', file('Age,Disabled Retiree,Starttrend', (age) => [male[age], 0.02])],
    ['S(x)', file('x,S(x)', survival)],
    [
      'a probability beside a central rate',
      file('Edad,Tasa de mortalidad,Riesgo de muerte', (age) => [central(age), male[age]]),
    ],
    ['a unit in a footnote', `${file('age,qx', (age) => male[age] * 1000, ages.slice(2, 30))}\n\nRates are per 1000`],
    [
      'yearly rates in bands',
      `Age,Annual rate\n${ages
        .filter((age) => age % 5 === 0 && age < 100)
        .map((age) => `${age}-${age + 4},${male[age]}`)
        .join('\n')}`,
      'banded',
    ],
    ['a title of premiums', `Premium rates\n${clean}`, 'suspect-title'],
    ['zeros as padding', file('age,qx', (age) => (age > 90 ? 0 : male[age])), 'zeros'],
  ])('%s', async (_, text, notice) => {
    const [table] = await tablesOf(text);
    expectNear(table.rates.q[25 - table.rates.firstAge], male[25], 1e-12);
    expect(doubtsOf(table)[0]?.code).toBe(notice);
  });

  test.each([
    ['monthlyRates', `Monthly rates per 1000\n${file('Age,Male', (age) => (male[age] * 1000) / 12)}`],
    ['centralRates', `Death rates (period 1x1)\n${file('Age,Male', central)}`],
    ['centralRates', file('Alter,Sterbeziffer', central)],
    ['notMortality', `Content Type:,Projection Scale\n${file('Row\\Column,1', (age) => male[age])}`],
    ['notAnAge', clean.replace('\n60,', '\n6O,')],
  ])('%s is refused', async (code, text) => expect((await attemptAsync(() => tablesOf(text))).cause.code).toBe(code));

  test('an Indonesian select table', async () => {
    const [{ rates }] = await tablesOf(
      file(
        'Usia masuk,Tahun polis 1,Tahun polis 2,Ultimit',
        (age) => [male[age] / 2, male[age + 1] / 2, male[age + 2]],
        ages.slice(20, 90),
      ),
    );
    expect([rates.select.q[20], rates.q[42 - rates.firstAge]]).toEqual([[male[40] / 2, male[41] / 2], male[42]]);
  });
});

test.each(['Start age: 20', 'Usia awal: 20'])('"%s" gives the first age of a bare column', async (title) => {
  const [{ rates }] = await tablesOf([title, ...male.slice(20)].join('\n'));
  expect([rates.firstAge, rates.q[0]]).toEqual([20, male[20]]);
});
