/** A book's totals as plain data, which the command line prints and the package returns. */
import { timingOf, type Timing } from '../../engine/basis';
import { USUAL_STRESSES, type Stressed } from '../../engine/estimate/stress';
import { asked, worded, type AskedQuestion, type Asking, type WordedNotice } from '../../files/detect/asking';
import { refuseFile } from '../../files/refuse';
import { wordProblem } from '../../text/problems';
import { OpenBook } from '../open-book';
import type { RuleCounts } from '../read/rows/row-rules';
import { reproduces, totalsOf } from '../saved-valuation';
import type { BookEstimate } from '../value/book-estimate';
import { converted, inOwnCurrency, type GroupTotal } from '../value/groups';
import type { Status } from '../value/schedule';
import type { ByMethod, Subtotal } from '../value/tally';
import { checkStrictReading, checkValuable, inLayout, openingQuestions, type Requested } from './questions';

export interface GroupFigures {
  inForce: number;
  count: number;
  benefit: number;
  totals: ByMethod;
  bestEstimate?: number;
  booked?: number;
}

export interface TotalsReport extends Record<Status, number> {
  /** Rows that were valued, and rows that were set aside. */
  policies: number;
  rejected: number;
  totals: ByMethod;
  claims: Timing['claims'];
  /** On a saved valuation's own file: whether every saved total is met to the cent. */
  reproduced?: boolean;
  count: number;
  benefit: number;
  negative: ByMethod;
  booked?: number;
  setAside?: { rows: number; benefit: number; booked: number };
  fellBack: ByMethod;
  rules?: RuleCounts;
  bestEstimate?: BookEstimate;
  stresses?: Stressed[];
  by?: (GroupFigures & { key: string; currencies: Record<string, GroupFigures> })[];
  rejections: { line: number; sheet?: string; message: string }[];
  notices: WordedNotice[];
  questions: AskedQuestion[];
}

export interface TotalsOptions extends Asking {
  /** Adds totals for each code under this heading. */
  by?: string;
  /** Adds the best estimate's stresses. */
  stresses?: boolean;
}

const LISTED_REJECTIONS = 100;

function groupsOf(totals: GroupTotal[], hasEstimate: boolean, hasBooked: boolean): TotalsReport['by'] {
  const figures = (total: Subtotal): GroupFigures => ({
    inForce: total.policies,
    count: total.count,
    benefit: total.benefit,
    totals: total.reserves,
    bestEstimate: hasEstimate ? total.bestEstimate : undefined,
    booked: hasBooked ? total.booked : undefined,
  });
  return converted(totals).map((total) => ({
    key: total.key,
    ...figures(total),
    currencies: Object.fromEntries(
      totals
        .filter(({ key, currency }) => key === total.key && currency)
        .map((own) => [own.currency, figures(inOwnCurrency(own))]),
    ),
  }));
}

/** Accepting a doubt changes no figure. */
function isOverridden({ opening }: OpenBook): boolean {
  const { basis, date, valuation, answers: { accepted, version, ...answers } = {} } = opening;
  return basis !== undefined || (date ?? valuation.date) !== valuation.date || Object.keys(answers).length > 0;
}

export async function reportTotals({ book, saved }: Requested, options: TotalsOptions): Promise<TotalsReport> {
  const opening = openingQuestions({ book, saved });
  checkValuable(opening, book, options);
  const { portfolio, valuing } = book;
  const { basis } = valuing;
  if (options.stresses && !basis.bestEstimate) refuseFile('stressesNeedEstimate');
  const summary = await book.totals(valuing);
  const found = totalsOf(summary);
  const reproduced = book.origin === 'own' && saved.totals ? reproduces(saved.totals, found) : undefined;
  if (reproduced === false && !isOverridden(book))
    refuseFile('notReproduced', { saved: JSON.stringify(saved.totals), found: JSON.stringify(found) });
  const questions = asked([...opening, ...summary.doubts.map(inLayout)], options);
  checkStrictReading(book, summary.rejected, options);
  const { total, leftOut, bestEstimate } = summary;
  const hasBooked = portfolio.file.book.booked !== undefined;
  const sizes = book.opening.valuation.stresses ?? USUAL_STRESSES;
  const groups = options.by === undefined ? undefined : await book.groups(valuing, options.by);
  return {
    policies: summary.policies,
    rejected: summary.rejected,
    totals: total.reserves,
    claims: timingOf(basis).claims,
    reproduced,
    ...summary.counts,
    count: total.count,
    benefit: total.benefit,
    negative: total.negative,
    booked: hasBooked ? total.booked + leftOut.booked : undefined,
    setAside: leftOut.rows > 0 ? leftOut : undefined,
    fellBack: summary.fellBack,
    rules: summary.rules,
    bestEstimate,
    stresses: options.stresses ? await book.stresses(valuing, sizes) : undefined,
    by: groups && groupsOf(groups, bestEstimate !== undefined, hasBooked),
    rejections: portfolio
      .firstRejected(summary, basis, LISTED_REJECTIONS)
      .map(({ cause, ...place }) => ({ ...place, message: wordProblem(cause, 'en') })),
    notices: worded(summary.notices),
    questions,
  };
}
