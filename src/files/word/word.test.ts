import fc from 'fast-check';
import { XMLValidator } from 'fast-xml-parser';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { BI_RATE } from '../../engine/interest/bi-rate';
import { fitModel, yearlyAverages } from '../../engine/interest/fit';
import { lossByYear } from '../../engine/loss-distribution';
import { modelOf } from '../../engine/model';
import { fitLaw, USUAL_FIT } from '../../engine/mortality/fit-law';
import { usualLaw } from '../../engine/mortality/law-rates';
import { ratesOf } from '../../engine/mortality/life';
import { withChoice } from '../../engine/plan-menu';
import { anyContract, REVANI, seeded } from '../../engine/testing';
import { METHOD_IDS } from '../../engine/valuation';
import { finished } from '../finished';
import { SECTION_IDS } from './section-ids';
import { writeChapter } from './write-chapter';

const xmlOf = async (scenario, methods, language, more) =>
  strFromU8(
    unzipSync(await finished(writeChapter(modelOf(scenario), { methods, years: [1, 7], ...more }, language)))[
      'word/document.xml'
    ],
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
      const xml = await xmlOf(scenario, [...METHOD_IDS], 'en', { sections: SECTION_IDS });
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
    sections: SECTION_IDS,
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

const wordsOf = (xml) => xml.replace(/<[^>]+>/g, '');

function expectInOrder(words, parts) {
  parts.reduce((from, part) => {
    expect(words.indexOf(part, from), part).toBeGreaterThan(-1);
    return words.indexOf(part, from);
  }, 0);
}

test('a chapter has its steps in a paper’s order, each chart beside its table, and findings from its figures', async () => {
  const cases = [0.04, 0.05, 0.06].map((rate) => ({
    name: `At <${100 * rate}>`,
    scenario: { ...REVANI, interest: { rate } },
  }));
  const xml = await xmlOf(REVANI, ['net-level', 'illinois'], 'en', { cases });
  expectInOrder(wordsOf(xml), [
    'Table 2. The cases',
    'Annuity-due for the 25 premium years:',
    'Value at issue of a benefit of 1:',
    'Net single premium:',
    'Net level premium:',
    '20-pay life premium:',
    'So Illinois applies.',
    'Renewal premium, Illinois:',
    'P, α and β for each case',
    'Reserves by year',
    'Figure 1. Reserves by year',
    'Net level less each method',
    'Illinois reserves by case',
    'Net level is larger than Illinois in years 1–19.',
    'The two meet at year 20',
    'It falls from each case to the next.',
    'Society of Actuaries',
    'Larson',
  ]);
  expect([...wordsOf(xml).matchAll(/Table (\d+)\./g)].map(([, number], place) => number - place)).not.toContain(0);
  expect(xml.split('<w:drawing>')).toHaveLength(5);
});

test('a failed test, a fitted model of interest, a monthly loan and dependent lives each have their section', async () => {
  const interest = fitModel(yearlyAverages(BI_RATE), 'vasicek', 'weighted').interest;
  const secondLife = { age: 35, mortality: REVANI.mortality, dependence: { family: 'frank', theta: 3 } };
  const policy = {
    plan: 'term',
    age: 30,
    termMonths: 66,
    benefit: 1e8,
    byYear: { death: { loanRate: 0.12, monthly: true } },
    secondLife,
  };
  expectInOrder(wordsOf(await xmlOf({ ...REVANI, policy, interest }, ['net-level', 'illinois'], 'en')), [
    'BI rate',
    'MAPE',
    'The regression’s sums',
    'Speed of mean reversion:',
    'Interest and discount by policy year',
    'Loan’s balance in month 2:',
    'The balance in each month',
    'full preliminary term takes its place',
    'Chance that both live to the end of year 1:',
    'Reserves with dependence and without',
    'Vasicek. An equilibrium',
  ]);
});

test('only the ticked sections are written', async () =>
  expect(wordsOf(await xmlOf(REVANI, ['illinois'], 'en', { sections: ['findings'] }))).toMatch(
    /^Calculation of policy reservesFindings(?!.*Table)/,
  ));

test('the losses by year of death are Lestari’s', () => {
  const expenses = { firstYear: { ofPremium: 0.2, perPolicy: 8 }, renewal: { ofPremium: 0.06, perPolicy: 2 } };
  const { contract } = modelOf({
    policy: { plan: 'endowment', age: 0, term: 3, benefit: 1000 },
    mortality: { firstAge: 0, q: [0.1, 1 / 9, 0.5, 1] },
    interest: { rate: 0.15 },
    expenses,
  });
  expect(lossByYear(contract, 'net').map(({ loss }) => loss.toFixed(1))).toEqual(['581.2', '216.9', '-99.8', '-99.8']);
});

test.each([
  [
    {
      plan: 'term',
      term: undefined,
      termMonths: 40,
      premiumYears: undefined,
      byYear: { death: { loanRate: 0.1, monthly: true } },
    },
    'falls below zero',
  ],
  [{ plan: 'term' }, 'Illinois does not apply, so its figures are those of full preliminary term'],
  [{ premiumYears: 1 }, 'A single premium leaves no later premium to modify'],
])('the findings of %j say what is special to it', async (change, words) =>
  expect(
    wordsOf(
      await xmlOf({ ...REVANI, policy: { ...REVANI.policy, ...change } }, ['net-level', 'illinois'], 'en', {
        sections: ['findings'],
      }),
    ),
  ).toContain(words),
);
