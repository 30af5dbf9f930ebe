import { XMLValidator } from 'fast-xml-parser';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { withChoice } from '../../engine/plan-menu';
import { fitLaw, USUAL_FIT } from '../../engine/mortality/fit-law';
import { usualLaw } from '../../engine/mortality/law-rates';
import { modelOf } from '../../engine/model';
import { ratesOf } from '../../engine/mortality/life';
import { anyContract, REVANI, seeded } from '../../engine/testing';
import { METHOD_IDS } from '../../engine/valuation';
import { writeReport } from './write-report';

const xmlOf = async (scenario, methods, language, more) =>
  strFromU8(
    unzipSync(await writeReport(modelOf(scenario), { methods, years: [1, 7], ...more }, language))['word/document.xml'],
  );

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

test('no equation is alone in its paragraph, where Word would centre it', async () => {
  const paragraphs = (await xmlOf(REVANI, ['illinois'], 'en'))
    .split('</w:p>')
    .filter((xml) => xml.includes('<m:oMath>'));
  expect(paragraphs.length).toBeGreaterThan(20);
  expect(paragraphs.filter((xml) => !/<\/m:oMath><w:r>/.test(xml))).toEqual([]);
});

test('a fitted law, the cash values and the risk are worked', async () => {
  const request = { ...USUAL_FIT, table: { table: 'tmi-2019', sex: 'male' }, start: usualLaw('gompertz') };
  const fit = fitLaw(request);
  const risk = { kind: 'net', year: 3, share: 0.95, block: { policies: 1000, amount: 0, chance: 0.05 } };
  const xml = await xmlOf({ ...REVANI, mortality: fit.mortality }, ['illinois'], 'en', {
    fitted: { request, fit },
    risk,
    withCash: true,
  });
  for (const part of [
    'Slope of y against age:',
    '1.07909',
    'Adjusted premium, 1941 rule:',
    'Cash value at year 7:',
    'Variance of the loss at year 3:',
    'Percentile premium:',
  ])
    expect(xml).toContain(part);
  expect(xml).not.toMatch(/NaN|undefined|\{\{/);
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
