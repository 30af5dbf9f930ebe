/** What the browser keeps of a user's books: each layout, by its file's headings, and one book if asked. */
import { createStore, del, get, set, type UseStore } from 'idb-keyval';
import * as v from 'valibot';
import { attempt } from '../engine/problem';
import { parseLayout, type Layout } from '../files/portfolio/layout';
import { keep, recall } from './web-storage';

const MOST_LAYOUTS = 30;
const stored = (): Record<string, unknown> =>
  recall('localStorage', 'layouts', v.record(v.string(), v.unknown())) ?? {};

/** Storage may be off, so this visit's are also held here. */
const held: Record<string, Layout> = {};

/** One that is damaged, or from a newer version, is passed over and left as it is. */
export function rememberedLayouts(): Record<string, Layout> {
  const entries = Object.entries(stored()).flatMap(([key, record]) => {
    const layout = attempt(() => parseLayout(record));
    return layout.ok ? [[key, layout.value] as const] : [];
  });
  return { ...Object.fromEntries(entries), ...held };
}

export function rememberLayout(key: string, layout: Layout): void {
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

const keptBook = v.object({ version: v.literal(1), name: v.string(), content: v.instance(Blob), layout: v.unknown() });

/** Says whether it worked. */
export async function keepBook(book?: { file: File; layout: Layout }): Promise<boolean> {
  try {
    if (book)
      await set(
        'book',
        { version: 1, name: book.file.name, content: new Blob([await book.file.arrayBuffer()]), layout: book.layout },
        database(),
      );
    else await del('book', database());
    return true;
  } catch {
    return false;
  }
}

export async function recallBook(): Promise<{ file: File; layout: Layout } | undefined> {
  try {
    const { name, content, layout } = v.parse(keptBook, await get('book', database()));
    return { file: new File([content], name), layout: parseLayout(layout) };
  } catch {
    return undefined;
  }
}
