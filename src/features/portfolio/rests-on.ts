/** What a book's layout adds to its basis, for the one line that names what the totals rest on. */
import type { Layout } from '../../book/read/layout/layout';
import type { Product } from '../../engine/scenario';
import { formatPlain, type Language } from '../../text/numbers';
import { text } from './text';

const MOST_NAMED = 3;

const hasOwnBasis = ({ policy, ...assumptions }: Product): boolean => Object.values(assumptions).some(Boolean);

export function describeLayoutBriefly(
  { products = {}, rules = [], currencies = {} }: Layout,
  language: Language,
): string[] {
  const say = text(language);
  const own = Object.entries(products).flatMap(([code, product]) => (product && hasOwnBasis(product) ? code : []));
  const codes = own.slice(0, MOST_NAMED).join(', ') + (own.length > MOST_NAMED ? '…' : '');
  const rates = Object.entries(currencies).filter(([, rate]) => rate !== 1);
  return [
    ...(own.length > 0 ? [say('ownBasis', { codes })] : []),
    ...(rules.length > 0 ? [say('ruleCount', { count: rules.length })] : []),
    ...rates.map(([code, rate]) => `1 ${code} = ${formatPlain(rate, language, 12)}`),
  ];
}
