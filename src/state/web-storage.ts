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

export function keep(area: Area, key: string, value: unknown): void {
  try {
    window[area].setItem(PREFIX + key, JSON.stringify(value));
  } catch {
    // What is kept here is a convenience, and the page still holds it.
  }
}
