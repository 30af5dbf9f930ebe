/** Which of a layout's rules reach a row. */
import { memoize } from 'es-toolkit';
import { dayOfIso, type Day } from '../../../engine/dates';
import type { Cell } from '../../../files/grid/sheet';
import type { Book } from '../../book';
import { MOST_PRODUCTS } from '../cells/cell-readers';
import { codeOf } from '../cells/cells';
import { Dictionary } from '../cells/dictionary';
import { entryOf, ruleHeadings, type Layout, type Rule } from '../layout/layout';
import { KeyTree } from './key-tree';

const isIssuedWithin = ({ issued }: Rule, day: Day): boolean =>
  !issued || (day >= (dayOfIso(issued.from ?? '') ?? 0) && day <= (dayOfIso(issued.until ?? '') ?? Infinity));

/** A column that some rule names. Its cell is read to its place among the codes that the rules name, or else to −1. */
interface RuleColumn {
  heading: string;
  column: number;
  seen: Dictionary;
}

/** Rows with the same codes and period of issue meet the same rules, so each such kind is tried once. */
export class RowRules {
  /** Each set of rules that some row meets has one list of their places. */
  private readonly shared = memoize((set: number[]) => set, { getCacheKey: String });
  private readonly rules: Rule[];
  readonly columns: RuleColumn[];
  /** The days on which a rule starts or stops reaching a policy, in order. */
  private readonly limits: number[];
  /** By period of issue, and then by each column's code in turn. */
  private readonly kinds = new KeyTree<number[]>();

  constructor(layout: Layout, headings: string[]) {
    const { rules = [] } = layout;
    this.rules = rules;
    this.columns = ruleHeadings(layout).map((heading) => {
      const codes = [...new Set(rules.flatMap(({ when }) => entryOf(when, heading)?.map(codeOf) ?? []))];
      return {
        heading,
        column: headings.indexOf(heading),
        seen: new Dictionary(MOST_PRODUCTS, (code) => codes.indexOf(code)),
      };
    });
    const limits = rules.flatMap(({ issued = {} }) => [
      dayOfIso(issued.from ?? '') ?? NaN,
      (dayOfIso(issued.until ?? '') ?? NaN) + 1,
    ]);
    this.limits = limits.filter(Number.isFinite).sort((a, b) => a - b);
  }

  /** The places of the rules that this row meets. */
  setOf(row: Cell[], issued: Day): number[] {
    const { columns, limits } = this;
    let period = 0;
    while (period < limits.length && limits[period] <= issued) period++;
    let kind = this.kinds.branch(period);
    for (const { column, seen } of columns) kind = kind.branch(seen.read(row[column]));
    return (kind.value ??= this.tried(row, issued));
  }

  private tried(row: Cell[], issued: Day): number[] {
    const meets = (rule: Rule): boolean =>
      isIssuedWithin(rule, issued) &&
      this.columns.every(
        ({ heading, column }) => entryOf(rule.when, heading)?.map(codeOf).includes(codeOf(row[column])) ?? true,
      );
    return this.shared(this.rules.flatMap((rule, place) => (meets(rule) ? place : [])));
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
