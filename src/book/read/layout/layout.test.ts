import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../../../engine/formula';
import { modelOf } from '../../../engine/model';
import { attempt, attemptAsync } from '../../../engine/problem';
import { expectCase, expectNear, REVANI, seeded } from '../../../engine/testing';
import { METHOD_IDS } from '../../../engine/valuation';
import { delimited } from '../../../files/csv';
import { readSample, samples } from '../../../files/testing';
import { betweenSteps } from '../../../working/between-steps';
import { auditOf, company, DATE, load, valued } from '../../testing';
import { policyAt } from '../../value/policy-scenario';
import { merged, parseLayout, writeLayout } from './layout';

const fixture = (name) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8');
const [LAYOUT, BASIS, EXPECTED] = ['layout-v1.json', 'basis.json', 'expected.json'].map((name) =>
  JSON.parse(fixture(name)),
);
const BOOK = fixture('policies.csv');
const level = (book, basis = REVANI) => valued(book, basis).total.reserves['net-level'];

test('the frozen layout of version 1 gives its book the expected figures, with no question', async () => {
  const book = await load(BOOK, parseLayout(LAYOUT));
  const { counts, total, ...summary } = valued(book, BASIS);
  expectCase(
    { ...summary, ...counts, count: total.count, benefit: total.benefit, totals: total.reserves },
    { expect: EXPECTED, tolerance: 0.005 },
  );
  expect(book.questions).toEqual([]);
  expect(level(await load(BOOK, parseLayout(JSON.parse(writeLayout(book.setup.layout)))))).toBe(level(book));
});

test("a book's totals are the sums of its policies valued alone, and each opens to its own figure", async () => {
  const book = await load(BOOK, parseLayout(LAYOUT));
  for (const basis of [BASIS, { ...BASIS, zillmer: { rate: 0.4, of: 'premium' } }]) {
    const { total, bestEstimate } = valued(book, basis);
    const rows = [...book.rows(basis, DATE)].filter(({ status }) => status === 'inForce');
    const alone = { zillmer: 0, bestEstimate: 0 };
    for (const row of rows) {
      const step = betweenSteps(modelOf(policyAt(book.file.book, row.index, basis)), 'zillmer', row.duration, 1, false);
      expectNear(
        evaluate(step.formula(), ({ value }) => value) * row.count,
        row.reserves[METHOD_IDS.indexOf('zillmer')],
        1e-4,
      );
      alone.zillmer += row.count * step.value;
      const lines = BOOK.split('\n');
      alone.bestEstimate += valued(
        await load(`${lines[0]}\n${lines[row.line - 1]}`, parseLayout(LAYOUT)),
        basis,
      ).bestEstimate.total;
    }
    expectNear(alone.zillmer, total.reserves.zillmer, 1e-3);
    expectNear(alone.bestEstimate, bestEstimate.total, 1e-3);
  }
});

test('without a premium column, a best estimate takes each policy’s own gross premium', async () => {
  const basis = { ...BASIS, expenses: { firstYear: { perPolicy: 9e5, ofPremium: 0.3 }, renewal: { perPolicy: 1e5 } } };
  const book = await load(
    'plan,sex,age,term,benefit,duration\nendowment,M,40,20,50000000,3\nendowment,M,40,20,900000000,7',
  );
  const alone = [3, 7].map(
    (year, index) => modelOf(policyAt(book.file.book, index, basis)).valuation.bestEstimate.reserves[year],
  );
  expectNear(valued(book, basis).bestEstimate.total, alone[0] + alone[1], 1e-4);
});

test("the book's workbook reconciles, and ids stay text", async () => {
  const portfolio = await load(BOOK, parseLayout(LAYOUT));
  const { Sheets } = read(await auditOf({ portfolio, basis: BASIS, date: DATE }, 'en'));
  const policies = utils.sheet_to_json(Sheets.Policies);
  expect([policies.length, policies[6].id, Sheets.Summary.B2.t, Sheets.Summary.B2.f]).toEqual([
    120,
    '0000007',
    's',
    undefined,
  ]);
  expectNear(
    policies.reduce((total, row) => total + row.illinois, 0),
    EXPECTED['totals.illinois'],
    0.01,
  );
});

test.each([
  [{ version: 2 }, 'version'],
  [{ columns: { benefits: 'UP' } }, 'columns.benefits'],
  [{ products: { A: { policy: { plan: 'term', maturity: -1 } } } }, 'products.A.policy.maturity'],
])('the layout %j is refused at its key', (layout, field) =>
  expect(attempt(() => parseLayout(layout)).cause.field).toBe(field),
);

const POLICIES = Array.from({ length: 24 }, (_, n) => ({
  plan: n % 3,
  sex: n % 2,
  age: 22 + n,
  term: n % 3 === 1 ? undefined : 15 + (n % 4) * 5,
  paying: 10 + (n % 2) * 4,
  benefit: (25 + 17 * n) * 1e6,
  year: 2012 + (n % 12),
  month: 1 + (n % 12),
  day: 1 + ((n * 5) % 28),
  lapsed: n % 7 === 3,
  count: 1 + (n % 3),
}));
const two = (value) => String(value).padStart(2, '0');
const grouped = (value, mark) => String(value).replace(/\B(?=(\d{3})+$)/g, mark);
/** Each field's guises: a heading, and how a policy is written under it. */
const GUISES = [
  [
    ['plan', (p) => ['endowment', 'whole-life', 'term'][p.plan]],
    ['Jenis Asuransi', (p) => ['Dwiguna', 'Seumur Hidup', 'Berjangka'][p.plan]],
    ['PRODUCT_CODE', (p) => ['ENDW', 'WL', 'T'][p.plan]],
    ['Line', (p) => ['E1', 'W1', 'T1'][p.plan]],
  ],
  [
    ['Gender', (p) => 'MF'[p.sex]],
    ['JK', (p) => 'LP'[p.sex]],
    ['Kelamin', (p) => 'PW'[p.sex]],
    ['sex', (p) => 2 - p.sex],
    ['Sex (0=M, 1=F)', (p) => p.sex],
  ],
  [
    ['Issue age', (p) => p.age],
    ['Usia (saat ini)', (p) => p.age + 2025 - p.year],
    ['AGE_LAST_VAL', (p) => p.age + 2025 - p.year],
    ['Tgl Lahir', (p) => `${p.year - p.age}-${two(p.month)}-${two(p.day)}`],
  ],
  [
    ['Term', (p) => p.term],
    ['Term (months)', (p) => p.term && 12 * p.term],
    ['TENOR', (p) => p.term && 12 * p.term],
    ['Maturity age', (p) => p.term && p.age + p.term],
    ['Sisa masa', (p) => p.term && p.term - 2025 + p.year],
  ],
  [
    ['Premium term', (p) => p.paying],
    ['Masa Bayar', (p) => `${p.paying} tahun`],
    ['PAYP', (p) => p.paying],
  ],
  [
    ['Sum assured', (p) => p.benefit],
    ['UP', (p) => `Rp ${grouped(p.benefit, '.')}`],
    ['Face', (p) => grouped(p.benefit, ',')],
    ["Benefit ('000)", (p) => grouped(p.benefit / 1000, '.')],
    ['UP (Rp M)', (p) => p.benefit / 1e6],
    ['Santunan', (p) => `${p.benefit / 1e6} juta`],
  ],
  [
    ['Issue date', (p) => `${p.year}-${two(p.month)}-${two(p.day)}`],
    ['Tgl Mulai', (p) => `${p.day}/${p.month}/${p.year}`],
    ['Start date', (p) => `${p.month}/${p.day}/${p.year}`],
    ['DOC', (p) => `${p.year % 100}-${two(p.month)}-${two(p.day)}`],
  ],
  [
    ['Status', (p) => (p.lapsed ? 'Lapsed' : 'In force')],
    ['STS', (p) => (p.lapsed ? 2 : 1)],
    ['Keterangan', (p) => (p.lapsed ? 'Batal' : '')],
    ['FLG', (p) => (p.lapsed ? 'N' : 'Y')],
  ],
  [
    ['Policy count', (p) => p.count],
    ['Jumlah Polis', (p) => p.count],
    ['WGT', (p) => p.count],
  ],
];
const written = (columns, policies, delimiter) =>
  delimited(
    [columns.map(([heading]) => heading), ...policies.map((policy) => columns.map(([, cell]) => cell(policy)))],
    'en',
    delimiter,
  );

test('one book in many guises gives the clean total or a question, and never another total in silence', async () => {
  const clean = await load(
    written(
      GUISES.map(([first]) => first),
      POLICIES,
      ',',
    ),
  );
  expect(clean.questions).toEqual([]);
  const guise = fc.tuple(
    ...GUISES.map(([first, ...others]) =>
      fc.oneof({ arbitrary: fc.constant(first), weight: 3 }, { arbitrary: fc.constantFrom(...others), weight: 2 }),
    ),
  );
  let silent = 0;
  await fc.assert(
    fc.asyncProperty(
      guise.chain((columns) => fc.shuffledSubarray(columns, { minLength: columns.length })),
      fc.shuffledSubarray(POLICIES, { minLength: POLICIES.length }),
      fc.constantFrom(',', ';', '\t'),
      async (columns, policies, delimiter) => {
        const outcome = await attemptAsync(() => load(written(columns, policies, delimiter)));
        if (!outcome.ok || outcome.value.questions.length > 0) return;
        silent++;
        expectNear(level(outcome.value), level(clean), 1e-3);
      },
    ),
    seeded(400),
  );
  expect(silent).toBeGreaterThan(40);
});

test('a code that first shows far down the file is asked about, and accepting the answers ends the questions', async () => {
  const text = `plan,sex,age,term,benefit,duration,status\n${'endowment,M,40,20,1000,5.5,In force\n'.repeat(30_000)}endowment,M,40,20,1000,5.5,Z9\n`;
  const { questions } = await load(text);
  expect(questions).toMatchObject([{ code: 'code', details: { text: 'Z9', rows: 1 }, proposed: -1 }]);
  expect((await load(text, merged({}, questions[0].answers[0].sets))).questions).toEqual([]);
});

test.skipIf(samples.length === 0)(
  "lifelib's lists are read whole, and its benchmark gives the published result",
  async () => {
    const [basis, layout] = ['basis', 'layout'].map((name) =>
      JSON.parse(readSample(`more/basic-term-${name}.json`).toString()),
    );
    const { bestEstimate } = valued(await load(readSample('more/basic-term-policies.csv'), layout), basis);
    expectNear(-bestEstimate.total - bestEstimate.newBusiness, 215_146_132.07, 0.005);
    for (const [name, count, benefit] of [
      ['term-model-points', 415_194, 208_318_894_000],
      ['term-issue-dates', 415_351, 208_345_028_000],
      ['and-japanese-tables', 300, 3e8],
    ])
      expect(
        valued(await load(readSample(`more/policies-${name}.xlsx`), {}, 20211231), BASIS, {}, 20211231).total,
      ).toMatchObject({ count, benefit });
  },
);

test('an unreadable premium sets its row aside only on a basis that needs it', async () => {
  const list = (premium) =>
    `id,plan,sex,age,term,benefit,duration,premium\nA,endowment,M,40,20,1000,3,45\nB,endowment,M,40,20,1000,3,${premium}`;
  const [sound, spoilt] = [await load(list(45)), await load(list('#N/A'))];
  expect(level(spoilt)).toBe(level(sound));
  for (const basis of [BASIS, { ...REVANI, zillmer: { rate: 0.4, of: 'premium' } }])
    expect(spoilt.firstRejected(valued(spoilt, basis), basis, 5)).toMatchObject([
      { line: 3, cause: { code: 'premiumUnread' } },
    ]);
});

test('a layout with rules reads a file whose headings have changed their capitals', async () => {
  const [plain, changed] = await Promise.all([
    company(),
    company('', (text) => text.replace(/.*/, (line) => line.toLowerCase())),
  ]);
  const totalOf = ({ portfolio, basis }) => valued(portfolio, basis).total;
  expect(totalOf(changed)).toEqual(totalOf(plain));
});
