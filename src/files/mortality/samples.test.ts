import { describe, expect, test } from 'vitest';
import { expectNear } from '../../engine/testing';
import { readGrid } from '../grid/read-grid';
import { readSample, samples, SKIP_NOTE } from '../testing';
import { findTables } from './find-tables';

const rateAt = ({ rates }, age) => rates.q[age - rates.firstAge];
const tablesOf = async (file) => findTables(await readGrid(readSample(file)));

describe('real files, as their publishers saved them', () => {
  if (samples.length === 0) test.skip(SKIP_NOTE);

  test.each(samples.filter((sample) => sample.expect === 'refuse'))('$file is refused by name', async ({ file }) => {
    expect((await tablesOf(file)).refusal.cause.code).toMatch(/monthlyRates|notMortality/);
  });

  test.each(samples.filter((sample) => sample.expect[0]?.q40))(
    '$file gives its rates',
    async ({ file, expect: expected }) => {
      const { tables } = await tablesOf(file);
      for (const { label, q40, q65 } of expected) {
        const near = (table, age, q) => Math.abs(rateAt(table, age) / q - 1) <= 0.002;
        expect(
          tables.some((table) => near(table, 40, q40) && near(table, 65, q65)),
          label,
        ).toBe(true);
      }
    },
  );

  test.skipIf(samples.length === 0).each([
    ['vn-who-abridged-percent.xlsx', { 1: [4, 0.00554], 20: [5, 0.00641], 80: [5, 0.46993] }],
    ['gt-xtbml-abridged.xml', { 1: [4, 0.04053], 40: [5, 0.04541], 75: [5, 0.35733] }],
  ])('%s multiplies back to its own rates', async (file, groups) => {
    const [table] = (await tablesOf(file)).tables;
    for (const [age, [years, q]] of Object.entries(groups)) {
      expectNear(1 - table.rates.q.slice(+age, +age + years).reduce((alive, rate) => alive * (1 - rate), 1), q, 1e-12);
    }
    expect(table.notices.map(({ code }) => code)).toEqual(['abridged']);
  });
});
