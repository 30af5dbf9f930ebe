/** Holds the loaded book. The page gets totals, and a page of policies at a time. */
import { expose } from 'comlink';
import { type Stressed, type StressSizes } from '../../engine/estimate/stress';
import type { Day } from '../../engine/portfolio/dates';
import { policyAt } from '../../engine/portfolio/policy-scenario';
import type { BookOptions } from '../../engine/portfolio/value-book';
import { attempt, attemptAsync, type Outcome } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { csvFile, delimited, type Value } from '../../files/csv';
import type { ByteSource } from '../../files/portfolio/batches';
import { Portfolio, type PolicyRow, type Summary } from '../../files/portfolio/portfolio';
import { readPolicies, type PolicyOptions, type Setup } from '../../files/portfolio/read-policies';
import { rejectedRows, resultColumns } from '../../files/portfolio/results';
import { LISTED_ROWS } from '../../files/portfolio/set-aside';
import { stressesOf } from '../../files/portfolio/stresses';
import { refuseFile } from '../../files/refuse';
import type { Language } from '../../text/numbers';
import { REPORT_EVERY_MS, run, type OnProgress } from './progress';

export interface Loaded {
  setup: Setup;
  size: number;
}
export type Report = Summary & { firstRejected: ReturnType<Portfolio['firstRejected']>; mostDiffering: PolicyRow[] };

export interface Valuing {
  basis: Scenario;
  date: Day;
}

const ROWS_A_PIECE = 10_000;

let held: { name: string; setup: Setup; portfolio?: Portfolio } | undefined;
const book = (): Portfolio => held?.portfolio ?? refuseFile('noPolicies');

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

function* resultPieces({ basis, date }: Valuing): Generator<Value[][]> {
  const columns = resultColumns(book(), basis);
  let piece: Value[][] = [columns.map(([name]) => name)];
  for (const row of book().rows(basis, date)) {
    if (piece.push(columns.map(([, cell]) => cell(row))) < ROWS_A_PIECE) continue;
    yield piece;
    piece = [];
  }
  yield piece;
}

const stressedBy = (sizes: StressSizes, { basis, date }: Valuing, onProgress: OnProgress): Promise<Stressed[]> =>
  run(stressesOf(book(), basis, date, sizes), onProgress);

const work = {
  load: (
    { name, size }: { name: string; size: number },
    read: ByteSource['read'],
    options: PolicyOptions,
    onProgress: (share: number) => void,
  ): Promise<Outcome<Loaded>> =>
    attemptAsync(async () => {
      let reported = performance.now();
      function report(share: number): void {
        if (performance.now() - reported < REPORT_EVERY_MS) return;
        reported = performance.now();
        onProgress(share);
      }
      const { setup, file: policies } = await readPolicies({ size, read }, options, report);
      held = { name, setup, portfolio: policies && new Portfolio(policies) };
      return { setup, size: policies?.book.size ?? 0 };
    }),

  value: ({ basis, date }: Valuing, options: BookOptions, onProgress: OnProgress): Promise<Outcome<Report>> =>
    attemptAsync(async () => {
      const summary = await run(book().value(basis, date, options), onProgress);
      return {
        ...summary,
        firstRejected: book().firstRejected(summary, basis, LISTED_ROWS),
        mostDiffering: [...book().rows(basis, date, summary.differing)],
      };
    }),

  stresses: (valuing: Valuing, sizes: StressSizes, onProgress: OnProgress): Promise<Outcome<Stressed[]>> =>
    attemptAsync(() => stressedBy(sizes, valuing, onProgress)),

  rows: ({ basis, date }: Valuing, from: number, until: number): Outcome<PolicyRow[]> =>
    attempt(() => book().page(basis, date, from, until)),

  policy: (basis: Scenario, index: number): Outcome<Scenario> =>
    attempt(() => policyAt(book().file.book, index, basis)),

  find: (id: string): Outcome<number> => attempt(() => book().file.ids.indexOf(id)),

  results: (valuing: Valuing, language: Language, onProgress: OnProgress): Promise<Outcome<Blob>> =>
    attemptAsync(() => writeCsv(resultPieces(valuing), book().file.book.size, language, onProgress)),

  rejected: (basis: Scenario, summary: Summary, language: Language, onProgress: OnProgress): Promise<Outcome<Blob>> =>
    attemptAsync(() =>
      writeCsv(rejectedRows(book(), summary, basis, language), summary.rejected, language, onProgress),
    ),

  workbook: (
    { basis, date }: Valuing,
    { pinned, sizes, fingerprint }: { pinned?: Scenario; sizes?: StressSizes; fingerprint: string },
    language: Language,
    onProgress: OnProgress,
  ): Promise<Outcome<Blob>> =>
    attemptAsync(async () => {
      const { name, setup } = held ?? refuseFile('noPolicies');
      const portfolio = book();
      const summary = await run(portfolio.value(basis, date), onProgress);
      const before = pinned && { basis: pinned, summary: await run(portfolio.value(pinned, date), onProgress) };
      const stresses = sizes && basis.bestEstimate && (await stressedBy(sizes, { basis, date }, onProgress));

      const { writeBookWorkbook } = await import('../../files/workbook/book-workbook');
      return new Blob([
        writeBookWorkbook({ name, fingerprint, portfolio, setup, basis, date, summary, before, stresses }, language),
      ]);
    }),
};

export type PortfolioWork = typeof work;
expose(work);
