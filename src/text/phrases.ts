import { createInstance } from 'i18next';
import type { Details } from '../engine/problem';
import { formatPercent, formatPlain, LANGUAGES, type Language } from './numbers';

/** Each phrase in English and in Indonesian, side by side, so that a missing translation fails the type check. */
export type Phrases = Record<string, readonly [english: string, indonesian: string]>;
export type Say<Key> = (key: Key, details?: Details) => string;
/** A phrase that is worded when it is shown, so that it follows a change of language. */
export type Words = (language: Language) => string;
export type Phrasebook<Key> = ((language: Language) => Say<Key>) & { later: (key: Key, details?: Details) => Words };

const i18n = createInstance();
void i18n.init({
  resources: {},
  initAsync: false,
  keySeparator: false,
  nsSeparator: false,
  interpolation: { escapeValue: false },
});

let books = 0;

/** Numbers are written in the reader's style. `{{rate_percent}}` shows the detail `rate` as a percentage. */
function written(template: string, details: Details, language: Language): Record<string, string> {
  const replace: Record<string, string> = {};
  for (const [name, detail] of Object.entries(details)) {
    replace[name] = typeof detail === 'number' ? formatPlain(detail, language) : detail;
    if (template.includes(`${name}_percent`))
      replace[`${name}_percent`] = typeof detail === 'number' ? formatPercent(detail, language) : detail;
  }
  return replace;
}

/**
 * Registers phrases. One named `key_one` is used in place of `key` when the detail `count` is 1, and one named
 * `key_carried` when the detail `context` is "carried".
 */
export function phrasebook<Book extends Phrases>(phrases: Book): Phrasebook<keyof Book & string> {
  const ns = `book${books++}`;
  const sayers = LANGUAGES.map((lng, index): Say<string> => {
    const templates = Object.fromEntries(Object.entries(phrases).map(([key, pair]) => [key, pair[index]]));
    i18n.addResourceBundle(lng, ns, templates);
    // A drag asks for the same sentence in every frame.
    const latest = new Map<string, { asked: string; said: string }>();
    return (key, details) => {
      if (!details) return templates[key];
      const asked = Object.entries(details)
        .map(([name, detail]) => `${name} ${typeof detail} ${detail}`)
        .join('\0');
      const known = latest.get(key);
      if (known?.asked === asked) return known.said;
      const count = typeof details.count === 'number' ? details.count : undefined;
      const context = typeof details.context === 'string' ? details.context : undefined;
      const said = i18n.t(key, { lng, ns, count, context, replace: written(templates[key], details, lng) });
      latest.set(key, { asked, said });
      return said;
    };
  });
  const sayIn = (language: Language): Say<string> => sayers[LANGUAGES.indexOf(language)];
  return Object.assign(sayIn, {
    later:
      (key: string, details?: Details): Words =>
      (language) =>
        sayIn(language)(key, details),
  });
}
