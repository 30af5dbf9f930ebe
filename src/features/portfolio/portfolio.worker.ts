/** Holds the open book away from the page's thread. The page gets totals, and a page of policies at a time. */

import { effectsOf } from '../../book/effects';
import { Latest } from '../../book/latest';
import { OpenBook, type BookFile, type PageOptions, type Runner, type WorkbookParts } from '../../book/open-book';
import type { Layout } from '../../book/read/layout/layout';
import { isSettled } from '../../book/read/read-policies';
import { rowOfId } from '../../book/read/rows/ids';
import { ruleCounts } from '../../book/read/rows/row-rules';
import { LISTED_ROWS } from '../../book/read/rows/set-aside';
import type { BookValuation, Earlier, Opening, StudyPeriod, Valuing } from '../../book/valuation';
import { policyAt } from '../../book/value/policy-scenario';
import { Portfolio, type PolicyRow, type Summary } from '../../book/value/portfolio';
import { rejectedRows, resultRows } from '../../book/value/results';
import { sortedIndexes, type RowOrder } from '../../book/value/row-order';
import type { BookOptions } from '../../book/value/value-book';
import type { Group, Paired } from '../../book/year-end/movement';
import type { StressSizes } from '../../engine/estimate/stress';
import { attemptAsync } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import type { Value } from '../../files/cell-text';
import { csvFile, delimited } from '../../files/csv';
import { openOnes, type Question } from '../../files/detect/question';
import { blobSource } from '../../files/grid/byte-source';
import { refuseFile } from '../../files/refuse';
import type { Language } from '../../text/numbers';
import { serve } from '../../ui/serve';
import { inSlices, pause, type Watch } from '../../ui/slices';

export type Loaded = Pick<OpenBook, 'setup' | 'size' | 'origin' | 'date'>;
export type Report = Summary & { firstRejected: ReturnType<Portfolio['firstRejected']>; mostDiffering: PolicyRow[] };
export type EarlierFile = Earlier & { file: File };

let held: OpenBook | undefined;
const latest = new Latest();

const book = (): OpenBook => held ?? refuseFile('noPolicies');
const loadedOf = ({ setup, size, origin, date }: OpenBook): Loaded => ({ setup, size, origin, date });

const earlierBook = ({ file, ...opening }: EarlierFile): Promise<OpenBook> =>
  latest.of('earlier', [opening, file.size, file.lastModified], () =>
    OpenBook.open({ ...blobSource(file), name: file.name }, opening, { usualDate: book().setup.date }),
  );

/** The doubts about a book's totals. There is no telling them until it has been read on a date. */
const doubtsOf = async (open: OpenBook): Promise<Question<Layout>[] | undefined> =>
  open.date && isSettled(open.setup) ? (await open.totals(open.valuing)).doubts : undefined;

async function writeCsv(
  pieces: AsyncIterable<Value[][]> | Iterable<Value[][]>,
  size: number,
  language: Language,
  watch: Watch,
): Promise<Blob> {
  const parts: Blob[] = [];
  let done = 0;
  for await (const rows of pieces) {
    parts.push(new Blob([delimited(rows, language)]));
    await pause(watch, (done += rows.length) / size);
  }
  return csvFile(...parts);
}

const queriesFor = (watch: Watch, run: Runner = (job) => inSlices(job, watch)) => ({
  async open(file: Omit<BookFile, 'read'>, read: BookFile['read'], opening: Opening, options: PageOptions) {
    held = await OpenBook.open({ ...file, read }, opening, options, watch.onProgress);
    // The rows are sorted while the page is drawing the set-up, or asking for the date.
    if (held.size > 0) setTimeout(() => book().portfolio.placedAt(book().setup.date));
    return loadedOf(held);
  },
  async value(valuing: Valuing, options: BookOptions): Promise<Report> {
    const { portfolio } = book();
    const summary = await book().totals(valuing, options, run);
    return {
      ...summary,
      firstRejected: portfolio.firstRejected(summary, valuing.basis, LISTED_ROWS),
      mostDiffering: [...portfolio.rowsAt(valuing.basis, valuing.date, summary.differing)],
    };
  },
  pinned: (pin: BookValuation & Valuing) => book().pinned(pin, run),
  stresses: (valuing: Valuing, sizes: StressSizes) => book().stresses(valuing, sizes, run),
  groups: (valuing: Valuing, heading: string) => book().groups(valuing, heading, run),
  study: (valuing: Valuing, period: StudyPeriod, heading?: string) => book().study(valuing, period, heading, run),
  async rows({ basis, date }: Valuing, from: number, until: number, order?: RowOrder) {
    const { portfolio } = book();
    if (!order) return [...portfolio.rows(basis, date, from, until)];
    const indexes = await latest.of('order', [basis, date, order], () =>
      sortedIndexes(portfolio.rows(basis, date), order),
    );
    return [...portfolio.rowsAt(basis, date, indexes.slice(from, until))];
  },
  policy: (basis: Scenario, index: number) => policyAt(book().portfolio.file.book, index, basis),
  find: (id: string) => rowOfId(book().portfolio.file.ids, id),
  codes: async (heading: string) => (await book().column(heading)).codes,
  ruleCounts: () => ruleCounts(book().portfolio.file.book),
  results: (valuing: Valuing, language: Language) =>
    writeCsv(resultRows(book().portfolio, valuing), book().size, language, watch),
  rejected: (basis: Scenario, summary: Summary, language: Language) =>
    writeCsv(rejectedRows(book().portfolio, summary, basis, language), summary.rejected, language, watch),
  effects: (questions: Question<Layout>[], basis: Scenario) =>
    effectsOf(book(), questions, basis, (share) => pause(watch, share)),
  async earlier(file: EarlierFile) {
    const earlier = await earlierBook(file);
    return { ...loadedOf(earlier), doubts: (await doubtsOf(earlier)) ?? [] };
  },
  movement: async (valuing: Valuing, earlier: EarlierFile, group?: Group) =>
    book().movement(valuing, await earlierBook(earlier), group, run),
  movementOf: async (valuing: Valuing, earlier: EarlierFile, policy: Paired) =>
    (await book().comparison(valuing, await earlierBook(earlier))).movementOf(policy),
  async workbook(valuing: Valuing, parts: Omit<WorkbookParts, 'earlier'>, language: Language, file?: EarlierFile) {
    const opened = file && (await attemptAsync(() => earlierBook(file)));
    const doubts = opened?.ok ? await doubtsOf(opened.value) : undefined;
    const earlier = opened?.ok && doubts && openOnes(doubts).length === 0 ? opened.value : undefined;
    const pieces: BlobPart[] = [];
    await book().writeWorkbook(valuing, { ...parts, earlier }, language, (piece) => pieces.push(piece), run);
    return new Blob(pieces);
  },
});

export type PortfolioWork = ReturnType<typeof queriesFor>;
serve(queriesFor);
