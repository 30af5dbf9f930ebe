import { value } from '../dist/node/index.js';
import {
  button,
  downloaded,
  expect,
  fact,
  field,
  money,
  OPENING,
  OPENING_PREMIUM,
  openTab,
  select,
  test,
  textFile,
} from './journey.js';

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
  await openTab(page, 'Portfolio');
  await page.getByLabel('Upload policies').setInputFiles(textFile('polis.csv', MESSY));
  await expect(page.getByRole('alert')).toContainText('benefit');
  await select(page, 'Benefit').selectOption('G: Nilai');
  await page.getByLabel('Valuation date').fill('2025-12-31');
  const illinois = page.getByRole('table', { name: 'Totals by method' }).getByRole('row', { name: /^Illinois/ });
  await expect(illinois).toContainText(total({ rate: 0.06 }));
  for (const [label, count] of Object.entries({ 'Rows read': '4', Valued: '3', 'Set aside': '1', Matured: '1' }))
    await expect(fact(page, label)).toHaveText(count);
  await expect(page.getByText('repeat an earlier id')).toContainText('A1');
  expect(String(await downloaded(page, () => button(page, 'Download rows set aside').click()))).toMatch(/\n6,.*empat/);
  expect(
    String(await downloaded(page, () => button(page, 'Download all results').click()))
      .trim()
      .split('\n'),
  ).toHaveLength(4);

  await field(page, 'Interest rate').fill('4');
  await expect(illinois).toContainText(total({ rate: 0.04 }));
  await field(page, 'Interest rate').fill('6');
  await button(page, 'A2').click();
  await expect(select(page, 'Sex')).toHaveValue('female');
  await openTab(page, 'Portfolio');
  await button(page, 'A1').first().click();
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);
  await expect(page.getByRole('row', { name: /^5 45/ })).toHaveAttribute('aria-current', 'true');
});
