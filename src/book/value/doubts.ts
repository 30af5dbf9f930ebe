/** What a book's totals give cause to say, or to ask. */
import { isoOf, type Day } from '../../engine/dates';
import { Streams } from '../../engine/estimate/streams';
import type { Details } from '../../engine/problem';
import type { Product, Scenario } from '../../engine/scenario';
import type { Question } from '../../files/detect/question';
import type { FileNotice } from '../../text/file-notices';
import type { Book, Shape } from '../book';
import { doubtOf, fieldFor, type Layout } from '../read/layout/layout';
import type { PolicyFile } from '../read/read-policies';
import { ruleCounts } from '../read/rows/row-rules';
import { hasOneTable } from './policy-scenario';
import { Scheduler } from './scheduler';
import type { BookTotals } from './value-book';

export function noticesOfTotals({ book, notices }: PolicyFile, basis: Scenario, found: BookTotals): FileNotice[] {
  const said = [...notices];
  if (basis.policy.secondLife && !book.secondLives)
    said.push({ code: 'second-life', age: basis.policy.secondLife.age });
  if (hasOneTable(basis) && found.onOtherSex === 0) said.push({ code: 'one-table' });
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

/** Rows that may be in force, and are in no figure. */
export function doubtOfSetAside(layout: Layout, { rows, benefit }: BookTotals['refused']): Question<Layout>[] {
  const details = { rows, benefit: Math.round(benefit), context: benefit ? '' : 'unread' };
  return rows > 0 ? [doubtOf(layout, 'rows-set-aside', details, 'leave-them-out')] : [];
}

/** The doubts that hold on any basis. */
export function doubtsOfFile(
  { book, fileDates, repeats, unread, listing: { layout, rowsInCell } }: PolicyFile,
  date: Day,
): Question<Layout>[] {
  const doubts = rowsInCell ? [doubtOf(layout, 'rows-in-cell', { line: String(rowsInCell) })] : [];
  const dates = { own: fileDates.map(isoOf).join(', '), date: isoOf(date) };
  if (fileDates.length === 1 && date < fileDates[0]) doubts.push(doubtOf(layout, 'earlier-date', dates));
  else if (fileDates.some((each) => each !== date)) doubts.push(doubtOf(layout, 'file-date', dates));
  for (const { heading, codes, gives } of unread.slice(0, 1))
    doubts.push(doubtOf(layout, 'unread-column', { heading, text: codes.slice(0, 3).join(', '), context: gives }));
  if (repeats.count > 0)
    doubts.push(
      doubtOf(layout, 'repeated-ids', { rows: repeats.count, ids: repeats.examples.join(', ') }, 'count-each'),
    );

  const { rows } = ruleCounts(book);
  const idle = rows.flatMap((count, place) => (count === 0 ? place + 1 : []));
  if (idle.length === 0) return doubts;
  const doubt = doubtOf(layout, 'idle-rule', { numbers: idle.join(', ') }, 'keep-rules');
  const rules = layout.rules?.filter((_, place) => rows[place] > 0);
  return [...doubts, { ...doubt, answers: [...doubt.answers, { code: 'drop-rules', sets: { rules } }] }];
}

export function doubtsOfTotals(file: PolicyFile, basis: Scenario, date: Day, totals: BookTotals): Question<Layout>[] {
  const { layout } = file.listing;
  const { counts, benefitsOutside, pastTable, onOtherSex, afterTerm } = totals;
  const doubts = doubtsOfFile(file, date);

  // With no status, a policy that has matured is no contradiction. Nor is a later one, in a file of a later date.
  const hasStatus = fieldFor(layout, 'status') !== undefined || layout.sections;
  const outside = (status: keyof typeof benefitsOutside): Details => ({
    rows: counts[status],
    benefit: Math.round(benefitsOutside[status]),
  });
  if (hasStatus && counts.matured > 0) doubts.push(doubtOf(layout, 'active-matured', outside('matured'), 'no-reserve'));
  if (hasStatus && counts.notIssued > 0 && !(date < file.fileDates[0]))
    doubts.push(doubtOf(layout, 'active-not-issued', outside('notIssued'), 'no-reserve'));

  if (pastTable.rows > 0) {
    const details = {
      rows: pastTable.rows,
      age: pastTable.lastAge ?? 0,
      share: Number((pastTable.alive / pastTable.rows).toPrecision(3)),
    };
    doubts.push(doubtOf(layout, 'table-closed', details, 'close-table'));
  }
  if (onOtherSex > 0) doubts.push(doubtOf(layout, 'one-sex-table', { rows: onOtherSex }, 'both-sexes'));
  const currencies = sharingACurve(file.book, basis);
  if (currencies.length > 0) doubts.push(doubtOf(layout, 'one-curve', { currencies: currencies.join(', ') }));
  if (afterTerm.rows > 0)
    doubts.push(
      doubtOf(layout, 'after-term', { rows: afterTerm.rows, products: afterTerm.products.slice(0, 5).join(', ') }),
    );
  return doubts;
}
