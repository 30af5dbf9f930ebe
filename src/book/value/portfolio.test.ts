import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf } from '../../engine/model';
import { attemptAsync } from '../../engine/problem';
import { FREQUENCIES, PLAN_IDS, SEXES } from '../../engine/scenario';
import { expectNear, REVANI, seeded, withPolicy } from '../../engine/testing';
import { METHOD_IDS } from '../../engine/valuation';
import { delimited } from '../../files/csv';
import { PORTFOLIO_TEMPLATE } from '../../files/templates';
import { bytesOf, damaged } from '../../files/testing';
import { DATE, load, valued } from '../testing';

const HEADER = 'id,plan,sex,age,term,premium_years,benefit,duration\n';

/** One policy's reserve between anniversaries, from its own valuation and nothing of the portfolio's code. */
function single(basis, { plan, sex, age, term, premiumYears, benefit, duration }, id) {
  const lifelong = plan === 'whole-life' || plan === 'deferred-annuity';
  if (duration < 0 || (!lifelong && duration >= term)) return 0;
  const { methods, netPremium } = modelOf({
    ...basis,
    mortality: { ...basis.mortality, sex },
    policy: { ...basis.policy, plan, age, term, premiumYears, benefit },
  }).valuation;
  const { alpha, beta, modificationYears, reserves } = methods[id] ?? methods['net-level'];
  const [t, s] = [Math.floor(duration), duration % 1];
  const premium = t >= premiumYears ? 0 : t >= modificationYears ? netPremium : t === 0 ? alpha : beta;
  const m = basis.policy.premiumsPerYear;
  const unearned = m === 'continuous' ? 0 : Math.ceil(s * m) / m - s;
  const unexpired = plan === 'deferred-annuity' && t >= term && s > 0 ? (1 - s) * benefit : 0;
  return (1 - s) * reserves[t] + s * reserves[t + 1] + unearned * premium - unexpired;
}

const policy = fc
  .record({
    plan: fc.constantFrom(...PLAN_IDS),
    sex: fc.constantFrom(...SEXES),
    age: fc.integer({ min: 20, max: 50 }),
    term: fc.integer({ min: 1, max: 35 }),
    premiumYears: fc.integer({ min: 1, max: 35 }),
    benefit: fc.integer({ min: 1, max: 1e9 }),
    duration: fc.integer({ min: -8, max: 320 }).map((eighths) => eighths / 8),
  })
  .map((each) => ({
    ...each,
    premiumYears: Math.min(each.premiumYears, each.term),
    term: each.plan === 'whole-life' ? undefined : each.term,
  }));

test('the totals, the breakdowns and the rows all equal the sum of single valuations', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(policy, { minLength: 1, maxLength: 25, size: 'max' }),
      fc.constantFrom(...FREQUENCIES),
      async (policies, premiumsPerYear) => {
        const basis = withPolicy({ premiumsPerYear });
        const book = await load(
          [
            HEADER,
            ...policies.map(
              ({ plan, sex, age, term, premiumYears, benefit, duration }, id) =>
                `${[id, plan, sex, age, term, premiumYears, benefit, duration]}\n`,
            ),
          ],
          { columns: { term: { heading: 'term', unit: 'years' } } },
        );
        const summary = valued(book, basis, { runOff: METHOD_IDS });
        expect([summary.policies, summary.rejected]).toEqual([policies.length, 0]);
        const sum = (list, figure) => list.reduce((total, each) => total + figure(each), 0);
        const tolerance = 1e-12 * sum(policies, ({ benefit }) => benefit) * 20;
        METHOD_IDS.forEach((id, index) => {
          const expected = sum(policies, (each) => single(basis, each, id));
          const totals = [
            summary.total.reserves[id],
            summary.runOff[id][0] ?? 0,
            sum([...book.rows(basis, DATE)], (row) => row.reserves[index]),
            ...Object.values(summary.breakdown).map((rows) => sum(rows, (row) => row.reserves[id])),
          ];
          for (const total of totals) expectNear(total, expected, tolerance, id);
        });
      },
    ),
    seeded(40),
  ));

const MESSY = [
  'Daftar polis;;',
  '',
  'No. Polis;Jenis Asuransi;Jenis Kelamin;Usia Masuk;Jangka Waktu;Masa Bayar;Uang Pertanggungan;Tanggal Terbit',
  'A1;Dwiguna;L;40;30;25;Rp 100.000.000;31/12/2024',
  'A2;Dwiguna;L;empat;30;25;100.000.000;31/12/2024',
  'A3;Dwiguna;L;90;30;25;100.000.000;31/12/2024',
  'A1;Berjangka;P;30;5;;50.000.000;15/06/2010',
  'A5;Seumur Hidup;P;30;;;50.000.000;15/06/2030',
].join('\r\n');

test('bad rows are set aside with their lines, and the rest are valued or counted', async () => {
  const book = await load(MESSY);
  const summary = valued(book, REVANI);
  expect(summary).toMatchObject({
    policies: 3,
    rejected: 2,
    counts: { inForce: 1, matured: 1, notIssued: 1 },
    doubts: expect.arrayContaining([
      expect.objectContaining({ code: 'repeated-ids', details: { rows: 1, ids: 'A1' } }),
    ]),
  });
  expectNear(summary.total.reserves.illinois, modelOf(REVANI).valuation.methods.illinois.reserves[1], 1e-6);
  expect(book.firstRejected(summary, REVANI, 9).map(({ line, cause }) => [line, cause.code])).toEqual([
    [5, 'badCell'],
    [6, 'termPastTable'],
  ]);
});

test.each(['en', 'id'])('the %s template is valued whole', async (language) => {
  expect(valued(await load(delimited(PORTFOLIO_TEMPLATE, language)), REVANI)).toMatchObject({
    policies: 3,
    rejected: 0,
  });
});

test("a heading's unit is applied, and whatever was converted or not used is said", async () => {
  const book = await load(
    "plan,sex,age,Term (months),Prem yrs,Sum assured ('000),duration_months,status\nendowment,1,40,360,25,100000,12,open\nterm,2,30,12,1,5,24,open",
    { values: { status: { open: 'in-force' } } },
  );
  const { total, notices } = valued(book, REVANI);
  expectNear(total.reserves.illinois, modelOf(REVANI).valuation.methods.illinois.reserves[1], 1e-6);
  expect(notices.map(({ code }) => code)).toEqual(['column-in-months', 'column-scaled', 'column-in-months']);
  expect(book.questions.map(({ details }) => details.text)).toEqual(['1', '2']);
});

test('a damaged file gives finite totals or a refusal', () =>
  fc.assert(
    fc.asyncProperty(damaged(bytesOf(MESSY)), async (bytes) => {
      const outcome = await attemptAsync(async () => valued(await load(bytes), REVANI));
      expect(
        outcome.ok ? Object.values(outcome.value.total.reserves).every(Number.isFinite) : outcome.cause.code,
      ).toBeTruthy();
    }),
    seeded(300),
  ));

test('5,000,000 rows are valued without losing digits, and one more is refused', { tags: ['slow'] }, async () => {
  const row = 'endowment,M,40,30,25,0.1,1\n';
  const rows = [HEADER.replace('id,', ''), ...new Array(50).fill(new Blob([row.repeat(100_000)]))];
  const { policies, total } = valued(await load(rows), REVANI);
  expect(policies).toBe(5_000_000);
  expectNear(
    total.reserves.illinois / modelOf(withPolicy({ benefit: 500_000 })).valuation.methods.illinois.reserves[1],
    1,
    1e-13,
  );
  expect((await attemptAsync(() => load([...rows, row]))).cause).toMatchObject({
    code: 'tooManyRows',
    details: { limit: 5_000_000 },
  });
});
