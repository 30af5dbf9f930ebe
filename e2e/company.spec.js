import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { read } from '@e965/xlsx';
import {
  answer,
  accept,
  button,
  choose,
  downloaded,
  expect,
  field,
  money,
  openTab,
  panel,
  select,
  test,
  textFile,
} from './journey.js';
import { CLI } from './server.js';

const fixture = (name) => readFileSync(new URL(`../src/book/fixtures/company/${name}`, import.meta.url), 'utf8');
const EXPECTED = JSON.parse(fixture('expected.json'));
const totalOf = (page, name) =>
  page.getByRole('table', { name: 'Totals by method' }).getByRole('row', { name }).first();
const step = (page, name) => page.getByRole('button', { name: new RegExp(`^\\d ${name}`) }).click();

async function openFile(page, item, name, text) {
  await expect(page.getByLabel('Upload policies')).toBeAttached();
  await button(page, 'Export').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('menuitem', { name: item }).click(),
  ]);
  await chooser.setFiles(textFile(name, text));
}

const saved = (suffix) =>
  JSON.stringify({
    basis: JSON.parse(fixture(`basis${suffix}.json`)),
    layout: { ...JSON.parse(fixture(`layout${suffix}.json`)), accepted: ['active-matured'] },
  });

test('a company is set up from its CSV through the page alone', async ({ page }) => {
  await openTab(page, 'Portfolio');
  await openFile(page, 'Open scenario file', 'basis.json', fixture('basis.json'));
  await page.getByLabel('Upload policies').setInputFiles(textFile('policies.csv', fixture('policies.csv')));
  for (const [heading, label] of [
    ['USIA_PSG', 'Second life’s age'],
    ['JK_PSG', 'Second life’s sex'],
  ]) {
    await select(page, heading).selectOption({ label });
    await expect(select(page, heading).locator(':checked')).toHaveText(label);
  }
  await step(page, 'Codes');
  await field(page, '1 USD =').fill('16700');
  await page.getByLabel('In which currency is "CAD_PREMI"?').selectOption('Each row’s own');
  await step(page, 'Products');
  await button(page, 'Paste products').click();
  const dialog = page.getByRole('dialog');
  await dialog
    .getByRole('textbox')
    .fill(
      [
        'Code\tPlan\tPremium years\tpolicy.byYear.death.loanRate\tpolicy.byYear.death.monthly\tbestEstimate.surrender\tbestEstimate.lapses',
        'DWG\tDwiguna\t10',
        'BJK\tTerm\t\t\t\t0\t20%; 12%',
        'AJK\tTerm\t1\t10%\ttrue\t50%',
      ].join('\n'),
    );
  await button(page, 'Read these cells').click();

  await expect(panel(page)).toContainText('Endowment');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await button(page, 'Define BJK').click();
  await select(dialog, 'Premiums paid').selectOption({ label: 'Quarterly' });
  await button(page, 'Use this product').click();

  let rules = 0;
  async function addRule(steps) {
    await button(page, 'Add a rule').click();
    await steps();
    await button(page, 'Use this rule').click();
    await expect(button(page, `Edit Rule ${++rules}`)).toBeVisible();
  }
  async function where(heading, code) {
    await select(dialog, 'Add a column').selectOption(heading);
    await dialog.getByText(new RegExp(`^${code} \\(`)).click();
  }
  await addRule(async () => {
    await where('KD_ROKOK', 'S');
    await field(dialog, 'Mortality ×').fill('1.8');
  });
  await addRule(async () => {
    await dialog.getByLabel('Issued until').fill('2017-12-31');
    await field(dialog, 'Interest rate').fill('7');
    await dialog.getByRole('checkbox', { name: 'Its own mortality table' }).check();
    await select(dialog, 'Mortality table').selectOption('TMI III (2011)');
  });
  await addRule(async () => {
    await where('KD_VALUTA', 'USD');
    await field(dialog, 'Interest rate').fill('3');
    await field(dialog, 'Discount rate').fill('4.5');
  });
  await expect(page.getByRole('region', { name: 'Rules' })).toContainText(
    /Where KD_ROKOK is S: Mortality × 1.8\d+ rows/,
  );
  await accept(page);
  await answer(page, 'They hold no reserve');
  await expect(totalOf(page, /^Net level/)).toContainText(money(EXPECTED['totals.net-level']));
  await expect(totalOf(page, /^Best estimate/)).toContainText(money(EXPECTED['bestEstimate.total']));
  await expect(page.getByRole('table', { name: 'Against the booked reserve' })).toContainText(money(EXPECTED.booked));

  await select(page, 'Group by').selectOption({ label: 'KD_VALUTA' });
  await page.getByRole('checkbox', { name: 'In each row’s currency' }).check();
  await expect(page.getByRole('table', { name: 'Breakdown' })).toContainText('USDUSD');
  await field(page, 'Find an id').fill('3');
  await page.keyboard.press('Enter');
  await button(page, '00000003').last().click();
  await dialog.getByRole('checkbox', { name: 'Recompute it in the audit workbook' }).check();
  await page.keyboard.press('Escape');
  const { Sheets } = read(await downloaded(page, () => choose(page, 'Export', 'book’s workbook')));
  expect(Sheets['Sample 1'].A1.v).toBe('Id: 00000003');
});

test('two extracts lead to the waterfall, to a vanished policy, and to a changed assumption', async ({ page }) => {
  await openTab(page, 'Portfolio');
  await openFile(page, 'Open a saved valuation', 'now.json', saved(''));
  await expect(field(page, 'Interest rate')).toHaveValue('5');
  await page.getByLabel('Upload policies').setInputFiles(textFile('policies.csv', fixture('policies.csv')));
  await button(page, 'Movement').click();
  await page.getByLabel('Its saved valuation').setInputFiles(textFile('before.json', saved('-before')));
  await page.getByLabel('Last period’s extract').setInputFiles(textFile('before.csv', fixture('policies-before.csv')));
  await expect(panel(page)).toContainText(
    'Illinois fell by 5,042,648,638, to 14,613,230,840. The largest causes: released on maturities',
  );
  await expect(page.getByRole('list', { name: 'From opening to closing' })).toContainText('Change of basis+74,029,764');

  await page
    .getByRole('region', { name: 'To check in the data' })
    .getByRole('button', { name: /^Vanished/ })
    .click();
  await page
    .getByRole('table', { name: /^Vanished/ })
    .locator('tbody')
    .getByRole('button')
    .first()
    .click();
  await expect(page.getByRole('dialog')).toContainText(/Opening.*Vanished from the file−.*Closing0.00/);
  await page.keyboard.press('Escape');

  await button(page, 'Experience').click();
  await button(page, 'Study the last twelve months').click();
  await expect(panel(page)).toContainText('Deaths: 10 against 0.67 expected');
  await button(page, 'Make a table from these counts').click();
  await expect(page.getByRole('list', { name: 'Steps' })).toContainText('Relate to a standard');
  await page.goBack();
  await button(page, 'Use in the best estimate').click();
  await expect(panel(page)).toContainText(`The best estimate went from ${money(EXPECTED['bestEstimate.total'])} to`);
  await expect(field(page, 'Mortality ×')).toHaveValue('2.339');
  await panel(page).getByRole('button', { name: 'Undo' }).click();
  await expect(field(page, 'Mortality ×')).toHaveCount(0);
  const { SheetNames } = read(await downloaded(page, () => choose(page, 'Export', 'book’s workbook')));
  expect(SheetNames).toEqual(expect.arrayContaining(['Movement', 'Experience']));
});

test('the page and the command give the same totals, movement and study for the same files', async ({ page }, info) => {
  const path = (name) => info.outputPath(name);
  const run = (...args) => JSON.parse(execFileSync(process.execPath, [CLI, ...args], { stdio: 'pipe' }));
  // A duration beside the dates must not change which of them either door uses.
  const policies = fixture('policies.csv')
    .replace(/\r?\n/, ';DURASI\n')
    .replace(/^(\d.*?;\d\d\/\d\d\/(\d{4});.*?)\r?$/gm, (_, row, year) => `${row};${2025 - year}`);
  const {
    columns: { issue_date, ...columns },
    ...layout
  } = JSON.parse(fixture('layout.json'));
  const now = JSON.stringify({
    basis: JSON.parse(fixture('basis.json')),
    layout: { ...layout, columns, accepted: ['active-matured'] },
  });
  const files = {
    'now.csv': policies,
    'now.json': now,
    'before.csv': fixture('policies-before.csv'),
    'before.json': saved('-before'),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path(name), text);

  await openTab(page, 'Portfolio');
  await openFile(page, 'Open a saved valuation', 'now.json', now);
  await expect(field(page, 'Interest rate')).toHaveValue('5');
  await page.getByLabel('Upload policies').setInputFiles(path('now.csv'));
  const { totals, bestEstimate } = run('portfolio', path('now.csv'), '--valuation', path('now.json'));
  expect(totals['net-level']).toBeCloseTo(EXPECTED['totals.net-level'], 2);
  for (const total of [...Object.values(totals), bestEstimate.total])
    await expect(page.getByRole('table', { name: 'Totals by method' })).toContainText(money(total));

  await button(page, 'Movement').click();
  await page.getByLabel('Its saved valuation').setInputFiles(path('before.json'));
  await page.getByLabel('Last period’s extract').setInputFiles(path('before.csv'));
  const { released, ...lines } = run(
    'movement',
    path('before.csv'),
    path('now.csv'),
    '--before',
    path('before.json'),
    '--valuation',
    path('now.json'),
  ).methods.illinois;
  for (const amount of [...Object.values(lines), ...Object.values(released)].map(Math.abs).filter((each) => each > 1))
    await expect(page.getByRole('list', { name: 'From opening to closing' })).toContainText(
      Math.round(amount).toLocaleString('en'),
    );

  await button(page, 'Experience').click();
  await button(page, 'Study the last twelve months').click();
  const { deaths } = run('study', path('now.csv'), '--valuation', path('now.json'), '--from', '2024-12-31');
  await expect(panel(page)).toContainText(`Deaths: ${deaths.actual} against ${money(deaths.expected)} expected`);
});

test('a pin, last period and a study keep their own inputs through an edit, a corrected extract and a restart', async ({
  page,
  context,
  site,
}) => {
  await openTab(page, 'Portfolio');
  await openFile(page, 'Open a saved valuation', 'now.json', saved(''));
  await expect(field(page, 'Interest rate')).toHaveValue('5');
  await page.getByLabel('Upload policies').setInputFiles(textFile('policies.csv', fixture('policies.csv')));
  await button(page, 'Pin this valuation, to compare with another').click();
  await select(page, 'Group by').selectOption({ label: 'KD_VALUTA' });
  await button(page, 'Experience').click();
  await button(page, 'Study the last twelve months').click();
  await button(page, 'Movement').click();
  await page.getByLabel('Last period’s extract').setInputFiles(textFile('before.csv', fixture('policies-before.csv')));
  await button(page, 'Accept these answers').click();
  await answer(page, 'They hold no reserve');
  const bars = (tab) => tab.getByRole('list', { name: 'From opening to closing' });
  const opening = await bars(page).getByRole('listitem').first().textContent();

  await page.getByText('How the file is read').click();
  await step(page, 'Products');
  await button(page, 'Edit Rule 2').click();
  await field(page.getByRole('dialog'), 'Interest rate').fill('4');
  await button(page, 'Use this rule').click();
  await expect(bars(page)).toContainText('Change of basis+');
  await expect(bars(page)).toContainText(opening);
  await button(page, 'Totals').click();
  const compared = (tab) => tab.getByRole('table', { name: 'Before and after: Illinois' });
  await expect(compared(page)).toContainText('14,613,230,840.0315,605,369,462.05');

  await page.getByLabel('Upload policies').setInputFiles(
    textFile(
      'corrected.csv',
      fixture('policies.csv').replace(/^.*/, (line) => line.toLowerCase()),
    ),
  );
  await accept(page);
  await button(page, 'Keep this curve').click();
  await answer(page, 'They hold no reserve');
  await expect(compared(page)).toContainText('14,613,230,840.0315,605,369,462.05');
  await page.getByRole('checkbox', { name: 'Keep on this computer' }).check();
  await expect(page.getByText('Kept', { exact: true })).toBeVisible();

  const restarted = await context.newPage();
  await restarted.goto(`${site}#valuation`);
  await expect(compared(restarted)).toContainText('14,613,230,840.0315,605,369,462.05');
  await expect(select(restarted, 'Group by')).toHaveValue('#KD_VALUTA');
  await button(restarted, 'Movement').click();
  await expect(bars(restarted)).toContainText(opening);
  await button(restarted, 'Experience').click();
  await expect(panel(restarted)).toContainText('Deaths: 10 against');
});
