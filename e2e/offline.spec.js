import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { button, choose, downloaded, expect, fact, field, fixture, OPENING_PREMIUM, openTab, test } from './journey.js';

test.use({ serviceWorkers: 'allow' });

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.txt': 'text/plain',
};

/** A plain static host that has the page under a sub-path. Raising its `version` publishes a new one, whose scripts have new names. */
async function visitStaticHost(page) {
  const host = { version: 1 };
  const scripts = (await readdir(new URL('../dist/page/assets', import.meta.url))).filter((name) =>
    name.endsWith('.js'),
  );
  const anyScript = new RegExp(scripts.join('|'), 'g');
  const server = createServer(async (request, response) => {
    const asked = request.url.replace(/\?.*/, '').replace('/some/path/', '') || 'index.html';
    const prefix = `v${host.version}-`;
    const name = asked.replace(prefix, '');
    const bytes = await readFile(new URL(`../dist/page/${name}`, import.meta.url)).catch(() => undefined);
    response.writeHead(bytes ? 200 : 404, { 'Content-Type': TYPES[extname(name)] ?? 'application/octet-stream' });
    const renamed = /\.(js|html)$/.test(name) && bytes?.toString().replace(anyScript, `${prefix}$&`);
    // The worker's list of files tells a changed page by its revision.
    response.end(name === 'sw.js' ? renamed.replaceAll('revision:"', `revision:"${prefix}`) : renamed || bytes);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  host.stop = () => server.close().closeAllConnections();
  await page.goto(`http://127.0.0.1:${server.address().port}/some/path/`);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return host;
}

test('after one visit to a sub-path, everything works with the host gone', async ({ page }) => {
  (await visitStaticHost(page)).stop();
  await page.reload();
  await expect(page.locator('meta[http-equiv=Content-Security-Policy]')).toHaveAttribute(
    'content',
    /default-src 'none'; script-src 'self';/,
  );
  await button(page, '334,130.05').click();
  await expect(page.getByRole('region', { name: 'Working' })).toBeVisible();
  expect((await downloaded(page, () => choose(page, 'Export', 'Workbook'))).length).toBeGreaterThan(10_000);
  await page.getByLabel('Upload table').setInputFiles(fixture('side-by-side.ods'));
  await expect(fact(page, 'Net premium P')).not.toHaveText(OPENING_PREMIUM);
  await openTab(page, 'Portfolio');
  await button(page, 'Try a made-up book').click();
  await expect(fact(page, 'Rows read')).toHaveText('2,000');
});

test('a new version is offered, and taking it loses nothing', async ({ page }) => {
  const host = await visitStaticHost(page);
  await field(page, 'Issue age').fill('33');
  host.version++;
  await page.evaluate(() =>
    navigator.serviceWorker.ready.then((registration) => registration.update()).then(() => undefined),
  );
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect(field(page, 'Issue age')).toHaveValue('33');
  host.stop();
});

test('an update in one tab leaves another its book, and tables are shared between them', async ({ page, context }) => {
  const host = await visitStaticHost(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await page.getByLabel('Upload table').setInputFiles(fixture('side-by-side.ods'));
  await expect(other.getByRole('option', { name: /side-by-side/ }).first()).toBeAttached();
  await openTab(other, 'Portfolio');
  await button(other, 'Try a made-up book').click();
  await expect(fact(other, 'Rows read')).toHaveText('2,000');
  host.version++;
  await page.evaluate(() =>
    navigator.serviceWorker.ready.then((registration) => registration.update()).then(() => undefined),
  );
  await Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);
  await expect(button(other, 'Update')).toBeVisible();
  await expect(fact(other, 'Rows read')).toHaveText('2,000');
  // The host no longer has the scripts that this tab has yet to load.
  await openTab(other, 'Reserves');
  expect((await downloaded(other, () => choose(other, 'Export', 'Workbook'))).length).toBeGreaterThan(10_000);
  const [licences] = await Promise.all([
    context.waitForEvent('page'),
    page.getByRole('link', { name: 'Licences' }).click(),
  ]);
  await expect(licences.locator('body')).toContainText(/fontsource[^]+papaparse[^]+workbox-core/);
  host.stop();
});

test('a menu opens in a browser with no popovers', async ({ page }) => {
  await page.evaluate(() => delete HTMLElement.prototype.showPopover);
  await button(page, 'Export').click();
  await expect(page.getByRole('menuitem').first()).toBeInViewport();
  // Nothing lies over any of the first few.
  for (let item = 0; item < 4; item++) await page.getByRole('menuitem').nth(item).click({ trial: true });
});
