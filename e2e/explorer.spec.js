import {
  visit,
  teach,
  tick,
  button,
  expect,
  fact,
  field,
  grab,
  OPENING_PREMIUM,
  openTab,
  panel,
  select,
  test,
} from './journey.js';

test('it opens on a finished result, all in sight', async ({ page }) => {
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);
  await expect(page.getByText('Illinois meets net level at year 20 = min(25 premium years, 20).')).toBeInViewport();
  for (const name of ['Reserve by year', 'Gap to net level'])
    await expect(page.getByRole('figure', { name })).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('row', { name: /^3 43/ })).toBeInViewport();
});

test('dragging the premium years moves the meeting year up to 20, and is one step to undo', async ({ page }) => {
  const moveTo = await grab(page, 'Premium years');
  await moveTo(12);
  await expect(panel(page)).toContainText('year 12 = min(12 premium years, 20)');
  await expect(page.getByRole('img', { name: 'Gap to net level. Meet at year 12' })).toBeVisible();
  await moveTo(28);
  await expect(panel(page)).toContainText('year 20 = min(28 premium years, 20)');
  await page.mouse.up();
  await openTab(page, 'Risk');
  await button(page, 'Undo').click();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Risk');
  await expect(field(page, 'Premium years')).toHaveValue('25');
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  await expect(field(page, 'Premium years')).toHaveValue('28');
});

test('whole life falls back, and says why with both premiums', async ({ page }) => {
  await select(page, 'Plan').selectOption('Whole life');
  await expect(panel(page)).toContainText(
    'Illinois does not apply: P = 1,075,807.53 is not above 20Px = 1,355,648.35.',
  );
  await expect(field(page, 'Term')).toBeHidden();
  await select(page, 'Plan').selectOption('Endowment');
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);
});

test('a bad entry gets its message at its field, and the last result stays, marked', async ({ page }) => {
  await field(page, 'Issue age').selectText();
  await page.keyboard.type('80');
  await expect(field(page, 'Term')).toHaveAccessibleDescription("Age 80 + term 30 passes this table's last age, 100.");
  await expect(page.getByText('Out of date')).toBeVisible();
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);
  await field(page, 'Issue age').fill('forty');
  await expect(field(page, 'Issue age')).toHaveAccessibleDescription('"forty" is not a number.');
  await field(page, 'Issue age').fill('40');
  await field(page, 'Benefit').fill('Rp 200 juta');
  await expect(field(page, 'Benefit')).toHaveAccessibleDescription('Read as 200,000,000');
  await expect(fact(page, 'Net premium P')).toHaveText('3,340,526.63');
  await expect(page.getByText('Out of date')).toBeHidden();
});

test('one chosen year links the chart, the table and the cross-checks', async ({ page }) => {
  await page.getByRole('img', { name: /^Gap to net level/ }).press('ArrowRight');
  await expect(page.getByRole('row', { name: /^2 42/ })).toHaveAttribute('aria-current', 'true');
  await page.getByText('Within a year, and by other formulas').click();
  await expect(
    page
      .getByRole('table', { name: 'Illinois reserve at year 2' })
      .getByRole('cell')
      .filter({ hasText: '2,024,146.44' }),
  ).toHaveCount(3);
});

test('methods are drawn together and compared, with timings by name and columns to choose', async ({ page }) => {
  await tick(page, 'Canadian');
  await expect(panel(page)).toContainText('Canadian meets net level at year 25');
  await button(page, 'Compare').click();
  await expect(page.getByRole('row', { name: /^Canadian/ })).toContainText('1,670,263.32 against 1,075,807.53, met');
  await button(page, 'Columns').click();
  await page.getByRole('menuitemcheckbox', { name: 'Savings' }).click();
  await expect(page.getByRole('columnheader', { name: 'Savings' })).toBeVisible();
  await page.getByText('More options').click();
  await select(page, 'Timing').selectOption('Fully discrete');
  await expect(select(page, 'Claims paid')).toHaveValue('year-end');
  await select(page, 'Premiums paid').selectOption('Monthly');
  await expect(fact(page, 'Net premium P')).toContainText('a year; 12 ×');
});

test('the language is switched, and kept', async ({ page }) => {
  await button(page, 'ID').click();
  await page.reload();
  await expect(fact(page, 'Premi bersih P')).toHaveText('1.670.263,32');
  await expect(select(page, 'Jenis asuransi').getByRole('option', { selected: true })).toHaveText('Dwiguna');
});

test.describe('in an Indonesian browser', () => {
  test.use({ locale: 'id-ID' });
  test('it opens in Indonesian', async ({ page }) => {
    await expect(page.getByRole('figure', { name: 'Cadangan premi per tahun' })).toBeVisible();
    await expect(page.locator('html')).toHaveAttribute('lang', 'id');
  });
});

const PRINTED = [
  '1,670,263.3158',
  '330,892.2558330,892.2558',
  '10,091,383.94',
  '2,353,592',
  '0.302720.30272',
  '0.250.25',
  '0.23470.2347',
  '325.1927325.1927',
  '328.6831328.6831',
  '0.821420.82142',
  '6.55696.5569',
  '839.54773.31',
  '332.35332.35',
  '1,396.31,401.91,396.3',
  /407\.4301[\d.]+407\.430/,
  'no match',
  'no match is claimed',
];

test('each example opens, and a paper’s shows the printed figure beside ours', async ({ page }) => {
  await visit(page, 'Teaching');
  const slides = page.locator('.topics').getByRole('button');
  await slides.first().waitFor();
  const titles = await slides.allTextContents();
  let notes = '';
  for (const title of titles) {
    await button(page, title).click();
    await expect(page.getByRole('region', { name: 'Example' })).toContainText(title);
    notes += await page.getByRole('region', { name: 'Example' }).textContent();
    await expect(page.getByRole('alert')).toHaveCount(0);
    await page.keyboard.press('Escape');
  }
  for (const figure of PRINTED) expect(notes).toMatch(figure);
  await teach(page, 'Vasicek interest');
  await button(page, 'Open in the explorer').click();
  await expect(page.getByRole('rowheader')).toHaveCount(15);
});

test("Melinda's cash values and Lestari's risk are on their tabs", async ({ page }) => {
  await teach(page, 'Cash values, loans');
  await button(page, 'Open in the explorer').click();
  await expect(fact(page, 'Extended term')).toHaveText('24 years 232 days');
  await expect(fact(page, 'Premium loan')).toHaveText('Allowed');
  await select(page, 'Rule').selectOption('1980');
  await expect(fact(page, 'Cash value')).not.toHaveText('10,091,383.94');
  await teach(page, 'A constant force, continuous');
  await button(page, 'Open in the explorer').click();
  await expect(fact(page, 'Standard deviation')).toHaveText('0.500000');
  await expect(fact(page, 'Chance of a positive loss')).toHaveText(`${(100 * (1 - 0.4 ** (2 / 3))).toFixed(2)}%`);
  await select(page, 'Plan').selectOption('Pure endowment');
  await openTab(page, 'Cash values');
  await expect(panel(page)).toContainText('this plan has none');
});
