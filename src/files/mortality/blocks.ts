/** Cuts the rows along an age column into blocks of data, each with the headings and titles above it. */
import { startsANote } from '../detect/cell-words';
import { sexIn } from '../detect/sexes';
import { folded, isBlank, numberIn, placeOf, textOf, type Cell, type Sheet } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { ageIn } from './ages';
import type { Axis } from './axes';

export interface Block {
  rows: number[];
  /** Rows with figures but no age. */
  strays: number[];
  /** Each column's headings, from the top down. */
  headings: Map<number, string[]>;
  titles: string[];
  /** The text under the last block. */
  notes: string[];
  /** "Name: value" lines, as in the Society of Actuaries' exports, by folded name. */
  about: Map<string, string>;
  /** It is the rest of the block before, with the columns in another order. */
  isReordered?: boolean;
}

const isNumber = (cell: Cell): boolean => numberIn(cell) !== undefined;

/** A heading may be a number too, but only a select year or a calendar year. */
function isFigure(cell: Cell): boolean {
  const value = numberIn(cell, '.');
  return value !== undefined && !(Number.isInteger(value) && (value <= 50 || (value >= 1700 && value <= 2200)));
}

/** Runs of columns under the same names, such as qx, lx, ex and then qx, lx, ex again. */
function runsOf(names: Cell[], columns: number[]): number[][] {
  const first = columns.map((column) => names[column]).find((name) => name !== undefined);
  const starts = columns.flatMap((column, at) => (first !== undefined && names[column] === first ? at : []));
  return starts.length < 2
    ? []
    : starts.map((start, index) => columns.slice(start, starts[index + 1] ?? 2 * start - starts[index - 1]));
}

/** Where each run has one name above it, that is the name of the whole run, even if it stands over the middle or the end. */
function flushLeft(cells: Cell[], runs: number[][]): Cell[] {
  const named = runs.map((run) => run.filter((column) => cells[column] !== undefined));
  if (named.some((each) => each.length !== 1)) return cells;
  const moved = [...cells];
  named.forEach(([column], index) => {
    moved[column] = undefined;
    moved[runs[index][0]] = cells[column];
  });
  return moved;
}

/** A sentence is about the whole table, whichever column it is typed in. */
const isNote = (text: string): boolean => startsANote(text) || text.split(' ').length > (text.endsWith('.') ? 3 : 12);

function readHeader(sheet: Sheet, axis: Axis, above: number[], block: Block): void {
  const columns = axis.column === null ? axis.span : [...axis.span, axis.column].sort((a, b) => a - b);
  const used = columns.filter((column) =>
    block.rows.slice(0, 200).some((row) => sheet.rows[row][column] !== undefined),
  );
  const headerRows: number[] = [];
  for (const row of above) {
    const cells = sheet.rows[row];
    const filled = columns.filter((column) => cells[column] !== undefined);
    const first = textOf(cells[filled[0]]);
    const isAbout = /:$|^table #/i.test(first) && filled[0] === 0;
    const isTitle =
      filled.length === 1 &&
      used.length > 1 &&
      filled[0] <= used[0] &&
      (filled[0] === axis.column || first.length > 12 || row < above[above.length - 1]);
    if (isAbout) block.about.set(folded(first).replace(/:$/, ''), textOf(cells[filled[1]]));
    else if (isTitle || (filled.length === 1 && isNote(first))) block.titles.push(first);
    else headerRows.push(row);
  }
  // Only the last unbroken run of rows heads the columns. Those before it are titles.
  const start = headerRows.findLastIndex(
    (row, index) => index > 0 && !above.includes(row - 1) && row - headerRows[index - 1] > 1,
  );
  const earlier = headerRows.splice(0, Math.max(0, start, headerRows.length - 6));
  block.titles.unshift(
    ...earlier.map((row) =>
      columns
        .map((column) => textOf(sheet.rows[row][column]))
        .join(' ')
        .trim(),
    ),
  );

  const runs = runsOf(sheet.rows[headerRows[headerRows.length - 1]] ?? [], axis.span);
  const header = headerRows.map((row, at) =>
    at < headerRows.length - 1 ? flushLeft(sheet.rows[row], runs) : sheet.rows[row],
  );
  for (const [at, cells] of header.entries()) {
    let group: string | undefined;
    for (const column of columns) {
      const own = cells[column];
      const list = block.headings.get(column) ?? [];
      // A group's name spreads to the right, but not under a column's own name.
      const namedAbove = header.some((other, row) => row < at && other[column] !== undefined);
      if (own !== undefined) group = textOf(own);
      else if (namedAbove || at === header.length - 1) group = undefined;
      if (group !== undefined) block.headings.set(column, [...list, group]);
    }
  }
}

function rowKind(cells: Cell[], { column, span }: Axis): 'empty' | 'data' | 'stray' | 'text' {
  if (column === null) {
    if (span.every((each) => cells[each] === undefined)) return 'empty';
    const first = cells[span.find((each) => cells[each] !== undefined) ?? 0];
    return isNumber(first) || span.some((each) => isFigure(cells[each])) ? 'data' : 'text';
  }
  if (ageIn(cells[column])) return 'data';
  if (cells[column] === undefined && span.every((each) => isBlank(cells[each]))) return 'empty';
  if (/:$/.test(textOf(cells[0]))) return 'text';
  return isNumber(cells[column]) || span.some((each) => isFigure(cells[each])) ? 'stray' : 'text';
}

/** After a page break the ages go on where they stopped, in the same columns. */
function continues(sheet: Sheet, axis: Axis, { rows }: Block, row: number): boolean {
  const last = rows[rows.length - 1];
  if (axis.column === null)
    return (
      row === last + 2 &&
      axis.span.every((column) => !isNumber(sheet.rows[last][column]) === !isNumber(sheet.rows[row][column]))
    );
  const [first, end, next] = [rows[0], last, row].map((each) => ageIn(sheet.rows[each][axis.column ?? 0])?.age ?? 0);
  const filled = (each: number): number => axis.span.filter((column) => isNumber(sheet.rows[each][column])).length;
  return (end >= first ? next > end : next < end) && (filled(row) > 1 || filled(last) <= 2);
}

/** Whether a later header has one of the first header's names over another column. */
function reorders({ rows }: Sheet, { span }: Axis, first: number[], later: number[]): boolean {
  const namesAt = (header: number[], column: number): string[] =>
    header.slice(-3).flatMap((row) => folded(textOf(rows[row][column])) || []);
  const names = new Set(span.flatMap((column) => namesAt(first, column)));
  return span.some((column) =>
    namesAt(later, column).some((name) => names.has(name) && !namesAt(first, column).includes(name)),
  );
}

/** If the first table has no sex above it and the last has one under it, each caption is of the table before. */
function raiseCaptions(blocks: Block[]): Block[] {
  const captions = [...blocks.slice(1).map(({ titles }) => titles[0]), blocks.at(-1)?.notes[0]];
  const sexed = (words = ''): boolean => sexIn(words) !== undefined;
  if (blocks.length < 2 || !captions.every(sexed)) return blocks;
  if ([...blocks[0].titles, ...[...blocks[0].headings.values()].flat()].some(sexed)) return blocks;
  return blocks.map((block, index) => ({
    ...block,
    titles: [...block.titles.slice(index === 0 ? 0 : 1), captions[index]?.trim() ?? ''],
  }));
}

const MOST_BLOCKS = 5000;
export function findBlocks(sheet: Sheet, axis: Axis): Block[] {
  const blocks: { block: Block; above: number[] }[] = [];
  let above: number[] = [];
  let strays: number[] = [];
  sheet.rows.forEach((cells, row) => {
    const kind = rowKind(cells, axis);
    const current = blocks[blocks.length - 1]?.block;
    if (kind === 'text') {
      above.push(row);
      strays = [];
    } else if (kind === 'stray') (current && above.length === 0 ? current.strays : strays).push(row);
    else if (kind === 'data') {
      const goesOn = current && (above.length === 0 || continues(sheet, axis, current, row));
      const isReordered = goesOn && above.length > 0 && reorders(sheet, axis, blocks[blocks.length - 1].above, above);
      if (goesOn && !isReordered) {
        // With no ages to show a gap, a line of text among the figures must not vanish.
        if (axis.column === null) current.rows.push(...above);
        current.rows.push(row);
      } else
        blocks.push({
          block: { rows: [row], strays, headings: new Map(), titles: [], notes: [], about: new Map(), isReordered },
          above: above.slice(-60),
        });
      [above, strays] = [[], []];
      if (blocks.length > MOST_BLOCKS) refuseFile('tooManyTables', { limit: MOST_BLOCKS });
    }
  });

  const headed = blocks.map(({ block, above: header }, index) => {
    const before = blocks[index - 1]?.block;
    if (index === blocks.length - 1)
      block.notes = above.slice(0, 10).map((row) => sheet.rows[row].map(textOf).join(' '));
    if (before) block.about = new Map(before.about);
    readHeader(sheet, axis, header, block);
    if (before && block.headings.size === 0) block.headings = before.headings;
    if (axis.column !== null && block.rows.length > 2 && block.strays.length >= 2.5 * block.rows.length) {
      refuseFile('monthlyRates', placeOf(sheet, block.strays[0], axis.column));
    }
    return block;
  });
  return raiseCaptions(headed);
}
