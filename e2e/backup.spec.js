import { readFileSync } from 'node:fs';
import {
  answer,
  panel,
  button,
  choose,
  downloaded,
  expect,
  fact,
  fixture,
  openTab,
  test,
  textFile,
} from './journey.js';
import { testInBothLanguages } from './languages.js';

async function restore(page, file, say = String) {
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    choose(page, say('Export'), say('Restore from a backup')),
  ]);
  await chooser.setFiles(file);
}
const zip = (buffer) => ({ name: 'backup.zip', mimeType: 'application/zip', buffer });
const messages = (page) => page.getByRole('region', { name: 'Messages' });

async function keepMadeUpBook(page) {
  await openTab(page, 'Portfolio');
  await button(page, 'Try a made-up book').click();
  await expect(fact(page, 'Rows read')).toHaveText('2,000');
  await page.getByRole('checkbox', { name: /^Keep / }).check();
}

test('a backup brings the tables and the kept book to another browser', async ({ page, browser, site }) => {
  await page.evaluate(() => (navigator.storage.persist = async () => false));
  await choose(page, 'Export', 'Save a backup');
  await expect(messages(page)).toContainText('nothing to back up');
  await page.getByLabel('Upload table').setInputFiles(fixture('side-by-side.ods'));
  await expect(messages(page)).toContainText('may clear what it keeps');
  await keepMadeUpBook(page);
  const totals = await panel(page).getByRole('definition').allTextContents();
  let backup;
  await expect(async () => {
    backup = await downloaded(page, () => choose(page, 'Export', 'Save a backup'));
    await expect(messages(page)).toContainText('The kept book', { timeout: 1000 });
  }).toPass();

  const other = await browser.newPage();
  await other.goto(site);
  await openTab(other, 'Portfolio');
  await restore(other, zip(backup));
  await expect(panel(other).getByRole('definition')).toHaveText(totals);
  await expect(other.getByRole('option', { name: /side-by-side/ }).first()).toBeAttached();
  await other.close();
});

test('a restore replaces another kept book only when asked, and a wrong file changes nothing', async ({ page }) => {
  await keepMadeUpBook(page);
  await restore(page, textFile('notes.zip', 'no archive'));
  await expect(page.getByRole('alert')).toContainText('not a backup');
  await restore(page, zip(readFileSync(new URL('../src/state/fixtures/backup-v1.zip', import.meta.url))));
  await button(page, "Replace them with the backup's").click();
  await expect(fact(page, 'Rows read')).toHaveText('2,000');
  await page.getByRole('button', { name: /kept\.csv/ }).click();
  await answer(page, 'Use it all the same');
  await expect(fact(page, 'Rows read')).toHaveText('2');
  await button(page, 'Undo').click();
  await expect(fact(page, 'Rows read')).toHaveText('2,000');
});

testInBothLanguages('a backup with a bad checksum is refused', async ({ page, say }) => {
  const backup = readFileSync(new URL('../src/state/fixtures/backup-v1.zip', import.meta.url));
  // Each entry of the archive's directory has its checksum 16 bytes after its signature.
  backup[backup.lastIndexOf('PK\x01\x02') + 16] ^= 1;
  await restore(page, zip(backup), say);
  await expect(page.getByRole('alert')).toContainText(say('This is not a backup from Reserve Explorer'));
});
