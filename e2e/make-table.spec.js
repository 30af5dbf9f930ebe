import { readFileSync } from 'node:fs';
import { makeTable, value } from '../dist/node/index.js';
import {
  button,
  choose,
  downloaded,
  expect,
  fact,
  field,
  money,
  OPENING,
  openTab,
  panel,
  select,
  test,
  textFile,
} from './journey.js';

const [
  {
    recipe: { from },
  },
] = JSON.parse(readFileSync(new URL('../src/engine/cases/recipes.json', import.meta.url)));
const women = { ...from, deaths: from.deaths.map((deaths) => Math.round(0.6 * deaths)) };
const COUNTS = [
  'Usia,Meninggal pria,Eksposur pria,Meninggal wanita,Eksposur wanita',
  ...from.deaths.map((deaths, x) => [22 + x, deaths, from.exposure[x], women.deaths[x], from.exposure[x]].join()),
].join('\n');

const madeFrom = (counts, sex, ...more) =>
  makeTable({ from: counts, steps: [{ graduate: {} }, { extend: { with: { table: 'tmi-2019', sex } } }, ...more] })
    .mortality;

async function uploadCounts(page) {
  await openTab(page, 'Tables');
  await button(page, 'Make a table').click();
  await page.getByLabel('Upload deaths and exposures').setInputFiles(textFile('ours.csv', COUNTS));
  await expect(page.getByRole('dialog')).toContainText('Which kind of exposure');
  await button(page, 'Make a table from them').click();
}

test('deaths and exposures become a two-sex table, with its tests, and then a rate book', async ({ page }) => {
  await uploadCounts(page);
  await expect(page.getByRole('region', { name: 'Tests of fit' })).toContainText('degrees of freedom');
  const premiumOn = (mortality) => money(value({ ...OPENING, mortality }).netPremium);
  await expect(fact(page, 'net premium')).toContainText(premiumOn(madeFrom(from, 'male')));
  await choose(page, 'Add a step', 'Multiply');
  await expect(fact(page, 'net premium')).toContainText(premiumOn(madeFrom(from, 'male', { times: 1.1 })));
  await button(page, 'Undo').click();
  await page.reload();
  await button(page, 'Save, and use for the policy').click();
  await expect(select(page, 'Mortality table')).toContainText('ours');

  await button(page, 'Rate book').click();
  await field(page, 'Issue ages').fill('40, 99');
  await expect(panel(page)).toContainText('2 policies, in 62 rows');
  await expect(panel(page)).toContainText('2 more do not fit the table');
  const rows = (await downloaded(page, () => button(page, 'Download CSV, for a system').click()))
    .toString()
    .trim()
    .split('\n');
  expect(rows).toHaveLength(63);
  expect(rows[32]).toContain(
    `female,40,30,25,0,${Number((value({ ...OPENING, mortality: madeFrom(women, 'female') }).netPremium / 1e5).toFixed(4))}`,
  );
  await expect(panel(page)).toContainText('These 2 policies could not be valued');

  await button(page, 'Look and compare').click();
  await page.reload();
  await button(page, 'Open the recipe of ours').click();
  await expect(page.getByRole('list', { name: 'Steps' })).toContainText('2. Extend');
});

test('a made table serves a book, for both sexes', async ({ page }) => {
  await uploadCounts(page);
  await button(page, 'Save, and use for the portfolio').click();
  await expect(page.getByRole('navigation').getByRole('button', { name: 'Portfolio' })).toHaveAttribute(
    'aria-current',
    'page',
  );
  await expect(select(page, 'Mortality table').locator(':checked')).toHaveText('ours');
});

test('a fault names its step, and a loading is plain to see beside its table', async ({ page }) => {
  await openTab(page, 'Tables');
  await button(page, 'Make a table from TMI IV (2019)').click();
  await choose(page, 'Add a step', 'Close by');
  await field(page, 'Ages fitted').fill('100-111');
  await expect(page.getByRole('list', { name: 'Steps' }).getByRole('alert')).toContainText('Kannisto');
  await expect(button(page, 'Save, and use for the policy')).toBeDisabled();
  await button(page, 'Remove: Close by Kannisto’s law').click();
  await button(page, 'Save, and use for the policy').click();
  await page.getByRole('checkbox', { name: 'Compare TMI IV (2019)', exact: true }).check();
  await page.getByText('Age by age').click();
  await expect(page.getByRole('table', { name: 'Age by age' })).toContainText('110%');
});
