/** A book on a pinned valuation, and what differs between that and the present one. */

import { omit } from 'es-toolkit';
import { describeProduct } from '../../text/describe';
import { differences } from '../../text/differences';
import { formatDay, formatPlain, type Language } from '../../text/numbers';
import { phrasebook } from '../../text/phrases';
import type { Layout } from '../read/layout/layout';
import { readsAlike } from '../read/read-policies';
import type { BookValuation } from '../valuation';
import { bookText, describeRule } from '../words';
import type { Summary } from './portfolio';

export interface Pinned {
  valuation: BookValuation;
  summary: Summary;
}

const text = phrasebook({
  rule: ['Rule {{number}}', 'Aturan {{number}}'],
  reading: ['The file is read in another way', 'Cara membaca berkas berbeda'],
});

/** The date, products, rules and rates of exchange, each in words under its name. */
function namedParts({ layout, date }: BookValuation, language: Language): Map<string, string> {
  const words = bookText(language);
  const parts = new Map<string, string>();
  if (date) parts.set(words('date'), formatDay(date, language));
  for (const [code, product] of Object.entries(layout.products ?? {}))
    parts.set(`${words('product')} ${code}`, product ? describeProduct(product, language) : words('rejected'));
  for (const [place, rule] of (layout.rules ?? []).entries())
    parts.set(text(language)('rule', { number: place + 1 }), describeRule(rule, language));
  for (const [code, rate] of Object.entries(layout.currencies ?? {}))
    parts.set(`1 ${code}`, formatPlain(rate, language, 12));
  return parts;
}

const readingOf = (layout: Layout): Layout =>
  omit(layout, ['products', 'rules', 'currencies', 'accepted', 'guessed', 'undatedExits', 'uncausedExits', 'version']);

/** A line for each input that differs, as "Interest: 6% → 5%". */
export function changesSince(before: BookValuation, after: BookValuation, language: Language): string[] {
  const earlier = namedParts(before, language);
  const later = namedParts(after, language);
  const changed = [...new Set([...earlier.keys(), ...later.keys()])]
    .filter((name) => earlier.get(name) !== later.get(name))
    .map((name) => `${name}: ${earlier.get(name) ?? '–'} → ${later.get(name) ?? '–'}`);
  const reading = readsAlike(readingOf(before.layout), readingOf(after.layout)) ? [] : [text(language)('reading')];
  return [...differences(before.basis, after.basis, language), ...changed, ...reading];
}
