/** Each piece of work owns its inputs. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { value } from '../dist/node/index.js';
import {
  visit,
  teach,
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
  panel,
  select,
  test,
  textFile,
} from './journey.js';
import { CLI } from './server.js';

const BOOK =
  'id,plan,sex,age,term,benefit,issue_date\nA1,endowment,M,40,30,100000000,2020-03-31\nA2,term,F,30,20,80000000,2022-08-15\n';
const upload = (page, name, text) => page.getByLabel('Upload policies').setInputFiles(textFile(name, text));
const level = (page) => page.getByRole('table', { name: 'Totals by method' }).getByRole('row', { name: /^Net level/ });
const run = (...args) => JSON.parse(execFileSync(process.execPath, [CLI, ...args], { stdio: 'pipe' }));

async function valueBook(page) {
  await openTab(page, 'Portfolio');
  await upload(page, 'book.csv', BOOK);
  await expect(page.getByRole('region', { name: 'To confirm' })).toContainText('At what date');
  await page.getByLabel('Valuation date').fill('2025-12-31');
  return level(page).textContent();
}

test('a kept book returns on its own basis and date, whatever was done in between', async ({ page, site, context }) => {
  await field(page, 'Interest rate').fill('4');
  const total = await valueBook(page);
  await page.getByRole('checkbox', { name: 'Keep on this computer' }).check();
  await button(page, 'A2').click();
  await button(page, 'Open in the explorer').click();
  await field(page, 'Interest rate').fill('9');
  await openTab(page, 'Portfolio');
  await expect(level(page)).toHaveText(total);

  await page.getByLabel('Valuation date').fill('2024-06-30');
  await expect(level(page)).not.toHaveText(total);
  await button(page, 'Undo').click();
  await expect(page.getByLabel('Valuation date')).toHaveValue('2025-12-31');
  await expect(level(page)).toHaveText(total);
  await upload(page, 'wrong.csv', 'name,town\nAyu,Bogor\nBudi,Solo\n');
  await expect(panel(page)).toContainText('wrong.csv');

  const other = await context.newPage();
  await other.goto(site);
  await openTab(other, 'Portfolio');
  await expect(level(other)).toHaveText(total);
  await expect(panel(other)).toContainText(
    'book.csv · 31 December 2025 · 1980 CSO Basic · 4% · Claims paid: at year end',
  );
  await button(page, 'Undo').click();
  await expect(level(page)).toHaveText(total);
});

test('a valuation saved on the page is reproduced on the command line, and the reverse', async ({
  page,
  browser,
  site,
}, info) => {
  const [book, saved, again] = ['book.csv', 'saved.json', 'again.json'].map((name) => info.outputPath(name));
  await valueBook(page);
  await page.getByLabel('Upload table').setInputFiles(fixture('clean.csv'));
  await expect(page.locator('[aria-busy=false]')).toContainText('clean, male; clean, female');
  writeFileSync(book, BOOK);
  writeFileSync(saved, await downloaded(page, () => choose(page, 'Export', 'Save valuation')));
  expect(run('portfolio', book, '--valuation', saved)).toMatchObject({
    reproduced: true,
    claims: 'year-end',
    questions: [],
  });
  const later = run('portfolio', book, '--valuation', saved, '--date', '2026-06-30', '--write-valuation', again);
  expect(later.reproduced).toBe(false);

  const clean = await (await browser.newContext()).newPage();
  await clean.goto(`${site}#valuation`);
  await clean.getByLabel('Open a saved valuation').setInputFiles(again);
  await expect(panel(clean)).toContainText('This valuation is of "book.csv"');
  await upload(clean, 'book.csv', BOOK);
  await expect(panel(clean)).toContainText('These are the saved totals, to the cent.');
  await expect(level(clean)).toContainText(money(later.totals['net-level']));

  writeFileSync(book, `${BOOK}A3,term,F,30,20,80000000,2022-08-15\n`);
  expect(() => run('portfolio', book, '--valuation', saved)).toThrow('was saved with another file');
});

test('Back leaves a pasted link or a grid cell, and Undo leaves the working open', async ({ page, site }) => {
  const link = readFileSync(new URL('../src/state/fixtures/link-v1.txt', import.meta.url), 'utf8').trim();
  await page.goto(`${site}#${link}`);
  await expect(field(page, 'Benefit')).not.toHaveValue('100,000,000');
  await page.goBack();
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);

  await openTab(page, 'Sensitivity');
  await page
    .getByRole('button', { name: /grid|two/i })
    .first()
    .click();
  await page.getByRole('table').getByRole('button').first().click();
  await expect(field(page, 'Issue age')).toHaveValue('20');
  await page.goBack();
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Sensitivity');
  await expect(field(page, 'Issue age')).toHaveValue('40');

  await openTab(page, 'Reserves');
  await field(page, 'Issue age').fill('41');
  await fact(page, 'Net premium P').getByRole('button').click();
  await button(page, 'Undo').click();
  await expect(page.getByRole('region', { name: 'Working' })).toContainText(OPENING_PREMIUM);
});

test('what is in force can be seen, a start gives back what it took, and a bad field stops an export', async ({
  page,
}) => {
  for (const plan of ['Education plan', 'Immediate annuity', 'Endowment'])
    await select(page, 'Plan').selectOption(plan);
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);
  await page.getByText('More options').click();
  await field(page, 'Mortality multiple').fill('1.5');
  await page.getByRole('checkbox', { name: 'Second life' }).check();
  await page.reload();
  await expect(page.getByText('More options: 150% mortality, second life')).toBeVisible();
  const premium = await fact(page, 'Net premium P').textContent();
  await teach(page, 'Commissioners against Canadian');
  await field(page, 'Issue age').fill('31');
  await button(page, 'Next').click();
  await page.keyboard.press('Escape');
  await visit(page, 'Policy');
  await expect(fact(page, 'Net premium P')).toHaveText(premium);
  await field(page, 'Benefit').fill('lots');
  await choose(page, 'Export', 'Workbook');
  await expect(page.getByText('Nothing was exported, because this cannot be read: Benefit.')).toBeVisible();
});

test("a fit's settings are in Undo and in the address, and leave typed parameters alone", async ({ page, context }) => {
  await openTab(page, 'Interest');
  await button(page, 'Vasicek').click();
  const mean = page.getByRole('textbox', { name: /^Long-run mean/ });
  await mean.fill('5.5');
  await select(page, 'Estimator').selectOption('Weighted');
  await expect(mean).toHaveValue('5.5');
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(select(other, 'Estimator')).toHaveValue('weighted');
  await button(page, 'Undo').click();
  await expect(select(page, 'Estimator')).toHaveValue('ordinary');
});

test('an older tab, or an older link, does not write over the kept book', async ({ page, site, context }) => {
  const keep = (tab) => tab.getByRole('checkbox', { name: 'Keep on this computer' });
  const messages = (tab) => tab.getByRole('region', { name: 'Messages' });
  async function inNewTab(address, rate) {
    const tab = await context.newPage();
    await expect(async () => {
      await tab.goto('about:blank');
      await tab.goto(site + address);
      await expect(panel(tab)).toContainText(` · ${rate}%`, { timeout: 2000 });
    }).toPass();
    return tab;
  }
  await valueBook(page);
  await keep(page).check();
  const newer = await inNewTab('#valuation', 6);
  await field(newer, 'Interest rate').fill('3');
  await inNewTab('#valuation', 3);

  await expect(messages(page)).toContainText('changed in another tab');
  await field(page, 'Interest rate').fill('7');
  await expect(keep(page)).not.toBeChecked();
  const link = readFileSync(new URL('../src/state/fixtures/link-v1-portfolio.txt', import.meta.url), 'utf8').trim();
  const linked = await context.newPage();
  await linked.goto(`${site}#${link.replace(/^.*#/, '')}`);
  await expect(messages(linked)).toContainText('on the link’s basis and date');
  await level(linked).waitFor();
  await inNewTab('#valuation', 3);

  await keep(page).check();
  await inNewTab('#valuation', 7);
});

test("a student's page has only the homework, and keeps its answers", async ({ page, site }) => {
  await page.goto(
    `${site}#${readFileSync(new URL('../src/state/fixtures/link-v1-practice.txt', import.meta.url), 'utf8').trim()}`,
  );
  await field(page, 'Student number').fill('01');
  const policy = { ...OPENING.policy, age: 43, term: 17, premiumYears: 17, benefit: 250e6 };
  const { netPremium } = value({ ...OPENING, policy, interest: { rate: 0.05 } });
  await expect(page.getByRole('main')).toContainText('01 gets another policy than 1');
  for (const name of ['Present', 'Export']) await expect(button(page, name)).toHaveCount(0);
  await field(page, 'Find the net level premium P.').fill(`Rp ${(netPremium / 1e6).toFixed(2).replace('.', ',')} juta`);
  await page.keyboard.press('Enter');
  await page.reload();
  await expect(page.getByRole('status').first()).toContainText('Right');
  await button(page, 'Leave the homework').click();
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);
});
