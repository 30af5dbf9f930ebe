/** "Keep on this computer" shows what is really stored. */

import { writeFileSync } from 'node:fs';
import { button, expect, panel, test, textFile } from './journey.js';
import { testInBothLanguages } from './languages.js';

const HEADINGS = 'id,plan,sex,age,term,benefit,duration';
const JUNE = textFile('june.csv', `${HEADINGS}\nA1,endowment,M,40,30,1000,2.5`);
const JULY = textFile('july.csv', `${HEADINGS}\nA1,ABC,M,40,30,1000,2.6`);

const WORDS = {
  en: {
    upload: 'Upload policies',
    keep: 'Keep on this computer',
    kept: 'Kept',
    still: 'is still the kept book',
    deleted: 'deleted in another tab',
    undo: 'Undo',
  },
  id: {
    upload: 'Unggah polis',
    keep: 'Simpan di komputer ini',
    kept: 'Tersimpan',
    still: 'Yang tersimpan masih',
    deleted: 'dihapus di tab lain',
    undo: 'Urungkan',
  },
};

/** The keys and the record in the book's store. With a `record`, it is put there first. */
const storage = (page, record) =>
  page.evaluate(
    (given) =>
      new Promise((resolve) => {
        indexedDB.open('reserve-explorer-book').onsuccess = ({ target }) => {
          const store = target.result.transaction('book', 'readwrite').objectStore('book');
          if (given) store.put(given, 'book');
          const [keys, book] = [store.getAllKeys(), store.get('book')];
          store.transaction.oncomplete = () => resolve({ keys: keys.result, ...book.result });
        };
      }),
    record,
  );

const warnsOnLeaving = (page) => page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

for (const [language, words] of Object.entries(WORDS))
  test(`the box follows storage through another file and another tab, in ${language}`, async ({
    page,
    context,
    site,
  }) => {
    const box = (tab) => tab.getByRole('checkbox', { name: words.keep });
    await page.goto(`${site}#valuation`);
    if (language === 'id') await button(page, 'ID').click();
    await page.getByLabel(words.upload).setInputFiles(JUNE);
    await box(page).check();
    await expect(page.getByText(words.kept, { exact: true })).toBeVisible();
    expect([(await storage(page)).name, await warnsOnLeaving(page)]).toEqual(['june.csv', false]);

    await page.getByLabel(words.upload).setInputFiles(JULY);
    await expect(page.getByText(words.still)).toBeVisible();
    await expect(box(page)).not.toBeChecked();
    expect([(await storage(page)).name, await warnsOnLeaving(page)]).toEqual(['june.csv', true]);

    // A book is kept as it stands, with its question still open.
    await box(page).check();
    await expect(page.getByText(words.kept, { exact: true })).toBeVisible();
    const second = await context.newPage();
    await second.goto(`${site}#valuation`);
    await expect(panel(second)).toContainText('july.csv');
    await expect(box(second)).toBeChecked();
    await expect(second.getByRole('definition')).toHaveCount(0);

    await box(page).uncheck();
    await expect(second.getByText(words.deleted)).toBeVisible();
    await expect(box(second)).not.toBeChecked();
    expect([(await storage(page)).keys, await warnsOnLeaving(second)]).toEqual([[], true]);
  });

testInBothLanguages(
  'a record from a newer version is replaced only when the user says so',
  async ({ page, site, say }) => {
    await page.goto(`${site}#valuation`);
    await page.getByLabel(say('Upload policies')).setInputFiles(JUNE);
    await expect(panel(page)).toContainText('june.csv');
    await storage(page, { version: 99, name: 'future.csv' });
    const box = page.getByRole('checkbox', { name: say('Keep on this computer') });
    await box.click();
    await expect(panel(page)).toContainText(say('This browser keeps a book that is damaged'));
    await box.click();
    await expect(box).not.toBeChecked();
    expect((await storage(page)).version).toBe(99);
    await button(page, say('Replace it with this book')).click();
    await expect(page.getByText(say('Kept'), { exact: true })).toBeVisible();
  },
);

testInBothLanguages(
  'a file that was saved again after its upload is named as the cause',
  async ({ page, site, say }, info) => {
    const path = info.outputPath('june.csv');
    writeFileSync(path, JUNE.buffer);
    await page.goto(`${site}#valuation`);
    await page.getByLabel(say('Upload policies')).setInputFiles(path);
    await page.getByRole('table', { name: say('Totals by method') }).waitFor();
    writeFileSync(path, JULY.buffer);
    await page.getByRole('checkbox', { name: say('Keep on this computer') }).click();
    await expect(page.getByRole('alert')).toContainText(
      say('The book could not be kept, because its file has been saved again'),
    );
  },
);
