import type { Language } from '../text/numbers';

export type Value = string | number | undefined;

/** Numbers keep every digit, with the language's decimal mark. A leading apostrophe keeps a spreadsheet from running text as a formula. */
export function cellText(value: Value = '', language: Language): string {
  if (typeof value === 'number') return language === 'id' ? String(value).replace('.', ',') : String(value);
  return /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
}

const BY_WORDS = new Intl.Collator('en', { numeric: true });

/** Numbers by size, and text as people sort it, with P2 before P10. */
export const compareValues = (one: Value, other: Value): number =>
  typeof one === 'number' && typeof other === 'number' ? one - other : BY_WORDS.compare(String(one), String(other));
