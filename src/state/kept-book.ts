/** What the browser keeps of a user's books: each layout, by its file's headings, and one book if asked. */
import { createStore, del, get, set, type UseStore } from 'idb-keyval';
import * as v from 'valibot';
import { create } from 'zustand';
import type { Remembered } from '../book/read/layout/carry-over';
import { parseLayout, type Layout } from '../book/read/layout/layout';
import { parseSavedValuation, writeSavedValuation, type SavedValuation } from '../book/saved-valuation';
import { attempt } from '../engine/problem';
import { fingerprint } from './fingerprint';
import { askAndSay, askToLast } from './lasting-storage';
import { keep, recall } from './web-storage';

const MOST_LAYOUTS = 30;
const storedHeadings = v.pipe(v.string(), v.parseJson(), v.array(v.string()));
const stored = (): Record<string, unknown> =>
  recall('localStorage', 'layouts', v.record(v.string(), v.unknown())) ?? {};

/** Storage may be off, so this visit's are also held here. */
const held: Record<string, Layout> = {};

/** The newest first. One that is damaged, or from a newer version, is passed over and left as it is. */
export function rememberedLayouts(): Remembered[] {
  const remembered = Object.entries({ ...stored(), ...held }).flatMap(([key, record]) => {
    const layout = attempt(() => parseLayout(record));
    const headings = v.safeParse(storedHeadings, key);
    return layout.ok && headings.success ? { headings: headings.output, layout: layout.value } : [];
  });
  return remembered.toReversed();
}

export const layoutKey = (headings: string[]): string => JSON.stringify(headings.toSorted());

/** Once there are many, a new one takes the place of the oldest, unless `keepAll` is set. */
export function rememberLayout(headings: string[], layout: Layout, keepAll = false): void {
  const key = layoutKey(headings);
  held[key] = layout;
  const others = Object.entries(stored()).filter(([other]) => other !== key);
  const isNew = !(key in stored());
  const staying = others.slice(isNew && !keepAll && others.length >= MOST_LAYOUTS ? 1 : 0);
  keep('localStorage', 'layouts', Object.fromEntries([...staying, [key, { version: 1, ...layout }]]));
  void askToLast();
}

let opened: UseStore | undefined;
const database = (): UseStore => (opened ??= createStore('reserve-explorer-book', 'book'));

const file = { name: v.string(), content: v.instance(Blob) };
const recordSchema = v.variant('version', [
  v.object({ version: v.literal(1), ...file, layout: v.unknown() }),
  v.object({ version: v.literal(2), ...file, valuation: v.string() }),
]);

/** Version 1 kept a file and its layout, and nothing `saved` of its basis or date. */
export interface KeptBook {
  file: File;
  layout: Layout;
  saved?: SavedValuation;
}

/** Throws where the record is damaged, or from a newer version. */
export function bookOfRecord(input: unknown): KeptBook {
  const record = v.parse(recordSchema, input);
  const kept = new File([record.content], record.name);
  if (record.version === 1) return { file: kept, layout: parseLayout(record.layout) };
  const saved = parseSavedValuation(JSON.parse(record.valuation));
  return { file: kept, layout: saved.layout, saved };
}

/** All of a book's record but its content. */
export const headOfRecord = ({ file: { name }, layout, saved }: KeptBook): object =>
  saved ? { version: 2, name, valuation: writeSavedValuation(saved) } : { version: 1, name, layout };

export async function recallBook(): Promise<KeptBook | undefined> {
  try {
    return bookOfRecord(await get('book', database()));
  } catch {
    return undefined;
  }
}

export const isSameFile = (one: KeptBook, other: KeptBook): boolean =>
  one.saved?.source !== undefined && one.saved.source.sha256 === other.saved?.source?.sha256;

const stampOf = (book: KeptBook): string => fingerprint(JSON.stringify(headOfRecord(book)));

/** It outlives a reload. It is held here too, since the tab's storage may be off. */
let seenStamp = recall('sessionStorage', 'kept-stamp', v.string());

/** Notes that this tab's work goes on from the kept book as it now is. */
export function adoptKept(book: KeptBook): void {
  seenStamp = stampOf(book);
  keep('sessionStorage', 'kept-stamp', seenStamp);
}

/** Whether the kept book is still as this tab last read or wrote it. If not, another tab has changed it since. */
export const isAdopted = (book: KeptBook): boolean => stampOf(book) === seenStamp;

/** The book that a backup has just put in the place of the kept one. */
export const useRestored = create<{ book?: KeptBook }>(() => ({}));

/** The name of a book that was to be kept and could not be. The one before it must not pass for it. */
export const bookNotKept = (): string | undefined => recall('localStorage', 'not-kept', v.string());

/** Says whether it worked. If not, the book that was kept before stays. */
export async function keepBook(book: KeptBook): Promise<boolean> {
  try {
    const before = await recallBook();
    // A chosen file is only a handle to the disk, so its bytes are copied, but only once.
    const content = before && isSameFile(before, book) ? before.file : new Blob([await book.file.arrayBuffer()]);
    await set('book', { ...headOfRecord(book), content }, database());
    keep('localStorage', 'not-kept', null);
    void askAndSay();
    return true;
  } catch {
    keep('localStorage', 'not-kept', book.file.name);
    return false;
  }
}

export async function forgetBook(): Promise<void> {
  keep('localStorage', 'not-kept', null);
  // With storage off there is nothing to forget.
  await Promise.resolve()
    .then(() => del('book', database()))
    .catch(() => undefined);
}
