import { value } from '../dist/node/index.js';
import { button, expect, field, OPENING, openTab, panel, select, test, textFile } from './journey.js';

test.beforeEach(({ page }) => openTab(page, 'Check my figures'));

test("Revani's printed reserves are traced to √1.07, and one click applies it", async ({ page }) => {
  await select(page, 'They should be').selectOption('Net level');
  await field(page, 'Your reserves').fill(
    '1.579.454,6524\n3.234.792,9576\n4.970.500,4481\n6.789.513,9244\n8.697.085,2420',
  );
  await expect(panel(page)).toContainText('first differ in year 1');
  await expect(page.getByRole('list', { name: 'Explanations' }).getByRole('listitem').first()).toContainText(
    'Your figures match if claims are raised by 1.034408, which is √1.07. At 6% it should be √1.06.',
  );
  await button(page, 'Apply').first().click();
  await expect(panel(page)).toContainText('All 5 of your figures match');
});

test('an uploaded column that is a year off is explained, and noise is not', async ({ page }) => {
  const { reserves } = value(OPENING).methods.illinois;
  const column = (figure) =>
    textFile(
      'mine.csv',
      `year,reserve\n${[2, 3, 5, 8, 9, 12, 15, 19].map((year) => `${year},${figure(year).toFixed(2)}`).join('\n')}`,
    );
  await page.getByLabel('Upload figures').setInputFiles(column((year) => reserves[year - 1]));
  await button(page, 'Apply').first().click();
  await expect(panel(page)).toContainText('Ours are taken your way: years shifted by one.');
  await expect(panel(page)).toContainText('All 8 of your figures match');
  await page
    .getByLabel('Upload figures')
    .setInputFiles(column((year) => reserves[year] * (1 + Math.sin(year * year) / 100)));
  await expect(panel(page)).toContainText('we offer no explanation');
  await expect(panel(page)).toContainText('another interest rate');
});

test('a single premium gets only weak solved explanations', async ({ page }) => {
  await button(page, 'One premium').click();
  await field(page, 'Your premium').fill('1,700,000');
  await expect(page.getByRole('listitem').filter({ hasText: 'interest' }).first()).toContainText('This is weak');
});
