/** What the state's tests share: a page that has just opened, with storage that works. */
import { vi } from 'vitest';
import { OPENING } from './document';
import { useLibrary } from './library';
import { writeLink } from './link';
import { useMessages } from './messages';
import { storedTableOf } from './stored-table';
import { NO_VALUATION } from './valuation';
import { restore } from './works';

export const ratesFrom = (level) => Array.from({ length: 100 }, (_, age) => level * 1.08 ** age);

export const PAIR = storedTableOf('Ours', [
  { firstAge: 0, q: ratesFrom(4e-4), sex: 'male' },
  { firstAge: 0, q: ratesFrom(2e-4), sex: 'female' },
]);

export function startAgain() {
  restore({ explorer: OPENING, tables: [], valuation: NO_VALUATION, away: { scene: 0 } });
  useLibrary.setState({ tables: [] });
  useMessages.setState({ messages: [] });
}

export function stubStorage(more = {}) {
  const area = (items = new Map()) => ({
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
  });
  vi.stubGlobal('window', { localStorage: area(), sessionStorage: area(), ...more });
}

/** Each message on the page, with its details, in words. */
export const said = (language = 'en') =>
  useMessages
    .getState()
    .messages.map(
      ({ kind, text, details = [] }) => `${kind}: ${[text, ...details].map((words) => words(language)).join(' ')}`,
    );

/** A student's link as the first release wrote it. */
export const releasedLink = (scenario) =>
  writeLink(
    {
      scenario,
      view: {
        ...OPENING.view,
        practice: { plans: ['endowment'], methods: ['illinois'], asks: ['premium'], assigned: true },
      },
    },
    true,
  );
