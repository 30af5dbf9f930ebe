import { tick, button, expect, fact, field, openTab, panel, select, test } from './journey.js';

const pick = (page, name, label) => select(page, name).selectOption({ label });
const more = (page) => page.getByText('More options').click();

async function start(page, table, plan, entries) {
  await select(page, 'Mortality table').selectOption(table);
  await pick(page, 'Plan', plan);
  for (const [name, value] of Object.entries(entries)) await field(page, name).fill(value);
}

test('premiums that come back on death, with interest', async ({ page }) => {
  await start(page, 'sult', 'Pure endowment', {
    'Interest rate': '5',
    'Premium years': '',
    Term: '20',
    Benefit: '100000',
  });
  await more(page);
  await button(page, 'Premium refund').click();
  await field(page, 'Interest on refund').fill('5');
  await pick(page, 'Claims paid', 'At year end');
  await expect(fact(page, 'Net premium P')).toHaveText('2,880.25');
});

test('a percentile of the loss at a given premium', async ({ page }) => {
  await start(page, 'sult', 'Whole life', { 'Interest rate': '5', 'Issue age': '35', Benefit: '100000' });
  await more(page);
  await pick(page, 'Timing', 'Fully continuous');
  await page.getByRole('button', { name: /^Charged premium/ }).click();
  await field(page, 'Premium a year').fill('560');
  await openTab(page, 'Risk');
  await field(page, 'Percentile').fill('75');
  await expect(fact(page, 'Loss at 75%')).toContainText('689.27 at issue');
});

test('the premium for a block of policies', async ({ page }) => {
  await start(page, 'ilt', 'Whole life', { 'Issue age': '60', Benefit: '100000' });
  await pick(page, 'Claims paid', 'At year end');
  await openTab(page, 'Risk');
  await page.getByText('A block of policies').click();
  await field(page, 'Policies').fill('10000');
  await field(page, 'Chance allowed').fill('1');
  await expect(fact(page, 'Percentile premium')).toHaveText('3,379.60for a 1% chance');
});

test('a held premium stays while the basis changes, and shows its deficiency', async ({ page }) => {
  await more(page);
  await page.getByRole('button', { name: /^Charged premium/ }).click();
  await expect(fact(page, 'Expected profit')).toHaveText('0.00');
  await field(page, 'Interest rate').fill('4');
  await expect(fact(page, 'Charged premium')).toContainText('1,670,263.32');
  await expect(fact(page, 'Expected profit')).toContainText('−');
  await fact(page, 'Deficiency reserve').getByRole('button').click();
  await expect(page.getByRole('region', { name: 'Working' })).toContainText('Deficiency reserve at year 1');
});

test('a pattern is typed as ranges, and one that pays nothing is refused at its field', async ({ page }) => {
  await pick(page, 'Plan', 'Deferred cover');
  const amounts = field(page, 'Amounts or percents by year');
  await amounts.fill('1+: 50 million');
  const half = await fact(page, 'Net premium P').textContent();
  await amounts.fill('1+: 0');
  await expect(amounts).toHaveAttribute('aria-invalid', 'true');
  await pick(page, 'Pattern', 'Level');
  await field(page, 'Benefit').fill('50 million');
  await expect(fact(page, 'Net premium P')).toHaveText(half);
});

test('a ticked method brings its own inputs', async ({ page }) => {
  await tick(page, 'Premium sufficiency');
  for (const name of ['Acquisition α', 'Collection β', 'Maintenance γ', 'After premiums γ′'])
    await field(page, name).fill('0');
  await expect(fact(page, 'Gross premium G')).toContainText('1,670,263.32');
  await tick(page, 'Zillmer');
  await expect(field(page, 'Zillmer rate')).toHaveValue('2.5');
});

test('every tab works for every start, and for a last survivor', async ({ page }) => {
  test.slow();
  await more(page);
  await page.getByRole('checkbox', { name: 'Second life' }).check();
  await pick(page, 'Cover lasts until', 'Last survivor');
  await expect(page.getByRole('columnheader', { name: 'Both alive' })).toBeVisible();
  for (const label of (await select(page, 'Plan').getByRole('option').allTextContents()).slice(5)) {
    await pick(page, 'Plan', label);
    for (const tab of ['Cash values', 'Risk', 'Sensitivity', 'Interest', 'Reserves']) {
      await openTab(page, tab);
      await expect(panel(page)).toContainText(/\w{4}/);
      await expect(panel(page), `${label}, ${tab}`).not.toContainText(/NaN|undefined|could not be shown/);
    }
  }
});
