import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expectCase, expectNear, seeded } from '../../engine/testing';
import { METHOD_IDS } from '../../engine/valuation';
import { openOnes } from '../../files/detect/question';
import { finished } from '../../files/finished';
import { parseLayout } from '../read/layout/layout';
import { rowOfId } from '../read/rows/ids';
import { companyFile, DATE, load, valued } from '../testing';
import { parseBasis } from './basis';
import { codedColumn, converted, inOwnCurrency, totalsByGroup } from './groups';
import { valueRow } from './plain';

const BASIS = parseBasis(JSON.parse(companyFile('basis.json')));
const LAYOUT = parseLayout(JSON.parse(companyFile('layout.json')));

test("the company's book gives its expected totals, and each policy its own", async () => {
  const book = await load(companyFile('policies.csv'), LAYOUT);
  const { total, counts, bestEstimate, ...summary } = valued(book, BASIS);
  const result = { ...summary, ...total, ...counts, policies: summary.policies, totals: total.reserves, bestEstimate };
  expectCase(result, { expect: JSON.parse(companyFile('expected.json')), tolerance: 0.01 });
  const rows = new Map([...book.rows(BASIS, DATE)].map((row) => [row.id, row]));
  for (const [id, ...figures] of companyFile('expected-by-policy.csv')
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(','))) {
    const { reserves, bestEstimate: estimate } = rows.get(id);
    [reserves[0], reserves[1], reserves[7], estimate].forEach((figure, at) =>
      expectNear(figure, Number(figures[at]), 0.006, id),
    );
  }
  expect([book.questions, summary.doubts]).toMatchObject([
    [],
    [{ code: 'active-matured', details: { rows: counts.matured } }],
  ]);
  expect(rows.get('00000007').index).toBe(rowOfId(book.file.ids, '7'));
});

test('totals by a column add up, converted and in each currency', async () => {
  const book = await load(companyFile('policies.csv'), LAYOUT);
  const { total } = valued(book, BASIS);
  const by = async (heading) =>
    finished(totalsByGroup(book.placedAt(DATE), BASIS, await codedColumn(book.file, heading)));
  const sum = (rows, figure) => rows.reduce((all, row) => all + figure(row), 0);
  const branches = converted(await by('KD_CAB'));
  expect(sum(branches, (row) => row.reserves.illinois)).toBeCloseTo(total.reserves.illinois, 2);
  expect(sum(branches, (row) => row.booked)).toBeCloseTo(total.booked, 2);
  const [rupiah, dollars] = (await by('KD_VALUTA')).map(inOwnCurrency);
  expect(rupiah.benefit + 16_700 * dollars.benefit).toBeCloseTo(total.benefit, 2);
});

test.each([
  ['earlier-date', {}, 20250630],
  ['file-date', {}, 20260131],
  ['one-curve', { rules: [] }],
  ['rows-set-aside', { products: { ...LAYOUT.products, BJK: null } }],
  [
    'after-term',
    {
      products: {
        ...LAYOUT.products,
        DWG: { policy: { plan: 'endowment', premiumYears: 5, byYear: { survival: [...Array(17).fill(0), 0.2, 0] } } },
      },
    },
  ],
])('%s is raised, until it is accepted', async (code, change, date = DATE) => {
  const doubtsWith = async (accepted) =>
    openOnes(
      valued(await load(companyFile('policies.csv'), { ...LAYOUT, ...change, accepted }, date), BASIS, {}, date).doubts,
    );
  expect((await doubtsWith(['active-matured'])).map((doubt) => doubt.code)).toEqual([code]);
  expect(await doubtsWith(['active-matured', code])).toEqual([]);
});

const PRODUCTS = {
  DWG: { policy: { plan: 'endowment', premiumYears: 5, premiumsPerYear: 4 } },
  SHD: { policy: { plan: 'whole-life', premiumYears: 20 }, zillmer: { rate: 0.9, of: 'premium' } },
  ROP: { policy: { plan: 'term', refund: { atTerm: 1, onDeath: 0.5 } }, expenses: { renewal: { perPolicy: 9e4 } } },
  AJK: { policy: { plan: 'term', premiumsPerYear: 2, byYear: { death: { loanRate: 0.1, monthly: true } } } },
};
const whole = (min, max) => fc.integer({ min, max });
const anyRow = fc
  .tuple(
    fc.constantFrom(...Object.keys(PRODUCTS)),
    fc.constantFrom('S', 'N'),
    fc.constantFrom(0, 50),
    whole(10, 900),
    whole(2012, 2026),
    whole(10, 12),
    whole(10, 28),
    fc.option(whole(1, 90)),
    whole(1, 3),
  )
  .map(([plan, smoker, extra, millions, year, month, day, premium, count]) =>
    [
      plan,
      'F',
      35,
      plan === 'AJK' ? 100 : 144,
      smoker,
      extra,
      millions * 1e6,
      `${year}-${month}-${day}`,
      premium ? premium * millions * 1e3 : '',
      count,
    ].join(),
  );

test('the fast path gives what valuing each row as a scenario gives', async () => {
  const columns = {
    term: { heading: 'months', unit: 'months' },
    extra_mortality: { heading: 'em', times: 0.01 },
    premium: 'premium',
  };
  const layout = {
    columns,
    products: PRODUCTS,
    rules: [{ when: { smoker: ['S'] }, use: { mortalityTimes: 1.8, bestEstimate: { discount: { rate: 0.04 } } } }],
  };
  await fc.assert(
    fc.asyncProperty(fc.array(anyRow, { minLength: 150, maxLength: 200 }), async (lines) => {
      const book = await load(
        ['plan,sex,age,months,smoker,em,benefit,issue_date,premium,count', ...lines].join('\n'),
        layout,
      );
      const fast = valued(book, BASIS, { runOff: ['illinois'] });
      const rows = lines.map((_, index) => valueRow(book.file.book, index, BASIS, DATE));
      const sum = (figure) => rows.reduce((total, row) => total + figure(row), 0);
      expect([fast.rejected, fast.counts.inForce]).toEqual([0, sum((row) => Number(row.inForce))]);
      for (const id of METHOD_IDS) {
        expectNear(
          fast.total.reserves[id],
          sum((row) => row.reserves[id]),
          0.005,
          id,
        );
        expectNear(
          fast.total.negative[id],
          sum((row) => Math.min(0, row.reserves[id])),
          0.005,
          id,
        );
      }
      expectNear(fast.runOff.illinois[0], fast.total.reserves.illinois, 0.005);
      expectNear(
        fast.bestEstimate.total,
        sum((row) => row.bestEstimate),
        0.005,
      );
      expectNear(
        fast.bestEstimate.floored,
        sum((row) => Math.max(0, row.bestEstimate)),
        0.005,
      );
    }),
    seeded(4),
  );
});

test('a notice names the products that forfeit, and a rule that reaches no row is a doubt', async () => {
  const rules = [...LAYOUT.rules, { when: { KD_ROKOK: ['s'] }, use: { mortalityTimes: 2 } }];
  const { notices, doubts } = valued(await load(companyFile('policies.csv'), { ...LAYOUT, rules }), BASIS);
  expect(notices).toContainEqual({ code: 'lapses-forfeit', products: expect.stringMatching(/^(AJK, )?BJK$/) });
  const idle = doubts.find(({ code }) => code === 'idle-rule');
  expect([idle.details.numbers, idle.answers[1].sets.rules]).toEqual([String(rules.length), LAYOUT.rules]);
});

test('a part year is refused for what it is, unless the plan is term cover', async () => {
  const lines = ['endowment', 'term'].map((plan) => `${plan},M,40,30,1000,1`);
  const { file } = await load(['plan,sex,age,term (months),benefit,duration', ...lines].join('\n'));
  expect([file.setAside.causeAt(0).code, file.book.shapes]).toMatchObject(['partYear', [{ termMonths: 30 }]]);
});
