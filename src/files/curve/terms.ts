/** The terms of a yield curve: where they stand, down a column, and what they count. */
import { MOST_CURVE_POINTS } from '../../engine/schema';
import { markOfRates, perYearIn, yearsInLabel } from '../detect/units';
import { mentions } from '../detect/words';
import { columnsOf, folded, numberIn, textOf, turn, widthOf, type Cell, type Sheet } from '../grid/sheet';

export interface TermCell {
  row: number;
  value: number;
  /** It is in years, from a label such as 6M, or from a heading of days or quarters. */
  inYears?: true;
}

export interface Terms {
  sheet: Sheet;
  column: number;
  terms: TermCell[];
  unit?: 'years' | 'months';
  /** Its heading or its labels say that these are terms. */
  named: boolean;
  /** Each is followed by a word for its unit that is not known here. */
  worded?: true;
  /** The row at which another table starts under them. */
  next?: number;
  /** The columns of their table, where another with terms of its own stands beside it. */
  from?: number;
  until?: number;
  /** The later parts of a curve that goes on beside itself, as printed ones do. */
  goesOn?: Terms[];
  /** Where each row names its curve: this curve's name, the columns that give it, and the table's first row and all its rows. */
  group?: { name: string; columns: number[]; top: number; rowsOfAll: Set<number> };
  score: number;
}

const LONGEST = 2000;
/** EIOPA names each curve nine rows above its rates. */
const HEADINGS_WITHIN = 12;

export function termIn(cell: Cell, row: number, aYear?: number): TermCell | undefined {
  const years = typeof cell === 'string' && cell.split(' ').length <= 4 ? yearsInLabel(cell) : undefined;
  if (years !== undefined) return { row, value: years, inYears: true };
  const value = typeof cell === 'object' ? undefined : numberIn(cell, markOfRates([cell]));
  if (value === undefined || value < 0) return undefined;
  if (aYear) return { row, value: value / aYear, inYears: true };
  return value < LONGEST ? { row, value } : undefined;
}

/** The words over a column. Numbers beside a parameter's name are passed over, and so is a title that has a row to itself. */
export function wordsAbove({ rows }: Sheet, row: number, column: number): string {
  const above = rows.slice(Math.max(0, row - HEADINGS_WITHIN), row);
  const isHeading = (cells: Cell[], at: number): boolean =>
    typeof cells[column] === 'string' && numberIn(cells[column]) === undefined
      ? at >= above.length - 3 || cells.some((cell, other) => other !== column && cell !== undefined)
      : at === above.length - 1 && /^(19|20)\d\d/.test(textOf(cells[column]));
  return above
    .filter(isHeading)
    .map((cells) => textOf(cells[column]))
    .filter((text) => !text.startsWith('#'))
    .reduce((words, text) => (words.endsWith(`(${text})`) ? words : `${words} ${text}`), '')
    .trim();
}

/** The first term with a figure beside it, or a shorter one just above it, whose figure must then be missing or faulty. */
function firstTermRow({ rows }: Sheet, column: number): number {
  const termAt = (row: number): number => termIn(rows[row]?.[column], row)?.value ?? NaN;
  let first = rows.findIndex(
    (cells, row) =>
      termIn(cells[column], row) && cells.some((cell, other) => other !== column && numberIn(cell) !== undefined),
  );
  while (termAt(first - 1) < termAt(first)) first--;
  return first;
}

/** Terms such as "1 Jahr" and "2 Jahre" are read by their numbers, if all their words start alike and so are one unit. */
function wordedTermsAt(sheet: Sheet, column: number): Terms[] {
  const parts = sheet.rows.map((cells) =>
    /^(\d+(?:[.,]\d+)?) ?(\p{L}{1,2})\p{L}*\.?$/u.exec(folded(textOf(cells[column]))),
  );
  if (new Set(parts.flatMap((part) => part?.[2] ?? [])).size !== 1) return [];
  const rows = sheet.rows.map((cells, row) => (parts[row] ? cells.with(column, parts[row][1]) : cells));
  const bare = { ...sheet, rows };
  return firstTermRow(bare, column) < 0 ? [] : termsAt(bare, column).map((terms) => ({ ...terms, worded: true }));
}

function termsAt(sheet: Sheet, column: number): Terms[] {
  const { rows, pointed } = sheet;
  const first = firstTermRow(sheet, column);
  if (first < 0) return wordedTermsAt(sheet, column);
  const heading = wordsAbove({ ...sheet, rows: rows.slice(Math.max(0, first - 3), first) }, Math.min(3, first), column);
  // The days of "BI 7-Day Rate" are no unit of its column, and nor is any part of a code such as HR_31_12_2025.
  const aYear = perYearIn(heading.replace(/\S*_\d+_\S*|\d[- ]?\p{L}+/gu, ''));
  const all = rows.flatMap(
    (cells, row) => (row >= first && termIn(cells[column], row, aYear === 1 || aYear === 12 ? undefined : aYear)) || [],
  );
  // A line of words, and then terms that start again or none at all, begin another table.
  const ends = ({ row, value }: TermCell, at: number): boolean =>
    at > 0 &&
    !(all[at + 1]?.value > value) &&
    /\p{L}{3}/u.test(textOf(rows[row + 1]?.[column] ?? rows[row + 2]?.[column])) &&
    all[at + 1]?.row !== row + 1;
  const last = all.findIndex(ends);
  const terms = last < 0 ? all : all.slice(0, last + 1);
  const labelled = terms.every(({ inYears }) => inYears);
  const named =
    Boolean(pointed) ||
    labelled ||
    mentions(heading, 'term', 'end', 'duration', 'remaining') ||
    /^(years|months):?$/i.test(heading);
  const unit = aYear === 12 ? 'months' : aYear === 1 ? 'years' : undefined;
  const round = terms.every(
    ({ value }, at) =>
      Math.abs(value * 12 - Math.round(value * 12)) < 0.05 && (at === 0 || value > terms[at - 1].value),
  );
  const isOther = mentions(heading, 'age', 'date', 'rate', 'yield', 'interest', 'number', 'percent');
  // A row of parameters, such as each country's last liquid point, neither rises nor names itself a term.
  if (!pointed && !round && !mentions(heading, 'term', 'end') && terms[0]?.value === terms[1]?.value && sheet.turned)
    return [];
  if (terms.length < 2 || (!named && (isOther || !(round || unit)))) return [];
  const score =
    (named || unit ? 100 : 0) + (unit === 'years' ? 10 : 0) + (round ? 50 : 0) + Math.min(9, terms.length) - column;
  return [{ sheet, column, terms, unit, named, score, next: all.at(terms.length)?.row }];
}

/** Tables that stand side by side each have their own terms: under the same heading, or after an empty column. */
function withNeighbours(best: Terms): Terms[] {
  const { sheet } = best;
  const headingOf = (column: number): string => folded(textOf(sheet.rows[best.terms[0].row - 1]?.[column]));
  const isEmpty = (column: number): boolean => best.terms.every(({ row }) => sheet.rows[row][column] === undefined);
  const starts = (column: number): boolean =>
    headingOf(best.column) ? headingOf(column) === headingOf(best.column) : isEmpty(column - 1);
  const all = columnsOf(sheet).flatMap((column) =>
    column === best.column ? best : starts(column) && !isEmpty(column) ? termsAt(sheet, column) : [],
  );
  return joined(all.map((terms, at) => ({ ...terms, from: at > 0 ? terms.column : 0, until: all.at(at + 1)?.column })));
}

/** A table under the same headings, whose terms begin after the last one's end, is the rest of it. */
function joined(tables: Terms[]): Terms[] {
  const headingsOf = ({ sheet, terms, column, until = widthOf(sheet) }: Terms): string =>
    (sheet.rows[terms[0].row - 1] ?? []).slice(column, until).map(textOf).filter(Boolean).join();
  const wholes: Terms[] = [];
  tables.forEach((table, at) => {
    const before = tables[at - 1];
    const goesOn =
      before &&
      table.terms[0].value > before.terms[before.terms.length - 1].value &&
      headingsOf(table) === headingsOf(before);
    if (goesOn) wholes[wholes.length - 1].goesOn?.push(table);
    else wholes.push({ ...table, goesOn: [] });
  });
  return wholes;
}

/** In a long list the terms come again for each date or scenario, which the cells beside them name. */
function byGroup(table: Terms): Terms[] {
  const { sheet, terms, column: termColumn } = table;
  const distinct = new Set(terms.map(({ value }) => value)).size;
  if (distinct > terms.length / 1.5 || sheet.pointed) return [table];
  const namesCurves = (column: number): boolean => {
    const cells = terms.map(({ row }) => sheet.rows[row][column]);
    const names = new Set(cells).size;
    const isName = (cell: Cell): boolean =>
      cell !== undefined && (numberIn(cell) === undefined || /^\d{4,8}$/.test(textOf(cell)));
    return column !== termColumn && names > 1 && names <= terms.length / 2 && cells.every(isName);
  };
  const columns = columnsOf(sheet).slice(0, 12).filter(namesCurves);
  const groups = new Map<string, TermCell[]>();
  for (const term of terms) {
    const name = columns.map((column) => textOf(sheet.rows[term.row][column])).join(' ');
    groups.set(name, [...(groups.get(name) ?? []), term]);
  }
  if (groups.size < 2) return [table];
  const whole = { columns, top: terms[0].row, rowsOfAll: new Set(terms.map(({ row }) => row)) };
  return [...groups].map(([name, own]) => ({ ...table, terms: own, group: { name, ...whole } }));
}

/** Each sheet's likeliest terms, down it or across. Those that are not named must rise in round steps. */
export const findTerms = (sheets: Sheet[]): Terms[] =>
  sheets.flatMap((sheet) => {
    if (sheet.pointed) return termsAt(sheet, sheet.pointed.key ?? 0);
    const ways =
      widthOf(sheet) <= MOST_CURVE_POINTS + 12
        ? [sheet, turn({ ...sheet, rows: sheet.rows.slice(0, 20_000) })]
        : [sheet];
    return ways
      .flatMap((way) =>
        columnsOf(way)
          .slice(0, 12)
          .flatMap((column) => termsAt(way, column)),
      )
      .sort((a, b) => b.score - a.score)
      .slice(0, 1)
      .flatMap(withNeighbours)
      .flatMap(byGroup);
  });
