/** Which of a layout's rules reach a row. */
import type { Book } from '../../engine/portfolio/book';
import { dayOfIso, type Day } from '../../engine/portfolio/dates';
import { MOST_PRODUCTS } from './cell-readers';
import { codeOf } from './cells';
import { Dictionary } from './dictionary';
import { KeyTable } from './key-table';
import { entryOf, type Layout, type Rule } from './layout';
import type { Row } from './plain-rows';

export const ruleHeadings = ({ rules = [] }: Layout): string[] => [
  ...new Set(rules.flatMap(({ when = {} }) => Object.keys(when))),
];

const isIssuedWithin = ({ issued }: Rule, day: Day): boolean =>
  !issued || (day >= (dayOfIso(issued.from ?? '') ?? 0) && day <= (dayOfIso(issued.until ?? '') ?? Infinity));

/** Rows with the same codes and period of issue meet the same rules, so each such kind is tried once. */
export class RowRules {
  /** Each set of rules that some row meets, by their places. */
  readonly sets: number[][] = [];
  private readonly rules: Rule[];
  /** Each column's cell is read to its place among the codes that the rules name, or to the place after them. */
  private readonly columns: { heading: string; column: number; codes: string[]; seen: Dictionary }[];
  /** The days on which a rule starts or stops reaching a policy, in order. */
  private readonly limits: number[];
  private readonly kind: Int32Array;
  private readonly kinds: KeyTable;

  constructor(layout: Layout, headings: string[]) {
    const { rules = [] } = layout;
    this.rules = rules;
    this.columns = ruleHeadings(layout).map((heading) => {
      const codes = [...new Set(rules.flatMap(({ when }) => entryOf(when, heading)?.map(codeOf) ?? []))];
      return {
        heading,
        column: headings.indexOf(heading),
        codes,
        seen: new Dictionary(MOST_PRODUCTS, (code) => codes.indexOf(code)),
      };
    });
    const limits = rules.flatMap(({ issued = {} }) => [
      dayOfIso(issued.from ?? '') ?? NaN,
      (dayOfIso(issued.until ?? '') ?? NaN) + 1,
    ]);
    this.limits = limits.filter(Number.isFinite).sort((a, b) => a - b);
    this.kind = new Int32Array(this.columns.length + 1);
    this.kinds = new KeyTable(this.kind.length);
  }

  /** The place in `sets` of the rules that this row meets. */
  setOf(row: Row, issued: Day): number {
    const { columns, limits, kind } = this;
    let period = 0;
    while (period < limits.length && limits[period] <= issued) period++;
    kind[columns.length] = period;
    for (let at = 0; at < columns.length; at++) kind[at] = columns[at].seen.read(row, columns[at].column);
    const known = this.kinds.get(kind);
    if (known >= 0) return known;

    const meets = (rule: Rule): boolean =>
      isIssuedWithin(rule, issued) &&
      columns.every(
        ({ heading, codes }, at) => entryOf(rule.when, heading)?.map(codeOf).includes(codes[kind[at]]) ?? true,
      );
    const set = this.rules.flatMap((rule, place) => (meets(rule) ? place : []));
    const same = this.sets.findIndex((other) => String(other) === String(set));
    return this.kinds.add(kind, same >= 0 ? same : this.sets.push(set) - 1);
  }
}

export interface RuleCounts {
  rows: number[];
  none: number;
}

export function ruleCounts({ rules, shapes, shape, size }: Book): RuleCounts {
  const ofShape = new Int32Array(shapes.length);
  for (let row = 0; row < size; row++) ofShape[shape[row]]++;
  const counts = { rows: rules.map(() => 0), none: 0 };
  shapes.forEach(({ rules: places = [] }, k) => {
    for (const place of places) counts.rows[place] += ofShape[k];
    if (places.length === 0) counts.none += ofShape[k];
  });
  return counts;
}
