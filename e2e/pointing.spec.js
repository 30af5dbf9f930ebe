import { value } from '../dist/node/index.js';
import {
  accept,
  tick,
  button,
  expect,
  field,
  money,
  OPENING,
  openBookOnOpeningBasis,
  openTab,
  panel,
  select,
  test,
  textFile,
} from './journey.js';

test('a list with Finnish headings is valued through the grid alone', async ({ page }) => {
  await openBookOnOpeningBasis(page);
  await page
    .getByLabel('Upload policies')
    .setInputFiles(textFile('kanta.csv', 'Tunnus;Ikä;Vakuutusaika;Maksuaika;Turva;Kesto\nA;40;30;25;100000000;5'));
  const columns = {
    Ikä: 'Issue age',
    Vakuutusaika: 'Term',
    Maksuaika: 'Premium years',
    Turva: 'Benefit',
    Kesto: 'Duration',
  };
  for (const [heading, role] of Object.entries(columns)) {
    await select(page, heading).selectOption({ label: role });
    await expect(select(page, heading).locator(':checked')).toHaveText(role);
  }
  await page.getByLabel('No column gives the plan').selectOption('Endowment');
  await button(page, 'Accept these answers').click();
  await page.getByRole('button', { name: /^2 Codes/ }).click();
  await page.getByLabel('gives only whole years').selectOption('Exactly at an anniversary');
  await accept(page);
  await expect(panel(page)).toContainText(`Illinois holds ${money(value(OPENING).methods.illinois.reserves[5])}`);
  await page.getByText('How the file is read').click();
  await expect(panel(page)).toContainText(
    'Row 2 reads as: a man of 40, endowment of 100,000,000 at duration 5, for 30 years',
  );
});

test('a refused curve opens its cells, and pointing at them reads it', async ({ page }) => {
  await tick(page, 'Best estimate');
  await page
    .getByLabel('Upload curve')
    .setInputFiles(textFile('käyrä.csv', 'Korko;Huom;Aika\n5,1;a;0,3\n5,6;b;1,7\n6,2;c;9,9'));
  await select(page, 'Column C holds').selectOption('Terms');
  await select(page, 'Column A holds').selectOption('Rates');
  await button(page, 'Use this curve').click();
  await expect(field(page, 'Years and spot rates')).toHaveValue(/0\.3: 5\.1%[^]*9\.9: 6\.2%/);
});

test('figures among other columns are checked once they are pointed at', async ({ page }) => {
  const { reserves } = value(OPENING).methods.illinois;
  await openTab(page, 'Check my figures');
  await page
    .getByRole('textbox', { name: /^Your/ })
    .fill([1, 2, 3, 4].map((t) => `${t}\t${7e6 + t}\t${reserves[t].toFixed(2)}\t${9e6 - t}`).join('\n'));
  await select(page, 'Column C holds').selectOption('Figures');
  await expect(panel(page)).toContainText(/match|agree/);
});

test('the cell that a refusal names is marked, and brought into view', async ({ page }) => {
  const rows = Array.from({ length: 150 }, (_, index) => `${index + 1},${index === 139 ? '6.x1' : 5 + index / 100}`);
  await tick(page, 'Best estimate');
  await page
    .getByLabel('Upload curve')
    .setInputFiles(textFile('curve.csv', ['Term (years),Spot rate (%)', ...rows].join('\n')));
  const cell = page.getByRole('cell', { name: '6.x1' });
  await expect(cell).toHaveAttribute('aria-invalid', 'true');
  await select(page, 'Column A holds').evaluate((menu) => menu.closest('table').parentElement.scrollIntoView());
  await expect(cell).toBeInViewport();
});

test('roles that the arrow keys pass go back to their own columns', async ({ page }) => {
  await openTab(page, 'Portfolio');
  await page
    .getByLabel('Upload policies')
    .setInputFiles(
      textFile(
        'book.csv',
        'Policy,Plan,Sex,Issue age,Term,Benefit,Duration,Branch\nA,Endowment,M,40,30,1000,5.5,Medan',
      ),
    );
  await page.getByText('How the file is read').click();
  const branch = select(page, 'Branch');
  await branch.focus();
  for (const role of ['id', 'plan', 'sex']) {
    await page.keyboard.press('ArrowDown');
    await expect(branch).toHaveValue(role);
  }
  await expect(select(page, 'Policy')).toHaveValue('id');
  await expect(select(page, 'Plan')).toHaveValue('plan');
  for (const role of ['plan', 'id', '']) {
    await page.keyboard.press('ArrowUp');
    await expect(branch).toHaveValue(role);
  }
  await expect(select(page, 'Sex')).toHaveValue('sex');
  await expect(panel(page)).toContainText('Illinois holds');
});
