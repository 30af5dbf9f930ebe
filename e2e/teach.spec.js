import { button, expect, test } from './journey.js';

test("a reserve's working opens down to the table's rate, in both forms, and is copied", async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(page, '334,130.05').click();
  const working = page.getByRole('region', { name: 'Working' });
  await expect(working.getByRole('heading')).toHaveText('Illinois reserve at year 1');
  await button(page, 'Copy as LaTeX').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('&= 334{,}130.05');
  await working.getByRole('button', { name: 'Future benefits of 1' }).click();
  await working.getByRole('button', { name: 'Value of a claim of 1 in year 2' }).click();
  await expect(working.getByRole('button', { name: "The table's rate at age 41" })).toContainText('0.00213');
  await working.getByRole('checkbox', { name: 'Commutation form' }).check();
  await expect(working.getByRole('heading')).toHaveText('Illinois reserve at year 1');
  await expect(working.getByRole('button', { name: 'Sum of C from age 41' })).toBeVisible();
});

test('presenting steps through the years, and reveals the curves one at a time', async ({ page }) => {
  await button(page, 'Present').click();
  const stage = page.getByRole('main', { name: 'Presentation' });
  await expect(stage.getByRole('slider')).toHaveCount(4);
  await page.keyboard.press('ArrowRight');
  await expect(stage).toContainText('Illinois 2,024,146.44');
  const curves = stage.getByRole('figure', { name: 'Gap to net level' }).locator('.recharts-line-curve');
  await button(page, 'Reveal one at a time').click();
  await expect(curves).toHaveCount(1);
  await page.keyboard.press('ArrowDown');
  await expect(curves).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('row', { name: /^2 42/ })).toHaveAttribute('aria-current', 'true');
});
