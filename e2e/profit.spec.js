import { value } from '../dist/node/index.js';
import {
  button,
  expect,
  fact,
  field,
  money,
  OPENING,
  OPENING_PREMIUM,
  openTab,
  panel,
  select,
  test,
} from './journey.js';

test('the strain shows in the accounts, and at the earned rate every method is worth the same', async ({ page }) => {
  await openTab(page, 'Profit');
  await button(page, 'Try it with made-up expenses').click();
  await expect(panel(page)).toContainText(/year 1 loses [\d,.]+ under net level\. Illinois spares it [\d,.]+/);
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

test('an alteration that changes nothing keeps the premium, and one past the term is refused at its field', async ({
  page,
}) => {
  await openTab(page, 'Cash values');
  await button(page, 'Alter this policy').click();
  await field(page, 'At year').fill('10');
  await expect(fact(page, 'Premium afterwards')).toHaveText(OPENING_PREMIUM);
  await field(page, 'Premium years, new').fill('10');
  await select(page, 'Find').selectOption('Benefit afterwards');
  const paidUp = await fact(page, 'Benefit afterwards').textContent();
  const { altered } = value({ ...OPENING, alteration: { at: 10, find: 'benefit', policy: { premiumYears: 10 } } });
  expect(paidUp).toBe(money(altered.benefit));
  await field(page, 'At year').fill('31');
  await expect(field(page, 'At year')).toHaveAttribute('aria-invalid', 'true');
  await button(page, 'Remove the alteration').click();
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a year leads from one reserve to the next, and any duration has its exact reserve', async ({ page }) => {
  await page.getByText('Within a year, and by other formulas').click();
  const { illinois } = value(OPENING, { at: [7.25] }).methods;
  await expect(page.getByRole('listitem').filter({ hasText: 'Closing reserve' })).toContainText(
    money(illinois.reserves[1]),
  );
  await button(page, '= Closing reserve').click();
  await expect(page.getByRole('region', { name: 'Working' })).toContainText('Risk premium of year 1');
  await field(page, 'Duration in years').fill('7.25');
  await expect(fact(page, 'Exact')).toHaveText(money(illinois.at[0].exact));
  await expect(fact(page, 'Interpolated')).toHaveText(money(illinois.at[0].interpolated));
});

async function solve(page, label, target, figure) {
  await field(page, label).focus();
  await button(page, 'Solve for this').click();
  if (figure) await select(page, 'So that').selectOption(figure);
  await field(page, 'Equals').fill(target);
}

test('any input is solved for, as one step of Undo, and a target out of reach says so', async ({ page }) => {
  await solve(page, 'Benefit', '2,500,000');
  await button(page, 'Use this value').click();
  await expect(fact(page, 'Net premium')).toContainText('2,500,000.00');
  await button(page, 'Undo').click();
  await expect(fact(page, 'Net premium')).toContainText(OPENING_PREMIUM);

  await solve(page, 'Interest rate', '900,000,000');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('nearest');
  await expect(button(page, 'Use this value')).toBeDisabled();
  await button(page, 'Close').click();

  await openTab(page, 'Profit');
  await button(page, 'Try it with made-up expenses').click();
  await solve(page, 'Premium tested', '10', 'Profit margin');
  await button(page, 'Use this value').click();
  await expect(fact(page, 'Margin')).toHaveText('10%');
  await fact(page, 'Margin').getByRole('button').click();
  await page.reload();
  await expect(page.getByRole('region', { name: 'Working' })).toContainText('Value of the premiums');
});
