/** What the browser keeps of a user's books: each layout, by its file's headings, and one book if asked. */
import { createStore, del, get, set, type UseStore } from 'idb-keyval';
import * as v from 'valibot';
import { attempt } from '../engine/problem';
import type { Remembered } from '../files/portfolio/carry-over';
import { parseLayout, type Layout } from '../files/portfolio/layout';
import { parseSavedValuation, writeSavedValuation, type SavedValuation } from '../files/portfolio/saved-valuation';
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

export function rememberLayout(headings: string[], layout: Layout): void {
  const key = JSON.stringify(headings.toSorted());
  held[key] = layout;
  const others = Object.entries(stored()).filter(([other]) => other !== key);
  keep(
    'localStorage',
    'layouts',
    Object.fromEntries([...others.slice(1 - MOST_LAYOUTS), [key, { version: 1, ...layout }]]),
  );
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

export async function recallBook(): Promise<KeptBook | undefined> {
  try {
    const record = v.parse(recordSchema, await get('book', database()));
    const kept = new File([record.content], record.name);
    if (record.version === 1) return { file: kept, layout: parseLayout(record.layout) };
    const saved = parseSavedValuation(JSON.parse(record.valuation));
    return { file: kept, layout: saved.layout, saved };
  } catch {
    return undefined;
  }
}

/** The name of a book that was to be kept and could not be. The one before it must not pass for it. */
export const bookNotKept = (): string | undefined => recall('localStorage', 'not-kept', v.string());

/** Says whether it worked. If not, the book that was kept before stays. */
export async function keepBook(book: File, saved: SavedValuation): Promise<boolean> {
  try {
    const before = await recallBook();
    // A chosen file is only a handle to the disk, so its bytes are copied, but only once.
    const isSame = before && before.saved?.source?.sha256 === saved.source?.sha256;
    const content = isSame ? before.file : new Blob([await book.arrayBuffer()]);
    await set('book', { version: 2, name: book.name, content, valuation: writeSavedValuation(saved) }, database());
    keep('localStorage', 'not-kept', null);
    return true;
  } catch {
    keep('localStorage', 'not-kept', book.name);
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
