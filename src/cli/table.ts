import { Problem } from '../engine/problem';
import { SEXES } from '../engine/scenario';
import { asked, worded } from '../files/detect/asking';
import { openOnes, warning, type Question } from '../files/detect/question';
import { readGrid } from '../files/grid/read-grid';
import { columnName, columnsOf, folded, widthOf, type Sheet } from '../files/grid/sheet';
import { findTablesIn } from '../files/kinds';
import {
  plainPick,
  SELECT_ROWS,
  withColumns,
  withRows,
  withSettings,
  type TableSettings,
} from '../files/mortality/edit-pick';
import type { Findings, FoundTable } from '../files/mortality/find-tables';
import type { TablePick } from '../files/mortality/pick';
import { tableQuestions } from '../files/mortality/questions';
import { readPick } from '../files/mortality/read-pick';
import { wordFileNotice, type FileNotice } from '../text/file-notices';
import { command, type Given } from './command';
import { oneOf, readBytes, UsageError } from './io';
import { SEPARATOR_FLAG } from './pointing';
import { ASKING_FLAGS, printAnswered } from './questions';

const FLAGS = {
  table: { takes: 'LABEL', about: 'Only the tables whose label holds this' },
  sheet: { takes: 'NAME', about: 'Only the tables on this sheet' },
  ...SEPARATOR_FLAG,
  sex: { takes: SEXES, about: "The tables' sex" },
  'age-column': { takes: 'A|none', about: 'The column of ages' },
  'rate-column': { takes: 'B', about: 'The column of rates' },
  rows: { takes: 'FIRST-LAST', about: 'The rows to read' },
  measure: { takes: ['q', 'p', 'l', 'm'], about: 'What the column holds' },
  per: { takes: 'N', about: 'Per how many lives' },
  decimal: { takes: ['point', 'comma'], about: 'The decimal mark' },
  'age-shift': { takes: 'N', about: 'Years added to each age; with no ages, the first age' },
  span: { takes: ['one', 'several'], about: 'Where ages skip years: how many years a rate is for' },
  midpoints: { takes: ['yes', 'no'], about: 'Whether the ages are the middles of bands' },
  select: { takes: SELECT_ROWS, about: "What a select table's rows are, or none for its ultimate rates" },
  ...ASKING_FLAGS,
} as const;
type Flags = Given<typeof FLAGS>;

const CELL_FLAGS = ['age-column', 'rate-column', 'rows'] as const;
const READING_FLAGS = ['measure', 'per', 'decimal', 'age-shift', 'span', 'midpoints', 'select'] as const;
/** Notices that doubt which cells were read, or as what. */
const DOUBTING = new Set<FileNotice['code']>([
  'guessed-ages',
  'cumulative',
  'years-lived',
  'suspect-title',
  'skipped-row',
  'skipped-column',
  'unlike-mortality',
]);

function whole(flag: string, given: string | undefined, pattern: RegExp): number | undefined {
  if (given !== undefined && !pattern.test(given))
    throw new UsageError(`--${flag} cannot be "${given}". See reserve-explorer --help.`);
  return given === undefined ? undefined : Number(given);
}

function settingsOf(flags: Flags): TableSettings {
  const { decimal: mark, span, midpoints } = flags;
  return {
    measure: flags.measure,
    per: whole('per', flags.per, /^10{0,9}$/),
    mark: mark && (mark === 'point' ? '.' : ','),
    ageShift: whole('age-shift', flags['age-shift'], /^-?\d{1,3}$/),
    oneYear: span && span === 'one',
    midpoints: midpoints && midpoints === 'yes',
    select: flags.select,
  };
}

function withCells(pick: TablePick, sheet: Sheet, flags: Flags): TablePick {
  const names = columnsOf(sheet).map(columnName);
  const [part] = pick.source.parts;
  const ages = flags['age-column'];
  const rates = oneOf('rate-column', flags['rate-column'], names);
  const moved = withColumns(pick, {
    ageColumn: ages === undefined ? part.ageColumn : ages === 'none' ? null : names.indexOf(ages),
    column: rates === undefined ? part.column : names.indexOf(rates),
  });
  if (flags.rows === undefined) return moved;
  const [first, last] = /^\d+-\d+$/.test(flags.rows) ? flags.rows.split('-').map(Number) : [0, 0];
  if (first < 1 || last < first || last > sheet.rows.length)
    throw new UsageError(`--rows must be FIRST-LAST, within 1-${sheet.rows.length}, not "${flags.rows}".`);
  return withRows(moved, first - 1, last - 1);
}

/** The tables that the flags point at, read as they say. */
function chosenTables({ sheets, tables, refusal }: Findings, flags: Flags, settings: TableSettings): FoundTable[] {
  const names = sheets.map(({ name, turned }) => (turned ? `${name}:turned` : name));
  const sheet = names.indexOf(
    oneOf('sheet', flags.sheet, names) ?? names[tables[0]?.pick.source.sheet ?? refusal?.pick?.source.sheet ?? 0],
  );
  const [movesCells, rereads] = [CELL_FLAGS, READING_FLAGS].map((list) =>
    list.some((flag) => flags[flag] !== undefined),
  );
  if (refusal && !movesCells && !rereads) throw new Problem(refusal.cause.code, '', refusal.cause.details);
  let found = tables.filter(
    ({ pick, label }) =>
      (flags.sheet === undefined || pick.source.sheet === sheet) && folded(label).includes(folded(flags.table ?? '')),
  );
  if (found.length === 0 && flags.table !== undefined) throw new UsageError(`No table's label holds "${flags.table}".`);
  if (found.length > 0 && !movesCells && !rereads) return found;
  if (movesCells) found = found.slice(0, 1);
  const fallback =
    refusal?.pick?.source.sheet === sheet
      ? refusal.pick
      : plainPick(sheet, { height: sheets[sheet].rows.length, width: widthOf(sheets[sheet]) });
  return (found.length > 0 ? found : [{ label: '', family: '', doubts: [], pick: fallback }]).map((each) => {
    const pick = withSettings(withCells(each.pick, sheets[each.pick.source.sheet], flags), settings);
    const isSame = found.length > 0 && pick.source.parts[0].column === each.pick.source.parts[0].column;
    return {
      ...each,
      ...(!isSame && { label: columnName(pick.source.parts[0].column), sex: undefined }),
      pick,
      ...readPick(sheets, pick),
    };
  });
}

function questionsOf({ doubts, pick, notices }: FoundTable, settings: TableSettings): Question<unknown>[] {
  const warnings = notices
    .filter(({ code }) => DOUBTING.has(code))
    .map((notice) =>
      warning('noticed', '--table, --age-column, --rate-column, --rows or --measure', {
        text: wordFileNotice(notice, 'en'),
      }),
    );
  const isTold = Object.values(settings).some((value) => value !== undefined);
  return [...openOnes(tableQuestions(doubts, pick, settings)), ...(isTold ? [] : warnings)];
}

async function run([path]: string[], flags: Flags): Promise<void> {
  const [settings, sex] = [settingsOf(flags), flags.sex];
  const tables = chosenTables(
    findTablesIn(await readGrid(await readBytes(path), undefined, flags.separator)),
    flags,
    settings,
  );
  const all = tables.flatMap((each) => questionsOf(each, settings));
  const questions = asked(
    [...new Map(all.map((question) => [JSON.stringify([question.code, question.details]), question])).values()],
    flags,
  );
  printAnswered({
    tables: tables.map((each) => ({
      label: each.label,
      sex: sex ?? each.sex,
      mortality: each.rates,
      notices: worded(each.notices),
    })),
    questions,
  });
}

export const table = command({ about: 'List the mortality tables in a file.', files: ['FILE'], flags: FLAGS, run });
