import { isoOf } from '../../engine/portfolio/dates';
import { PLAN_IDS } from '../../engine/scenario';
import type { Field } from '../../text/fields';
import { readDecimal, readPercent } from '../../text/read-number';
import type { Value } from '../cell-text';
import { dateIn, NUMERIC } from '../detect/dates';
import { withUnixLines } from '../grid/decode';
import { textToRows } from '../grid/delimited';
import { textOf } from '../grid/sheet';
import { refuseFile } from '../refuse';
import { readJson } from '../scenario-file';
import { matchHeading } from './headings';
import { parseLayout, type Layout, type Rule } from './layout';
import { productNamed } from './product-names';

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

const pathOf = (heading: string): string =>
  /^[a-z]\w*\.[a-z]|^mortality(Times)?$/.test(heading)
    ? heading
    : (PATHS[matchHeading(heading)?.field ?? 'id'] ?? heading);

function valueIn(cell: string, path: string): unknown {
  if (/^[[{]|^(true|false)$/.test(cell)) return readJson(new TextEncoder().encode(cell));
  if (path.startsWith('issued.'))
    return [dateIn(cell)].map((day) => (day && !NUMERIC.test(cell) ? isoOf(day) : cell))[0];
  if (path === 'policy.plan') return PLAN_IDS.find((id) => id === cell) ?? productNamed(cell)?.policy.plan ?? cell;
  const numberOf = (text: string): number | string =>
    (text.includes('%') ? readPercent(text) : readDecimal(text)) ?? text;
  if (path === 'nonforfeiture.rule' || cell === 'cash-value') return cell;
  return /lapses|surrender|commission/.test(path) || cell.includes(';')
    ? cell.split(/ *; */).map(numberOf)
    : numberOf(cell);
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

const partOf = (cells: [heading: string, cell: string][]): Keyed =>
  cells.reduce<Keyed>(
    (part, [heading, cell]) => withKey(part, pathOf(heading).split('.'), valueIn(cell, pathOf(heading))),
    {},
  );

/** The first column has the codes. */
export const productsIn = (text: string): Layout =>
  parseLayout({ products: Object.fromEntries(recordsIn(text).map(([[, code], ...cells]) => [code, partOf(cells)])) });

/** A column that has one of the file's `headings` lists the codes that the rule names. */
export function rulesIn(text: string, headings: string[]): Layout {
  const isCondition = ([heading]: [string, string]): boolean =>
    heading.startsWith('when.') || headings.includes(heading);
  const rules = recordsIn(text).map((cells) => {
    const { issued, ...use } = partOf(cells.filter((cell) => !isCondition(cell)));
    const when = cells
      .filter(isCondition)
      .map(([heading, codes]) => [
        heading.replace(/^when\./, ''),
        codes.split(/ *; */).map((code) => (code === '""' || code === '"' ? '' : code)),
      ]);
    return { ...(when.length > 0 && { when: Object.fromEntries(when) }), ...(issued !== undefined && { issued }), use };
  });
  return parseLayout({ rules });
}
