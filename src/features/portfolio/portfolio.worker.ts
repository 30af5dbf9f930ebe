/** Holds the loaded book. The page gets totals, and a page of policies at a time. */
import { expose } from 'comlink';
import { sha256Of } from '../../book/fingerprint';
import { readPolicies, type PolicyOptions, type Setup } from '../../book/read/read-policies';
import { ruleCounts, type RuleCounts } from '../../book/read/rows/row-rules';
import { LISTED_ROWS } from '../../book/read/rows/set-aside';
import type { Valuing } from '../../book/valuation';
import { totalsByGroup, type CodedColumn, type GroupTotal } from '../../book/value/groups';
import { policyAt } from '../../book/value/policy-scenario';
import { Portfolio, type PolicyRow, type Summary } from '../../book/value/portfolio';
import { rejectedRows, resultColumns } from '../../book/value/results';
import { stressesOf } from '../../book/value/stresses';
import type { BookOptions } from '../../book/value/value-book';
import type { Earlier, ReadEarlier } from '../../book/year-end/earlier';
import type { Period } from '../../book/year-end/exposure';
import type { Movement, Paired } from '../../book/year-end/movement';
import { studyOf, type Studied } from '../../book/year-end/study';
import type { Stressed, StressSizes } from '../../engine/estimate/stress';
import { attempt, attemptAsync, type Outcome } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { csvFile, delimited, type Value } from '../../files/csv';
import { blobSource, type ByteSource } from '../../files/grid/batches';
import { refuseFile } from '../../files/refuse';
import type { ValuationInputs } from '../../state/valuation';
import type { Language } from '../../text/numbers';
import { heldBook, heldColumn, heldComparison, heldEarlier, heldFile, hold } from './held';
import { REPORT_EVERY_MS, run, type OnProgress } from './progress';

export interface Loaded {
  setup: Setup;
  size: number;
}
export type Report = Summary & { firstRejected: ReturnType<Portfolio['firstRejected']>; mostDiffering: PolicyRow[] };

const ROWS_A_PIECE = 10_000;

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
  const columns = resultColumns(heldBook(), basis);
  let piece: Value[][] = [columns.map(([name]) => name)];
  for (const row of heldBook().rows(basis, date)) {
    if (piece.push(columns.map(([, cell]) => cell(row))) < ROWS_A_PIECE) continue;
    yield piece;
    piece = [];
  }
  yield piece;
}

const stressedBy = (sizes: StressSizes, { basis, date }: Valuing, onProgress: OnProgress): Promise<Stressed[]> =>
  run(stressesOf(heldBook(), basis, date, sizes), onProgress);

const groupedBy = async (heading: string, { basis, date }: Valuing, onProgress: OnProgress): Promise<GroupTotal[]> =>
  run(totalsByGroup(heldBook().placedAt(date), basis, await heldColumn(heading)), onProgress);

const studied = async (
  valuing: Valuing,
  period: Period,
  heading: string | undefined,
  onProgress: OnProgress,
): Promise<Studied> =>
  run(
    studyOf({ portfolio: heldBook(), ...valuing }, period, heading ? await heldColumn(heading) : undefined),
    onProgress,
  );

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
      const portfolio = policies && new Portfolio(policies);
      hold({ name, setup, portfolio });
      // The rows are sorted while the page is drawing the set-up, or asking for the date.
      setTimeout(() => portfolio?.placedAt(setup.date));
      return { setup, size: policies?.book.size ?? 0 };
    }),

  value: ({ basis, date }: Valuing, options: BookOptions, onProgress: OnProgress): Promise<Outcome<Report>> =>
    attemptAsync(async () => {
      const summary = await run(heldBook().value(basis, date, options), onProgress);
      return {
        ...summary,
        firstRejected: heldBook().firstRejected(summary, basis, LISTED_ROWS),
        mostDiffering: [...heldBook().rows(basis, date, summary.differing)],
      };
    }),

  stresses: (valuing: Valuing, sizes: StressSizes, onProgress: OnProgress): Promise<Outcome<Stressed[]>> =>
    attemptAsync(() => stressedBy(sizes, valuing, onProgress)),

  rows: ({ basis, date }: Valuing, from: number, until: number): Outcome<PolicyRow[]> =>
    attempt(() => heldBook().page(basis, date, from, until)),

  policy: (basis: Scenario, index: number): Outcome<Scenario> =>
    attempt(() => policyAt(heldBook().file.book, index, basis)),

  find: (id: string): Outcome<number> => attempt(() => heldBook().file.ids.indexOf(id)),

  results: (valuing: Valuing, language: Language, onProgress: OnProgress): Promise<Outcome<Blob>> =>
    attemptAsync(() => writeCsv(resultPieces(valuing), heldBook().file.book.size, language, onProgress)),

  rejected: (basis: Scenario, summary: Summary, language: Language, onProgress: OnProgress): Promise<Outcome<Blob>> =>
    attemptAsync(() =>
      writeCsv(rejectedRows(heldBook(), summary, basis, language), summary.rejected, language, onProgress),
    ),

  codes: (heading: string): Promise<Outcome<CodedColumn['codes']>> =>
    attemptAsync(async () => (await heldColumn(heading)).codes),

  ruleCounts: (): Outcome<RuleCounts> => attempt(() => ruleCounts(heldBook().file.book)),

  groups: (valuing: Valuing, heading: string, onProgress: OnProgress): Promise<Outcome<GroupTotal[]>> =>
    attemptAsync(() => groupedBy(heading, valuing, onProgress)),

  earlier: (earlier: Earlier): Promise<Outcome<Omit<ReadEarlier, 'portfolio'>>> =>
    attemptAsync(async () => {
      const { portfolio, ...read } = await heldEarlier(earlier);
      return read;
    }),

  movement: (
    valuing: Valuing,
    earlier: Earlier,
    group: { heading: string; code: string } | undefined,
    onProgress: OnProgress,
  ): Promise<Outcome<Movement>> =>
    attemptAsync(async () => {
      const comparison = await heldComparison(valuing, earlier);
      return run(comparison.movement(group && (await comparison.inGroup(group))), onProgress);
    }),

  movementOf: (valuing: Valuing, earlier: Earlier, policy: Paired): Promise<Outcome<number[]>> =>
    attemptAsync(async () => (await heldComparison(valuing, earlier)).movementOf(policy)),

  study: (
    valuing: Valuing,
    period: Period,
    heading: string | undefined,
    onProgress: OnProgress,
  ): Promise<Outcome<Studied>> => attemptAsync(() => studied(valuing, period, heading, onProgress)),

  /** It holds a movement and a study where those have been set up, and give figures. */
  workbook: (
    valuing: Valuing,
    { pinned, stresses: sizes, picked, groupBy, earlier, period }: ValuationInputs,
    fingerprint: string,
    language: Language,
    onProgress: OnProgress,
  ): Promise<Outcome<Blob>> =>
    attemptAsync(async () => {
      const [{ name, setup }, portfolio, { basis, date }] = [heldFile(), heldBook(), valuing];
      const summary = await run(portfolio.value(basis, date), onProgress);
      const before = pinned && { basis: pinned, summary: await run(portfolio.value(pinned, date), onProgress) };
      const stresses = sizes && basis.bestEstimate && (await stressedBy(sizes, valuing, onProgress));
      const grouped =
        groupBy && setup.headings.includes(groupBy)
          ? { heading: groupBy, totals: await groupedBy(groupBy, valuing, onProgress) }
          : undefined;
      const study =
        period && (await attemptAsync(() => studied(valuing, { to: date, ...period }, undefined, onProgress)));
      const compared = earlier && (await attemptAsync(() => heldComparison(valuing, earlier)));
      const moved =
        compared?.ok && earlier?.file
          ? {
              comparison: compared.value,
              movement: await run(compared.value.movement(), onProgress),
              earlier: { name: earlier.file.name, sha256: await sha256Of(blobSource(earlier.file)) },
            }
          : undefined;
      const { writeAudit } = await import('../../book/audit/write-audit');
      const valued = {
        name,
        fingerprint,
        portfolio,
        setup,
        basis,
        date,
        summary,
        before,
        stresses,
        grouped,
        picked,
        moved,
        study: study?.ok ? study.value : undefined,
      };
      const pieces: BlobPart[] = [];
      await run(
        writeAudit(valued, language, (piece) => pieces.push(piece)),
        onProgress,
      );
      return new Blob(pieces);
    }),
};

export type PortfolioWork = typeof work;
expose(work);
