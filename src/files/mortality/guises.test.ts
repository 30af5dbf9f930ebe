import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attemptAsync } from '../../engine/problem';
import { expectNear, seeded } from '../../engine/testing';
import { readGrid } from '../grid/read-grid';
import { findTablesIn, readCurveFile, readHistoryFile } from '../kinds';
import { bytesOf, tablesOf } from '../testing';
import { CHECKS, HEADING_CHECKS } from './checks';
import { withSettings } from './edit-pick';
import { evidenceOf, headingOf } from './evidence';
import { readPick } from './read-pick';
import { findSeries } from './series';

const AGES = Array.from({ length: 100 }, (_, age) => age);
const q = (age) => Number((0.0005 + 0.00004 * Math.exp(0.093 * age)).toFixed(5));
const alive = (age) => AGES.slice(0, age).reduce((left, each) => left * (1 - q(each)), 1);
const overFive = (age) => 1 - alive(age + 5) / alive(age);
const every = (step) => AGES.filter((age) => age % step === 0);
const text = (...rows) => rows.map((row) => [row].flat().join('\t')).join('\n');
const byAge = (heading, value = q, ages = AGES) => text(['age', heading], ...ages.map((age) => [age, value(age)]));
const sheetsOf = (content) => readGrid(bytesOf(content));

const LAYOUTS = {
  plain: (rate) => [['Age', 'qx'], ...AGES.map((age) => [age, rate(age)])],
  numbered: (rate) => [['No', 'Usia (x)', 'qx'], ...AGES.map((age) => [age + 1, age, rate(age)])],
  besideItself: (rate) => [
    ['Age', 'qx'],
    ...AGES.slice(0, 50).map((age) => [age, rate(age), age + 50, rate(age + 50)]),
  ],
  ...Object.fromEntries(
    [5, 10].map((size) => [
      `grid${size}`,
      (rate) => [
        ['Age', ...AGES.slice(0, size)],
        ...every(size).map((age) => [age, ...AGES.slice(age, age + size).map(rate)]),
      ],
    ]),
  ),
  across: (rate) => [
    ['Age', ...AGES],
    ['qx', ...AGES.map(rate)],
  ],
};

test('one table in many guises gives its rates', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        layout: fc.constantFrom(...Object.keys(LAYOUTS)),
        gap: fc.constantFrom('\t', ';', ' '),
        mark: fc.constantFrom('.', ','),
        footnote: fc.constantFrom('', '²', '*', 'ᵃ', '†'),
        pageLength: fc.integer({ min: 13, max: 120 }),
        page: fc.constantFrom(
          (n) => [n],
          (n) => [`Halaman ${n}`],
          (n) => [`- ${n} -`],
          (n) => ['Universitas Contoh', n, 'Lampiran 1. Lanjutan'],
        ),
        firstPage: fc.integer({ min: 1, max: 130 }),
      }),
      async ({ layout, gap, mark, footnote, pageLength, page, firstPage }) => {
        const lines = LAYOUTS[layout]((age) => q(age).toFixed(5).replace('.', mark) + (age === 85 ? footnote : '')).map(
          (row) => row.join(gap),
        );
        const printed = lines.flatMap((line, at) =>
          at > 1 && at % pageLength === 0 ? [...page(firstPage + at / pageLength), line] : line,
        );
        const tables = await tablesOf(printed.join('\n'));
        expect(tables.map(({ rates }) => rates)).toEqual([{ firstAge: 0, q: AGES.map(q) }]);
      },
    ),
    { ...seeded, numRuns: 300 },
  ));

describe('each named check finds its case, and passes a plain table', () => {
  const CASES = {
    'other figures': byAge('Policy No'),
    'central rates': byAge('mx'),
    'monthly heading': byAge('monthly qx'),
    'several years at every age': byAge('5qx'),
    'unstated unit': byAge('qx', (age) => (1000 * q(age)).toFixed(2)),
    'monthly title': `Monthly figures\n${byAge('qx', (age) => q(age) / 12)}`,
    'survival from the first age': byAge('survival probability', alive),
    'years lived': text(['age', 'Lx', 'Tx'], ...AGES.map((age) => [age, Math.round(1e5 * alive(age)), 7e6 - age])),
    'suspect title': `Premium table of the company\n${byAge('male')}`,
    'unstated span': byAge('qx', q, every(5)),
    midpoints: text(
      ['age', 'qx'],
      ...every(5)
        .slice(0, -1)
        .map((age) => [age + 2, overFive(age)]),
    ),
    'kind of exposure': text(
      ['age', 'deaths', 'exposure'],
      ...AGES.map((age) => [age, Math.round(9000 * q(age)), 9000]),
    ),
    'first age in words': text('qx from age 15', ...AGES.slice(15).map(q)),
    'years from an issue age': text(['t', 'q(20+t)'], ...AGES.slice(0, 40).map((t) => [t, q(20 + t)])),
    'nameless and ageless': text(...AGES.map((age) => 0.5 + (age % 3) / 10)),
    'no sign of mortality': text(['step', 'height'], ...AGES.map((age) => [age, 0.5 + (age % 3) / 10])),
  };
  async function finds(check, content) {
    const [sheet] = await sheetsOf(content);
    const heading = headingOf(findSeries(sheet, 0)[0]);
    return Boolean(check.find(HEADING_CHECKS.includes(check) ? heading : evidenceOf(sheet, heading)));
  }
  test.each([...HEADING_CHECKS, ...CHECKS])('$name', async (check) => {
    expect([await finds(check, CASES[check.name]), await finds(check, byAge('qx'))]).toEqual([true, false]);
  });
});

test('the rows of a select table are asked about, and the ultimate rates move with the answer', async () => {
  const select = (corner) =>
    text([corner, 1, 2, 3], ...AGES.slice(20).map((age) => [age, q(age) / 2, 0.75 * q(age), q(age)]));
  const [{ doubts, pick }] = await tablesOf(select('Age'));
  expect(doubts).toEqual(['select']);
  const { rates } = readPick(await sheetsOf(select('Age')), withSettings(pick, { select: 'attained' }));
  expect(rates.q[65 - rates.firstAge]).toBe(q(65));
  expect(rates.select.q[40 - rates.select.firstAge].slice(0, 2)).toEqual([q(40) / 2, 0.75 * q(41)]);
  expect((await tablesOf(select('Issue age')))[0].doubts).toEqual([]);
  expect((await tablesOf(select('Attained age')))[0].rates).toEqual(rates);
});

test('a select period of one year in XTbML keeps its ultimate rates', async () => {
  const axes = (...ids) => `<MetaData>${ids.map((id) => `<AxisDef id="${id}"/>`).join('')}</MetaData>`;
  const select = AGES.map((age) => `<Axis t="${age}"><Axis><Y t="1">${q(age) / 2}</Y></Axis></Axis>`).join('');
  const ultimate = AGES.map((age) => `<Y t="${age}">${q(age)}</Y>`).join('');
  const tables = await tablesOf(
    `<XTbML><Table>${axes('Age', 'Duration')}<Values>${select}</Values></Table><Table>${axes('Age')}<Values><Axis>${ultimate}</Axis></Values></Table></XTbML>`,
  );
  expect(tables.map(({ rates }) => [rates.q[40], rates.select.q[40]])).toEqual([[q(40), [q(40) / 2]]]);
});

test("and so does one in the Society of Actuaries' CSV", async () => {
  const part = (axes, share) => [
    ['->AxisName:', ...axes],
    [],
    ['Row\\Column', 1],
    ...AGES.map((age) => [age, share * q(age)]),
    [],
  ];
  const tables = await tablesOf(text(...part(['Age', 'Duration'], 0.5), ...part(['Age'], 1)));
  expect(tables.map(({ rates }) => [rates.q[40], rates.select.q[40]])).toEqual([[q(40), [q(40) / 2]]]);
});

test('numbers over the sexes are tables, and the newest period leads', async () => {
  const numbered = await tablesOf(
    text(
      ['Age', 1, '', 2, ''],
      ['', 'M', 'F', 'M', 'F'],
      ...AGES.map((age) => [age, ...[1, 0.7, 0.9, 0.6].map((share) => share * q(age))]),
    ),
  );
  expect(numbered.map(({ sex, rates }) => [sex, rates.select])).toEqual(
    ['male', 'female', 'male', 'female'].map((sex) => [sex, undefined]),
  );
  const periods = await tablesOf(
    text(['Age', '2000-2002', '2002-2004'], ...AGES.map((age) => [age, q(age), 0.9 * q(age)])),
  );
  expect(periods.map(({ label }) => label)).toEqual(['2002-2004', '2000-2002']);
});

test.each([2, 2.5])('bands are read from their middles, %d years in', async (middle) => {
  const [{ rates }] = await tablesOf(
    text(
      ['age', 'qx'],
      ...every(5)
        .slice(0, -1)
        .map((age) => [age + middle, overFive(age)]),
    ),
  );
  expectNear((1 - rates.q[40]) ** 5, 1 - overFive(40), 1e-9);
});

test('a first row of starting ages, and blanks after the last life', async () => {
  const started = await tablesOf(text(['A', 'B'], [0, 15], ...AGES.slice(0, 80).map((age) => [q(age), q(age + 15)])));
  expect(started.map(({ rates }) => rates.q[40 - rates.firstAge])).toEqual([q(40), q(40)]);
  const [closed] = await tablesOf(`${byAge('qx')}\n100\t1\n101\t\n102\t#DIV/0!\n103\t1`);
  expect(closed.rates.q).toEqual([...AGES.map(q), 1]);
});

test('a file in the wrong place is told what it is', async () => {
  const policies = text(
    ['Policy No', 'Plan', 'Age', 'Term', 'Sum assured'],
    ...AGES.map((age) => [9000 + age, 'term', 20 + (age % 40), 10, 1e8]),
  );
  const curve = text(['Term (years)', 'Spot rate'], ...AGES.slice(1, 31).map((term) => [term, `${5 + term / 20}%`]));
  const history = text(
    ['Date', 'Rate'],
    ...AGES.slice(1, 13).map((month) => [`2020-${String(month).padStart(2, '0')}-01`, 5 + month / 8]),
  );
  const asTable = async (content) => findTablesIn(await sheetsOf(content)).refusal?.cause.code;
  const asHistory = async (content) =>
    (await attemptAsync(async () => readHistoryFile(await sheetsOf(content), {}))).cause?.code;
  expect(await Promise.all([policies, curve, history].map(asTable))).toEqual(['isPolicies', 'isCurve', 'isHistory']);
  expect(await Promise.all([policies, curve, byAge('qx')].map(asHistory))).toEqual([
    'isPolicies',
    'isCurve',
    'isTable',
  ]);
});

test.each([
  ['rowTooLong', '0.001,'.repeat(100_000)],
  ['tooManyLines', '1,0.1\n'.repeat(600_000)],
  ['tooManyTables', 'age,qx\n1,0.1\n2,0.2\n3,0.3\n\n'.repeat(6000)],
])('a file past a limit is refused as %s', async (code, content) => {
  expect((await attemptAsync(() => tablesOf(content))).cause.code).toBe(code);
});

test('a later header in another order is followed, column by column', async () => {
  const [male, female] = [q, (age) => q(age) / 2];
  const tables = await tablesOf(
    text(
      ['Usia', 'Pria', 'Wanita'],
      ...AGES.slice(0, 50).map((age) => [age, male(age), female(age)]),
      ['USIA', 'WANITA', 'PRIA'],
      ...AGES.slice(50).map((age) => [age, female(age), male(age)]),
    ),
  );
  expect(tables.map(({ sex, rates }) => [sex, rates.q])).toEqual([
    ['male', AGES.map(male)],
    ['female', AGES.map(female)],
  ]);
});

test.each([
  [['Usia masuk 25 tahun', ['Tahun ke', 'qx']], 1],
  [[['t', 'q(25+t)']], 0],
  [['x = 25', ['k', 'qx']], 0],
])('the policy years under %j are no ages', async (top, first) => {
  const [{ rates, doubts }] = await tablesOf(text(...top, ...AGES.slice(0, 40).map((t) => [t + first, q(25 + t)])));
  expect([rates.firstAge, rates.q[0], doubts]).toEqual([25, q(25), ['firstAge']]);
});

test('a title that names an issue age leaves a column of ages as it is', async () => {
  const [{ rates, doubts }] = await tablesOf(`Issue age 25\n${byAge('qx')}`);
  expect([rates.firstAge, doubts]).toEqual([0, []]);
});

test('a list in an unknown language is not taken for a history', async () => {
  const list = text(
    ['Vertrag', 'Eintrittsalter', 'Beginn', 'Laufzeit', 'Summe'],
    ...[1, 2, 3, 4, 5].map((row) => [`A${row}`, 30 + 3 * row, `201${row}-04-14`, 5 * row, 50000]),
  );
  expect(findTablesIn(await sheetsOf(list)).refusal?.cause.code).not.toBe('isHistory');
});

test('a table whose ages have a word after them is not taken for a curve', async () => {
  const table = byAge('qx').replace(/^(\d+)/gm, '$1 Jahre');
  const { cause } = await attemptAsync(async () => readCurveFile(await sheetsOf(table), {}));
  expect(cause.code).toBe('isTable');
});
