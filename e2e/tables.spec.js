import { readFileSync } from 'node:fs';
import { value } from '../dist/node/index.js';
import {
  button,
  choose,
  downloaded,
  expect,
  fact,
  field,
  fixture,
  money,
  OPENING,
  OPENING_PREMIUM,
  openTab,
  sample,
  select,
  test,
  textFile,
} from './journey.js';

const clean = readFileSync(fixture('clean.csv'), 'utf8');
const premiumOn = (mortality) => money(value({ ...OPENING, mortality }).netPremium);
const [MALE, FEMALE] = [1, 2].map((column) =>
  premiumOn({
    firstAge: 0,
    q: clean
      .trim()
      .split('\n')
      .slice(1)
      .map((line) => Number(line.split(',')[column])),
  }),
);
const upload = (page, file) => page.getByLabel('Upload table').setInputFiles(file);
const premium = (page) => fact(page, 'Net premium P');

test('a workbook is used at once, for both sexes, and survives a reload', async ({ page, site }) => {
  await upload(page, fixture('second-sheet.xlsx'));
  await expect(premium(page)).toHaveText(MALE);
  await expect(page.getByRole('status')).toContainText(
    'Male: Death rates qx, per 1, from column C; ages 0 to 100; sheet "Rates".',
  );
  await select(page, 'Sex').selectOption('Female');
  await page.reload();
  await expect(premium(page)).toHaveText(FEMALE);
  await page.goto(site);
  await select(page, 'Mortality table').selectOption('second-sheet');
  await expect(premium(page)).toHaveText(MALE);
});

test('a real Indonesian file gives curves on its own rates', async ({ page }) => {
  await upload(page, sample('id-tmi4-semicolons.csv'));
  await expect(premium(page)).toHaveText(premiumOn({ table: 'tmi-2019', sex: 'male' }));
});

test('a dropped file is read like a picked one', async ({ page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.csv'));
    return transfer;
  }, clean);
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  await expect(premium(page)).toHaveText(MALE);
});

test('a bad file gets its row and cause, and the current table stays', async ({ page }) => {
  await upload(page, textFile('bad.csv', clean.replace(/^40,[^,]*/m, '40,1.7')));
  await expect(page.getByRole('alert')).toContainText(/row 42.*1\.7/i);
  await expect(premium(page)).toHaveText(OPENING_PREMIUM);
  await button(page, 'Show the cells').click();
  await select(page, 'Column C holds').selectOption('Rates');
  await button(page, 'Use this table').click();
  await expect(premium(page)).toHaveText(FEMALE);
});

test('cells are pasted', async ({ page }) => {
  await openTab(page, 'Tables');
  await button(page, 'Paste').click();
  await field(page, 'Cells copied from a spreadsheet').fill(clean.replaceAll(',', '\t').replaceAll('.', ','));
  await button(page, 'Read these cells').click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await openTab(page, 'Reserves');
  await expect(premium(page)).toHaveText(MALE);
});

test('a guess is corrected in the preview', async ({ page }) => {
  const lines = clean.trim().split('\n').slice(21);
  await upload(page, textFile('from-20.csv', ['qx', ...lines.map((line) => line.split(',')[1])].join('\n')));
  await expect(page.getByRole('dialog')).toContainText('There is no age column');
  await expect(page.getByRole('figure', { name: 'q by age, on a log scale' })).toContainText('TMI IV');
  await field(page, 'First age').fill('20');
  await expect(page.getByRole('dialog')).toContainText('ages 20 to 100');
  await button(page, 'Use this table').click();
  await expect(premium(page)).toHaveText(MALE);
});

test('a table is compared, renamed, downloaded, deleted and brought back', async ({ page }) => {
  await upload(page, fixture('clean.csv'));
  await expect(premium(page)).toHaveText(MALE);
  await page.getByRole('status').getByRole('button', { name: 'Close' }).click();
  await openTab(page, 'Tables');
  await page.getByRole('checkbox', { name: 'Compare 2017 CSO' }).check();
  await expect(page.getByRole('figure', { name: 'Illinois reserve on each table' }).getByRole('listitem')).toHaveText([
    'clean, male',
    '2017 CSO, male',
  ]);
  await expect(page.getByRole('table', { name: 'Life table and commutation columns at 6%' })).toBeVisible();
  const name = '<b>=Ours</b>';
  await button(page, 'Rename clean').click();
  await field(page, 'Name').fill(name);
  await button(page, 'Rename').click();
  expect(String(await downloaded(page, () => choose(page, `Download ${name}`, /CSV/)))).toContain(
    clean.split('\n')[41],
  );
  await button(page, `Delete ${name}`).click();
  await expect(page.getByText('Deleted; held for this policy')).toBeVisible();
  await expect(select(page, 'Sex')).toBeVisible();
  await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('rowheader', { name })).toBeVisible();
});

test('with storage off it says so, and carries on', async ({ page }) => {
  await page.addInitScript(() => {
    indexedDB.open = () => {
      throw new DOMException('Off', 'SecurityError');
    };
  });
  await page.reload();
  await upload(page, fixture('clean.csv'));
  await expect(page.getByText('storage is full or switched off')).toBeVisible();
  await expect(premium(page)).toHaveText(MALE);
});

test('a select table is asked about, and a list of policies is sent to its own tab', async ({ page }) => {
  const rows = Array.from({ length: 90 }, (_, k) => [20 + k, ...[2, 3, 4].map((share) => share * 1e-4 * 1.09 ** k)]);
  await page.getByLabel('Upload table').setInputFiles(textFile('select.csv', `Age,1,2,3\n${rows.join('\n')}`));
  await page.getByRole('combobox', { name: /is a row the age at issue/ }).selectOption('The age reached');
  await expect(page.getByRole('textbox', { name: /Add to|shift/i })).toHaveValue('0');
  await button(page, 'Cancel').click();
  const policies = 'id,plan,sex,age,term,premium_years,benefit,duration\n1,endowment,M,40,30,25,100000000,1.5';
  await page.getByLabel('Upload table').setInputFiles(textFile('book.csv', policies));
  await button(page, 'Open it in Portfolio').click();
  await expect(fact(page, 'Rows read')).toHaveText('1');
});
