import { strFromU8, unzipSync } from 'fflate';
import { value } from '../dist/node/index.js';
import {
  tick,
  button,
  choose,
  downloaded,
  expect,
  field,
  grab,
  OPENING,
  openTab,
  panel,
  select,
  test,
} from './journey.js';

test('two methods, three ages and both sexes reach one Word file, in Indonesian', async ({ page }) => {
  await button(page, 'ID').click();
  await expect(panel(page)).toContainText(
    'Cadangan Illinois sama dengan cadangan prospektif mulai tahun ke-20, yaitu min(masa bayar 25, 20).',
  );
  await select(page, 'Tabel mortalitas').selectOption('tmi-2019');
  await tick(page, 'Zillmer');
  await openTab(page, 'Sensitivitas');
  await button(page, 'Tabel kasus').click();
  await field(page, 'Nilai').fill('25, 30, 35');
  await choose(page, 'Ekspor', 'Word');
  const files = unzipSync(await downloaded(page, () => button(page, 'Unduh').click()));

  const xml = strFromU8(files['word/document.xml']);
  const { methods } = value({
    ...OPENING,
    policy: { ...OPENING.policy, age: 35 },
    mortality: { table: 'tmi-2019', sex: 'female' },
  });
  for (const id of ['zillmer', 'illinois'])
    expect(xml).toContain(
      methods[id].reserves[10].toLocaleString('id', { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
    );
  expect(xml).toContain('Usia 25, laki-laki');
  expect(xml).toContain('<m:oMath>');
  expect(Object.keys(files).filter((name) => /charts\/chart\d+\.xml$/.test(name))).toHaveLength(5);
});

test('a table is copied as it is shown, with its numbers for a spreadsheet', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await choose(page, 'Export: Year table', 'Copy');
  const html = await page.evaluate(async () =>
    (await (await navigator.clipboard.read())[0].getType('text/html')).text(),
  );
  expect(html).toMatch(/x:num="334130\.05\d+"[^>]*>334,130\.05</);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/\t334130\.05\d+\t/);
});

test('a live change in a presentation leaves a ghost', async ({ page }) => {
  await button(page, 'Present').click();
  const stage = page.getByRole('main', { name: 'Presentation' });

  await expect(stage).toContainText(/Endowment.*P = .* α\s=\s.* β\s=\s/);
  const curves = stage.getByRole('figure', { name: 'Gap to net level' }).locator('.recharts-line-curve');
  await expect(curves).toHaveCount(2);
  await field(page, 'Premium years').fill('18');
  await expect(curves).toHaveCount(4);
});

test('Back and Forward move between tabs, and undo no edit', async ({ page }) => {
  await openTab(page, 'Risk');
  await openTab(page, 'Tables');
  await field(page, 'Issue age').fill('33');
  for (const [move, name] of [
    ['goBack', 'Risk'],
    ['goBack', 'Reserves'],
    ['goForward', 'Risk'],
  ]) {
    await page[move]();
    await expect(page.getByRole('tab', { selected: true })).toHaveText(name);
    await expect(field(page, 'Issue age')).toHaveValue('33');
  }
});

test('a rate of 0.06 is asked about', async ({ page }) => {
  await field(page, 'Interest rate').fill('0.06');
  await button(page, 'Use 6%').click();
  await expect(field(page, 'Interest rate')).toHaveValue('6');
});

for (const [name, width, height] of [
  ['a phone', 390, 700],
  ['200% zoom', 683, 384],
])
  test(`on ${name}, the sentence and a chart are on the first screen, and stay while a slider moves`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height });
    const inSight = async () => {
      await expect(page.getByText('Illinois meets net level')).toBeInViewport({ ratio: 1 });
      await expect(page.getByRole('img', { name: /^Gap to net level/ })).toBeInViewport({ ratio: 0.99 });
    };
    await inSight();
    await page
      .getByRole('slider', { name: 'Interest rate' })
      .evaluate((slider) => slider.scrollIntoView({ block: 'end' }));
    await (
      await grab(page, 'Interest rate')
    )(5);
    await expect(field(page, 'Interest rate')).not.toHaveValue('6');
    await inSight();
  });
