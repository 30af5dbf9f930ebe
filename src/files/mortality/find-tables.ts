/** Sheets → every mortality table in them, likeliest first. */
import { attempt, Problem, type Cause } from '../../engine/problem';
import type { FileNotice } from '../../text/file-notices';
import { listsPolicies } from '../detect/list-top';
import { sexIn } from '../detect/sexes';
import { commonMark, placeOf, turn, widthOf, type Sheet } from '../grid/sheet';
import { checkWidth, refuseFile } from '../refuse';
import { guessSeries, type Guess } from './guess';
import { kindOf, namesLooseRate, namesNoMortality } from './headings';
import { labelsOf, type Label } from './labels';
import type { Doubt, TablePick } from './pick';
import { unprinted } from './printed';
import { readPick, type Reading } from './read-pick';
import { joinSelectTables } from './select';
import { findSeries } from './series';
import { withSelectYearNamed } from './soa';

export type FoundTable = Label & Reading & { pick: TablePick; doubts: Doubt[] };

export interface Findings {
  /** The file's sheets, then any that were turned on their side. Picks refer to these. */
  sheets: Sheet[];
  tables: FoundTable[];
  /** Why there are no tables, with the pick at fault if there is one. */
  refusal?: { cause: Cause; pick?: TablePick };
}

/** Notices that mean a person should look before the table is used. */
const HARMLESS = new Set<FileNotice['code']>(['not-closed', 'starts-later', 'not-offered']);
export const doubtsOf = ({ notices }: Reading): FileNotice[] => notices.filter(({ code }) => !HARMLESS.has(code));
export const isClear = (table: FoundTable): boolean => table.doubts.length === 0 && doubtsOf(table).length === 0;

function guessesOn(sheet: Sheet, index: number): Guess[] {
  const series = listsPolicies(sheet) ? [] : findSeries(sheet, index);
  const mark = commonMark(
    series
      .slice(0, 50)
      .flatMap(({ source: { parts } }) => parts[0].rows.slice(0, 50).map((row) => sheet.rows[row][parts[0].column])),
  );
  return series.map((each) => guessSeries(sheet, each, mark));
}

const hasProbability = ({ block }: Guess['series']): boolean =>
  [...block.headings.values()].some((words) => kindOf(words) === 'q' && !words.some(namesLooseRate));

/** Lower is better. A life table's lx or px is the same table as its qx; capital Lx beside lx is years lived. */
function rank({ pick, named, mortal, series }: Guess): number {
  if (!named && !mortal) return 9;
  const capital = series.words.some((word) => /(?<![A-Za-z])n?L ?\(?[xX]/.test(word)) ? 0.5 : 0;
  if (pick.measure === 'q')
    return named || pick.per === 1 ? 0.5 * Number(series.words.some(namesLooseRate) && hasProbability(series)) : 4;
  return (pick.measure === 'p' ? 1 : 2 + capital) + (named ? 0 : 4);
}

/** Keeps the best-ranked series of each block and sex. */
function bestOf(guesses: Guess[]): Guess[] {
  const best = new Map<unknown, Record<string, number>>();
  const sexOf = ({ series }: Guess): string => series.words.map(sexIn).findLast(Boolean) ?? 'any';
  for (const guess of guesses) {
    const ranks = best.get(guess.series.block) ?? {};
    best.set(guess.series.block, ranks);
    for (const key of [sexOf(guess), 'all']) ranks[key] = Math.min(ranks[key] ?? 9, rank(guess));
  }
  const anyGood = guesses.some((guess) => rank(guess) < 9);
  const seen = new Set<string>();
  return guesses.filter((guess) => {
    const sex = sexOf(guess);
    if (
      rank(guess) !== best.get(guess.series.block)?.[sex === 'any' ? 'all' : sex] ||
      (rank(guess) === 9 && anyGood && sex === 'any')
    )
      return false;
    // In capitals throughout, lx and Lx have the same heading. The first is the survivors.
    const [{ ageColumn, rows }] = guess.pick.source.parts;
    const key = JSON.stringify([guess.pick.source.sheet, ageColumn, rows[0], guess.series.words]).toLowerCase();
    const repeated = guess.pick.measure === 'l' && guess.named && seen.has(key);
    seen.add(key);
    return !repeated;
  });
}

function refusalFor(sheets: Sheet[], guesses: Guess[]): Findings['refusal'] {
  const telling = ['monthlyRates', 'severalYears', 'centralRates', 'notMortality'];
  const byAge = guesses.filter(
    ({ pick, refusal }) => pick.source.parts[0].ageColumn !== null || refusal !== 'notMortality',
  );
  const guess = telling.map((code) => byAge.find(({ refusal }) => refusal === code)).find(Boolean);
  if (!guess?.refusal) return { cause: { code: 'noTable', field: '', details: {} }, pick: guesses[0]?.pick };
  const { series, pick } = guess;
  const [{ rows, column }] = pick.source.parts;
  const label = (
    series.block.about.get('table name') ??
    (series.words.join(' ') || series.block.titles.join(' '))
  ).slice(0, 80);
  return {
    cause: {
      code: guess.refusal,
      field: '',
      details: { ...placeOf(sheets[pick.source.sheet], rows[0], column), label },
    },
    pick,
  };
}

const yearIn = ({ label }: FoundTable): number =>
  Math.max(0, ...(label.match(/(?<![\p{L}\d])(?:1[7-9]|20)\d\d(?!\d)/gu) ?? []).map(Number));
const isUnlike = ({ notices }: FoundTable): number => Number(notices.some(({ code }) => code === 'unlike-mortality'));

const MOST_NAMED = 8;
/** A sheet with fewer rows of figures is a cover or a list of notes. */
const FEWEST_ROWS = 10;

/** Names each sheet, block or series of figures that gives no table. A life table's other columns are no loss. */
function notOffered(sheets: Sheet[], all: Guess[], offered: Guess[]): FileNotice[] {
  const blocks = new Set(offered.map(({ series }) => series.block));
  const isLost = ({ series, refusal }: Guess): boolean =>
    series.source.parts[0].rows.length >= FEWEST_ROWS &&
    refusal !== undefined &&
    (!blocks.has(series.block) || series.words.some((word) => namesNoMortality(word)));
  const ofSeries = all.filter(isLost).map(({ series: { source, words, block }, refusal }): FileNotice => {
    const label = [sheets[source.sheet].name, words.at(-1) ?? block.titles.at(-1)].filter(Boolean).join(': ');
    return { code: 'not-offered', label: label.slice(0, 80), context: refusal ?? '' };
  });
  const seen = new Set(all.map(({ pick }) => sheets[pick.source.sheet].name));
  const ofSheets = sheets
    .filter(({ name, rows }) => !seen.has(name) && rows.length >= FEWEST_ROWS)
    .filter(({ rows }) => rows.filter((row) => row.some((cell) => typeof cell === 'number')).length >= FEWEST_ROWS)
    .map(({ name }): FileNotice => ({ code: 'not-offered', label: name }));
  return [...new Map([...ofSeries, ...ofSheets].map((notice) => [notice.label, notice])).values()].slice(0, MOST_NAMED);
}

function search(sheets: Sheet[], from: number): Omit<Findings, 'sheets'> {
  const outcomes = sheets.slice(from).map((sheet, index) => attempt(() => guessesOn(sheet, from + index)));
  const all = joinSelectTables(
    sheets,
    outcomes.flatMap((outcome) => (outcome.ok ? outcome.value : [])),
  );
  const guesses = bestOf(all.filter(({ refusal }) => !refusal));
  const labels = labelsOf(sheets, guesses);

  const tables: FoundTable[] = [];
  const broken: { cause: Cause; pick: TablePick; label: string }[] = [];
  guesses.forEach(({ pick, notices, doubts }, index) => {
    const read = attempt(() => readPick(sheets, pick));
    if (read.ok)
      tables.push({
        ...labels[index],
        pick,
        doubts,
        ...read.value,
        notices: [...notices, ...read.value.notices],
      });
    else if (read.cause.code !== 'noTable') broken.push({ cause: read.cause, pick, label: labels[index].label });
  });
  // One bad column among many is left out, with a notice. Among a few it is the user's table, and the file is refused.
  if (broken.length > 0 && 2 * broken.length >= tables.length) return { tables: [], refusal: broken[0] };
  if (tables.length === 0) {
    const failed = outcomes.find((outcome) => !outcome.ok);
    return { tables, refusal: failed ? { cause: failed.cause } : refusalFor(sheets, all) };
  }
  const skipped = broken.slice(0, 3).map(({ cause, label }): FileNotice => ({
    code: 'skipped-column',
    label,
    row: cause.details.row,
    cell: cause.details.cell,
  }));
  const others = notOffered(sheets, all, guesses);
  for (const table of tables) table.notices.push(...skipped, ...others);
  const latestFirst = tables.every(yearIn);
  return { tables: tables.sort((a, b) => isUnlike(a) - isUnlike(b) || (latestFirst ? yearIn(b) - yearIn(a) : 0)) };
}

function searchBothWays(sheets: Sheet[]): Findings {
  const upright = search(sheets, 0);
  const sure = upright.tables.some(
    (table) =>
      table.pick.source.parts[0].ageColumn !== null &&
      !isUnlike(table) &&
      table.rates.q.length >= Math.min(30, upright.tables.length),
  );
  // Ages may run across the page instead.
  const wide = sure ? [] : sheets.filter((sheet) => widthOf(sheet) > 10 && sheet.rows.length < 500);
  if (wide.length === 0) return { sheets, ...upright };
  const both = [...sheets, ...wide.map(turn)];
  const turned = search(both, sheets.length);
  const found = turned.tables.some((table) => !isUnlike(table) && table.pick.source.parts[0].ageColumn !== null);
  return found || (upright.refusal?.cause.code === 'noTable' && turned.tables.length === 0)
    ? { sheets: both, ...turned }
    : { sheets, ...upright };
}

/** Hidden sheets are searched only where the visible ones hold nothing like a table. */
export function findTables(given: Sheet[]): Findings {
  given.forEach((sheet) => checkWidth(widthOf(sheet)));
  const sheets = given.map(withSelectYearNamed).map(unprinted);
  if (!sheets.some(({ hidden }) => hidden)) return searchBothWays(sheets);
  const visible = searchBothWays(sheets.map((sheet) => (sheet.hidden ? { ...sheet, rows: [] } : sheet)));
  return ['noTable', 'notMortality'].includes(visible.refusal?.cause.code ?? '')
    ? searchBothWays(sheets)
    : { ...visible, sheets: [...sheets, ...visible.sheets.slice(sheets.length)] };
}
/** The tables of a file, or its refusal thrown. */
export function tablesIn(sheets: Sheet[]): FoundTable[] {
  const { tables, refusal } = findTables(sheets);
  if (refusal) throw new Problem(refusal.cause.code, '', refusal.cause.details);
  return tables.length > 0 ? tables : refuseFile('noTable');
}

/** Tables in the sets that are kept together: a male and a female one of the same family, or one alone. */
export function pairUp(tables: FoundTable[]): FoundTable[][] {
  if (tables.length === 2 && tables[0].sex && tables[1].sex && tables[0].sex !== tables[1].sex) return [tables];
  const sets: FoundTable[][] = [];
  const single = new Map<string, FoundTable[]>();
  for (const table of tables) {
    const set = single.get(table.family);
    if (set && table.sex && set[0].sex !== table.sex) {
      set.push(table);
      single.delete(table.family);
    } else {
      sets.push([table]);
      if (table.sex) single.set(table.family, sets[sets.length - 1]);
    }
  }
  return sets;
}
