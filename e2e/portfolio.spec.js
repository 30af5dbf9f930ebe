import { readFileSync } from 'node:fs';
import { read, utils } from '@e965/xlsx';
import { value } from '../dist/node/index.js';
import {
  answer,
  tick,
  accept,
  button,
  choose,
  downloaded,
  expect,
  fact,
  field,
  money,
  OPENING,
  OPENING_PREMIUM,
  openBookOnOpeningBasis,
  openTab,
  panel,
  select,
  test,
  textFile,
} from './journey.js';

const fixture = (name) => readFileSync(new URL(`../src/book/fixtures/${name}`, import.meta.url), 'utf8');
const upload = (page, name, text) => page.getByLabel('Upload policies').setInputFiles(textFile(name, text));
const totalOf = (page, name) =>
  page.getByRole('table', { name: 'Totals by method' }).getByRole('row', { name }).first();

async function openBasis(page) {
  await openTab(page, 'Portfolio');
  await expect(page.getByLabel('Upload policies')).toBeAttached();
  await page.getByRole('button', { name: 'Export', exact: true }).click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    page.getByRole('menuitem', { name: 'Open scenario file' }).click(),
  ]);
  await chooser.setFiles(textFile('basis.json', fixture('basis.json')));
  await expect(page.getByRole('checkbox', { name: 'Best estimate' })).toBeChecked();
}

const MESSY = [
  '\ufeffDaftar polis',
  '',
  'No. Polis;Produk;JK;Usia Masuk;Jangka Waktu;Masa Bayar;Nilai;Tanggal Terbit',
  'A1;Dwiguna;L;40;30;25;Rp 100.000.000;31/12/2020',
  'A2;Dwiguna;P;30;20;10;50.000.000;31/12/2022',
  'A3;Dwiguna;L;empat;30;25;100.000.000;31/12/2024',
  'A1;Berjangka;P;30;5;;50.000.000;15/06/2010',
].join('\r\n');

function total(interest) {
  const woman = {
    policy: { ...OPENING.policy, age: 30, term: 20, premiumYears: 10, benefit: 5e7 },
    mortality: { ...OPENING.mortality, sex: 'female' },
  };
  return money(
    value({ ...OPENING, interest }).methods.illinois.reserves[5] +
      value({ ...woman, interest }).methods.illinois.reserves[3],
  );
}

test('a messy file leads to totals, to its bad rows, and to one policy', async ({ page }) => {
  await openBookOnOpeningBasis(page);
  await page.getByLabel('Upload policies').setInputFiles(textFile('polis.csv', MESSY));
  await expect(select(page, 'Nilai').locator(':checked')).toHaveText('Benefit?');
  await accept(page);
  await page.getByLabel('Valuation date').fill('2025-12-31');
  await answer(page, 'Leave them out');
  await expect(page.getByLabel('To confirm')).toContainText('repeat an earlier id: 1, such as A1');
  await answer(page, 'Count each of the rows');
  const illinois = page.getByRole('table', { name: 'Totals by method' }).getByRole('row', { name: /^Illinois/ });
  await expect(illinois).toContainText(total({ rate: 0.06 }));
  for (const [label, count] of Object.entries({
    'Rows read': '4',
    'Rows in force': '2',
    'Set aside': '1',
    Matured: '1',
  }))
    await expect(fact(page, label)).toHaveText(count);

  expect(String(await downloaded(page, () => button(page, 'Download rows set aside').click()))).toMatch(/\n6,.*empat/);
  expect(
    String(await downloaded(page, () => button(page, 'Download all results').click()))
      .trim()
      .split('\n'),
  ).toHaveLength(4);

  await field(page, 'Interest rate').fill('4');
  await expect(illinois).toContainText(total({ rate: 0.04 }));
  await field(page, 'Interest rate').fill('6');
  await button(page, 'A1').first().click();
  await expect(
    page.getByRole('dialog').getByRole('group', { name: 'Illinois reserve between years 5 and 6' }),
  ).toContainText(money(value(OPENING).methods.illinois.reserves[5]));
  await button(page, 'Open in the explorer').click();
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);
  await expect(page.getByRole('row', { name: /^5 45/ })).toHaveAttribute('aria-current', 'true');
});

test("a company's file is set up once, and next month's only confirms its rates and date", async ({ page }) => {
  await openBasis(page);
  await upload(page, 'desember.csv', fixture('policies.csv'));
  await page.getByLabel('Valuation date').fill('2025-12-31');
  await page.getByRole('button', { name: /^2 Codes/ }).click();
  await expect(button(page, 'Accept these answers')).toBeDisabled();
  await field(page, '1 USD =').fill('16200');
  await page.getByRole('button', { name: /^3 Products/ }).click();
  const dialog = page.getByRole('dialog');
  async function define(code, steps) {
    await button(page, `Define ${code}`).click();
    await steps();
    await button(page, 'Use this product').click();
  }
  await define('DWG20', () => field(dialog, 'Premium years').fill('10'));
  await define('SHD', async () => {
    await field(dialog, 'Premium years').fill('20');
    await dialog.getByText('Its own basis').click();
    await field(dialog, 'Interest rate').fill('4');
  });
  await define('KRD', async () => {
    await field(dialog, 'Loan’s rate').fill('12');
    await dialog.getByRole('checkbox', { name: 'Its balance falls monthly' }).uncheck();
  });
  await define('ROP', () => field(dialog, 'Term').fill('15'));
  await define('PDK', async () => {
    await select(dialog, 'Plan').selectOption('Education plan');
    await field(dialog, 'Premium years').fill('12');
    await field(dialog, 'Amounts or percents by year').fill('6: 10%\n12: 20%\n15: 20%');
    await field(dialog, 'Amount, or % of the benefit').fill('50%');
  });
  await accept(page);
  await answer(page, 'They hold no reserve');
  await answer(page, 'Use it all the same');
  await expect(totalOf(page, /^Net level/)).toContainText('23,276,906,499.65');
  await expect(totalOf(page, /^Best estimate/)).toContainText('18,044,395,501.13');
  await expect(fact(page, 'Policies in force')).toHaveText('141');
  const { Sheets } = read(await downloaded(page, () => choose(page, 'Export', 'book’s workbook')));
  expect(utils.sheet_to_json(Sheets.Policies)[6].id).toBe('0000007');

  await page.getByRole('checkbox', { name: 'Keep on this computer' }).check();
  const wider = fixture('policies.csv')
    .split(/\r?\n/)
    .slice(0, 61)
    .map((line, row) => (row ? 'x' : 'Memo') + line.match(/[;,\t]/)[0] + line);
  await upload(page, 'januari.csv', wider.join('\n'));
  await expect(field(page, '1 USD =')).toHaveValue('16,200');
  await accept(page);
  await expect(page.getByLabel('Valuation date')).toHaveValue('');
  await page.getByLabel('Valuation date').fill('2026-01-31');
  await button(page, 'Keep this curve').click();
  await answer(page, 'They hold no reserve');
  await answer(page, 'Use it all the same');
  await expect(fact(page, 'Rows read')).toHaveText('60');
  const total = await totalOf(page, /^Net level/).textContent();
  await page.getByRole('checkbox', { name: 'Keep on this computer' }).check();
  await expect(page.getByText('Kept', { exact: true })).toBeVisible();
  await page.reload();
  await expect(totalOf(page, /^Net level/)).toHaveText(total);
  await expect(page.getByLabel('Valuation date')).toHaveValue('2026-01-31');
});

test('a list and a curve lead to the best estimate, its stresses and one policy’s cash flows', async ({ page }) => {
  await openBasis(page);
  await field(page, 'Years and spot rates').fill('5: 6%\n2: 5%');
  await expect(field(page, 'Years and spot rates')).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Upload curve').setInputFiles(textFile('curve.csv', 'Tenor,1Y,10Y\nSpot,5%,7%'));
  await button(page, 'Use this curve').click();
  await upload(
    page,
    'book.csv',
    'id,plan,sex,age,term,benefit,duration,annual premium,reserve\n007,endowment,M,40,20,100000000,5,4000000,1000',
  );
  await page.getByLabel('gives only whole years').selectOption('Exactly at an anniversary');
  await accept(page);

  const basis = JSON.parse(fixture('basis.json'));
  const estimate = (shift) =>
    money(
      value({
        ...basis,
        policy: { ...basis.policy, premium: 4e6 },
        bestEstimate: {
          ...basis.bestEstimate,
          discount: {
            curve: [
              [1, 0.05 + shift],
              [10, 0.07 + shift],
            ],
          },
        },
      }).bestEstimate.reserves[5],
    );
  await expect(totalOf(page, /^Best estimate/)).toContainText(estimate(0));
  await expect(page.getByRole('table', { name: 'The policies that differ most' })).toContainText('1,000.00');
  await button(page, 'Stresses').click();
  await expect(page.getByRole('row', { name: /^Curve, in points \+1%/ })).toContainText(estimate(0.01));
  const { Sheets } = read(await downloaded(page, () => choose(page, 'Export', 'book’s workbook')));
  const stressed = utils.sheet_to_json(Sheets.Stresses).find(({ Stress }) => Stress === 'Curve, in points +1%');
  expect(money(stressed['Best estimate'])).toBe(estimate(0.01));
  await page.getByRole('button', { name: /^Pin this valuation/ }).click();
  await button(page, 'Use one rate').click();
  await expect(page.getByRole('table', { name: 'Before and after: Best estimate' })).toContainText(estimate(0));
  await page.keyboard.press('Control+z');
  await button(page, '007').last().click();
  await expect(fact(page.getByRole('dialog'), '= Best estimate')).toHaveText(estimate(0));
  await expect(page.getByRole('dialog').getByRole('table', { name: /^Cash flows by year/ })).toHaveAttribute(
    'aria-rowcount',
    '16',
  );
});

test("a fault in the explorer's own policy does not stop the book", async ({ page }) => {
  await field(page, 'Term').fill('140');
  await openTab(page, 'Portfolio');
  await button(page, 'Try a made-up book').click();
  await expect(fact(page, 'Rows read')).toHaveText('2,000');
  await expect(field(page, 'Term')).toHaveCount(0);
});

test('one policy’s best estimate is a curve, with its assumptions and its reason', async ({ page }) => {
  await expect(field(page, 'Lapses by year, %')).toHaveCount(0);
  await tick(page, 'Best estimate');
  await field(page, 'Lapses by year, %').fill('10');
  await page.getByRole('textbox', { name: /^Share of the net level reserve/ }).fill('0');
  await expect(panel(page)).toContainText(
    /the best estimate is [\d,.]+ below the net level reserve, mainly because policies that lapse/,
  );
  await field(page, 'Lapses by year, %').fill('10; 120');
  await expect(field(page, 'Lapses by year, %')).toHaveAttribute('aria-invalid', 'true');
});
