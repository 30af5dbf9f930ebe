/** The layouts that the browser remembers, each by its file's headings. */

import * as v from 'valibot';
import type { Remembered } from '../book/read/layout/carry-over';
import { parseLayout, type Layout } from '../book/read/layout/layout';
import { attempt } from '../engine/problem';
import { askToLast } from './lasting-storage';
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
