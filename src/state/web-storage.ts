/** Small things kept by the browser. Storage may be off or full; the page then carries on without it. */
import * as v from 'valibot';

/** `localStorage` lasts; `sessionStorage` outlives a reload, and goes with the tab. */
type Area = 'localStorage' | 'sessionStorage';

const PREFIX = 'reserve-explorer.v1.';

export function recall<T>(area: Area, key: string, schema: v.GenericSchema<unknown, T>): T | undefined {
  try {
    return v.parse(schema, JSON.parse(window[area].getItem(PREFIX + key) ?? ''));
  } catch {
    return undefined;
  }
}

/** Says whether it could. */
export function keep(area: Area, key: string, value: unknown): boolean {
  try {
    window[area].setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** Calls `listener` when another tab changes this key, until the function that it returns is called. */
export function watchKept(key: string, listener: () => void): () => void {
  const follow = (event: StorageEvent): void => void (event.key === PREFIX + key && listener());
  globalThis.addEventListener?.('storage', follow);
  return () => removeEventListener('storage', follow);
}
