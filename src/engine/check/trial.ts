/** One way in which someone's figures might have been made, and the figures that it gives. */
import { hasGross, valueGross } from '../gross';
import { expenseValues } from '../present-values';
import { reservesOf } from '../model';
import { refuse } from '../problem';
import { annuityUntil, premiumAt } from '../reserves';
import type { Scenario } from '../scenario';
import type { MethodId } from '../valuation';

export type SeriesId = MethodId | 'gross';

/** A reserve at a duration, or the valuation premium due then: α at 0 and β at 1. */
export interface Figure {
  year: number;
  value: number;
  /** The size of its last digit. */
  unit: number;
}

export interface Trial {
  scenario: Scenario;
  series: SeriesId;
  of: 'reserve' | 'premium';
  /** The figure given for year t is that of year t + shift. */
  shift?: number;
  /** Reserves include the premium due at their date. */
  afterPremium?: boolean;
  /** Premiums are rounded to a multiple of this before use. */
  roundTo?: number;
}

/** The trial's figure for each year of its schedule, or `undefined` outside it. */
export function figuresOf({
  scenario,
  series,
  of,
  shift = 0,
  afterPremium,
  roundTo,
}: Trial): (year: number) => number | undefined {
  const { contract, methods } = reservesOf(scenario);
  const error = (premium: number): number => (roundTo ? Math.round(premium / roundTo) * roundTo - premium : 0);
  let reserves: number[];
  let premium: (t: number) => number;
  let roundingLoss: (t: number) => number;
  if (series === 'gross') {
    if (!hasGross(contract)) refuse('needsExpenses', 'expenses');
    const gross = valueGross(contract, methods['net-level'].reserves);
    const kept = roundTo ? expenseValues(contract).kept : [];
    reserves = gross.reserves;
    premium = (t) => (t < contract.premiumYears ? gross.premium : 0);
    roundingLoss = (t) => error(gross.premium) * kept[t];
  } else {
    const method = methods[series] ?? refuse('methodLeftOut', 'series');
    const early = roundTo ? annuityUntil(contract, method.modificationYears) : [];
    reserves = method.reserves;
    premium = (t) => premiumAt(contract, method, t);
    roundingLoss = (t) => error(method.beta) * early[t] + error(contract.netPremium) * (contract.annuity[t] - early[t]);
  }
  const { premiumsPerYear } = contract.basis.timing;
  const instalments = premiumsPerYear === 'continuous' ? Infinity : premiumsPerYear;
  return (year) => {
    const t = year + shift;
    if (t < 0 || t > contract.lastYear) return undefined;
    const due = (premium(t) + error(premium(t))) * (of === 'premium' ? 1 : (contract.flows.weight[t] ?? 0));
    if (of === 'premium') return due;
    return reserves[t] - (roundTo && t > 0 ? roundingLoss(t) : 0) + (afterPremium ? due / instalments : 0);
  };
}
