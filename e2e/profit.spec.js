import { button, expect, fact, field, openTab, panel, select, test } from './journey.js';

test('the strain shows in the accounts, and at the earned rate every method is worth the same', async ({ page }) => {
  await openTab(page, 'Profit');
  await button(page, 'Try it with made-up expenses').click();
  await expect(panel(page)).toContainText(/year 1 loses [\d,.]+ under net level\. Illinois leaves it [\d,.]+ better/);
  const worth = fact(page, 'Value at the hurdle rate');
  const atTen = await worth.textContent();
  await field(page, 'Hurdle rate').fill('6');
  await expect(worth).not.toHaveText(atTen);
  const underIllinois = await worth.textContent();
  await select(page, 'Reserves held').selectOption('No reserves');
  await expect(worth).toHaveText(underIllinois);
  await page.reload();
  await expect(worth).toHaveText(underIllinois);
  await button(page, 'Remove the profit test').click();
  await expect(button(page, 'Start the profit test')).toBeVisible();
});
