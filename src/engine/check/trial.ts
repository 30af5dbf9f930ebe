/** One way in which someone's figures might have been made, and the figures that it gives. */
import { backward, basisOf, type Basis } from '../basis';
import type { Contract } from '../contract';
import { hasGross, valueGross } from '../gross';
import { methodById } from '../methods';
import { reservesOf } from '../model';
import { annuityValue } from '../one-year';
import { expenseValues } from '../present-values';
import { refuse } from '../problem';
import { annuityUntil, premiumAt } from '../reserves';
import type { Scenario } from '../scenario';
import type { MethodId, MethodValuation } from '../valuation';
import type { Habits } from './habits';

export type SeriesId = MethodId | 'gross';

/** A reserve at a duration, or the valuation premium due then: α at 0 and β at 1. */
export interface Figure {
  year: number;
  value: number;
  /** The size of its last digit. */
  unit: number;
}

export interface Trial extends Habits {
  scenario: Scenario;
  series: SeriesId;
  of: 'reserve' | 'premium';
}

/** The method as someone has it who overlooks that its period ends before the premiums do. */
function overrun(contract: Contract, method: MethodValuation, level: number[], slip: Trial['period']): MethodValuation {
  const { netPremium, annuity, premium, premiumYears, basis } = contract;
  const { alpha, beta: ownBeta, modificationYears: k } = method;
  if (!slip || k === 0 || k >= premiumYears) return method;
  const fromAlpha = netPremium + ((netPremium - alpha) * premium[0]) / (annuity[0] - premium[0]);
  const fromAllowance = netPremium + ((ownBeta - alpha) * premium[0]) / annuity[0];
  const givesAlpha = methodById(method.rule).gives === 'alpha';
  const beta = slip !== 'spreading' ? ownBeta : givesAlpha ? fromAlpha : fromAllowance;
  const reserves = method.reserves.slice();
  for (let t = slip === 'forwards' ? k + 1 : slip === 'afterwards' ? k : 1; t < reserves.length; t++) {
    const carried = (reserves[t - 1] - level[t - 1] + (beta - netPremium) * premium[t - 1]) / basis.carry[t - 1];
    reserves[t] = level[t] + (slip === 'forwards' ? carried : -(beta - netPremium) * annuity[t]);
  }
  return {
    ...method,
    alpha: givesAlpha ? alpha : alpha + beta - ownBeta,
    beta,
    modificationYears: premiumYears,
    reserves,
  };
}

/** The trial's figure for each year of its schedule, or `undefined` outside it. */
export function figuresOf({
  scenario,
  series,
  of,
  shift = 0,
  afterPremium,
  roundTo,
  floored,
  arrears,
  added,
  beforeSurvival,
  period,
  missingRow = Infinity,
}: Trial): (year: number) => number | undefined {
  const own = basisOf(scenario);
  const late = (): Basis => ({
    ...own,
    premium: own.life.q.map((q, t) => annuityValue(q, own.i[t], own.timing.premiumsPerYear, own.timing.ages, true)),
  });
  const { contract, methods } = reservesOf(scenario, arrears === 'all' ? late() : own);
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
    const method = overrun(
      contract,
      methods[series] ?? refuse('methodLeftOut', 'series'),
      methods['net-level'].reserves,
      period,
    );
    const early = roundTo ? annuityUntil(contract, method.modificationYears) : [];
    reserves = added
      ? method.reserves.map((reserve, t) => 2 * methods['net-level'].reserves[t] - reserve)
      : method.reserves;
    if (arrears === 'reserve') {
      const basis = late();
      const income = backward(
        basis,
        contract.flows.weight.map((weight, t) => weight * basis.premium[t] * premiumAt(contract, method, t)),
        contract.coverYears,
      );
      reserves = reserves.map((reserve, t) => (t === 0 ? reserve : contract.benefits[t] - income[t]));
    }
    premium = (t) => premiumAt(contract, method, t);
    roundingLoss = (t) => error(method.beta) * early[t] + error(contract.netPremium) * (contract.annuity[t] - early[t]);
  }
  const { premiumsPerYear } = contract.basis.timing;
  const instalments = premiumsPerYear === 'continuous' ? Infinity : premiumsPerYear;
  return (year) => {
    const t = year + shift + Number(year + shift >= missingRow);
    if (t < 0 || t > contract.lastYear) return undefined;
    const due = (premium(t) + error(premium(t))) * (of === 'premium' ? 1 : (contract.flows.weight[t] ?? 0));
    if (of === 'premium') return due;
    const paid = beforeSurvival && t > 0 ? contract.paid.survival[t - 1] : 0;
    const reserve =
      reserves[t] + paid - (roundTo && t > 0 ? roundingLoss(t) : 0) + (afterPremium ? due / instalments : 0);
    return floored ? Math.max(0, reserve) : reserve;
  };
}
