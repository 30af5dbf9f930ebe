/** The input of a valuation. These names are public, and stored in links and files: add to them, never change them. */

export const SCENARIO_VERSION = 1;
export const PLAN_IDS = ['endowment', 'whole-life', 'term', 'pure-endowment', 'deferred-annuity'] as const;
export const TABLE_IDS = [
  'cso-1980-basic',
  'cso-1980',
  'cso-2017',
  'tmi-1999',
  'tmi-2011',
  'tmi-2019',
  'ilt',
  'sult',
  'standard-select',
] as const;
export const LAW_IDS = ['makeham', 'gompertz', 'de-moivre', 'constant-force'] as const;
export const CLAIM_TIMINGS = ['year-end', 'mid-year', 'immediate'] as const;
export const FREQUENCIES = [1, 2, 4, 12, 'continuous'] as const;
export const FRACTIONAL_AGES = ['udd', 'constant-force'] as const;
export const SEXES = ['male', 'female'] as const;

export const LIMITS = { age: 150, lowestRate: -0.1, highestRate: 1, benefit: 1e15, paths: 100_000 } as const;

export type PlanId = (typeof PLAN_IDS)[number];
export type TableId = (typeof TABLE_IDS)[number];
export type Frequency = (typeof FREQUENCIES)[number];
export type FractionalAges = (typeof FRACTIONAL_AGES)[number];
export type Sex = (typeof SEXES)[number];
export type Claims = (typeof CLAIM_TIMINGS)[number] | { factor: number };

export interface BuiltInTable {
  table: TableId;
  sex?: Sex;
}

export type Law =
  | { law: 'makeham'; a: number; b: number; c: number }
  | { law: 'gompertz'; b: number; c: number }
  | { law: 'de-moivre'; omega: number }
  | { law: 'constant-force'; mu: number };

export interface Rates {
  firstAge: number;
  /** One-year death probabilities by attained age: the ultimate rates of a select table. */
  q: number[];
  /** A row per issue age and a rate per policy year; `null` is a missing rate. */
  select?: { firstAge: number; q: (number | null)[][] };
}

export interface OwnTable extends Rates {
  /** Labels for people and for links. They change no figure. */
  name?: string;
  sex?: Sex;
  id?: string;
}

export type Mortality = (BuiltInTable | Law | OwnTable) & { multiple?: number };

export interface InterestModel {
  model: 'vasicek' | 'cir';
  speed: number;
  mean: number;
  volatility: number;
  start: number;
  indexBy?: 'policy-year' | 'age';
}

export type Interest = { rate: number } | { rates: number[] } | InterestModel;

export interface Policy {
  plan: PlanId;
  age: number;
  /** Absent for whole life; the deferral of an annuity. */
  term?: number;
  /** By default the term, or for life. */
  premiumYears?: number;
  benefit: number;
  claims?: Claims;
  premiumsPerYear?: Frequency;
  annuityPerYear?: Frequency;
  secondLife?: { age: number; mortality: Mortality };
}

export interface YearExpenses {
  ofPremium?: number;
  perPolicy?: number;
  ofBenefit?: number;
}

export interface Expenses {
  firstYear?: YearExpenses;
  renewal?: YearExpenses;
  perClaim?: number;
}

export interface Nonforfeiture {
  rule: '1941' | '1980';
  loan?: { balance?: number; rate: number };
}

export interface Scenario {
  version?: typeof SCENARIO_VERSION;
  policy: Policy;
  mortality: Mortality;
  /** A portfolio's table for each sex. A single policy is valued on `mortality`. */
  mortalityBySex?: Record<Sex, Mortality>;
  interest: Interest;
  fractionalAges?: FractionalAges;
  forceFormula?: boolean;
  zillmer?: { rate?: number; years?: number };
  expenses?: Expenses;
  nonforfeiture?: Nonforfeiture;
}
