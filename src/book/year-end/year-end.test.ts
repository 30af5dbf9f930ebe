import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judged, poissonInterval } from '../../engine/mortality/credibility';
import { attempt } from '../../engine/problem';
import { expectCase, expectNear, REVANI, seeded } from '../../engine/testing';
import { finished } from '../../files/finished';
import { merged, withHeading } from '../read/layout/layout';
import { company, companyFile, DATE, load, valued } from '../testing';
import { codedColumn } from '../value/groups';
import { FIGURES } from '../value/row-figures';
import { NO_EXPERIENCE } from './exposure';
import { amountOf, LINES } from './lines';
import { Comparison } from './movement';
import { ABSENT, UNMATCHABLE } from './mover';
import { pairingOf } from './pairing';
import { studyOf } from './study';
import { countsOf, inBands, judgedAfresh, withLapses, withMultiple } from './use-study';

const movementOf = async (before, now) => finished((await Comparison.of(before, now)).movement());
const HEAD = 'id,plan,sex,age,term,premium_years,benefit,issue_date';
const dated = async (lines, date, basis = REVANI, head = HEAD, layout = {}) => ({
  portfolio: await load([head, ...lines].join('\n'), layout, date),
  basis,
  date,
});

function expectAddsUp(amounts) {
  for (const id of FIGURES)
    expectNear(
      LINES.slice(0, -1).reduce((sum, line) => sum + amountOf(amounts, line, id), 0),
      amountOf(amounts, 'closing', id),
      0.001,
      id,
    );
}

test("the company's movement has its expected lines, and adds up for each policy and in total", async () => {
  const [before, now] = [await company('-before'), await company()];
  const comparison = await Comparison.of(before, now);
  const { amounts, counts, changes } = finished(comparison.movement());
  const expected = JSON.parse(companyFile('movement.json'));
  for (const id of ['net-level', 'illinois'])
    for (const line of LINES)
      expectNear(amountOf(amounts, line, id), expected[`methods.${id}.${line}`] ?? 0, 0.01, `${id} ${line}`);
  expectAddsUp(amounts);
  for (const [, own] of comparison.policies()) expectAddsUp(own);
  for (const [line, side] of [
    ['opening', before],
    ['closing', now],
  ]) {
    const summary = valued(side.portfolio, side.basis, {}, side.date);
    expectNear(amountOf(amounts, line, 'bestEstimate'), summary.bestEstimate.total, 0.005);
    expect(counts[line]).toBe(summary.counts.inForce);
  }
  expect(changes.benefit.count).toBeGreaterThan(0);
  const groups = await Promise.all(
    ['DWG', 'BJK', 'AJK'].map(async (code) =>
      finished(comparison.movement(await comparison.inGroup({ heading: 'KD_PROD', code: code }))),
    ),
  );
  expectNear(
    groups.reduce((sum, group) => sum + amountOf(group.amounts, 'basis', 'crvm'), 0),
    amountOf(amounts, 'basis', 'crvm'),
    0.005,
  );
});

test('an extract against itself moves nothing', async () => {
  const { amounts, counts } = await movementOf(await company(), await company());
  expect(
    LINES.slice(1, -1)
      .flatMap((line) => amounts[line])
      .every((amount) => Math.abs(amount) < 1e-6),
  ).toBe(true);
  expect(Object.values(counts).filter(Boolean)).toEqual([132, 132]);
});

test("over a whole policy year, with yearly premiums and year-end claims, net level's ageing is all explained", async () => {
  const basis = { ...REVANI, policy: { ...REVANI.policy, claims: 'year-end' } };
  const row = fc.tuple(
    fc.constantFrom('endowment', 'term', 'whole-life', 'pure-endowment'),
    fc.integer({ min: 20, max: 55 }),
    fc.integer({ min: 10, max: 30 }),
    fc.integer({ min: 2005, max: 2024 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row, { minLength: 1, maxLength: 12 }), async (rows) => {
      const lines = rows.map(
        ([plan, age, term, year], id) => `P${id},${plan},M,${age},${term},7,1000000,${year}-12-31`,
      );
      const { amounts } = await movementOf(await dated(lines, 20241231, basis), await dated(lines, DATE, basis));
      expectNear(amountOf(amounts, 'otherAgeing', 'net-level'), 0, 1e-6);
      expectAddsUp(amounts);
    }),
    seeded(25),
  );
});

const policy = (id, sex = 'M', age = 40) => `${id},endowment,${sex},${age},20,10,1000000,2020-06-30`;

test('repeated, blank and unreadable ids are not analysed, and faults in the data are listed', async () => {
  const before = await dated(
    ['A', 'B', 'B', '', 'C', 'D'].map((id) => policy(id)),
    20241231,
  );
  const { counts, changes, amounts } = await movementOf(
    before,
    await dated([policy('A', 'F'), policy('B'), policy('C', 'M', 'x'), policy('E')], DATE),
  );
  expect(counts).toMatchObject({ opening: 6, closing: 3, notAnalysed: 5, 'released.missing': 1, reinstated: 1 });
  expect(changes.sex.policies).toMatchObject([{ id: 'A', from: 'male', to: 'female' }]);
  expectAddsUp(amounts);
});

test("a later rule is a change of basis, and no policy's alteration", async () => {
  const rules = [{ when: { sex: ['M'] }, use: { interest: { rate: 0.04 } } }];
  const { counts } = await movementOf(
    await dated([policy('A'), policy('B', 'F')], DATE),
    await dated([policy('A'), policy('B', 'F')], DATE, REVANI, HEAD, { rules }),
  );
  expect(counts).toMatchObject({ basis: 1, alterations: 0 });
});

test('dates the wrong way round, no id in common and no exits are refused', async () => {
  const [early, late] = [await dated([policy('A')], 20241231), await dated([policy('B')], DATE)];
  await expect(Comparison.of(late, early)).rejects.toMatchObject({ code: 'datesReversed' });
  await expect(Comparison.of(early, late)).rejects.toMatchObject({ code: 'noCommonIds' });
  const refusalOf = (book, from) => attempt(() => finished(studyOf(book, { from, to: from + 10_000 }))).cause.code;
  expect([refusalOf(late, 20241231), refusalOf(await company(), 20101231)]).toEqual(['studyNeedsExits', 'noExits']);
});

test("the company's study has its expected figures, and asks about a start long before the first exit", async () => {
  const book = await company();
  const study = finished(studyOf(book, { from: 20241231, to: DATE }));
  expectCase(study, { expect: JSON.parse(companyFile('study.json')), tolerance: 1e-5 });
  expect(study.doubts).toEqual([]);
  expect(finished(studyOf(book, { from: 20201231, to: DATE })).doubts).toMatchObject([{ code: 'purged-exits' }]);
});

test('the interval is the exact Poisson one, and the multiple is weighted by credibility', () => {
  expect([0, 10, 1000].map((count) => poissonInterval(count).map((end) => end.toFixed(3)))).toEqual([
    ['0.000', '3.689'],
    ['4.795', '18.390'],
    ['938.973', '1063.952'],
  ]);
  expect(judged({ actual: 270.5, expected: 135.25 })).toMatchObject({ credibility: 0.5, multiple: 1.5 });
});

test('on lives simulated from the basis, the 95% interval covers 1 about 95 times in 100', async () => {
  const [random, q, studies, lives] = [randomLcg(0.37), 0.02, 200, 1000];
  const basis = { ...REVANI, mortality: { firstAge: 0, q: Array(100).fill(q) } };
  const lines = Array.from({ length: studies * 2 }, (_, n) => n).flatMap((n) => {
    const deaths = Array.from({ length: lives }, random).filter((draw) => draw < q).length;
    const row = (count, status) => `${n},term,M,40,20,20,1000,2020-12-31,${count},${status}`;
    return [row(lives - deaths, 'active,'), row(deaths, 'death,2025-02-11')];
  });
  const book = await dated(lines, DATE, basis, `${HEAD},count,status,exit date`, {
    columns: { status: 'status', exit_cause: 'status' },
  });
  const { deaths } = finished(
    studyOf(book, { from: 20241231, to: DATE }, await codedColumn(book.portfolio.file, 'id')),
  );
  const intervals = Object.values(deaths.byColumn).map((each) => judged(each).interval);
  expectNear(intervals.filter(([low, high]) => low < 1 && high > 1).length / intervals.length, 0.955, 0.03);
});

test('a study gives age bands, crude rates and assumptions', () => {
  const seen = (actual, exposure) => ({ ...NO_EXPERIENCE, actual, exposure });
  const byAge = { 30: seen(1, 10), 39: seen(0, 5), 40: seen(1, 4) };
  expect([
    inBands(byAge)['30–39'].exposure,
    countsOf(byAge).deaths.slice(39 - countsOf(byAge).firstAge, 41 - countsOf(byAge).firstAge),
  ]).toEqual([15, [byAge[39].actual, byAge[40].actual]]);
  expect(withLapses({ lapses: [0.1, 0.05] }, { 1: seen(1, 2), 3: seen(2, 10) }).lapses).toEqual([0.1, 0.05, 0.2, 0.05]);
  const once = withMultiple({}, judgedAfresh({}, { actual: 60, expected: 40 }).multiple);
  const again = judgedAfresh(once, { actual: 60, expected: 40 * once.mortalityTimes });
  expect([once.mortalityTimes, withMultiple(once, again.multiple)]).toEqual([1.118, once]);
});

const EXITS = `${HEAD},status,exit date`;
const exited = (id, status, date = '', issued = '2020-06-30') => `${id},term,M,40,5,5,1000,${issued},${status},${date}`;
const studyIn2025 = (book) => finished(studyOf(book, { from: 20241231, to: DATE }));

test('a status that names its cause serves as both, with no question', async () => {
  const lines = [exited(1, 'In force'), exited(2, 'Death claim', '2025-02-01'), exited(3, 'Lapsed', '2025-03-01')];
  const book = await dated(lines, DATE, REVANI, EXITS);
  const { deaths, lapses, doubts } = studyIn2025(book);
  expect([book.portfolio.questions, doubts, deaths.actual, lapses.actual]).toEqual([[], [], 1, 1]);
});

test('a status in codes stays the status when it is made the cause too', async () => {
  const lines = [exited(1, 'IF'), exited(2, 'DT', '2025-02-01')];
  const { layout } = (await dated(lines, DATE, REVANI, EXITS)).portfolio.setup;
  expect(layout.columns.exit_cause).toBeUndefined();
  const book = await dated(lines, DATE, REVANI, EXITS, merged(layout, withHeading(layout, 'status', 'exit_cause')));
  expect(book.portfolio.questions).toMatchObject([{ key: 'values.exit_cause', details: { text: 'DT' } }]);
  expect([book.portfolio.setup.layout.columns.status, studyIn2025(book).deaths.actual]).toEqual([
    { heading: 'status' },
    1,
  ]);
});

test('a study says when ids repeat, and when an exit falls outside its cover', async () => {
  const death = exited(1, 'Death', '2025-02-01');
  const lines = [death, death, exited(2, 'Death', '2025-09-01'), exited(3, 'Lapsed', '2025-02-01', '2025-05-01')];
  const { deaths, lapses, doubts } = studyIn2025(await dated(lines, DATE, REVANI, EXITS));
  expect([deaths.actual, lapses.actual]).toEqual([2, 0]);
  expect(doubts).toMatchObject([
    { code: 'repeated-ids', details: { rows: 1, ids: '1' } },
    { code: 'exit-outside-cover', details: { rows: 2 } },
  ]);
});

test('a policy that changes its currency is listed', async () => {
  const extract = (code, date) =>
    dated([`1,term,M,40,9,9,1000,2020-06-30,${code}`], date, REVANI, `${HEAD},currency`, {
      currencies: { IDR: 1, USD: 16_000 },
    });
  const { changes } = finished(
    (await Comparison.of(await extract('IDR', 20241231), await extract('USD', DATE))).movement(),
  );
  expect([changes.currency.policies, changes.benefit.count]).toMatchObject([[{ id: '1', from: 'IDR', to: 'USD' }], 0]);
});

test('a study refuses a period that is empty, and says when it runs past the file', async () => {
  const book = await dated([exited(1, 'Death', '2025-02-01')], DATE, REVANI, EXITS);
  expect(attempt(() => finished(studyOf(book, { from: DATE, to: DATE }))).cause.code).toBe('datesReversed');
  expect(finished(studyOf(book, { from: 20241231, to: 20260630 })).doubts).toMatchObject([
    { code: 'study-past-file', details: { to: '2026-06-30', date: '2025-12-31' } },
  ]);
});

test('a study refuses a book that has durations and no issue dates', async () => {
  const book = await dated(['1,term,M,40,5,5,1000,2'], DATE, REVANI, HEAD.replace('issue_date', 'duration'));
  expect(attempt(() => studyIn2025(book)).cause.code).toBe('studyNeedsDates');
});

test('rows are paired by id in any order, and an id that repeats or is set aside is paired with none', async () => {
  const row = (id, age = 40) => `${id},term,M,${age},9,9,1000,2020-06-30`;
  const many = Array.from({ length: 300 }, (_, index) => `P${index}`);
  const fileOf = async (lines) => (await dated(lines, DATE)).portfolio.file;
  const before = await fileOf([...many, 'gone', 'twice', 'bad'].map((id) => row(id)));
  const now = await fileOf([...[...many.toReversed(), 'twice', 'twice'].map((id) => row(id)), row('bad', 'x')]);
  const { later, common } = pairingOf(before, now);
  expect([...later]).toEqual([...many.map((_, index) => 299 - index), ABSENT, UNMATCHABLE, UNMATCHABLE]);
  expect(common).toBe(300);
});
