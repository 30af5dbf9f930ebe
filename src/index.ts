/** The package. Each function does the job of a command, through the same code. */

import { OpenBook, type WorkbookParts } from './book/open-book';
import type { Layout } from './book/read/layout/layout';
import { guessesIn, openRequested, savedText, workbookPartsOf } from './book/report/request';
import { reportTotals, type TotalsOptions, type TotalsReport } from './book/report/totals';
import { reportMovement, reportStudy, type MovementReport, type StudyReport } from './book/report/year-end';
import { parseDay } from './book/saved-valuation';
import { solveFor, type Goal, type Solved } from './engine/accounts/solve';
import { modelOf } from './engine/model';
import { attempt, attemptAsync, type Cause } from './engine/problem';
import { RateBook, type Combination } from './engine/rate-book';
import type { RateBookOptions } from './engine/rate-book-options';
import type { Recipe } from './engine/recipe/recipe';
import { valuationAt } from './engine/result';
import type { Scenario } from './engine/scenario';
import type { Valuation } from './engine/valuation';
import type { AskedQuestion, Asking } from './files/detect/asking';
import { blobSource } from './files/grid/byte-source';
import { reportRecipe, type MadeTable } from './files/made-table/report';
import { reportTables, type TableOptions, type TablesReport } from './files/mortality/read-tables';
import { readBlob } from './files/read-blob';
import { wordProblem, wordWithField } from './text/problems';

export { QuestionsError } from './files/detect/asking';
export type {
  AskedQuestion,
  Layout,
  MadeTable,
  RateBookOptions,
  Recipe,
  MovementReport,
  Scenario,
  StudyReport,
  TableOptions,
  TablesReport,
  TotalsReport,
  Valuation,
};

/** What is thrown for an input that cannot be used. */
export class InputError extends Error {
  override readonly name: string = 'InputError';
  /** The dotted path of the field at fault, such as `policy.term`. It is empty for a fault in a file. */
  readonly field: string;
  /** The kind of fault, and the numbers in the message. */
  readonly code: string;
  readonly details: Record<string, string | number>;

  constructor(cause: Cause) {
    super(wordWithField(cause, 'en'));
    this.field = cause.field;
    this.code = cause.code;
    this.details = cause.details;
  }
}

/** What `value` throws for a scenario that cannot be valued. */
export class ScenarioError extends InputError {
  override readonly name = 'ScenarioError';
}

/** Validates a scenario, and gives its premiums and its reserves under every method. `at` asks for durations between anniversaries. */
export const value = (scenario: Scenario, options?: { at?: number[] }): Valuation =>
  orScenarioError(() => valuationAt(modelOf(scenario), options?.at));

/** The value of one input at which one figure meets a target. */
export const solve = (scenario: Scenario, goal: Goal): Solved => orScenarioError(() => solveFor(scenario, goal));

/** Follows a recipe, from deaths and exposures or from another table. */
export function makeTable(recipe: Recipe): MadeTable {
  const outcome = attempt(() => reportRecipe(recipe));
  if (outcome.ok) return outcome.value;
  throw new InputError(outcome.cause);
}

export interface RateBookReport {
  columns: string[];
  /** By the names of the columns. */
  rows: Record<string, string | number | undefined>[];
  skipped: (Combination & { reason: string })[];
}

/** A policy at every issue age, sex, term and premium term. */
export const rateBook = (scenario: Scenario, options?: RateBookOptions): RateBookReport =>
  orScenarioError(() => {
    const book = new RateBook(scenario, options);
    const report: RateBookReport = { columns: [...book.keys, ...book.figures], rows: [], skipped: [] };
    for (const combination of book.combinations) {
      const outcome = book.rowsOf(combination);
      if (!outcome.ok) report.skipped.push({ ...combination, reason: wordProblem(outcome.cause, 'en') });
      else
        report.rows.push(
          ...outcome.value.map((row) => Object.fromEntries(report.columns.map((name, place) => [name, row[place]]))),
        );
    }
    return report;
  });

function orScenarioError<Result>(job: () => Result): Result {
  const outcome = attempt(job);
  if (outcome.ok) return outcome.value;
  throw new ScenarioError(outcome.cause);
}

async function orInputError<Result>(job: () => Promise<Result>): Promise<Result> {
  const outcome = await attemptAsync(job);
  if (outcome.ok) return outcome.value;
  throw new InputError(outcome.cause);
}

/** A file's content. A `Blob`, such as Node's `openAsBlob` gives, is read piece by piece. */
export type FileContent = Blob | Uint8Array | string;

const blobOf = (file: FileContent): Blob => (file instanceof Blob ? file : new Blob([file as BlobPart]));

/** The mortality tables in a file. */
export const readTables = (file: FileContent, options: TableOptions = {}): Promise<TablesReport> =>
  orInputError(async () => reportTables(await readBlob(blobOf(file)), options));

/** A list of policies, and what it is valued on. */
export interface Book {
  file: FileContent;
  /** The file's name, for the workbook and the saved valuation. */
  name?: string;
  /** A saved valuation, as `saveValuation` or its JSON file gives it. The next three override its parts. */
  valuation?: object;
  /** A scenario that may leave out its policy. */
  basis?: Partial<Omit<Scenario, 'policy'>> & { policy?: Partial<Scenario['policy']> };
  layout?: Layout;
  /** Such as 2025-12-31. */
  date?: string;
}

/** The audit workbook is written only when it is asked for. */
export interface WithWorkbook {
  workbook: () => Promise<Uint8Array>;
}

function open(
  { file, name = 'policies', layout = {}, date, ...request }: Book,
  { accept }: Asking,
): ReturnType<typeof openRequested> {
  const day = date === undefined ? undefined : parseDay(date, 'date');
  return openRequested({ ...blobSource(blobOf(file)), name }, { ...request, layouts: [layout], date: day, accept });
}

const workbookOf =
  (book: OpenBook, parts: WorkbookParts, { questions }: { questions: AskedQuestion[] }) =>
  (): Promise<Uint8Array> =>
    orInputError(async () => {
      const pieces: BlobPart[] = [];
      await book.writeWorkbook(book.valuing, { ...parts, guessed: guessesIn(questions) }, 'en', (piece) =>
        pieces.push(piece),
      );
      return new Uint8Array(await new Blob(pieces).arrayBuffer());
    });

/** A book's totals under every method. */
export const valueBook = (
  given: Book,
  options: TotalsOptions = {},
): Promise<TotalsReport & WithWorkbook & { saveValuation: () => Promise<object> }> =>
  orInputError(async () => {
    const requested = await open(given, options);
    const report = await reportTotals(requested, options);
    return {
      ...report,
      workbook: workbookOf(requested.book, workbookPartsOf(requested.saved, options), report),
      saveValuation: async () => JSON.parse(await savedText(requested, report.questions)) as object,
    };
  });

/** Why the reserve moved between two extracts. */
export const movementOf = (before: Book, now: Book, options: Asking = {}): Promise<MovementReport & WithWorkbook> =>
  orInputError(async () => {
    const earlier = await open(before, options);
    const later = await open(now, options);
    const report = await reportMovement(earlier, later, options);
    return {
      ...report,
      workbook: workbookOf(later.book, { ...workbookPartsOf(later.saved), earlier: earlier.book }, report),
    };
  });

/** Deaths and lapses against those expected. The study ends by default at the valuation date. */
export const studyOf = (
  given: Book,
  { from, to, ...options }: Asking & { from: string; to?: string; by?: string },
): Promise<StudyReport & WithWorkbook> =>
  orInputError(async () => {
    const period = { from: parseDay(from, 'from'), to: to === undefined ? undefined : parseDay(to, 'to') };
    const requested = await open(given, options);
    const report = await reportStudy(requested, period, options);
    return { ...report, workbook: workbookOf(requested.book, { ...workbookPartsOf(requested.saved), period }, report) };
  });
