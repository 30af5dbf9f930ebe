/** Files that once gave a wrong figure and a success. Each now asks, and gives the right figure once it is answered. */
import { expect, test } from 'vitest';
import * as explorer from './index';

const { movementOf, QuestionsError, readTables, studyOf, value, valueBook } = explorer;

const BASIS = { mortality: { table: 'tmi-2019', sex: 'male' }, interest: { rate: 0.06 } };
const DATE = '2025-12-31';
const POLICY = { plan: 'endowment', age: 40, term: 20, benefit: 1000 };
const RESERVES = value({ ...BASIS, policy: POLICY }).methods['net-level'].reserves;
const HEAD = 'id,plan,sex,age,term,benefit,issue_date';
const ROW = 'endowment,M,40,20,1000,2020-12-31';

const book = (lines, more = {}) => ({ file: lines.join('\n'), basis: BASIS, date: DATE, ...more });
const level = async (given, options) => (await valueBook(given, options)).totals['net-level'];

async function askedBy(job) {
  const error = await job.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(QuestionsError);
  return error.questions.map(({ code }) => code);
}

test('a clean file raises nothing', async () => {
  const { questions, totals } = await valueBook(book([HEAD, `1,${ROW}`]));
  expect([questions, totals['net-level']]).toEqual([[], expect.closeTo(RESERVES[5], 9)]);
});

test.each([
  [
    'code',
    [`${HEAD},status`, `1,${ROW},K7`, `2,${ROW},K9`],
    { values: { status: { K7: 'in-force', K9: 'ended' } } },
    1,
  ],
  ['currency', [`${HEAD},currency`, `1,${ROW},IDR`, `2,${ROW},USD`], { currencies: { IDR: 1, USD: 16_000 } }, 16_001],
  ['rows-set-aside', [HEAD, `1,${ROW}`, `2,${ROW.replace('40', 'x')}`], { accepted: ['rows-set-aside'] }, 1],
  [
    'active-not-issued',
    [`${HEAD},status`, `1,${ROW},Active`, `2,${ROW.replace('2020', '2052')},Active`],
    { accepted: ['active-not-issued'] },
    1,
  ],
  [
    'active-matured',
    [`${HEAD},status`, `1,${ROW},Active`, `2,${ROW.replace(',20,', ',2,')},Active`],
    { accepted: ['active-matured'] },
    1,
  ],
])('%s stops the total until it is answered', async (code, lines, layout, policies) => {
  expect(await askedBy(valueBook(book(lines)))).toContain(code);
  expect(await level(book(lines, { layout }))).toBeCloseTo(policies * RESERVES[5], 5);
});

test('a guess has no answer to an unknown code', async () => {
  expect(await askedBy(valueBook(book([`${HEAD},status`, `1,${ROW},K7`]), { guess: true }))).toEqual(['code']);
});

test('whole years may be exact, completed, or the current policy year', async () => {
  const head = 'plan,sex,age,term,benefit,Tahun Polis';
  const at = (duration, durations) =>
    level(
      book([head, `endowment,M,40,20,1000,${duration}`], {
        layout: { durations, columns: { duration: 'Tahun Polis' } },
      }),
    );
  expect(await askedBy(valueBook(book([head, 'endowment,M,40,20,1000,5'])))).toEqual(['column', 'whole-durations']);
  expect(await askedBy(at(5))).toEqual(['whole-durations']);
  expect(await at(5, 'exact')).toBeCloseTo(RESERVES[5], 9);
  expect([await at(5, 'completed'), await at(5, 'policy-year')]).toEqual([
    await at(5.5, 'exact'),
    await at(4.5, 'exact'),
  ]);
});

const SHORT = { firstAge: 60, q: Array.from({ length: 26 }, (_, years) => 0.01 * 1.09 ** years) };

test('cover past the end of a table is asked about', async () => {
  const lines = ['plan,age,benefit,issue_date', 'whole-life,65,1000,2020-12-31'];
  const given = book(lines, { basis: { ...BASIS, mortality: SHORT } });
  expect(await askedBy(valueBook(given))).toEqual(['table-closed']);
  const { reserves } = value({ ...given.basis, policy: { plan: 'whole-life', age: 65, benefit: 1000 } }).methods[
    'net-level'
  ];
  expect(await level(given, { accept: ['table-closed'] })).toBeCloseTo(reserves[5], 9);
});

test('women are not valued on a male table unasked', async () => {
  const basis = { ...BASIS, mortality: { firstAge: 0, q: [...Array(99).fill(0.01), 1], sex: 'male' } };
  expect(await askedBy(valueBook(book([HEAD, `1,${ROW}`, `2,${ROW.replace('M', 'F')}`], { basis })))).toEqual([
    'one-sex-table',
  ]);
});

test('lapses on an endowment need surrender values', () => {
  const bestEstimate = { discount: { rate: 0.06 }, lapses: [0.1] };
  expect(() => value({ ...BASIS, policy: POLICY, bestEstimate })).toThrow(
    expect.objectContaining({ field: 'bestEstimate.surrender' }),
  );
});

const EXITS = `${HEAD},status,exit_date`;

test('a study gives no ratio while deaths have no date', async () => {
  const lines = [EXITS, `1,${ROW},Active,`, `2,${ROW},Death,2025-01-20`, `3,${ROW},Death,`];
  expect(await askedBy(studyOf(book(lines), { from: '2024-12-31' }))).toEqual(['undated-exits']);
});

test('10% lapsing on the first anniversary is a rate of 10%', async () => {
  const lines = Array.from({ length: 3650 }, (_, id) => {
    const issued = new Date(Date.UTC(2024, 2, 1 + (Math.floor(id / 10) % 300))).toISOString().slice(0, 10);
    const exit = id % 10 === 0 ? `Lapsed,${issued.replace('2024', '2025')}` : 'Active,';
    return `${id},term,M,40,20,1000,${issued},${exit}`;
  });
  const { lapses } = await studyOf(book([EXITS, ...lines]), { from: '2024-12-31' });
  expect(lapses.byPolicyYear[1].rate).toBeCloseTo(0.1, 9);
});

test('a movement waits for the doubts of last period too', async () => {
  const before = book([HEAD, `1,${ROW}`, `2,${ROW.replace('40', 'x')}`], { date: '2024-12-31' });
  expect(await askedBy(movementOf(before, book([HEAD, `1,${ROW}`])))).toContain('rows-set-aside');
});

test('extended term on cover in months ends when the cover does', () => {
  const policy = { plan: 'term', age: 40, termMonths: 30, premiumYears: 1, benefit: 1000 };
  const { years } = value({ ...BASIS, policy, nonforfeiture: { rule: '1980' } }).nonforfeiture;
  expect(years.slice(1).map(({ extendedYears }) => extendedYears)).toEqual([1.5, 0.5, 0]);
});

const AGES = Array.from({ length: 60 }, (_, years) => 20 + years);
const rateAt = (age) => Number((0.0005 + 0.00003 * 1.1 ** age).toFixed(6));
const tableOf = (headings, cellsAt) => [...headings, ...AGES.map((age) => [age, ...cellsAt(age)].join(';'))].join('\n');

test.each([
  ['Eksposur', 0, 'initial'],
  ['Eksposur sentral', 0.5, undefined],
])('deaths beside "%s" are counts', async (heading, share, exposureIs) => {
  const deathsAt = (age) => Math.round(8000 * rateAt(age));
  const { tables } = await readTables(
    tableOf([`Usia;${heading};Meninggal`], (age) => [8000, deathsAt(age)]),
    { exposureIs },
  );
  expect(tables.map(({ mortality }) => mortality.q)).toEqual([
    AGES.map((age) => deathsAt(age) / (8000 + share * deathsAt(age))),
  ]);
});

test.each([[[';Note: these rates allow for future improvement.', 'Age;Low;High;Base']], [['Age;Low;Central;High']]])(
  'neither a note nor a label removes a series: %j',
  async (headings) => {
    const file = tableOf(headings, (age) => Array(3).fill(rateAt(age)));
    expect((await readTables(file, { guess: true })).tables).toHaveLength(3);
  },
);

test('a series that is not offered is named', async () => {
  const { tables } = await readTables(
    tableOf(['Age;qx_M_NS;qx_F_NS;Improvement'], (age) => [rateAt(age), rateAt(age), 0.01]),
  );
  expect(tables.map(({ sex }) => sex)).toEqual(['male', 'female']);
  expect(tables[0].notices).toContainEqual(expect.objectContaining({ code: 'not-offered', label: 'Improvement' }));
});
