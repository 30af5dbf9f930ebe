/** Holds the open book away from the page's thread. The page gets totals, and a page of policies at a time. */

import { expose } from 'comlink';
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
import { attemptAsync, type Outcome } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import type { Value } from '../../files/cell-text';
import { csvFile, delimited } from '../../files/csv';
import { openOnes, type Question } from '../../files/detect/question';
import { blobSource } from '../../files/grid/byte-source';
import { refuseFile } from '../../files/refuse';
import type { Language } from '../../text/numbers';
import { REPORT_EVERY_MS, run, type OnProgress } from './progress';

export type Loaded = Pick<OpenBook, 'setup' | 'size' | 'origin' | 'date'>;
export type Report = Summary & { firstRejected: ReturnType<Portfolio['firstRejected']>; mostDiffering: PolicyRow[] };
export type EarlierFile = Earlier & { file: File };

let held: OpenBook | undefined;
const heldOrder = new Latest<number[]>();
const heldEarlier = new Latest<OpenBook>();

const book = (): OpenBook => held ?? refuseFile('noPolicies');
const loadedOf = ({ setup, size, origin, date }: OpenBook): Loaded => ({ setup, size, origin, date });
const telling =
  (onProgress: OnProgress): Runner =>
  (job) =>
    run(job, onProgress);

const earlierBook = ({ file, ...opening }: EarlierFile): Promise<OpenBook> =>
  heldEarlier.for([opening, file.size, file.lastModified], () =>
    OpenBook.open({ ...blobSource(file), name: file.name }, opening, { usualDate: book().setup.date }),
  );

/** The doubts about a book's totals. There is no telling them until it has been read on a date. */
const doubtsOf = async (open: OpenBook): Promise<Question<Layout>[] | undefined> =>
  open.date && isSettled(open.setup) ? (await open.totals(open.valuing)).doubts : undefined;

async function writeCsv(
  pieces: AsyncIterable<Value[][]> | Iterable<Value[][]>,
  size: number,
  language: Language,
  onProgress: OnProgress,
): Promise<Blob> {
  const parts: Blob[] = [];
  let done = 0;
  for await (const rows of pieces) {
    parts.push(new Blob([delimited(rows, language)]));
    if (!(await onProgress((done += rows.length) / size))) refuseFile('stopped');
  }
  return csvFile(...parts);
}

const queries = {
  async open(
    file: Omit<BookFile, 'read'>,
    read: BookFile['read'],
    opening: Opening,
    options: PageOptions,
    onProgress: (share: number) => void,
  ): Promise<Loaded> {
    let reported = performance.now();
    held = await OpenBook.open({ ...file, read }, opening, options, (share) => {
      if (performance.now() - reported < REPORT_EVERY_MS) return;
      reported = performance.now();
      onProgress(share);
    });
    // The rows are sorted while the page is drawing the set-up, or asking for the date.
    if (held.size > 0) setTimeout(() => book().portfolio.placedAt(book().setup.date));
    return loadedOf(held);
  },

  async value(valuing: Valuing, options: BookOptions, onProgress: OnProgress): Promise<Report> {
    const { portfolio } = book();
    const summary = await book().totals(valuing, options, telling(onProgress));
    return {
      ...summary,
      firstRejected: portfolio.firstRejected(summary, valuing.basis, LISTED_ROWS),
      mostDiffering: portfolio.rowsAt(valuing.basis, valuing.date, summary.differing),
    };
  },

  pinned: (pin: BookValuation & Valuing, onProgress: OnProgress) => book().pinned(pin, telling(onProgress)),
  stresses: (valuing: Valuing, sizes: StressSizes, onProgress: OnProgress) =>
    book().stresses(valuing, sizes, telling(onProgress)),
  groups: (valuing: Valuing, heading: string, onProgress: OnProgress) =>
    book().groups(valuing, heading, telling(onProgress)),
  study: (valuing: Valuing, period: StudyPeriod, heading: string | undefined, onProgress: OnProgress) =>
    book().study(valuing, period, heading, telling(onProgress)),

  async rows({ basis, date }: Valuing, from: number, until: number, order?: RowOrder) {
    const { portfolio } = book();
    if (!order) return [...portfolio.rows(basis, date, from, until)];
    const indexes = await heldOrder.for([basis, date, order], () => sortedIndexes(portfolio.rows(basis, date), order));
    return portfolio.rowsAt(basis, date, indexes.slice(from, until));
  },
  policy: (basis: Scenario, index: number) => policyAt(book().portfolio.file.book, index, basis),
  find: (id: string) => rowOfId(book().portfolio.file.ids, id),
  codes: async (heading: string) => (await book().column(heading)).codes,
  ruleCounts: () => ruleCounts(book().portfolio.file.book),

  results: (valuing: Valuing, language: Language, onProgress: OnProgress) =>
    writeCsv(resultRows(book().portfolio, valuing), book().size, language, onProgress),
  rejected: (basis: Scenario, summary: Summary, language: Language, onProgress: OnProgress) =>
    writeCsv(rejectedRows(book().portfolio, summary, basis, language), summary.rejected, language, onProgress),

  effects: (questions: Question<Layout>[], basis: Scenario, onProgress: OnProgress) =>
    effectsOf(book(), questions, basis, onProgress),

  async earlier(file: EarlierFile) {
    const earlier = await earlierBook(file);
    return { ...loadedOf(earlier), doubts: (await doubtsOf(earlier)) ?? [] };
  },
  movement: async (valuing: Valuing, earlier: EarlierFile, group: Group | undefined, onProgress: OnProgress) =>
    book().movement(valuing, await earlierBook(earlier), group, telling(onProgress)),
  movementOf: async (valuing: Valuing, earlier: EarlierFile, policy: Paired) =>
    (await book().comparison(valuing, await earlierBook(earlier))).movementOf(policy),

  async workbook(
    valuing: Valuing,
    parts: Omit<WorkbookParts, 'earlier'>,
    earlierFile: EarlierFile | undefined,
    language: Language,
    onProgress: OnProgress,
  ): Promise<Blob> {
    const opened = earlierFile && (await attemptAsync(() => earlierBook(earlierFile)));
    const doubts = opened?.ok ? await doubtsOf(opened.value) : undefined;
    const earlier = opened?.ok && doubts && openOnes(doubts).length === 0 ? opened.value : undefined;
    const pieces: BlobPart[] = [];
    await book().writeWorkbook(
      valuing,
      { ...parts, earlier },
      language,
      (piece) => pieces.push(piece),
      telling(onProgress),
    );
    return new Blob(pieces);
  },
};

/** Each query gives a refusal as data, since an error loses its code on the way to the page. */
export type PortfolioWork = {
  [Name in keyof typeof queries]: (
    ...given: Parameters<(typeof queries)[Name]>
  ) => Promise<Outcome<Awaited<ReturnType<(typeof queries)[Name]>>>>;
};

expose(
  Object.fromEntries(
    Object.entries<(...given: never[]) => unknown>(queries).map(([name, query]) => [
      name,
      (...given: never[]) => attemptAsync(async () => query(...given)),
    ]),
  ),
);
