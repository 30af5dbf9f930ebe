/** The input of a valuation. These names are public, and stored in links and files: add to them, never change them. */

import type { Dependence } from './mortality/copulas';
import type { NamedLaw } from './mortality/laws.js';
import { METHOD_IDS } from './valuation';

export const SCENARIO_VERSION = 1;
export const PLAN_IDS = ['endowment', 'whole-life', 'term', 'pure-endowment', 'deferred-annuity'] as const;
export const TABLE_IDS = [
  'cso-1941',
  'cso-1958',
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

export const CLAIM_TIMINGS = ['year-end', 'mid-year', 'immediate'] as const;
export const FREQUENCIES = [1, 2, 4, 12, 'continuous'] as const;
export const FRACTIONAL_AGES = ['udd', 'constant-force', 'woolhouse'] as const;
export const STREAMS = ['death', 'survival', 'annuity', 'premium'] as const;
export const ZILLMER_BASES = ['benefit', 'premium', 'premiums'] as const;
export const LAST_DEATHS = ['first-death', 'last-death'] as const;
export const CLAIM_MOMENTS = ['month-start', 'mid-month', 'month-end', 'year-end'] as const;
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

/** S(x), typed with named parameters. */
export interface TypedLaw {
  law: 'formula';
  survival: string;
  parameters?: Record<string, number>;
}

export type Law = NamedLaw | TypedLaw;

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

/** `multiples` run by policy year, on top of `multiple`, and the last repeats. */
export type Mortality = (BuiltInTable | Law | OwnTable) & { multiple?: number; multiples?: number[] };

export interface InterestModel {
  model: 'vasicek' | 'cir';
  speed: number;
  mean: number;
  volatility: number;
  start: number;
  indexBy?: 'policy-year' | 'age';
}

export type Interest = { rate: number } | { rates: number[] } | InterestModel;

export type Stream = (typeof STREAMS)[number];

/** A multiple for each year of a stream. The last entry of a list repeats. */
export type Pattern = number[] | { growth: number } | { step: number } | { loanRate: number; monthly?: boolean };

/** Shares of the premiums paid that come back, with interest: on death within `years`, and at the end of cover. */
export interface Refund {
  onDeath?: number;
  years?: number;
  atTerm?: number;
  interest?: number;
}

export interface Insured {
  age: number;
  mortality: Mortality;
}

export interface SecondLife extends Insured {
  until?: (typeof LAST_DEATHS)[number];
  dependence?: Dependence;
}

export interface Policy {
  plan: PlanId;
  age: number;
  /** Absent for whole life; the deferral of an annuity. */
  term?: number;
  /** In place of `term`, for term cover that is sold by the month. */
  termMonths?: number;
  /** By default the term, or for life. */
  premiumYears?: number;
  benefit: number;
  claims?: Claims;
  premiumsPerYear?: Frequency;
  annuityPerYear?: Frequency;
  secondLife?: SecondLife;
  /** It needs a second life, whose `until` holds for all three. */
  thirdLife?: Insured;
  byYear?: Partial<Record<Stream, Pattern>>;
  /** Times the benefit, at the end of cover. */
  maturity?: number;
  refund?: Refund;
  /** The yearly premium really charged. */
  premium?: number;
  /** By default for life. */
  annuityYears?: number;
  annuityInArrears?: boolean;
  /** Death also pays the net level reserve at the end of its year. */
  deathPlusReserve?: boolean;
}

export interface YearExpenses {
  ofPremium?: number;
  perPolicy?: number;
  ofBenefit?: number;
}

export interface Expenses {
  firstYear?: YearExpenses;
  renewal?: YearExpenses;
  /** In place of those two. The last entry repeats. */
  byYear?: YearExpenses[];
  /** In place of the year's entry, once premiums have ended. */
  afterPremiums?: YearExpenses;
  perClaim?: number;
}

export interface Nonforfeiture {
  rule: '1941' | '1980';
  /** Without a `rate`, the loan is at the first year's rate of interest. */
  loan?: { balance?: number; rate?: number };
}

/** The rule that the page shows until another is chosen. */
export const USUAL_CASH_RULE = '1941';

/** Pairs of years and yearly effective spot rates, in rising order. */
export type Curve = [years: number, rate: number][];

export type Discount = { rate: number } | { curve: Curve };

/** What the insurer really expects. Lists run by policy year, and their last entry repeats. What is left out is 0. */
export interface BestEstimate {
  discount: Discount;
  mortality?: Mortality;
  mortalityBySex?: Record<Sex, Mortality>;
  /** Multiplies the first life's expected rates, whichever table they come from. */
  mortalityTimes?: number;
  lapses?: number[];
  /** Shares of the net level reserve, unless they are said to be of the benefit. */
  surrender?: number[] | 'cash-value' | { ofBenefit: number[] };
  /** In the textbook's `yearly` timing, a year's expenses are paid at its start and its lapses fall at its end. */
  timing?: (typeof ESTIMATE_TIMINGS)[number];
  expenses?: {
    initial?: YearExpenses;
    yearly?: Omit<YearExpenses, 'ofPremium'>;
    commission?: number[];
    perClaim?: number;
    inflation?: number;
  };
  claims?: (typeof CLAIM_MOMENTS)[number];
}

export const ESTIMATE_TIMINGS = ['monthly', 'yearly'] as const;
export const GAIN_SOURCES = ['interest', 'expenses', 'mortality', 'lapses'] as const;
export type GainSource = (typeof GAIN_SOURCES)[number];

export interface ProfitTest {
  hurdle: number;
  /** The order in which the assumptions change, for the gain by source. */
  order?: GainSource[];
  /** Reserves of the user's own, by duration. The last repeats. */
  reserves?: number[];
}

export const CARRIED = [...METHOD_IDS, 'gross', 'cash-value'] as const;
export const ALTERATION_UNKNOWNS = ['premium', 'benefit', 'maturity'] as const;

/** A change to the contract at an anniversary. Its years count from issue. */
export interface Alteration {
  at: number;
  carry?: (typeof CARRIED)[number];
  charge?: number;
  policy?: Partial<Pick<Policy, 'plan' | 'benefit' | 'term' | 'premiumYears' | 'maturity'>>;
  premium?: number;
  find?: (typeof ALTERATION_UNKNOWNS)[number];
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
  zillmer?: { rate?: number; years?: number; of?: (typeof ZILLMER_BASES)[number] };
  expenses?: Expenses;
  nonforfeiture?: Nonforfeiture;
  bestEstimate?: BestEstimate;
  profitTest?: ProfitTest;
  alteration?: Alteration;
}

/** Part of a scenario, for the policies of a book that share a code. */
export type Product = {
  policy?: Partial<Policy>;
  bestEstimate?: Partial<BestEstimate>;
  /** Multiplies the first life's rates, on top of every other loading. */
  mortalityTimes?: number;
} & Partial<Pick<Scenario, 'interest' | 'mortality' | 'mortalityBySex' | 'zillmer' | 'expenses'>>;
