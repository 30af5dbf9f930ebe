/** What should not change from one extract to the next, and did. */

import { isoOf } from '../../engine/dates';
import { shapeAt, type Book } from '../book';

export const CHANGES = ['sex', 'birth', 'product', 'benefit', 'currency', 'issue'] as const;
export type ChangeKind = (typeof CHANGES)[number];

/** Each fact of a row, as it is compared with the `other` book's. A benefit is in the row's own currency. */
const FACTS: Record<ChangeKind, (book: Book, index: number, other: Book) => string | number | undefined> = {
  sex: (book, index) => shapeAt(book, index).sex,
  birth: (book, index, other) => (book.born && other.born ? book.born[index] : shapeAt(book, index).age),
  product: (book, index) => shapeAt(book, index).product,
  benefit: ({ benefit, currency, currencies }, index) =>
    Math.round((100 * benefit[index]) / (currencies[(currency?.[index] ?? 0) - 1]?.[1] ?? 1)) / 100,
  currency: ({ currency, currencies }, index, other) =>
    currency && other.currency && currencies[currency[index] - 1]?.[0].toUpperCase(),
  issue: (book, index, other) => (book.dated && other.dated ? book.when[index] : undefined),
};

export function forEachChange(
  before: Book,
  earlier: number,
  now: Book,
  later: number,
  take: (kind: ChangeKind, from: string | number, to: string | number) => void,
): void {
  for (const kind of CHANGES) {
    const from = FACTS[kind](before, earlier, now);
    const to = FACTS[kind](now, later, before);
    if (from !== to) take(kind, written(kind, from), written(kind, to));
  }
}

const written = (kind: ChangeKind, fact: string | number = ''): string | number =>
  kind !== 'benefit' && typeof fact === 'number' && fact > 1e7 ? isoOf(fact) : fact;
