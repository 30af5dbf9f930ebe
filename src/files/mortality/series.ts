/** Every run of numbers by age in a file, with the words around it. Which of them are mortality is decided later. */
import type { FileNotice } from '../../text/file-notices';
import { namesSummary } from '../detect/cell-words';
import { folded, numberIn, placeOf, quoteCell, textOf, type Sheet } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { ageIn } from './ages';
import { findAxes, type Axis } from './axes';
import { findBlocks, type Block } from './blocks';
import type { Series } from './column';
import { withCrudeRates } from './counts';
import { splitGroups } from './groups';
import { durationOf, namesDuration, namesMonths } from './headings';
import { joinAgeGrid, takeStartAges } from './layouts';
import type { Part } from './pick';
import { markSelectColumns } from './select-columns';

/** "40,0,00173" under a header of two columns: decimal commas in a file that commas separate. */
function checkSplitDecimals(sheet: Sheet, { rows }: Block, span: number[]): void {
  for (const column of span) {
    const split = rows.filter(
      (row) => sheet.rows[row][column] === '0' && /^0\d+$/.test(textOf(sheet.rows[row][column + 1])),
    );
    if (split.length >= Math.max(2, rows.length / 4)) refuseFile('splitDecimals', placeOf(sheet, split[0], column));
  }
}

function blockNotices(sheet: Sheet, { column, named }: Axis, { rows, strays }: Block): FileNotice[] {
  if (column === null) return [];
  const lost = strays.filter((row) => !namesSummary(sheet.rows[row][column]));
  const notices = lost
    .slice(0, 2)
    .map((row): FileNotice => ({ code: 'skipped-row', ...quoteCell(sheet, row, column) }));
  if (!named && ageIn(sheet.rows[rows[0]][column])?.age === 1) notices.push({ code: 'guessed-ages', age: 1 });
  return notices;
}

function seriesInBlock(sheet: Sheet, index: number, axis: Axis, block: Block): Series[] {
  checkSplitDecimals(sheet, block, axis.span);
  const headingsAt = (column: number): string[] => block.headings.get(column) ?? [];
  const groups =
    axis.column === null ? [{ rows: block.rows, keys: [] }] : splitGroups(sheet, block.rows, axis.column, axis.span);
  const notices = blockNotices(sheet, axis, block);
  // Ages that are merged over twelve rows are read on each of them.
  const ages = new Set(block.rows.map((row) => sheet.rows[row][axis.column ?? 0])).size;
  const months = axis.span.find((column) => headingsAt(column).some(namesMonths));
  if (months !== undefined && block.rows.length + block.strays.length > 2.5 * ages)
    refuseFile('monthlyRates', placeOf(sheet, block.rows[0], months));
  return groups.flatMap(({ rows, keys }) => {
    const month = [...keys.map(({ column }) => column), axis.column ?? -1].find((column) =>
      headingsAt(column).some(namesMonths),
    );
    if (month !== undefined) refuseFile('monthlyRates', placeOf(sheet, rows[0], month));
    const duration = keys.find(({ column }) => groups.length > 1 && headingsAt(column).some(namesDuration));
    const keyWords = keys.filter((key) => key !== duration).map(({ text }) => text);
    const holdsNumbers = (column: number): boolean => {
      const cells = rows.map((row) => sheet.rows[row][column]).filter((cell) => cell !== undefined);
      return (
        !keys.some((key) => key.column === column) &&
        cells.filter((cell) => numberIn(cell) !== undefined).length >= Math.max(1, cells.length / 4)
      );
    };
    const columns = axis.span.filter(holdsNumbers).map((column): Series => ({
      source: { sheet: index, parts: [{ ageColumn: axis.column, column, rows }] },
      block,
      agesNamed: axis.named,
      words: [...headingsAt(column)],
      selectYear: duration && (durationOf(duration.text) ?? 'ultimate'),
      notices,
    }));
    const row = takeStartAges(sheet, joinAgeGrid(sheet, withCrudeRates(sheet, columns)));
    if (!duration) markSelectColumns(row, headingsAt(axis.column ?? -1));
    for (const series of row) series.words.push(...keyWords, ...(axis.of ? [axis.of] : []));
    return row;
  });
}

/** Printed tables often go on beside themselves: ages 0 to 49 on the left, and 50 to 99 on the right. So do reordered ones. */
function joinContinuations(sheet: Sheet, all: Series[]): Series[] {
  const ageAt = ({ rows, ageColumn }: Part, index: number): number =>
    ageIn(sheet.rows[rows.at(index) ?? 0][ageColumn ?? 0])?.age ?? NaN;
  const ending = new Map<string, Series[]>();
  const keyOf = ({ words, selectYear }: Series, age: number): string =>
    JSON.stringify([folded(words.at(-1) ?? ''), selectYear, age]);
  return all.filter((series) => {
    const [part] = series.source.parts;
    if (part.ageColumn === null) return true;
    const waiting = [1, 2, 5]
      .map((step) => ending.get(keyOf(series, ageAt(part, 0) - step)))
      .find((list) => list?.length);
    const isUnder = waiting?.[0].source.parts.at(-1)?.ageColumn === part.ageColumn;
    const alike = Math.max(0, waiting?.findIndex(({ words }) => words.join() === series.words.join()) ?? 0);
    const start = isUnder && !series.block.isReordered ? undefined : waiting?.splice(alike, 1)[0];
    start?.source.parts.push(part);
    const key = keyOf(series, ageAt(part, -1));
    const list = ending.get(key) ?? [];
    ending.set(key, list);
    list.push(start ?? series);
    return !start;
  });
}

const MOST_SERIES = 20_000;

export function findSeries(sheet: Sheet, index: number): Series[] {
  const all: Series[] = [];
  for (const axis of findAxes(sheet))
    for (const block of findBlocks(sheet, axis)) {
      for (const series of seriesInBlock(sheet, index, axis, block)) all.push(series);
      if (all.length > MOST_SERIES) refuseFile('tooManyTables', { limit: MOST_SERIES });
    }
  return joinContinuations(sheet, all);
}
