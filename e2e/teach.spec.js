import { OPENING_PREMIUM, fact, select, visit, teach, field, openTab, button, expect, test } from './journey.js';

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

test('presenting reveals the curves one at a time, and works on a copy', async ({ page }) => {
  await button(page, 'Present').click();
  const stage = page.getByRole('main', { name: 'Presentation' });
  await expect(stage.getByRole('slider')).toHaveCount(5);
  await stage.getByRole('textbox', { name: 'Chosen year' }).fill('2');
  await expect(stage).toContainText('Illinois 2,024,146.44');
  const curves = stage.getByRole('figure', { name: 'Gap to net level' }).locator('.recharts-line-curve');
  await button(page, 'Reveal one at a time').click();
  await expect(curves).toHaveCount(1);
  await page.keyboard.press('ArrowDown');
  await expect(curves).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('row', { name: /^1 41/ })).toHaveAttribute('aria-current', 'true');
});

test('Present shows the view in hand, with its table and working, and its address reopens it', async ({
  page,
  browser,
}) => {
  await button(page, '334,130.05').click();
  await button(page, 'Present').click();
  await expect(page.getByRole('main').getByRole('region', { name: 'Working' })).toBeVisible();
  await page.keyboard.press('Escape');
  await openTab(page, 'Risk');
  await button(page, 'Present').click();
  await expect(page).toHaveURL(/#present\//);
  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(other.getByRole('main', { name: 'Presentation' })).toContainText('Standard deviation');
  await other.close();
});

test('Back undoes "Open in the explorer", even after a reload', async ({ page }) => {
  await field(page, 'Issue age').fill('33');
  await teach(page, 'Credit life');
  await button(page, 'Open in the explorer').click();
  await expect(page.getByRole('tab', { selected: true })).toBeVisible();
  await expect(field(page, 'Issue age')).toHaveValue('35');
  await page.reload();
  await expect(field(page, 'Issue age')).toHaveValue('35');
  await page.goBack();
  await page.getByRole('button', { name: 'Leave' }).click();
  await visit(page, 'Policy');
  await expect(field(page, 'Issue age')).toHaveValue('33');
});

test('a link holds each plan’s own policy, and the part of the working that is open', async ({ page, browser }) => {
  await select(page, 'Plan').selectOption('Education plan');
  await field(page, 'Term').fill('17');
  await fact(page, 'Net premium P').getByRole('button').click();
  const working = (each) => each.getByRole('region', { name: 'Working' });
  await working(page).getByRole('listitem').getByRole('button').first().click();
  const other = await browser.newPage();
  await other.goto(page.url());
  await expect(working(other).getByRole('heading')).toHaveText(await working(page).getByRole('heading').textContent());
  await expect(select(other, 'Plan').locator(':checked')).toHaveText('Education plan');
  await select(other, 'Plan').selectOption('Endowment');
  await expect(fact(other, 'Net premium P')).toHaveText(OPENING_PREMIUM);
  await other.close();
});

test('a shorter term takes the premium years along, Undo first takes back a bad entry, and a reload loses no key', async ({
  page,
}) => {
  await field(page, 'Term').fill('12');
  await expect(field(page, 'Premium years')).toHaveValue('12');
  await field(page, 'Benefit').fill('lots');
  await button(page, 'Undo').click();
  await expect(field(page, 'Benefit')).toHaveValue('100,000,000');
  await expect(field(page, 'Term')).toHaveValue('12');
  for (let age = 20; age <= 50; age++) await field(page, 'Issue age').fill(String(age));
  await page.reload();
  await expect(field(page, 'Issue age')).toHaveValue('50');
});

test('a newcomer sees at most 50 controls outside the year table', async ({ page }) => {
  await expect(page.getByText('A reserve is the money')).toBeInViewport();
  await page.getByRole('table').waitFor();
  const seen = await page
    .locator('button, input, select, summary, a')
    .evaluateAll(
      (all) =>
        all.filter((each) => each.checkVisibility({ visibilityProperty: true }) && !each.closest('table, .licences'))
          .length,
    );
  expect(seen).toBeLessThanOrEqual(50);
});
