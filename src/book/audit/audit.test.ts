import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { expectNear } from '../../engine/testing';
import { finished } from '../../files/finished';
import { lacksCalc, recalculatedAll } from '../../files/workbook/testing';
import { parseLayout } from '../read/layout/layout';
import { auditOf, company, DATE, load } from '../testing';
import { parseBasis } from '../value/basis';
import { Comparison } from '../year-end/movement';
import { studyOf } from '../year-end/study';

const older = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), 'utf8');

async function workbooks() {
  const [before, now] = [await company('-before'), await company()];
  const comparison = await Comparison.of(before, now);
  const moved = { comparison, movement: finished(comparison.movement()), earlier: { name: 'before.csv', sha256: 'e' } };
  const study = finished(studyOf(now, { from: before.date, to: now.date }));
  const varied = {
    portfolio: await load(older('policies.csv'), parseLayout(JSON.parse(older('layout-v1.json')))),
    basis: parseBasis(JSON.parse(older('basis.json'))),
    date: DATE,
  };
  const picked = [...now.portfolio.rows(now.basis, DATE)]
    .filter(({ secondAge, termMonths }) => secondAge || termMonths)
    .slice(0, 8)
    .map(({ id }) => id);
  const byYear = {
    timing: 'yearly',
    surrender: { ofBenefit: [0, 0.02] },
    expenses: { initial: { ofPremium: 0.2 }, yearly: { perPolicy: 5e4 } },
  };
  const yearly = { ...varied, basis: { ...varied.basis, bestEstimate: { ...varied.basis.bestEstimate, ...byYear } } };
  return [
    await auditOf(now, 'id', { moved, study, picked, rowsASheet: 150 }),
    await auditOf(varied, 'en'),
    await auditOf(yearly, 'en'),
  ];
}

test.skipIf(lacksCalc)(
  'recalculated in LibreOffice, every formula gives the engine’s figure to the cent',
  { timeout: 180_000, tags: ['slow'] },
  async () => {
    const written = await workbooks();
    recalculatedAll(written).forEach((bytes, index) => {
      const [stored, worked] = [read(written[index]), read(bytes)];
      let formulas = 0;
      for (const name of stored.SheetNames)
        for (const [address, { f, v, t }] of Object.entries(stored.Sheets[name])) {
          if (!f || t !== 'n') continue;
          formulas++;
          if (!(Math.abs(worked.Sheets[name][address].v - v) < 0.005) || worked.Sheets[name][address].t !== 'n')
            expectNear(worked.Sheets[name][address].w, v, -1, `${name}!${address} ${f}`);
        }
      expect(formulas).toBeGreaterThan(10_000);
    });
  },
);

test('the workbook holds what its totals rest on, over as many sheets as its rows need, and in Indonesian has no English codes', async () => {
  const book = read(
    await auditOf(await company('', (text) => text.replace('00000001', '=1+1')), 'id', { rowsASheet: 150 }),
  );
  const textOn = (name) => utils.sheet_to_csv(book.Sheets[name]);
  expect(['Polis', 'Polis 2'].map((name) => utils.sheet_to_json(book.Sheets[name]).length)).toEqual([150, 50]);
  expect(book.Sheets.Polis.B2).toMatchObject({ t: 's', v: '=1+1' });
  expect(textOn('Asumsi')).toMatch(/KD_ROKOK berisi S: Mortalitas × 1,8[^]*USD,16700/);
  expect(textOn('Tabel mortalitas')).toMatch(/TMI IV.*perempuan.*TMI III/);
  expect(textOn('Kurva')).toContain('4.5000%');
  expect(book.SheetNames.map(textOn).join()).not.toMatch(/inForce|net-level|female|premium_years|whole-life/);
});

test("with a movement it holds last period's tables and curves too, and each policy's own inputs", async () => {
  const [before, now] = [await company('-before'), await company()];
  const estimate = { ...before.basis.bestEstimate, discount: { rate: 0.04321 } };
  before.basis = { ...before.basis, mortality: { table: 'cso-1958', sex: 'male' }, bestEstimate: estimate };
  const comparison = await Comparison.of(before, now);
  const moved = { comparison, movement: finished(comparison.movement()), earlier: { name: 'before.csv', sha256: 'e' } };
  const { Sheets } = read(await auditOf(now, 'en', { moved }));
  expect(utils.sheet_to_csv(Sheets.Rates)).toContain('1958');
  expect(utils.sheet_to_csv(Sheets.Curves)).toMatch(/Spot rate: Rule \d[^]*Spot rate: Basis, last period[^]*4\.3210%/);
  const policies = utils.sheet_to_json(Sheets.Policies);
  expect(policies[0].issue_date).toMatch(/^\d{4}-\d\d-\d\d$/);
  for (const input of ['extra_mortality', 'loan_rate', 'second_age'])
    expect(
      policies.some((row) => row[input] > 0),
      input,
    ).toBe(true);
});
