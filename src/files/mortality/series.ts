/** Every run of numbers by age in a file, with the words around it. Which of them are mortality is decided later. */
import type { FileNotice } from '../../text/file-notices';
import { folded, numberIn, placeOf, quoteCell, textOf, type Sheet } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { ageIn } from './ages';
import { findAxes, type Axis } from './axes';
import { findBlocks, type Block } from './blocks';
import { splitGroups } from './groups';
import { durationOf, namesDuration, namesMonths, namesUltimate } from './headings';
import type { Part, Source } from './pick';

export interface Series {
  source: Source;
  /** Series from the same block compete: where there is a q, its lx is not another table. */
  block: Block;
  agesNamed: boolean;
  /** The column's headings, then the keys of a long layout. The select year is taken out. */
  words: string[];
  selectYear?: number | 'ultimate';
  /** The heading that gave the select year. */
  selectHeading?: string;
  notices: FileNotice[];
}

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
  const lost = strays.filter(
    (row) => !/^(total|sum|jumlah|average|mean|rata)/.test(folded(textOf(sheet.rows[row][column]))),
  );
  const notices = lost
    .slice(0, 2)
    .map((row): FileNotice => ({ code: 'skipped-row', ...quoteCell(sheet, row, column) }));
  if (!named && ageIn(sheet.rows[rows[0]][column])?.age === 1) notices.push({ code: 'guessed-ages', age: 1 });
  return notices;
}

/** Marks the columns headed 1, 2, 3… or q[x], q[x]+1… as select years, and the one after them as ultimate. */
function markSelectColumns(row: Series[]): void {
  const yearOf = ({ words }: Series): number | undefined =>
    words.map(durationOf).findLast((year) => year !== undefined);
  row.forEach((series, index) => {
    const year = yearOf(series);
    const [before, after] = [row[index - 1], row[index + 1]];
    const last = series.words[series.words.length - 1] ?? '';
    const follows = typeof before?.selectYear === 'number';
    const opens =
      year !== undefined &&
      year <= 1 &&
      after &&
      (yearOf(after) === year + 1 || last.includes('[') || after.words.some(namesUltimate));
    if (opens || (follows && year === Number(before.selectYear) + 1)) series.selectYear = year;
    else if (follows && (series.words.some(namesUltimate) || /^(1000 ?)?[ql] ?[({]?x/.test(folded(last))))
      series.selectYear = 'ultimate';
  });
  for (const series of row.filter(({ selectYear }) => selectYear !== undefined)) {
    const at = series.words.findLastIndex((word) => durationOf(word) !== undefined || namesUltimate(word));
    series.selectHeading = series.words.splice(at, 1)[0];
  }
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
  if (months !== undefined && block.rows.length > 10 * ages)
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
    const row = axis.span.filter(holdsNumbers).map((column): Series => ({
      source: { sheet: index, parts: [{ ageColumn: axis.column, column, rows }] },
      block,
      agesNamed: axis.named,
      words: [...headingsAt(column)],
      selectYear: duration && (durationOf(duration.text) ?? 'ultimate'),
      notices,
    }));
    if (!duration) markSelectColumns(row);
    for (const series of row) series.words.push(...keyWords);
    return row;
  });
}

/** Printed tables often go on beside themselves: ages 0 to 49 on the left, and 50 to 99 on the right. */
function joinContinuations(sheet: Sheet, all: Series[]): Series[] {
  const ageAt = ({ rows, ageColumn }: Part, index: number): number =>
    ageIn(sheet.rows[rows.at(index) ?? 0][ageColumn ?? 0])?.age ?? NaN;
  const ending = new Map<string, Series[]>();
  const keyOf = ({ words, selectYear }: Series, age: number): string => JSON.stringify([words.at(-1), selectYear, age]);
  return all.filter((series) => {
    const [part] = series.source.parts;
    if (part.ageColumn === null) return true;
    const waiting = [1, 2, 5]
      .map((step) => ending.get(keyOf(series, ageAt(part, 0) - step)))
      .find((list) => list?.length);
    const start = waiting?.[0].source.parts.at(-1)?.ageColumn === part.ageColumn ? undefined : waiting?.shift();
    start?.source.parts.push(part);
    const key = keyOf(series, ageAt(part, -1));
    const list = ending.get(key) ?? [];
    ending.set(key, list);
    list.push(start ?? series);
    return !start;
  });
}

export function findSeries(sheet: Sheet, index: number): Series[] {
  const all = findAxes(sheet).flatMap((axis) =>
    findBlocks(sheet, axis).flatMap((block) => seriesInBlock(sheet, index, axis, block)),
  );
  return joinContinuations(sheet, all);
}
