/** A file that is put in the wrong place is told what it is, so that the page can send it to the right one. */
import { attempt, Problem } from '../engine/problem';
import { readCurves, type CurveSettings, type FoundCurve } from './curve/read-curves';
import { findTerms } from './curve/terms';
import { listsPolicies } from './detect/list-top';
import { mentions } from './detect/words';
import { visibleFirst, type Sheet } from './grid/sheet';
import { readHistory, type HistoryOptions, type ReadHistory } from './history/read-history';
import { findTables, tablesIn, type Findings } from './mortality/find-tables';
import { refuseFile } from './refuse';

const passes = (test: () => boolean): boolean => {
  const outcome = attempt(test);
  return outcome.ok && outcome.value;
};

const KINDS = {
  isPolicies: (sheets: Sheet[]) => sheets.some(listsPolicies),
  isCurve: (sheets: Sheet[]) =>
    passes(
      () => findTerms(sheets).some(({ named, terms }) => named && terms.length > 2) && readCurves(sheets).length > 0,
    ),
  isTable: (sheets: Sheet[]) =>
    passes(() =>
      tablesIn(sheets).some(
        ({ rates, notices }) =>
          rates.q.length >= 30 &&
          !notices.some(({ code }) => ['unlike-mortality', 'no-ages', 'guessed-ages'].includes(code)),
      ),
    ),
  isHistory: (sheets: Sheet[]) =>
    passes(() => {
      // Any list has dates and numbers, so among several columns one must be named as a rate.
      const { points, columns } = readHistory(sheets);
      return (
        points.length >= 4 &&
        (columns.length === 1 || mentions(columns[0].label, 'rate', 'interest', 'yield', 'percent'))
      );
    }),
};

export type Kind = keyof typeof KINDS;

/** A small part of a large sheet tells its kind. */
const cornerOf = (sheet: Sheet): Sheet => ({
  ...sheet,
  rows: sheet.rows.slice(0, 2000).map((row) => row.slice(0, 200)),
});

const cornersOf = (sheets: Sheet[]): Sheet[] => sheets.slice(0, 20).map(cornerOf);

/** Refuses the file if it is plainly of another kind than the one wanted. */
export function refuseOtherKind(sheets: Sheet[], wanted?: Kind): void {
  const tops = cornersOf(sheets);
  const kind = (Object.keys(KINDS) as Kind[]).find((each) => each !== wanted && KINDS[each](tops));
  if (kind) refuseFile(kind);
}

/** Runs a reader. If that refuses the file, and it is of another kind, that is the better thing to say. */
export function readAs<Result>(wanted: Kind | undefined, sheets: Sheet[], read: () => Result): Result {
  const outcome = attempt(read);
  if (outcome.ok) return outcome.value;
  refuseOtherKind(sheets, wanted);
  throw new Problem(outcome.cause.code, outcome.cause.field, outcome.cause.details);
}

/** A list of policies has a column of terms too, and a table's ages can pass for terms, so both are looked for first. */
export function readCurveFile(sheets: Sheet[], settings: CurveSettings): FoundCurve[] {
  if (settings.pointing) return readCurves(sheets, settings);
  if (KINDS.isPolicies(sheets)) refuseFile('isPolicies');
  const tops = cornersOf(sheets);
  if (!findTerms(tops).some(({ named }) => named) && KINDS.isTable(tops)) refuseFile('isTable');
  return readAs('isCurve', sheets, () => readCurves(sheets, settings));
}

/** As `findTables`, but a file of another kind is refused as that, as is one whose best "table" is unlike mortality. */
export function findTablesIn(sheets: Sheet[]): Findings {
  const findings = findTables(sheets);
  const isSound = findings.tables.some(
    ({ notices }) => !notices.some(({ code }) => code === 'unlike-mortality' || code === 'no-ages'),
  );
  const other = isSound ? undefined : attempt(() => refuseOtherKind(sheets, 'isTable'));
  return other && !other.ok ? { ...findings, tables: [], refusal: { cause: other.cause } } : findings;
}

/** Policies have dates too, and a curve's terms can pass for years, so both are looked for first. */
export function readHistoryFile(sheets: Sheet[], options: HistoryOptions): ReadHistory & { alsoCurve: boolean } {
  if (options.pointing) return { ...readHistory(sheets, options), alsoCurve: false };
  if (sheets.every((sheet) => sheet.hidden || listsPolicies(sheet))) refuseFile('isPolicies');
  const read = readAs('isHistory', sheets, () => visibleFirst(sheets, (some) => readHistory(some, options)));
  const alsoCurve = KINDS.isCurve(sheets.map(cornerOf));
  if (alsoCurve && (read.undated || read.points.length < 4)) refuseFile('isCurve');
  if (read.questions.some(({ open }) => open) && KINDS.isTable(cornersOf(sheets))) refuseFile('isTable');
  return { ...read, alsoCurve };
}
