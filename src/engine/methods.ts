import type { Formula } from './formula';
import type { Scenario } from './scenario';
import type { MethodId, Yardsticks } from './valuation';

/**
 * What a rule may use: the yardsticks, P, year 1's premium annuity a₀, the β of `fpt`, Zillmer's rate and what it is of,
 * and `renewalLimit`, which is ₁₉Pₓ₊₁ for the mean death benefit of years 2 to 10.
 */
export type Quantity =
  keyof Yardsticks | 'netPremium' | 'firstAnnuity' | 'fptBeta' | 'renewalLimit' | 'zillmerRate' | 'zillmerBase';

export interface Method {
  id: MethodId;
  /** The rule gives α itself, or the allowance E = β − α. */
  gives: 'alpha' | 'allowance';
  formula: Formula<Quantity>;
  /** k is the premium years, or this if it is fewer. */
  longest?: (scenario: Scenario) => number | undefined;
  /** It applies only when P is above this yardstick, and is otherwise `fpt`. */
  appliesAbove?: keyof Yardsticks;
  /** It also needs fewer premium years than this. */
  appliesUnder?: number;
  /** It is meant for a P up to this yardstick, and gets a notice above it. */
  meantUpTo?: keyof Yardsticks;
  /** It rests on a yardstick, and so needs early cover on death and level premiums. */
  needsYardsticks?: boolean;
  neverNegative?: boolean;
}

export const DEFAULT_ZILLMER_RATE = 0.025;

export const FPT: Method = { id: 'fpt', gives: 'alpha', formula: 'firstYearCost' };

/** Every method. The form, charts, table, working and workbook all learn of one from its entry here. */
export const METHODS: Method[] = [
  { id: 'net-level', gives: 'alpha', formula: 'netPremium', longest: () => 1 },
  {
    id: 'illinois',
    gives: 'allowance',
    formula: ['-', 'nineteenPayLife', 'firstYearCost'],
    longest: () => 20,
    appliesAbove: 'twentyPayLife',
    needsYardsticks: true,
  },
  {
    id: 'crvm',
    gives: 'allowance',
    formula: ['max', 0, ['-', ['min', 'fptBeta', 'renewalLimit'], 'firstYearCost']],
    needsYardsticks: true,
    neverNegative: true,
  },
  {
    id: 'canadian',
    gives: 'alpha',
    formula: ['-', 'netPremium', ['-', 'wholeLife', 'firstYearCost']],
    appliesAbove: 'wholeLife',
    needsYardsticks: true,
  },
  {
    id: 'ohio',
    gives: 'allowance',
    formula: ['-', 'wholeLifeNextYear', 'firstYearCost'],
    appliesUnder: 20,
    appliesAbove: 'wholeLife',
    needsYardsticks: true,
  },
  { id: 'new-jersey', gives: 'alpha', formula: 'firstYearCost', longest: () => 20, meantUpTo: 'twentyPayLife' },
  FPT,
  {
    id: 'zillmer',
    gives: 'allowance',
    formula: ['/', ['*', 'zillmerRate', 'zillmerBase'], 'firstAnnuity'],
    longest: (scenario) => scenario.zillmer?.years,
  },
];

export const methodById = (id: MethodId): Method => METHODS.find((method) => method.id === id) ?? METHODS[0];

/** The years over which a method's own rule runs. With 1 it is net level. */
export const yearsOf = (method: Method, scenario: Scenario, premiumYears: number): number =>
  Math.min(premiumYears, method.longest?.(scenario) ?? Infinity);

/** A tie, to rounding, is not "greater". */
export const TIE = 1e-11;
export const exceeds = (premium: number, yardstick: number): boolean => premium > yardstick * (1 + TIE);

/** Which of its tests a policy fails: its premium is too low, or it has too many premium years. */
export function failedTest(
  { appliesAbove, appliesUnder = Infinity }: Method,
  { netPremium, premiumYears }: { netPremium: number; premiumYears: number },
  yardsticks: Yardsticks,
): 'premium' | 'years' | undefined {
  if (appliesAbove && !exceeds(netPremium, yardsticks[appliesAbove])) return 'premium';
  return premiumYears < appliesUnder ? undefined : 'years';
}
