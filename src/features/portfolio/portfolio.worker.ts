/** Holds the loaded book. The page gets totals, and a page of policies at a time. */
import { expose } from 'comlink';
import type { Day } from '../../engine/portfolio/dates';
import { attempt, attemptAsync, type Cause, type Outcome } from '../../engine/problem';
import type { Scenario } from '../../engine/scenario';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import { csvFile, delimited, type Value } from '../../files/csv';
import { blobSource } from '../../files/portfolio/batches';
import { Portfolio, type PolicyRow, type Summary } from '../../files/portfolio/portfolio';
import { readLayout, readPolicies, type Layout, type PolicyOptions } from '../../files/portfolio/read-policies';
import { refuseFile } from '../../files/refuse';
import type { Language } from '../../text/numbers';
import { wordProblem } from '../../text/problems';

export type Loaded = Layout & { size: number; dated: boolean };
export type Report = Summary & { firstRejected: { line: number; cause: Cause }[] };
type OnProgress = (share: number) => void;

const LISTED_REJECTIONS = 1000;
const ROWS_A_PIECE = 10_000;

let held: Portfolio | undefined;
let writing = false;
const book = (): Portfolio => held ?? refuseFile('noPolicies');

/** Writes in pieces, and between them lets a request to stop come in. */
async function writeCsv<Row>(
  header: Value[],
  rows: Iterable<Row>,
  size: number,
  cellsOf: (row: Row) => Value[],
  language: Language,
  onProgress: OnProgress,
): Promise<Blob | undefined> {
  const pieces: Blob[] = [];
  let piece = [header];
  writing = true;
  for (const row of rows) {
    if (piece.push(cellsOf(row)) < ROWS_A_PIECE) continue;
    pieces.push(new Blob([delimited(piece, language)]));
    piece = [];
    onProgress((pieces.length * ROWS_A_PIECE) / size);
    await new Promise((resolve) => setTimeout(resolve));
    if (!writing) return undefined;
  }
  return csvFile(...pieces, delimited(piece, language));
}

const work = {
  layout: (file: Blob, options: PolicyOptions): Promise<Outcome<Layout>> =>
    attemptAsync(() => readLayout(blobSource(file), options)),

  load: (file: Blob, options: PolicyOptions, onProgress: OnProgress): Promise<Outcome<Loaded>> =>
    attemptAsync(async () => {
      held = new Portfolio(await readPolicies(blobSource(file), options, onProgress));
      const {
        header,
        mapping,
        book: { size, dated },
      } = held.file;
      return { header, mapping, size, dated };
    }),

  value: (basis: Scenario, date: Day, runOffOf: MethodId[]): Outcome<Report> =>
    attempt(() => {
      const summary = book().value(basis, date, runOffOf);
      const firstRejected: Report['firstRejected'] = [];
      for (const { line, cause } of summary.rejected > 0 ? book().rejected(basis) : [])
        if (firstRejected.push({ line, cause }) === LISTED_REJECTIONS) break;
      return { ...summary, firstRejected };
    }),

  rows: (basis: Scenario, date: Day, from: number, until: number): Outcome<PolicyRow[]> =>
    attempt(() => [...book().rows(basis, date, from, until)]),

  find: (id: string): Outcome<number> => attempt(() => book().file.ids.indexOf(id)),

  results: (
    basis: Scenario,
    date: Day,
    language: Language,
    onProgress: OnProgress,
  ): Promise<Outcome<Blob | undefined>> =>
    attemptAsync(() => {
      const header = [
        'line',
        'id',
        'plan',
        'sex',
        'age',
        'term',
        'premium_years',
        'benefit',
        'duration',
        'status',
        ...METHOD_IDS,
      ];
      const cellsOf = (row: PolicyRow): Value[] => [
        row.line,
        row.id,
        row.plan,
        row.sex,
        row.age,
        row.term,
        row.premiumYears,
        row.benefit,
        row.duration,
        row.status,
        ...row.reserves,
      ];
      return writeCsv(header, book().rows(basis, date), book().file.book.size, cellsOf, language, onProgress);
    }),

  rejected: (
    basis: Scenario,
    size: number,
    language: Language,
    onProgress: OnProgress,
  ): Promise<Outcome<Blob | undefined>> =>
    attemptAsync(() =>
      writeCsv(
        ['line', 'cause', ...book().file.header],
        book().rejected(basis),
        size,
        ({ line, cause, cells }) => [line, wordProblem(cause, language), ...cells],
        language,
        onProgress,
      ),
    ),

  stopWriting: (): Outcome<boolean> => attempt(() => (writing = false)),
};

export type PortfolioWork = typeof work;
expose(work);
