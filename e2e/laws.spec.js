import { strFromU8, unzipSync } from 'fflate';
import { button, choose, downloaded, expect, fact, field, openTab, panel, select, test } from './journey.js';

test('Gompertz is fitted to TMI 2019, valued by Illinois and written up in Word, in seven actions', async ({
  page,
}) => {
  await select(page, 'Mortality table').selectOption('tmi-2019');
  await openTab(page, 'Tables');
  await page.getByText('Fit a law').click();
  await button(page, 'Use this law').click();
  await expect(field(page, 'Gompertz c')).toHaveValue(/^1\.07909/);
  await choose(page, 'Export', 'Chapter for Word');
  const xml = strFromU8(unzipSync(await downloaded(page, () => button(page, 'Download').click()))['word/document.xml']);
  for (const part of ['fitted to TMI IV (2019), male', 'Slope of y against age', 'Illinois reserve at year 1'])
    expect(xml).toContain(part);

  await page.reload();
  await select(page, 'Law').selectOption('makeham');
  await expect(panel(page)).toContainText('a rests on its bound');
  await select(page, 'Law').selectOption('lomax');
  await expect(panel(page).getByRole('alert')).toContainText('no finite best fit');
  await expect(button(page, 'Use this law')).toHaveCount(0);
});

test('a typed formula is typeset, has a slider for each parameter, and says where it is at fault', async ({ page }) => {
  await select(page, 'Mortality table').selectOption('formula');
  await field(page, 'Survival S(x)').fill('(1 - x/w)^0.5');
  await field(page, 'Parameter w').fill('105.5');
  await expect(page.getByRole('group', { name: 'The formula as it is read' })).toContainText('\\frac{x}{w}');
  const premium = await fact(page, 'Net premium P').textContent();
  await page.getByRole('slider', { name: 'Parameter w' }).press('ArrowRight');
  await expect(fact(page, 'Net premium P')).not.toHaveText(premium);
  await field(page, 'Survival S(x)').fill('(1 - 2x/w)^0.5');
  await expect(page.getByRole('alert')).toContainText('before "x", at character 7');
  await field(page, 'Survival S(x)').fill('0.5 + x/1000');
  await expect(page.getByRole('alert')).toContainText('rises from age 40');
});

test('every headline figure of Risk and Cash values opens its working', async ({ page }) => {
  await select(page, 'Mortality table').selectOption('cso-1941');
  for (const [tab, count] of [
    ['Cash values', 6],
    ['Risk', 7],
  ]) {
    await openTab(page, tab);
    if (tab === 'Risk') await page.getByText('A block of policies').click();
    const figures = panel(page).getByRole('definition').getByRole('button');
    await expect(figures).toHaveCount(count);
    const titles = new Set();
    for (const figure of await figures.all()) {
      await figure.click();
      const title = page.getByRole('region', { name: 'Working' }).getByRole('heading');
      await expect.poll(async () => titles.has(await title.textContent())).toBe(false);
      titles.add(await title.textContent());
    }
  }
});
