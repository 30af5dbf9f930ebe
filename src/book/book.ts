import { durationAt, monthsAt, type Day } from '../engine/dates';
import type { Start } from '../engine/estimate/projection';
import type { PlanId, Policy, Product, Sex } from '../engine/scenario';

/** Fills the keys that a scenario must have, and that each row will replace. */
export const ANY_POLICY = { plan: 'whole-life', age: 0, benefit: 1 } as const;

export const EXIT_CAUSES = ['death', 'lapse', 'surrender', 'maturity', 'other'] as const;
export type ExitCause = (typeof EXIT_CAUSES)[number];

/** What decides a policy's reserve per unit of benefit. A book of a million has only thousands of these. */
export interface Shape {
  product: string;
  plan: PlanId;
  sex?: Sex;
  age: number;
  term?: number;
  termMonths?: number;
  premiumYears?: number;
  premiumsPerYear?: Policy['premiumsPerYear'];
  secondAge?: number;
  secondSex?: Sex;
  /** These three are fractions. */
  extraMortality?: number;
  loanRate?: number;
  interestRate?: number;
  /** The places of the rules that reach it. */
  rules?: number[];
  /** Its rows give their own premium. */
  priced?: boolean;
  /** Its rows' premiums cannot be read. They are valued only on a basis that needs none. */
  mispriced?: boolean;
  /** Lapsed, surrendered or claimed: counted, and not valued. */
  ended?: boolean;
  /** An ended row whose contract could not be read. */
  unread?: boolean;
}

/** Policies in columns, in the file's order. A column that the file lacks is absent. */
export interface Book<Column = Float64Array | Int32Array | number[]> {
  size: number;
  products: Map<string, Product>;
  /** What each rule says, in the layout's order. */
  rules: Product[];
  currencies: [code: string, rate: number][];
  shapes: Shape[];
  shape: Column;
  benefit: Column;
  /** Issue dates if `dated`, else durations in years. */
  when: Column;
  dated: boolean;
  count?: Column;
  /** For each policy: a year's, or one of the `instalments`. */
  premium?: Column;
  instalments?: boolean;
  booked?: Column;
  /** The file has a column for a second life. */
  secondLives?: boolean;
  /** Dates of birth, where the file gives the ages by them. */
  born?: Column;
  /** A row's place in `currencies`, its date of exit, and its place in `EXIT_CAUSES`. Places count from 1, and 0 is none. */
  currency?: Column;
  exit?: Column;
  cause?: Column;
}

export const durationOf = ({ when, dated }: Book, index: number, date: Day): number =>
  dated ? durationAt(when[index], date) : when[index];

/** A duration within a hundredth of a month of a month's end is taken to be at it. */
export function startAtDuration(duration: number): Start {
  const month = Math.ceil(12 * duration - 0.01) + 0;
  return { month, early: 12 * duration < month - 0.01 };
}

export const startOf = ({ when, dated }: Book, index: number, date: Day): Start =>
  dated ? monthsAt(when[index], date) : startAtDuration(when[index]);

export const shapeAt = ({ shapes, shape }: Book, index: number): Shape => shapes[shape[index]];

/** The benefit of all of a row's policies. */
export const insuredAt = ({ benefit, count }: Book, index: number): number => benefit[index] * (count?.[index] ?? 1);
