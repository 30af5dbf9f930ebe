import { isoOf, monthOf, yearOf } from '../../engine/dates';
import { attempt, type Outcome } from '../../engine/problem';
import { PLAN_IDS } from '../../engine/scenario';
import type { Value } from '../../files/cell-text';
import { DATE_ORDERS, dateIn } from '../../files/detect/dates';
import { matchHeading } from '../../files/detect/field-headings';
import { mentions } from '../../files/detect/words';
import { textToRows, withUnixLines } from '../../files/grid/delimited';
import { textOf } from '../../files/grid/sheet';
import { readJson } from '../../files/read-json';
import { refuseFile } from '../../files/refuse';
import type { Field } from '../../text/fields';
import type { Concept } from '../../text/lexicon';
import { readDecimal, readPercent, shifted } from '../../text/read-number';
import { meaningOf } from './cells/codes';
import { productNamed } from './cells/product-names';
import { entryOf, parseLayout, type Layout, type Rule } from './layout/layout';

/** Products and rules as the rows of a spreadsheet, and back. A column is a key of the layout, such as `policy.term`, or a field's heading. */

type Keyed = Record<string, unknown>;

const isKeyed = (value: unknown): value is Keyed =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function flattened(part: unknown, path = ''): [path: string, value: Value][] {
  if (isKeyed(part) && !('q' in part) && Object.keys(part).length > 0)
    return Object.entries(part).flatMap(([key, value]) => flattened(value, path ? `${path}.${key}` : key));
  return part === undefined || !path
    ? []
    : [[path, typeof part === 'string' || typeof part === 'number' ? part : JSON.stringify(part)]];
}

function rowsOf(records: [path: string, value: Value][][]): Value[][] {
  const paths = [...new Set(records.flat().map(([path]) => path))];
  return [paths, ...records.map((record) => paths.map((path) => record.find(([each]) => each === path)?.[1]))];
}

export const productRows = (products: Layout['products'] = {}): Value[][] =>
  rowsOf(
    Object.entries(products).flatMap(([code, product]) => (product ? [[['code', code], ...flattened(product)]] : [])),
  );

export const ruleRows = (rules: Rule[] = []): Value[][] =>
  rowsOf(
    rules.map(({ when = {}, issued = {}, use }) => [
      ...Object.entries(when).map(([heading, codes]): [string, Value] => [
        `when.${heading}`,
        codes.map((code) => code || '""').join('; '),
      ]),
      ...flattened(Object.keys(issued).length > 0 ? { issued } : {}),
      ...flattened(use),
    ]),
  );

const PATHS: Partial<Record<Field, string>> = {
  plan: 'policy.plan',
  term: 'policy.term',
  premium_years: 'policy.premiumYears',
  mode: 'policy.premiumsPerYear',
  interest_rate: 'interest.rate',
};

/** Headings in plain words, by concepts that they must all have. */
const WORDED: [path: string, concepts: Concept[]][] = [
  ['issued.until', ['issue', 'end']],
  ['issued.from', ['issue']],
  ['mortalityTimes', ['mortality', 'multiple']],
];

function pathOf(heading: string): string {
  if (/^[a-z]\w*\.[a-z]|^mortality(Times)?$/.test(heading)) return heading;
  const worded = WORDED.find(
    ([, concepts]) =>
      !mentions(heading, 'age') &&
      concepts.every((concept) => mentions(heading.replace(/×| x$/, ' multiple'), concept)),
  );
  return worded?.[0] ?? PATHS[matchHeading(heading)?.field ?? 'id'] ?? heading;
}

/** A year or a month alone starts a period with its first day, and ends one with its last. */
function dayIn(cell: string, isEnd: boolean): string {
  const days = [...new Set(DATE_ORDERS.slice(0, 2).flatMap((order) => dateIn(cell, { order }) ?? []))];
  if (days.length !== 1) refuseFile('pastedDate');
  const parts = /^\d{4}$/.test(cell) ? 1 : /^\d{5,}$/.test(cell) ? 3 : (cell.match(/\d+|\p{L}+/gu)?.length ?? 3);
  if (!isEnd || parts > 2) return isoOf(days[0]);
  return new Date(Date.UTC(yearOf(days[0]), parts === 1 ? 12 : monthOf(days[0]), 0)).toISOString().slice(0, 10);
}

function valueIn(cell: string, path: string): unknown {
  if (/^[[{]|^(true|false)$/.test(cell)) return readJson(new TextEncoder().encode(cell));
  if (path.startsWith('issued.')) return dayIn(cell, path === 'issued.until');
  if (path === 'policy.plan') return PLAN_IDS.find((id) => id === cell) ?? productNamed(cell)?.policy.plan ?? cell;
  if (path === 'nonforfeiture.rule' || cell === 'cash-value') return cell;
  const numberOf = (text: string): number | string =>
    (text.includes('%') ? readPercent(text) : readDecimal(text)) ?? text;
  const value = numberOf(cell);
  // No valuation is at 100% or more, so such a figure is in percent.
  if (/^interest\.rate$|discount\.rate$/.test(path) && typeof value === 'number' && value >= 1)
    return shifted(value, -2);
  if (path === 'policy.premiumsPerYear' && typeof value === 'string')
    return meaningOf('mode', cell, [cell], '').meaning ?? cell;
  return /lapses|surrender|commission/.test(path) || cell.includes(';') ? cell.split(/ *; */).map(numberOf) : value;
}

const withKey = (part: unknown, [key, ...inner]: string[], value: unknown): Keyed => {
  const before = isKeyed(part) ? part : {};
  return { ...before, [key]: inner.length > 0 ? withKey(before[key], inner, value) : value };
};

/** Each row's filled cells, under their headings. */
function recordsIn(text: string): [heading: string, cell: string][][] {
  const [header = [], ...rows] = textToRows(withUnixLines(text).trim(), text.includes('\t') ? '\t' : undefined).map(
    (row) => row.map(textOf),
  );
  if (rows.length === 0) refuseFile('pastedNeedsHeader');
  return rows
    .map((row) =>
      header.flatMap((heading, column): [string, string][] =>
        row[column] ? [[heading, row[column].replace(/^'/, '')]] : [],
      ),
    )
    .filter(({ length }) => length > 0);
}

type Cells = [heading: string, cell: string][];

function partOf(cells: Cells): Keyed {
  return cells.reduce<Keyed>((part, [heading, cell]) => {
    const path = pathOf(heading);
    const value = valueIn(cell, path);
    const isSingle = path === 'policy.premiumsPerYear' && value === 'single';
    return withKey(part, (isSingle ? 'policy.premiumYears' : path).split('.'), isSingle ? 1 : value);
  }, {});
}

/** The layout that some rows give. A refusal names the first cell without which its row would be read. */
function layoutOf(rows: Cells[], build: (rows: Cells[]) => unknown): Layout {
  const tried = (some: Cells[]): Outcome<Layout> => attempt(() => parseLayout(build(some)));
  for (const [place, cells] of rows.entries()) {
    const whole = tried([cells]);
    if (whole.ok) continue;
    const differs = (other: Outcome<Layout>): boolean =>
      other.ok || JSON.stringify(other.cause) !== JSON.stringify(whole.cause);
    const [heading, text] =
      cells.findLast((cell) => differs(tried([cells.filter((each) => each !== cell)]))) ?? cells[0];
    refuseFile('pastedCell', { line: place + 2, heading, text: text.slice(0, 40), cause: JSON.stringify(whole.cause) });
  }
  return parseLayout(build(rows));
}

/** An object that names one of these is a table, a rate or a curve of its own kind, and takes nothing from the one before. */
const KINDS = ['table', 'law', 'q', 'rate', 'rates', 'model', 'curve'];

/** What was pasted, laid over what was there. */
function laidOver(before: unknown, pasted: unknown): unknown {
  if (!isKeyed(before) || !isKeyed(pasted)) return pasted;
  const kindOf = (part: Keyed): string | undefined => KINDS.find((key) => key in part);
  if (kindOf(pasted) && (kindOf(pasted) !== kindOf(before) || pasted.law !== before.law)) return pasted;
  const { mortalityBySex, ...others } = before;
  const named = Object.entries(pasted).map(([key, value]) => [key, laidOver(before[key], value)]);
  return { ...('mortality' in pasted ? others : before), ...Object.fromEntries(named) };
}

/** The first column has the codes. A product keeps each key that its row does not name. */
export const productsIn = (text: string, products?: Layout['products']): Layout =>
  layoutOf(recordsIn(text), (rows) => ({
    products: Object.fromEntries(
      rows.map(([[, code] = ['', ''], ...cells]) => [code, laidOver(entryOf(products, code), partOf(cells))]),
    ),
  }));

/** A column that has one of the file's `headings` lists the codes that the rule names. */
export function rulesIn(text: string, headings: string[]): Layout {
  const isCondition = ([heading]: [string, string]): boolean =>
    heading.startsWith('when.') || headings.includes(heading);
  function ruleOf(cells: Cells): unknown {
    const { issued, ...use } = partOf(cells.filter((cell) => !isCondition(cell)));
    const when = cells
      .filter(isCondition)
      .map(([heading, codes]) => [
        heading.replace(/^when\./, ''),
        codes.split(/ *; */).map((code) => (code === '""' || code === '"' ? '' : code)),
      ]);
    return { ...(when.length > 0 && { when: Object.fromEntries(when) }), ...(issued !== undefined && { issued }), use };
  }
  return layoutOf(recordsIn(text), (rows) => ({ rules: rows.map(ruleOf) }));
}
