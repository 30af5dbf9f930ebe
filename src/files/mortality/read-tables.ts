/** A file's mortality tables as plain data, which the command line prints and the package returns. */
import { pick as pickKeys } from 'es-toolkit';
import { Problem } from '../../engine/problem';
import type { Counts } from '../../engine/recipe/counts';
import type { Rates, Sex } from '../../engine/scenario';
import type { FileNotice } from '../../text/file-notices';
import { asked, checkStrictly, worded, type AskedQuestion, type Asking, type WordedNotice } from '../detect/asking';
import { noticed, openOnes, type Question } from '../detect/question';
import { onlySheet } from '../grid/pointing';
import { readGrid } from '../grid/read-grid';
import { columnName, columnsOf, folded, widthOf, type Separator, type Sheet } from '../grid/sheet';
import { findTablesIn } from '../kinds';
import { refuseFile } from '../refuse';
import { plainPick, withColumns, withRows, withSettings, type TableSettings } from './edit-pick';
import { doubtsOf, type Findings, type FoundTable } from './find-tables';
import type { TablePick } from './pick';
import { tableQuestions } from './questions';
import { readPick } from './read-pick';

/** Which tables are wanted, where their cells are, and how they are read. */
export interface TableOptions extends TableSettings, Asking {
  /** Only the tables whose label holds this, or that are on this sheet. */
  label?: string;
  sheet?: string;
  separator?: Separator;
  sex?: Sex;
  /** Columns by their letters, with `none` for no ages, and the first and last rows as a spreadsheet numbers them. */
  ageColumn?: string;
  rateColumn?: string;
  rows?: [first: number, last: number];
}

export interface TablesReport {
  /** The likeliest is first. */
  tables: { label: string; sex?: Sex; mortality: Rates; counts?: Counts; notices: WordedNotice[] }[];
  questions: AskedQuestion[];
}

/** Notices that doubt which cells were read, or as what. */
const DOUBTING = new Set<FileNotice['code']>([
  'guessed-ages',
  'cumulative',
  'years-lived',
  'suspect-title',
  'skipped-row',
  'skipped-column',
  'unlike-mortality',
  'zeros',
  'no-exposure',
  'ends-early',
  'no-ultimate',
]);

function withCells(pick: TablePick, sheet: Sheet, { ageColumn, rateColumn, rows }: TableOptions): TablePick {
  const size = { rows: sheet.rows.length, columns: widthOf(sheet) };
  function columnAt(name: string): number {
    const column = columnsOf(sheet).map(columnName).indexOf(name.toUpperCase());
    return column < 0 ? refuseFile('noSuchCells', size) : column;
  }
  const [part] = pick.source.parts;
  const ages = ageColumn === 'none' ? null : ageColumn === undefined ? part.ageColumn : columnAt(ageColumn);
  const moved = withColumns(pick, {
    ageColumn: ages,
    column: rateColumn === undefined ? part.column : columnAt(rateColumn),
  });
  if (!rows) return moved;
  const [first, last] = rows;
  if (first < 1 || last < first || last > size.rows) refuseFile('noSuchCells', size);
  return withRows(moved, first - 1, last - 1);
}

/** A label that is the very text comes first, and then one that has it as a whole word: MALE is not FEMALE. */
function labelled(tables: FoundTable[], text: string): FoundTable[] {
  const wordsOf = (label: string): string =>
    ` ${folded(label)
      .replace(/[^\p{L}\d]+/gu, ' ')
      .trim()} `;
  const tests = [
    (label: string) => folded(label) === folded(text),
    (label: string) => wordsOf(label).includes(wordsOf(text)),
    (label: string) => folded(label).includes(folded(text)),
  ];
  const found = tests.map((test) => tables.filter(({ label }) => test(label))).find(({ length }) => length > 0);
  return found ?? refuseFile('noSuchLabel', { text });
}

const isGiven = (value: unknown): boolean => value !== undefined;

const settingsIn = (options: TableOptions): TableSettings =>
  pickKeys(options, ['measure', 'per', 'mark', 'ageShift', 'oneYear', 'midpoints', 'select', 'exposureIs']);

/** The tables that the options point at, read as they say. */
function chosenTables({ sheets, tables, refusal }: Findings, options: TableOptions): FoundTable[] {
  const settings = settingsIn(options);
  const movesCells = [options.ageColumn, options.rateColumn, options.rows].some(isGiven);
  const rereads = movesCells || Object.values(settings).some(isGiven);
  if (refusal && !rereads) throw new Problem(refusal.cause.code, '', refusal.cause.details);
  const found = options.label === undefined ? tables : labelled(tables, options.label);
  if (!rereads) return found;

  const size = { height: sheets[0].rows.length, width: widthOf(sheets[0]) };
  const fallback = { label: '', family: '', doubts: [], pick: refusal?.pick ?? plainPick(0, size) };
  const starts = found.length === 0 ? [fallback] : found.slice(0, movesCells ? 1 : undefined);
  return starts.map((start) => {
    const pick = withSettings(withCells(start.pick, sheets[start.pick.source.sheet], options), settings);
    const [{ column }] = pick.source.parts;
    const isSame = start !== fallback && column === start.pick.source.parts[0].column;
    return { ...start, ...(!isSame && { label: columnName(column), sex: undefined }), pick, ...readPick(sheets, pick) };
  });
}

function questionsOf({ doubts, pick, notices }: FoundTable, settings: TableSettings): Question<unknown>[] {
  // Raw rates have outliers throughout. One alone is likelier to be mistyped.
  const hasSlip = notices.filter(({ code }) => code === 'outlier').length === 1;
  const warnings = notices
    .filter(({ code }) => DOUBTING.has(code) || (code === 'outlier' && hasSlip))
    .map((notice) => noticed(notice, '--table, --age-column, --rate-column, --rows or --measure'));
  return [...openOnes(tableQuestions(doubts, pick, settings)), ...warnings];
}

export async function reportTables(bytes: Uint8Array, options: TableOptions): Promise<TablesReport> {
  const sheets = onlySheet(await readGrid(bytes, undefined, options.separator), options.sheet);
  const tables = chosenTables(findTablesIn(sheets), options);
  const all = tables.flatMap((table) => questionsOf(table, settingsIn(options)));
  const distinct = new Map(all.map((question) => [JSON.stringify([question.code, question.details]), question]));
  const questions = asked([...distinct.values()], options);
  checkStrictly(tables.flatMap(doubtsOf), options);
  return {
    tables: tables.map(({ label, sex, rates, counts, notices }) => ({
      label,
      sex: options.sex ?? sex,
      mortality: rates,
      counts,
      notices: worded(notices),
    })),
    questions,
  };
}
