import type { Language } from '../text/numbers';

export type Value = string | number | undefined;

/** Numbers keep every digit, with the language's decimal mark. A leading apostrophe keeps a spreadsheet from running text as a formula. */
export function cellText(value: Value = '', language: Language): string {
  if (typeof value === 'number') return language === 'id' ? String(value).replace('.', ',') : String(value);
  return /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
}
