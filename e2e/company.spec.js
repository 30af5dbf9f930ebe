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
  OPENING,
  openTab,
  panel,
  select,
  test,
  textFile,
} from './journey.js';
import { testInBothLanguages } from './languages.js';
import { CLI } from './server.js';

const fixture = (name) => readFileSync(new URL(`../src/book/fixtures/company/${name}`, import.meta.url), 'utf8');
const EXPECTED = JSON.parse(fixture('expected.json'));
const totalOf = (page, name) =>
  page.getByRole('table', { name: 'Totals by method' }).getByRole('row', { name }).first();
const step = (page, name) => page.getByRole('button', { name: new RegExp(`^\\d ${name}`) }).click();

async function openFile(page, say, item, name, text) {
  await expect(page.getByLabel(say('Upload policies'))).toBeAttached();
  await button(page, say('Export')).click();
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
  await openFile(page, String, 'Open scenario file', 'basis.json', fixture('basis.json'));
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
  await openFile(page, String, 'Open a saved valuation', 'now.json', saved(''));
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

testInBothLanguages(
  'the page and the command give the same totals, movement and study for the same files',
  async ({ page, say, figure }, info) => {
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

    await openTab(page, say('Portfolio'));
    await openFile(page, say, say('Open a saved valuation'), 'now.json', now);
    await expect(field(page, say('Interest rate'))).toHaveValue('5');
    await page.getByLabel(say('Upload policies')).setInputFiles(path('now.csv'));
    const { totals, bestEstimate } = run('portfolio', path('now.csv'), '--valuation', path('now.json'));
    expect(totals['net-level']).toBeCloseTo(EXPECTED['totals.net-level'], 2);
    for (const total of [...Object.values(totals), bestEstimate.total])
      await expect(page.getByRole('table', { name: say('Totals by method') })).toContainText(figure(money(total)));

    await button(page, say('Movement')).click();
    await page.getByLabel(say('Its saved valuation')).setInputFiles(path('before.json'));
    await page.getByLabel(say('Last period’s extract')).setInputFiles(path('before.csv'));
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
      await expect(page.getByRole('list', { name: say('From opening to closing') })).toContainText(
        figure(Math.round(amount).toLocaleString('en')),
      );

    await button(page, say('Experience')).click();
    await button(page, say('Study the last twelve months')).click();
    const { deaths } = run('study', path('now.csv'), '--valuation', path('now.json'), '--from', '2024-12-31');
    await expect(panel(page)).toContainText(new RegExp(`: ${deaths.actual}\\D+${figure(money(deaths.expected))}`));
  },
);

testInBothLanguages(
  'a pin, last period and a study keep their own inputs through an edit, a corrected extract and a restart',
  async ({ page, context, site, say, figure }) => {
    await openTab(page, say('Portfolio'));
    await openFile(page, say, say('Open a saved valuation'), 'now.json', saved(''));
    await expect(field(page, say('Interest rate'))).toHaveValue('5');
    await page.getByLabel(say('Upload policies')).setInputFiles(textFile('policies.csv', fixture('policies.csv')));
    await button(page, say('Pin this valuation, to compare with another')).click();
    await select(page, say('Group by')).selectOption({ label: 'KD_VALUTA' });
    await button(page, say('Experience')).click();
    await button(page, say('Study the last twelve months')).click();
    await button(page, say('Movement')).click();
    await page
      .getByLabel(say('Last period’s extract'))
      .setInputFiles(textFile('before.csv', fixture('policies-before.csv')));
    await button(page, say('Accept these answers')).click();
    await answer(page, say('They hold no reserve'));
    const bars = (tab) => tab.getByRole('list', { name: say('From opening to closing') });
    const opening = await bars(page).getByRole('listitem').first().textContent();

    await page.getByText(say('How the file is read')).click();
    await step(page, say('Products'));
    await button(page, say('Edit {{name}}', { name: say('Rule {{number}}', { number: 2 }) })).click();
    await field(page.getByRole('dialog'), say('Interest rate')).fill('4');
    await button(page, say('Use this rule')).click();
    await expect(bars(page)).toContainText(`${say('Change of basis')}+`);
    await expect(bars(page)).toContainText(opening);
    await button(page, say('Totals')).click();
    const compared = (tab) =>
      tab.getByRole('table', { name: say('Before and after: {{method}}', { method: 'Illinois' }) });
    await expect(compared(page)).toContainText(figure('14,613,230,840.0315,605,369,462.05'));

    await page.getByLabel(say('Upload policies')).setInputFiles(
      textFile(
        'corrected.csv',
        fixture('policies.csv').replace(/^.*/, (line) => line.toLowerCase()),
      ),
    );
    await accept(page);
    await button(page, say('Keep this curve')).click();
    await answer(page, say('They hold no reserve'));
    await expect(compared(page)).toContainText(figure('14,613,230,840.0315,605,369,462.05'));
    await page.getByRole('checkbox', { name: say('Keep on this computer') }).check();
    await expect(page.getByText(say('Kept'), { exact: true })).toBeVisible();

    const restarted = await context.newPage();
    await restarted.goto(`${site}#valuation`);
    await expect(compared(restarted)).toContainText(figure('14,613,230,840.0315,605,369,462.05'));
    await expect(select(restarted, say('Group by'))).toHaveValue('#KD_VALUTA');
    await button(restarted, say('Movement')).click();
    await expect(bars(restarted)).toContainText(opening);
    await button(restarted, say('Experience')).click();
    await expect(panel(restarted)).toContainText(new RegExp(`: 10\\D+${figure('0.67')}`));
  },
);

/** The company's book, on its saved valuation. */
async function openCompany(page, say) {
  await openTab(page, say('Portfolio'));
  await openFile(page, say, say('Open a saved valuation'), 'now.json', saved(''));
  await expect(field(page, say('Interest rate'))).toHaveValue('5');
  await page.getByLabel(say('Upload policies')).setInputFiles(textFile('policies.csv', fixture('policies.csv')));
  await page.getByRole('table', { name: say('Totals by method') }).waitFor();
}

for (const heading of ['KD_ROKOK', 'EM_PCT'])
  testInBothLanguages(
    `next month’s file without ${heading} gets a question and no total`,
    async ({ page, say, figure }) => {
      await openCompany(page, say);
      const rows = fixture('policies.csv')
        .split(/\r?\n/)
        .map((line) => line.split(';'));
      const lacking = rows.map((cells) => cells.toSpliced(rows[0].indexOf(heading), 1).join(';')).join('\n');
      await page.getByLabel(say('Upload policies')).setInputFiles(textFile('next.csv', lacking));
      await expect(page.getByRole('region', { name: say('Questions') })).toContainText(`"${heading}"`);
      await expect(page.getByRole('table', { name: say('Totals by method') })).toHaveCount(0);

      // The set-up is still whole when the right file comes.
      await page.getByLabel(say('Upload policies')).setInputFiles(textFile('policies.csv', fixture('policies.csv')));
      await expect(panel(page)).toContainText('policies.csv');
      await accept(page);
      await button(page, say('Keep this curve')).click();
      await answer(page, say('They hold no reserve'));
      await expect(panel(page)).toContainText(figure(money(EXPECTED['totals.net-level'])));
    },
  );

testInBothLanguages(
  'a paste of products keeps what it does not name, such as the premium mode',
  async ({ page, say, figure }) => {
    await openCompany(page, say);
    await page.getByText(say('How the file is read')).click();
    await step(page, say('Products'));
    const dialog = page.getByRole('dialog');
    await button(page, say('Paste products')).click();
    await dialog.getByRole('textbox').fill('Code\tPlan\nBJK\tTerm');
    await button(page, say('Read these cells')).click();
    await button(page, say('Define {{code}}', { code: 'BJK' })).click();
    await expect(select(dialog, say('Premiums paid')).locator(':checked')).toHaveText(say('Quarterly'));
    await button(page, say('Use this product')).click();
    await expect(panel(page)).toContainText(figure(money(EXPECTED['totals.net-level'])));
  },
);

testInBothLanguages('a new book pays claims at year end, as the command does', async ({ page, say, figure }, info) => {
  const [book, basis] = [info.outputPath('book.csv'), info.outputPath('basis.json')];
  writeFileSync(book, 'id,plan,sex,age,term,benefit,duration\nA1,endowment,M,40,30,1000000,12.5');
  writeFileSync(basis, JSON.stringify({ version: 1, mortality: OPENING.mortality, interest: OPENING.interest }));
  const { totals } = JSON.parse(
    execFileSync(process.execPath, [CLI, 'portfolio', book, '--basis', basis], { stdio: 'pipe' }),
  );
  await openTab(page, say('Portfolio'));
  await page.getByLabel(say('Upload policies')).setInputFiles(book);
  for (const total of Object.values(totals))
    await expect(page.getByRole('table', { name: say('Totals by method') })).toContainText(figure(money(total)));
});
