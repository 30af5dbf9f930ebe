/** What a book's totals give cause to say, or to ask. */
import { isoOf, type Day } from '../../engine/dates';
import { Streams } from '../../engine/estimate/streams';
import type { Details } from '../../engine/problem';
import type { Product, Scenario } from '../../engine/scenario';
import { warning, type Question } from '../../files/detect/question';
import type { FileNotice } from '../../text/file-notices';
import type { Book, Shape } from '../book';
import { ACCEPTABLE, type Layout } from '../read/layout/layout';
import type { PolicyFile } from '../read/read-policies';
import type { RuleCounts } from '../read/rows/row-rules';
import { hasOneTable } from './policy-scenario';
import { Scheduler } from './scheduler';
import type { BookTotals } from './value-book';

/** Riders share a policy's id here and there. This share of repeats is likelier to be the same book twice. */
const MANY_REPEATS = 0.2;

export function noticesOfTotals(
  { book, notices }: PolicyFile,
  basis: Scenario,
  found: BookTotals,
  rules?: RuleCounts,
): FileNotice[] {
  const said = [...notices];
  if (basis.policy.secondLife && !book.secondLives)
    said.push({ code: 'second-life', age: basis.policy.secondLife.age });
  if (hasOneTable(basis)) said.push({ code: 'one-table' });
  if (found.countedNetLevel > 0) said.push({ code: 'counted-net-level', found: found.countedNetLevel });
  if (found.withoutPremium > 0) said.push({ code: 'premiums-assumed', found: found.withoutPremium });
  if (found.forfeiting.length > 0)
    said.push({ code: 'lapses-forfeit', products: found.forfeiting.toSorted().slice(0, 8).join(', ') });
  const hasOwnTable = basis.bestEstimate?.mortality ?? basis.bestEstimate?.mortalityBySex;
  const isLoaded = ({ mortality, mortalityBySex, bestEstimate }: Product): boolean =>
    ((mortality ?? mortalityBySex?.male)?.multiple ?? 1) !== 1 &&
    !bestEstimate?.mortality &&
    !bestEstimate?.mortalityBySex;
  if (hasOwnTable && [...book.products.values(), ...book.rules].some(isLoaded))
    said.push({ code: 'multiple-not-expected' });
  rules?.rows.forEach((rows, place) => rows === 0 && said.push({ code: 'idle-rule', number: place + 1 }));
  return said;
}

/** Currencies whose rows are discounted on one and the same curve or rate. */
function sharingACurve(book: Book, basis: Scenario): string[] {
  const { currency, currencies, shapes, shape, size } = book;
  if (!basis.bestEstimate || !currency || currencies.length < 2) return [];
  const scheduler = new Scheduler(book, basis);
  const discountOf = (each: Shape): Streams | undefined => (each.ended ? undefined : scheduler.familyOf(each).streams);
  const sets = new Map<Streams | undefined, Set<number>>();
  const ofShape = shapes.map(discountOf).map((key) => sets.get(key) ?? sets.set(key, new Set()).get(key));
  for (let row = 0; row < size; row++) if (currency[row] > 0) ofShape[shape[row]]?.add(currency[row] - 1);
  sets.delete(undefined);
  const shared = [...sets.values()].map((places) => [...places].map((place) => currencies[place]));
  // Two spellings of one currency have one rate of exchange.
  return (shared.find((list) => new Set(list.map(([, rate]) => rate)).size > 1) ?? []).map(([code]) => code);
}

export function doubtsOfTotals(
  { book, fileDates, notices, unread, listing: { layout } }: PolicyFile,
  basis: Scenario,
  date: Day,
  { afterTerm, leftOut }: Pick<BookTotals, 'afterTerm'> & { leftOut: BookTotals['refused'] },
): Question<Layout>[] {
  const { accepted = [] } = layout;
  const doubts: Question<Layout>[] = [];
  function raise(code: (typeof ACCEPTABLE)[number], details: Details): void {
    doubts.push({
      ...warning<Layout>(code, 'accepted', details, { accepted: [...accepted, code] }),
      open: !accepted.includes(code),
    });
  }
  const dates = { own: fileDates.map(isoOf).join(', '), date: isoOf(date) };
  if (fileDates.length === 1 && date < fileDates[0]) raise('earlier-date', dates);
  else if (fileDates.some((each) => each !== date)) raise('file-date', dates);
  for (const { heading, codes, gives } of unread.slice(0, 1))
    raise('unread-column', { heading, text: codes.slice(0, 3).join(', '), context: gives });
  const repeats = notices.find(({ code }) => code === 'repeated-ids');
  if (repeats && Number(repeats.found) >= MANY_REPEATS * book.size)
    raise('repeated-ids', { rows: Number(repeats.found), ids: String(repeats.ids) });
  const currencies = sharingACurve(book, basis);
  if (currencies.length > 0) raise('one-curve', { currencies: currencies.join(', ') });
  if (afterTerm.rows > 0)
    raise('after-term', { rows: afterTerm.rows, products: afterTerm.products.slice(0, 5).join(', ') });
  if (leftOut.rows > 0)
    raise('rows-set-aside', {
      rows: leftOut.rows,
      benefit: Math.round(leftOut.benefit),
      context: leftOut.benefit ? '' : 'unread',
    });
  return doubts;
}
