/** The fixtures are frozen: add new ones, and never edit these. */
import { readFileSync } from 'node:fs';
import 'fake-indexeddb/auto';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { createStore, keys, set, setMany } from 'idb-keyval';
import { beforeEach, expect, test, vi } from 'vitest';
import { parseSavedValuation, reproduces, totalsOf } from '../book/saved-valuation';
import { load, valued } from '../book/testing';
import { backUp, restoreBackup } from './backup';
import { readBackup } from './backup-file';
import { forgetBook, keepBook, lookInStorage, recallBook, UNREADABLE } from './kept-book';
import { deleteTable, saveTable, useLibrary } from './library';
import { useMessages } from './messages';
import { rememberedLayouts, rememberLayout } from './remembered-layouts';

const bytesOf = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const jsonOf = (name) => JSON.parse(bytesOf(name).toString());
const BACKUP = new Blob([bytesOf('backup-v1.zip')]);
const [TABLE, OLD_BOOK] = [jsonOf('table-v1.json'), jsonOf('kept-book-v1.json')];
const storeRecord = (record) =>
  set('book', { ...record, content: new Blob([record.content]) }, createStore('reserve-explorer-book', 'book'));

const keptBook = async () => (await recallBook()).book;
const message = () => useMessages.getState().messages.find(({ topic }) => topic === 'backup');
const said = () => [message().text, ...(message().details ?? [])].map((words) => words('en')).join(' ');

async function backedUp() {
  let content;
  await backUp((blob) => (content = blob));
  return content;
}

beforeEach(async () => {
  const items = new Map();
  vi.stubGlobal('window', {
    localStorage: { getItem: (key) => items.get(key), setItem: (key, text) => items.set(key, text) },
  });
  useLibrary.setState({ tables: [] });
  await forgetBook((await lookInStorage())?.stamp);
});

test('with nothing kept, no file is saved', async () => {
  expect(await backedUp()).toBeUndefined();
  expect(said()).toMatch(/nothing to back up/);
});

test('a saved valuation, a kept book and a backup of the first versions give their totals again', async () => {
  await storeRecord(jsonOf('kept-book-v2.json'));
  const books = [await keptBook(), (await readBackup(bytesOf('backup-v1.zip'))).book];
  for (const { file, saved } of books) {
    expect(saved).toEqual(parseSavedValuation(jsonOf('valuation-v1.json')));
    const { basis, layout, date, totals, picked } = saved;
    expect([totals.illinois.toFixed(2), date, picked]).toEqual(['11882168.75', 20250630, ['A2']]);
    expect(reproduces(totals, totalsOf(valued(await load(await file.text(), layout, date), basis, {}, date)))).toBe(
      true,
    );
  }
});

test('what is restored is backed up again as it came, and a second restore asks nothing', async () => {
  await restoreBackup(BACKUP);
  expect(said()).toMatch(/restored\. Tables: 1\. Layouts: 1\. The kept book "kept.csv"/);
  const again = await readBackup(new Uint8Array(await (await backedUp()).arrayBuffer()));
  expect(again).toMatchObject({ tables: [TABLE], layouts: [{ layout: OLD_BOOK.layout }] });
  expect(await again.book.file.text()).toBe(OLD_BOOK.content);
  await restoreBackup(BACKUP);
  expect(message().action).toBeUndefined();
});

test('a deleted table is not backed up, and a book with no valuation is', async () => {
  saveTable(TABLE);
  deleteTable(TABLE);
  await storeRecord(OLD_BOOK);
  const { tables, book } = await readBackup(new Uint8Array(await (await backedUp()).arrayBuffer()));
  expect([tables, book.saved, book.layout]).toMatchObject([[], undefined, OLD_BOOK.layout]);
});

test('another version of a table, a layout or the book is replaced only when the user says so', async () => {
  const { headings } = (await readBackup(bytesOf('backup-v1.zip'))).layouts[0];
  saveTable({ ...TABLE, name: 'Renamed' });
  rememberLayout(headings, { currencies: { USD: 1 } });
  await storeRecord({ ...OLD_BOOK, name: 'other.csv' });
  const kept = async () => [
    useLibrary.getState().tables[0].name,
    rememberedLayouts()[0].layout.currencies.USD,
    (await keptBook()).file.name,
  ];
  await restoreBackup(BACKUP);
  expect(await kept()).toEqual(['Renamed', 1, 'other.csv']);
  expect(said()).toMatch(/left as they are: Tables: 1\. Layouts: 1\. The kept book/);
  message().action.run();
  await vi.waitFor(async () => expect(await kept()).toEqual([TABLE.name, 16000, 'kept.csv']));
});

test('a backup that is altered, cut short, incomplete or newer is refused, and restores nothing', async () => {
  const { book, ...index } = unzipSync(bytesOf('backup-v1.zip'));
  const withIndex = (change) =>
    zipSync({
      book,
      'backup.json': strToU8(
        JSON.stringify({ ...JSON.parse(Buffer.from(index['backup.json']).toString()), ...change }),
      ),
    });
  const altered = Buffer.from(bytesOf('backup-v1.zip'));
  altered[altered.indexOf('premium_years,benefit') + 60] ^= 1;
  const damaged = [
    altered,
    bytesOf('backup-v1.zip').subarray(0, 300),
    zipSync(index),
    zipSync({ book }),
    withIndex({ tables: [{}] }),
    withIndex({ layouts: [{ headings: [], layout: 7 }] }),
  ];
  for (const bytes of damaged) {
    await restoreBackup(new Blob([bytes]));
    expect(said()).toMatch(/not a backup/);
  }
  await expect(readBackup(withIndex({ version: 2 }))).rejects.toMatchObject({ code: 'newerVersion' });
  expect([useLibrary.getState().tables, await keptBook()]).toEqual([[], undefined]);
});

test('a file that was saved again is blamed for it, and the book that was kept before stays', async () => {
  await storeRecord(OLD_BOOK);
  const { stamp } = await lookInStorage();
  const changed = Object.assign(new File([''], 'gone.csv'), { arrayBuffer: () => Promise.reject(new Error()) });
  expect(await keepBook({ file: changed, layout: {} }, stamp)).toBe('fileChanged');
  expect((await keptBook()).file.name).toBe('kept.csv');
  expect(await keepBook({ file: new File(['a'], 'next.csv'), layout: {} }, stamp)).toMatchObject({ name: 'next.csv' });
  expect(await (await keptBook()).file.text()).toBe('a');
});

test('a record that is newer, or that another tab has changed, is neither written over nor deleted', async () => {
  for (const record of [{ ...OLD_BOOK, version: 99 }, { ...OLD_BOOK, layout: 7 }, OLD_BOOK]) {
    await storeRecord(record);
    const stored = await lookInStorage();
    expect(await keepBook({ file: new File(['a'], 'next.csv'), layout: {} }, undefined)).toBe('changedElsewhere');
    await forgetBook('an older stamp');
    expect([await lookInStorage(), stored === UNREADABLE]).toEqual([stored, record !== OLD_BOOK]);
  }
  await storeRecord({ ...OLD_BOOK, version: 99 });
  await restoreBackup(BACKUP);
  expect([await lookInStorage(), said()]).toEqual([UNREADABLE, expect.stringMatching(/left as they are/)]);
});

test("a kept book of version 3 opens with last period's extract, and a backup carries both", async () => {
  const { book: record, content, earlier } = jsonOf('kept-book-v3.json');
  const bytes = (text) => new TextEncoder().encode(text).buffer;
  await setMany(
    Object.entries({ book: record, content: bytes(content), earlier: bytes(earlier) }),
    createStore('reserve-explorer-book', 'book'),
  );
  const backup = await backedUp();
  await forgetBook((await lookInStorage()).stamp);
  expect(await keys(createStore('reserve-explorer-book', 'book'))).toEqual([]);
  await restoreBackup(backup);
  const book = await keptBook();
  expect([await book.file.text(), await book.earlier.file.text()]).toEqual([content, earlier]);
  expect(book.saved).toMatchObject({
    date: 20250630,
    pin: { basis: { interest: { rate: 0.05 } }, date: 20250630 },
    earlier: { name: 'before.csv', date: 20240630, isCopy: true },
    period: { from: 20240630 },
    groupBy: 'sex',
  });
});

test('the browser keeps the thirty newest layouts', () => {
  for (let count = 0; count < 35; count++) rememberLayout([`column ${count}`], {});
  rememberLayout(['column 20'], { currencies: { USD: 2 } });
  const stored = Object.keys(JSON.parse(window.localStorage.getItem('reserve-explorer.v1.layouts')));
  expect([stored.length, stored[0], stored.at(-1)]).toEqual([30, '["column 5"]', '["column 20"]']);
});
