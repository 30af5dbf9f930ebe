import { value } from '../dist/node/index.js';
import { button, expect, fact, field, money, OPENING, openTab, panel, select, test, textFile } from './journey.js';

const history = (day) =>
  [
    'Tanggal;Suku bunga',
    ...Array.from(
      { length: 48 },
      (_, month) =>
        `${day(month)}/${(month % 12) + 1}/${2020 + Math.floor(month / 12)};${(5 + Math.sin(month / 2)).toFixed(2).replace('.', ',')} %`,
    ).toReversed(),
  ].join('\n');

test('an uploaded history leads to a fan chart, which its seed repeats', async ({ page }) => {
  await openTab(page, 'Interest');
  await page.getByLabel('Upload history').setInputFiles(
    textFile(
      'bunga.csv',
      history((month) => 2 + (month % 7)),
    ),
  );
  await page.getByRole('combobox').filter({ hasText: 'Day first' }).selectOption('Day first (31/12)');
  await expect(select(page, 'History')).toHaveValue('own');
  await expect(fact(page, 'Long-run mean')).toHaveText(/^4\.\d+%/);
  await button(page, 'Use the fitted Vasicek model').click();
  await expect(page.getByRole('figure', { name: 'Illinois reserve needed' })).toContainText('25–75%');
  const chance = fact(page, 'falls short');
  const first = await chance.textContent();
  await field(page, 'Seed').fill('5');
  await expect(chance).not.toHaveText(first);
  await field(page, 'Seed').fill('2024');
  await page.reload();
  await expect(chance).toHaveText(first);
  await expect(select(page, 'History')).toHaveValue('own');
  await field(page, 'Paths').fill('100000');
  await button(page, 'Cancel').click();
  await expect(button(page, 'Run again')).toBeVisible();
});

test('a history with no mean reversion gets a message and no parameters', async ({ page }) => {
  await openTab(page, 'Interest');
  await page
    .getByLabel('Upload history')
    .setInputFiles(textFile('up.csv', 'year,rate\n2019,2\n2020,3\n2021,5\n2022,8\n2023,13'));
  await expect(page.getByRole('alert')).toContainText(/mean/);
  await expect(fact(page, 'Half-life')).toBeHidden();
});

test('rates typed by year are followed by the reserves', async ({ page }) => {
  await openTab(page, 'Interest');
  await button(page, 'Rate per year').click();
  await page.getByRole('textbox', { name: 'Rates in %' }).fill('7; 6,5; 5');
  await openTab(page, 'Reserves');
  await expect(fact(page, 'Net premium P')).toHaveText(
    money(value({ ...OPENING, interest: { rates: [0.07, 0.065, 0.05] } }).netPremium),
  );
});

test('sweeping premium years shows the meeting year rise and hold at 20', async ({ page }) => {
  await openTab(page, 'Sensitivity');
  await select(page, 'Vary').selectOption('Premium years');
  await field(page, 'From').fill('18');
  await field(page, 'To').fill('22');
  await expect(page.getByRole('table').getByRole('row').locator('td:nth-child(2)')).toHaveText([
    '18',
    '19',
    '20',
    '20',
    '20',
  ]);
});

test('a grid marks fall-backs, explains an impossible cell, and opens a policy', async ({ page }) => {
  await openTab(page, 'Sensitivity');
  await button(page, 'Grid').click();
  await field(page, 'To').first().fill('75');
  await expect(page.getByRole('row', { name: /^60/ })).toContainText('†');
  await page.getByRole('row', { name: /^75/ }).getByRole('button').first().click();
  await expect(page.getByRole('status')).toContainText('Age 75 + term 30');
  const premium = money(value({ ...OPENING, policy: { ...OPENING.policy, age: 30, premiumYears: 10 } }).netPremium);
  await button(page, premium).click();
  await expect(fact(page, 'Net premium P')).toHaveText(premium);
  await expect(field(page, 'Issue age')).toHaveValue('30');
});

test('a pinned scenario shows before and after, with what changed', async ({ page }) => {
  await openTab(page, 'Sensitivity');
  await button(page, 'Before and after').click();
  await button(page, 'Pin this scenario').click();
  await field(page, 'Interest rate').fill('4');
  await expect(page.getByRole('list', { name: 'What changed' })).toHaveText('Interest: 6% → 4%');
  await expect(panel(page)).toContainText(
    `from 1,670,263.32 to ${money(value({ ...OPENING, interest: { rate: 0.04 } }).netPremium)}`,
  );
});

test('a history that does not revert leads to a span that does, or to its last rate', async ({ page }) => {
  const rate = (month) => (month < 48 ? 5 + Math.sin(month / 2) : 5 * 1.05 ** (month - 48)).toFixed(2);
  const rows = Array.from(
    { length: 72 },
    (_, month) => `${2010 + Math.floor(month / 12)}-${String(1 + (month % 12)).padStart(2, '0')},${rate(month)}`,
  );
  await openTab(page, 'Interest');
  await page.getByLabel('Upload history').setInputFiles(textFile('rates.csv', `Month,Rate (%)\n${rows.join('\n')}`));
  await button(page, 'Use the last rate, 15.36%, flat').click();
  await expect(field(page, 'Interest rate')).toHaveValue('15.36');
  await page.getByRole('button', { name: /^Fit 2010 to/ }).click();
  await expect(fact(page, 'Long-run mean')).toHaveText(/^[45]\.\d+%/);
});
