import { value } from '../dist/node/index.js';
import { expect, field, grab, money, OPENING, test } from './journey.js';

test.use({ viewport: { width: 1366, height: 500 } });

test('a drag moves the curves, a table scrolled to catches up, and all is exact and in the address once it ends', async ({
  page,
}) => {
  const curve = page
    .getByRole('img', { name: /^Reserve by year/ })
    .locator('.recharts-line-curve')
    .first();
  const table = page.getByRole('table', { name: /^Year table/ });
  const slider = page.getByRole('slider', { name: 'Interest rate' });
  async function firstReserve() {
    const rate = Number(await field(page, 'Interest rate').inputValue()) / 100;
    return money(value({ ...OPENING, interest: { rate } }).methods['net-level'].reserves[1]);
  }
  const before = await curve.getAttribute('d');
  await slider.hover();
  await page.evaluate(() => scrollTo(0, 0));
  await expect(table).not.toBeInViewport();
  const { x, y, width, height } = await slider.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 3, y + height / 2, { steps: 5 });
  await expect(curve).not.toHaveAttribute('d', before);

  await page.evaluate(() => scrollTo(0, 300));
  await expect(table).toContainText(await firstReserve());
  await page.evaluate(() => scrollTo(0, 0));
  await page.mouse.move(x + width / 4, y + height / 2, { steps: 5 });
  await page.mouse.up();
  const reserve = await firstReserve();
  await expect(table).toContainText(reserve);
  await expect(curve).toHaveAttribute('d', /^M[^L]+(L[^L]+){30}$/);
  await page.reload();
  await expect(table).toContainText(reserve);
});

for (const [name, from, to] of [
  ['Interest rate', 6, 8],
  ['Issue age', 40, 30],
  ['Term', 30, 40],
  ['Premium years', 25, 10],
])
  test(`the curves move in the frame of each input of "${name}"`, async ({ page }) => {
    await page.setViewportSize({ width: 1366, height: 768 });
    const chart = page.getByRole('img', { name: /^Reserve by year/ });
    await chart.locator('.recharts-line-curve').first().waitFor({ state: 'attached' });
    const moveTo = await grab(page, name);
    await chart.evaluate((plot) => {
      window.drawn = [];
      const shapes = () =>
        [...plot.querySelectorAll('.recharts-line-curve')].map((curve) => curve.getAttribute('d')).join();
      addEventListener('input', () => requestAnimationFrame(() => window.drawn.push(shapes())));
    });
    for (const share of [0.25, 0.5, 0.75, 1]) await moveTo(from + share * (to - from));
    await page.mouse.up();
    const frames = await page.evaluate(() => window.drawn);
    expect(frames.length).toBeGreaterThan(3);
    expect(frames.filter((shapes, at) => shapes === frames[at - 1])).toEqual([]);
  });
