import { read } from '@e965/xlsx';
import { value } from '../dist/node/index.js';
import {
  tick,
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
  test,
  textFile,
} from './journey.js';

async function inCleanBrowser(browser, link) {
  const page = await (await browser.newContext()).newPage();
  await page.goto(link);
  return page;
}

test('a link opens in a clean browser with its scenario, methods, tab and year', async ({ page, browser }) => {
  await field(page, 'Issue age').fill('35');
  await tick(page, 'Ohio');
  await openTab(page, 'Risk');
  await field(page, 'Chosen year').fill('7');
  await button(page, 'Share').click();
  const other = await inCleanBrowser(browser, await field(page, 'Link').inputValue());
  await expect(other.getByRole('figure', { name: 'The loss at year 7' })).toBeVisible();
  await expect(field(other, 'Issue age')).toHaveValue('35');
  await openTab(other, 'Reserves');
  await expect(other.getByRole('checkbox', { name: 'Ohio' })).toBeChecked();
});

test("an uploaded table's rates travel only with consent, and no other table stands in", async ({ page, browser }) => {
  await page.getByLabel('Upload table').setInputFiles(fixture('clean.csv'));
  await expect(fact(page, 'Net premium P')).not.toHaveText(OPENING_PREMIUM);
  const premium = await fact(page, 'Net premium P').textContent();
  await button(page, 'Share').click();
  const without = await inCleanBrowser(browser, await field(page, 'Link').inputValue());
  await expect(without.getByRole('main')).toContainText('The rates of the table "clean" are missing');
  await expect(without.getByRole('figure')).toHaveCount(0);
  await without.getByLabel('Upload table').setInputFiles(fixture('blocks.csv'));
  await expect(fact(without, 'Net premium P')).toHaveText(premium);
  await page.getByRole('checkbox', { name: 'Include the rates' }).check();
  await expect(fact(await inCleanBrowser(browser, await field(page, 'Link').inputValue()), 'Net premium P')).toHaveText(
    premium,
  );
});

test('a damaged or newer link or file gets a message, and changes nothing', async ({ page, site }) => {
  await field(page, 'Issue age').fill('35');
  await page.goto(`${site}#v1.abc.def`);
  await expect(page.getByRole('alert')).toContainText('damaged');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose(page, 'Export', 'Open scenario file')]);
  await chooser.setFiles(textFile('new.json', JSON.stringify({ ...OPENING, version: 2 })));
  await expect(page.getByRole('alert').last()).toContainText(/version 2/i);
  await page.reload();
  await expect(field(page, 'Issue age')).toHaveValue('35');
});

test('a saved scenario opens again, and the package values it', async ({ page }) => {
  await field(page, 'Issue age').fill('35');
  const saved = String(await downloaded(page, () => choose(page, 'Export', 'Save scenario file')));
  await field(page, 'Issue age').fill('50');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), choose(page, 'Export', 'Open scenario file')]);
  await chooser.setFiles(textFile('mine.json', saved));
  await expect(fact(page, 'Net premium P')).toHaveText(money(value(JSON.parse(saved)).netPremium));
});

test('the workbook has live formulas, with stored values', async ({ page }) => {
  const { Sheets } = read(await downloaded(page, () => choose(page, 'Export', 'Workbook')));
  const formulas = Object.values(Sheets).flatMap((sheet) => Object.values(sheet).filter((cell) => cell.f));
  expect(formulas.filter(({ v }) => typeof v === 'number').map(({ v }) => money(v))).toEqual(
    expect.arrayContaining([OPENING_PREMIUM, '334,130.05']),
  );
});

test("a table goes whole to a CSV and the clipboard, in the language's style", async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const lines = String(await downloaded(page, () => choose(page, 'Export: Year table', 'CSV')))
    .trim()
    .split('\r\n');
  expect(lines).toHaveLength(32);
  expect(lines[2]).toMatch(/^1,41,500130\.5\d+,1576844\.35/);
  await button(page, 'ID').click();
  await choose(page, 'Ekspor: Tabel cadangan', 'Salin');
  await expect(page.getByText('Tersalin')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('1\t41\t500130,5');
});

test('a chart is exported with its title, legend and basis', async ({ page }) => {
  const svg = String(await downloaded(page, () => choose(page, 'Export: Gap to net level', 'SVG')));
  for (const part of ['Gap to net level', '>Illinois<', 'Meet at year 20', 'Issue age: 40'])
    expect(svg).toContain(part);
  expect(svg).not.toContain('var(');
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(String(await downloaded(page, () => choose(page, 'Export: Gap to net level', 'SVG')))).toBe(svg);
  const png = await downloaded(page, () => choose(page, 'Export: Gap to net level', 'PNG'));
  expect(png.subarray(1, 4).toString()).toBe('PNG');
  expect(png.readUInt32BE(16)).toBeGreaterThan(1600);
});

test('the printed report has the basis and every row, and no controls', async ({ page }) => {
  await expect(page.getByRole('table')).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByText('Mortality table: 1980 CSO Basic, male')).toBeVisible();
  await expect(page.getByRole('row')).toHaveCount(32);
  await expect(page.getByRole('slider')).toHaveCount(0);
});
