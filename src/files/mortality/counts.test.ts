import { expect, test } from 'vitest';
import { attemptAsync } from '../../engine/problem';
import { reportTables } from './read-tables';

const AGES = Array.from({ length: 30 }, (_, place) => 30 + place);
const fileOf = (head, row, separator = ',') =>
  new TextEncoder().encode([head, ...AGES.map((age) => [age, ...row(age)].join(separator))].join('\n'));
const read = (file, options = { exposureIs: 'initial' }) => attemptAsync(() => reportTables(file, options));
const plain = (age) => [age - 28, 4000.5];

test('both sexes’ counts are read from Indonesian headings, and the kind of exposure is asked', async () => {
  const file = fileOf(
    'Usia;Meninggal Pria;Eksposur Pria;Meninggal Wanita;Eksposur Wanita',
    (age) => [age - 28, '4.000,5', age - 30, '3.000,25'],
    ';',
  );
  await expect(reportTables(file, {})).rejects.toMatchObject({ questions: [{ code: 'exposure-kind' }] });
  const { tables } = (await read(file, { exposureIs: 'central' })).value;
  expect(tables.map(({ sex, counts }) => [sex, counts.deaths[0], counts.exposure[0]])).toEqual([
    ['male', 2, 4000.5],
    ['female', 0, 3000.25],
  ]);
  expect(tables[0].mortality.q[0]).toBe(2 / 4001.5);
});

test('a heading that says the kind is not asked about, and counts are found beside their own crude rates', async () => {
  const { tables } = (
    await read(
      fileOf('Age,Initial exposure,Deaths,qx', (age) => [4000, age - 28, (age - 28) / 4000]),
      {},
    )
  ).value;
  expect(tables.find(({ counts }) => counts).counts).toMatchObject({ firstAge: 30, exposureIs: 'initial' });
});

test.each([
  ['countsAbove', (age) => (age === 40 ? [5000, 4000.5] : plain(age))],
  ['blankCount', (age) => (age === 30 ? ['', 4000.5] : plain(age))],
  ['noDeaths', () => [0, 4000.5]],
  ['notANumber', (age) => (age === 40 ? [3, 'n/a'] : plain(age))],
])('%s is named', async (code, row) =>
  expect((await read(fileOf('Age,Deaths,Exposure', row), {})).cause?.code).toBe(code),
);

test('a gap in the ages is named', async () => {
  const text = new TextDecoder().decode(fileOf('Age,Deaths,Exposure', plain)).replace(/\n41,.*/, '');
  expect((await read(new TextEncoder().encode(text), {})).cause).toMatchObject({
    code: 'missingAge',
    details: { missing: 41 },
  });
});

test.each([
  ['one', (age) => (age === 40 ? 10.5 : age - 28)],
  ['every', (age) => age - 29.5],
])('a fraction in %s cell of deaths loses no table', async (_, deaths) => {
  const file = fileOf('Age,Male deaths,Male exposure,Female deaths,Female exposure', (age) => [
    deaths(age),
    4000.5,
    ...plain(age),
  ]);
  const { tables } = (await read(file)).value;
  expect(tables.map(({ sex, counts }) => [sex, counts.deaths[10]])).toEqual([
    ['male', 10.5],
    ['female', 12],
  ]);
});

test('deaths per 1,000 beside an exposure are rates, not counts', async () => {
  const { tables } = (await read(fileOf('Age,Deaths per 1000,Exposure', (age) => [(age - 20) / 8, 4000.5]))).value;
  expect([tables[0].counts, tables[0].mortality.q[0]]).toEqual([undefined, 0.00125]);
});
