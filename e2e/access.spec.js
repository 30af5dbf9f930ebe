import AxeBuilder from '@axe-core/playwright';
import { expect, fixture, test } from './journey.js';

const SETTINGS = [
  { viewport: { width: 1366, height: 768 }, colorScheme: 'light', locale: 'en-US' },
  { viewport: { width: 390, height: 844 }, colorScheme: 'dark', locale: 'id-ID' },
];

for (const setting of SETTINGS) {
  test.describe(`${setting.viewport.width} px, ${setting.colorScheme}, ${setting.locale}`, () => {
    test.use(setting);
    test('no tab has a serious axe finding, a broken word or a sideways scroll', async ({ page }) => {
      test.slow();
      async function audit() {
        const { violations } = await new AxeBuilder({ page }).analyze();
        expect(
          violations
            .filter(({ impact }) => impact === 'serious' || impact === 'critical')
            .map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        ).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
        await expect(page.locator('body')).not.toContainText(/NaN|undefined|\{\{/);
      }
      const press = (name) => page.getByRole('button', { name }).click();
      const seen = (role, name) => expect(page.getByRole(role, { name }).first()).toBeVisible();
      const steps = [
        async () => {
          await page.getByText(/More options|Opsi lainnya/).click();
          await page.getByRole('checkbox', { name: /Include expenses|Sertakan biaya/ }).check();
          await page.getByRole('definition').getByRole('button').first().click();
          await seen('region', /Working|Langkah perhitungan/);
        },
        () => seen('figure'),
        () => press(/made-up expenses|biaya rekaan/).then(() => seen('figure')),
        () => seen('figure'),
        () => press(/^Grid|^Dua variabel/),
        () => press(/^Vasicek/).then(() => seen('figure', /Simulated rates|Simulasi suku bunga/)),
        () => seen('figure'),
        () => press(/made-up|data contoh/).then(() => seen('button', 'P0000001')),
        () =>
          page
            .getByRole('textbox', { name: /Your reserves|Cadangan Anda/ })
            .fill('1\n2')
            .then(() => seen('figure')),
      ];
      const tab = (index) => () => page.getByRole('tab').nth(index).click();
      const place = (index) => () => page.getByRole('navigation').getByRole('button').nth(index).click();
      const opened = [...[0, 1, 2, 3, 4, 5].map(tab), place(1), place(2), () => place(0)().then(tab(6))];
      for (const [index, step] of steps.entries()) {
        await opened[index]();
        await step();
        await audit();
      }
      await page.getByLabel(/Upload table|Unggah tabel/).setInputFiles(fixture('no-age-column.csv'));
      await seen('dialog');
      await audit();
    });
  });
}

test('the keyboard reaches the sliders, tabs, menus and explanations', async ({ page }) => {
  await page.getByRole('slider', { name: 'Premium years' }).press('ArrowLeft');
  await expect(page.getByText('min(24 premium years, 20)')).toBeVisible();
  await page.getByRole('tab', { name: 'Reserves' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Cash values', selected: true })).toBeFocused();
  await page.getByRole('combobox', { name: 'Plan' }).focus();
  await page.getByRole('button', { name: 'Explain' }).first().press('Enter');
  await expect(page.getByRole('note')).toBeVisible();
  await page.getByRole('button', { name: 'Export', exact: true }).press('Enter');
  await expect(page.getByRole('menuitem').first()).toBeFocused();
});
