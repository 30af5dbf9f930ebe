import { XMLValidator } from 'fast-xml-parser';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { withChoice } from '../../engine/plan-menu';
import { modelOf } from '../../engine/model';
import { ratesOf } from '../../engine/mortality/life';
import { anyContract, REVANI, seeded } from '../../engine/testing';
import { METHOD_IDS } from '../../engine/valuation';
import { writeReport } from './write-report';

const xmlOf = async (scenario, methods, language) =>
  strFromU8(unzipSync(await writeReport(modelOf(scenario), { methods, years: [1, 7] }, language))['word/document.xml']);

test("the equations are Word's own, the figures are the page's, and a table's name stays text", async () => {
  const xml = await xmlOf(
    { ...REVANI, mortality: { ...ratesOf(REVANI.mortality), name: '<b>&\u0001' } },
    ['net-level', 'illinois'],
    'id',
  );
  expect(XMLValidator.validate(xml)).toBe(true);
  for (const part of ['<m:f>', '<m:sPre>', '<w:tblHeader', '1.670.263,32', '334.130,05', '&lt;b&gt;&amp;'])
    expect(xml).toContain(part);
  expect(xml).not.toContain('\u0001');
});

test('any contract is written whole', () =>
  fc.assert(
    fc.asyncProperty(anyContract, async (scenario) => {
      const xml = await xmlOf(scenario, [...METHOD_IDS], 'en');
      expect(XMLValidator.validate(xml)).toBe(true);
      expect(xml).not.toMatch(/NaN|undefined|\{\{/);
    }),
    seeded(12),
  ));

test('a refund is solved for, and the sums that it rests on are defined', async () => {
  const xml = await xmlOf(
    { ...REVANI, policy: { ...REVANI.policy, plan: 'term', refund: { atTerm: 1 } } },
    ['net-level'],
    'en',
  );
  for (const part of ['Gross premium:', 'Sum of discounted benefits from age 40:', 'What is paid in each policy year'])
    expect(xml).toContain(part);
});

test.each([
  ['education', 'Education plan'],
  ['return-of-premium', 'Term with return of premium'],
])('%s is named as the Plan menu names it', async (choice, name) => {
  const { policy } = withChoice(REVANI.policy, undefined, choice, 60);
  expect(await xmlOf({ ...REVANI, policy }, ['net-level'], 'en')).toContain(name);
});

test('an annuity with no deferral is called immediate, and has a single premium', async () => {
  const xml = await xmlOf(
    { ...REVANI, policy: { plan: 'deferred-annuity', age: 60, term: 0, benefit: 1000 } },
    ['net-level'],
    'en',
  );
  expect([/Immediate annuity/, /Net single premium:/, /Premiums by method/].map((words) => words.test(xml))).toEqual([
    true,
    true,
    false,
  ]);
});
