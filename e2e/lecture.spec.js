import { strFromU8, unzipSync } from 'fflate';
import {
  button,
  choose,
  downloaded,
  expect,
  fact,
  field,
  OPENING_PREMIUM,
  openTab,
  teach,
  test,
  visit,
} from './journey.js';

async function prepare(page) {
  await choose(page, 'Export', 'Add to lecture');
  await openTab(page, 'Risk');
  await field(page, 'Issue age').fill('55');
  await button(page, 'Add to lecture').click();
  await button(page, 'Undo').click();
  await teach(page, 'Prepare a lecture');
  await choose(page, 'Add a scene of the lesson', 'The fund');
  await field(page, 'Caption of slide 2').fill('Risk <at> 55 & over');
  await button(page, 'Move slide 2 up').click();
}

test('a lecture is prepared, kept, given with a clicker and sent, and leaves the policy alone', async ({
  page,
  browser,
}) => {
  await prepare(page);
  await button(page, 'Remove slide 3').click();
  await button(page, 'Undo').click();
  await page.reload();
  const link = await field(page, 'The lecture’s link').inputValue();
  await button(page, 'Give it').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Risk <at> 55 & over');
  await page.keyboard.press('PageDown');
  await expect(field(page, 'Issue age')).toHaveValue('40');
  await button(page, 'Show a QR code').click();
  await expect(page.getByRole('dialog')).toContainText('which a phone cannot reach');
  await button(page, 'Close').click();
  await page.keyboard.press('Escape');
  await expect(field(page, 'Caption of slide 1')).toBeVisible();
  await visit(page, 'Policy');
  await openTab(page, 'Reserves');
  await expect(fact(page, 'Net premium P')).toHaveText(OPENING_PREMIUM);

  const other = await browser.newPage();
  await other.goto(link);
  await expect(field(other, 'Issue age')).toHaveValue('55');
  await choose(other, 'More', 'Keep this lecture');
  await expect(other.getByRole('list', { name: 'Slides' }).getByRole('listitem')).toHaveCount(3);
  await other.close();
});

test('the handout has a page and a picture for each slide', async ({ page }) => {
  await prepare(page);
  const files = unzipSync(await downloaded(page, () => choose(page, 'Handout', 'For Word')));
  const words = strFromU8(files['word/document.xml']);
  expect(words).toContain('1. Risk &lt;at&gt; 55 &amp; over');
  const pages = words.split('<w:pageBreakBefore/>');
  expect(pages.map((each) => each.includes('<w:drawing>'))).toEqual([true, true, true]);
});

test('an embed works in a frame with no storage, and a slide on the web has a QR code', async ({
  page,
  site,
  browser,
}) => {
  await button(page, 'Share').click();
  await button(page, 'Embed…').click();
  const html = await field(page, 'HTML for the course page').inputValue();
  const context = await browser.newContext({ serviceWorkers: 'block' });
  await context.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB'])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
  });
  // The page's own files stand in for a web address.
  await context.route('http://course.test/**', async (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === '/course')
      await route.fulfill({ contentType: 'text/html', body: html.replace(/http:[^#]*/, 'http://course.test/') });
    else await route.fulfill({ response: await route.fetch({ url: new URL(pathname, site).href }) });
  });
  const course = await context.newPage();
  await course.goto('http://course.test/course');
  const frame = course.frameLocator('iframe');
  await field(frame, 'Premium years').fill('12');
  await expect(frame.getByRole('main')).toContainText('year 12');
  await expect(frame.getByRole('link', { name: 'Open in Reserve Explorer' })).toBeVisible();
  await course.goto('http://course.test/#examples/revani/1');
  await button(course, 'Show a QR code').click();
  await expect(course.getByRole('img', { name: 'Open this slide' })).toBeVisible();
  await context.close();
});
