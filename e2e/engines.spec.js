import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { ENGINES } from './engines.js';
import { fixture } from './journey.js';
import { servePage } from './server.js';

/** Runs in the page: the middle of the control that has this name. */
function middleOf(name) {
  const nameOf = (each) =>
    each.getAttribute('aria-label') ??
    (document.getElementById(each.getAttribute('aria-labelledby')) ?? each).textContent;
  const found = [...document.querySelectorAll('button, input[type=range], label:has([type=checkbox])')].find((each) =>
    nameOf(each).trim().startsWith(name),
  );
  found?.scrollIntoView({ block: 'center' });
  const box = found?.getBoundingClientRect();
  return box ? [box.x + box.width / 2, box.y + box.height / 2] : null;
}

/** Runs in the page: chooses a workbook in the first input that takes a table. */
function uploadTable(base64) {
  const input = [...document.querySelectorAll('input[type=file]')].find((each) =>
    /Upload table/.test(each.getAttribute('aria-label') ?? each.labels[0]?.textContent),
  );
  const files = new DataTransfer();
  files.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], 'own-table.ods'));
  input.files = files.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Runs in the page: keeps the size of a download, in place of saving it. */
function catchDownloads() {
  const create = URL.createObjectURL;
  URL.createObjectURL = (blob) => ((window.saved = blob.size), create(blob));
  HTMLAnchorElement.prototype.click = () => undefined;
}

for (const { name, installed, start } of ENGINES)
  test(`${name}: open, the working, an export, a drag, a link, Back, a reload, an upload, and a book that is kept`, async () => {
    test.skip(!installed && !process.env.REQUIRE_ALL, `${name} is not installed`);
    test.slow();
    const [{ url, stop }, browser] = [await servePage(), await start()];
    const text = () => expect.poll(() => browser.run(() => document.body.innerText));
    async function press(control, by) {
      await expect.poll(() => browser.run(middleOf, control), control).toBeTruthy();
      await browser.press(await browser.run(middleOf, control), by);
    }
    try {
      await browser.open(url);
      await text().toContain('Illinois meets net level at year 20');
      await press('334,130.05');
      await text().toContain('Copy as LaTeX');

      await browser.run(catchDownloads);
      await press('Export');
      await press('Workbook');
      await expect.poll(() => browser.run(() => window.saved ?? 0)).toBeGreaterThan(10_000);
      await press('Export: Year table');
      await press('Copy for Word');
      await text().toContain('Copied');

      await press('Interest rate', 40);
      await text().not.toContain('1,670,263.32');
      const premium = await browser.run(() => document.querySelector('dd').innerText);
      await press('Share');
      await text().toContain('Copy link');
      expect(await browser.run(() => document.querySelector('dialog[open]').offsetHeight / innerHeight)).toBeLessThan(
        0.7,
      );
      const link = await browser.run(() => document.querySelector('dialog[open] :is(textarea, input[readonly])').value);
      await browser.open(`${url}icon.svg`);
      await browser.open(link);
      await text().toContain(premium);
      // A click straight after a page has loaded may not reach it in Firefox, so it is tried again.
      await expect
        .poll(() => press('Profit').then(() => browser.run(() => document.body.innerText)))
        .toContain('Start the profit test');
      await browser.run(() => history.back());
      await text().toContain(premium);
      await browser.run(() => void ((window.isOld = true), setTimeout(() => location.reload())));
      await expect.poll(() => browser.run(() => window.isOld === true).catch(() => true)).toBe(false);
      await text().toContain(premium);

      await browser.run(uploadTable, readFileSync(fixture('side-by-side.ods'), 'base64'));
      await text().toContain('own-table');
      await press('Portfolio');
      await press('Try a made-up book');
      await text().toMatch(/Rows read\s+2,000/);

      const comeBack = async () => (await browser.open(`${url}icon.svg`), browser.open(`${url}#valuation`));
      await press('Keep on this computer');
      await text().toMatch(/^Kept$/m);
      await comeBack();
      await text().toMatch(/Rows read\s+2,000/);
      await press('Keep on this computer');
      await text().not.toMatch(/^Kept$/m);
      await comeBack();
      await text().toContain('Try a made-up book');
      await text().not.toContain('Open the kept book');
    } finally {
      await browser.close();
      stop();
    }
  });
