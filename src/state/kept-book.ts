/** The one book that the browser keeps when asked. It is a stored format: add to its names, never change them. */

import { createStore, get, getMany, promisifyRequest, type UseStore } from 'idb-keyval';
import * as v from 'valibot';
import { parseLayout, type Layout } from '../book/read/layout/layout';
import { parseSavedValuation, writeSavedValuation, type SavedValuation } from '../book/saved-valuation';
import { fingerprint } from '../files/fingerprint';
import { askAndSay } from './lasting-storage';

export interface KeptBook {
  /** That release gave figures without some of today's questions. */
  isFromFirstRelease?: boolean;
  file: File;
  /** Version 1 kept a file and its layout, and nothing `saved` of its basis or date. */
  layout: Layout;
  saved?: SavedValuation;
  /** Last period's extract, with its fingerprint. */
  earlier?: { file: File; sha256: string };
}

/** What is in storage. Its stamp changes with every change to it. */
export interface Stored {
  stamp: string;
  name: string;
  sha256?: string;
}

/** A record that is damaged, or from a newer version. */
export const UNREADABLE: Stored = { stamp: 'unreadable', name: '' };

/**
 * The files' bytes have keys of their own, so that an edit does not write them again. They are not blobs, which Safari's
 * private windows refuse to store. Versions 1 and 2 had the `content` in the record.
 */
const KEYS = { record: 'book', content: 'content', earlier: 'earlier' };

const recordSchema = v.variant('version', [
  v.object({ version: v.literal(1), name: v.string(), layout: v.unknown() }),
  v.object({
    version: v.picklist([2, 3]),
    name: v.string(),
    valuation: v.string(),
    earlier: v.optional(v.object({ name: v.string(), sha256: v.string() })),
  }),
]);
type BookRecord = v.InferOutput<typeof recordSchema>;

const contentSchema = v.union([v.instance(Blob), v.instance(ArrayBuffer)]);

function setUpOf(record: BookRecord): Pick<KeptBook, 'layout' | 'saved'> {
  if (record.version === 1) return { layout: parseLayout(record.layout) };
  const saved = parseSavedValuation(JSON.parse(record.valuation));
  return { layout: saved.layout, saved };
}

/** Throws where the record is damaged, or from a newer version. */
export function bookOfRecord(input: unknown, content: unknown, earlierContent?: unknown): KeptBook {
  const record = v.parse(recordSchema, input);
  const fileOf = (bytes: unknown, name: string): File => new File([v.parse(contentSchema, bytes)], name);
  const earlier = record.version === 1 ? undefined : record.earlier;
  return {
    file: fileOf(content, record.name),
    ...setUpOf(record),
    ...(record.version < 3 && { isFromFirstRelease: true }),
    earlier: earlier && { file: fileOf(earlierContent, earlier.name), sha256: earlier.sha256 },
  };
}

export function recordOfBook({ file: { name }, layout, saved, earlier }: KeptBook): BookRecord {
  if (!saved) return { version: 1, name, layout };
  const valuation = writeSavedValuation(saved);
  return { version: 3, name, valuation, earlier: earlier && { name: earlier.file.name, sha256: earlier.sha256 } };
}

function storedOf(input: unknown): Stored | undefined {
  if (input === undefined) return undefined;
  try {
    const record = v.parse(recordSchema, input);
    const sha256 = setUpOf(record).saved?.source?.sha256;
    return { stamp: fingerprint(JSON.stringify(record)), name: record.name, sha256 };
  } catch {
    return UNREADABLE;
  }
}

let opened: UseStore | undefined;
const database = (): UseStore => (opened ??= createStore('reserve-explorer-book', 'book'));

/** With storage off there is nothing in it. */
async function fromStorage<Found>(read: (store: UseStore) => Promise<Found>): Promise<Found | undefined> {
  try {
    return await read(database());
  } catch {
    return undefined;
  }
}

export const lookInStorage = async (): Promise<Stored | undefined> =>
  storedOf(await fromStorage((store) => get<unknown>(KEYS.record, store)));

/** There is no `book` if what is stored cannot be read. */
export async function recallBook(): Promise<{ stored?: Stored; book?: KeptBook }> {
  const [record, content, earlier] = (await fromStorage((store) => getMany<unknown>(Object.values(KEYS), store))) ?? [];
  if (record === undefined) return {};
  try {
    const own = v.is(v.object({ content: contentSchema }), record) ? record.content : content;
    return { stored: storedOf(record), book: bookOfRecord(record, own, earlier) };
  } catch {
    return { stored: UNREADABLE };
  }
}

const CHANNEL = 'reserve-explorer-book';
let channel: BroadcastChannel | undefined;

/** Calls back whenever another tab has changed what is stored. */
export function onChangeElsewhere(listener: () => void): void {
  (channel ??= new BroadcastChannel(CHANNEL)).addEventListener('message', listener);
}

/**
 * Makes a change only if storage still has the stamp that the caller `expects`. The check and the change are one
 * transaction, so a tab cannot undo the work of another. Says whether the change was made.
 */
async function changeIf(expects: string | undefined, change: (store: IDBObjectStore) => void): Promise<boolean> {
  const isChanged = await database()('readwrite', async (store) => {
    const isExpected = storedOf(await promisifyRequest<unknown>(store.get(KEYS.record)))?.stamp === expects;
    if (isExpected) change(store);
    await promisifyRequest(store.transaction);
    return isExpected;
  });
  if (isChanged && typeof window !== 'undefined') (channel ??= new BroadcastChannel(CHANNEL)).postMessage('changed');
  return isChanged;
}

/** Why a book was not kept. Whatever was kept before it stays. */
export type KeepingFault = 'changedElsewhere' | 'fileChanged' | 'noRoom';

export async function keepBook(book: KeptBook, expects: string | undefined): Promise<Stored | KeepingFault> {
  const record = recordOfBook(book);
  const before = await fromStorage((store) => get<unknown>(KEYS.record, store));
  const held = v.is(recordSchema, before) && before.version === 3 ? before : undefined;
  const isFileHeld = held && book.saved?.source?.sha256 && storedOf(held)?.sha256 === book.saved.source.sha256;
  const isEarlierHeld = held?.earlier?.sha256 === book.earlier?.sha256;

  // A chosen file is only a handle to the disk, which the browser will not read once the file has been saved again.
  const bytes = await Promise.all([
    isFileHeld ? undefined : book.file.arrayBuffer(),
    isEarlierHeld ? undefined : book.earlier?.file.arrayBuffer(),
  ]).catch(() => undefined);
  if (!bytes) return 'fileChanged';

  const [content, earlier] = bytes;
  try {
    const isWritten = await changeIf(expects, (store) => {
      store.put(record, KEYS.record);
      if (content) store.put(content, KEYS.content);
      if (earlier) store.put(earlier, KEYS.earlier);
      if (!book.earlier) store.delete(KEYS.earlier);
    });
    if (isWritten) void askAndSay();
    return (isWritten && storedOf(record)) || 'changedElsewhere';
  } catch {
    return 'noRoom';
  }
}

export async function forgetBook(expects: string | undefined): Promise<void> {
  await fromStorage(() => changeIf(expects, (store) => store.clear()));
}
