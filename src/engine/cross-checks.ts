/** A reserve by its other formulas. None of them reads the backward pass: they share only P and the one-year values. */
import { textbookOf, type Contract } from './contract';
import { methodById } from './methods';
import { premiumAt, type MethodPremiums } from './reserves';

export type CrossCheckId = 'retrospective' | 'fackler' | 'premiumDifference' | 'paidUp' | 'annuityRatio';

export interface CrossCheck {
  id: CrossCheckId;
  /** Absent where the formula has no meaning; `reason` then says why. */
  reserve?: number;
  reason?: 'fewSurvivors' | 'premiumsEnded' | 'nothingLeft';
}

/** The forward formulas divide by ₜE. Below this they keep fewer than about nine digits. */
const LEAST_ENDOWMENT = 1e-6;

/** Sums forwards over the years `from` … `until` − 1, valued at `from`. */
function sumForwards(
  { basis, cost, premium }: Contract,
  from: number,
  until: number,
): { benefits: number; annuity: number; endowment: number } {
  const sums = { benefits: 0, annuity: 0, endowment: 1 };
  for (let t = from; t < until; t++) {
    sums.benefits += sums.endowment * cost[t];
    sums.annuity += sums.endowment * premium[t];
    sums.endowment *= basis.carry[t];
  }
  return sums;
}

/** What the past has left at each duration, at a method's own premiums and with no floor. */
export interface Past {
  /** The premiums and benefits so far, valued at issue, and ₜE. */
  premiums: number;
  benefits: number;
  endowment: number;
  fackler: number;
}

export function pastOf(contract: Contract, method: MethodPremiums, year: number): Past[] {
  const { basis, cost, premium } = contract;
  const past = [{ premiums: 0, benefits: 0, endowment: 1, fackler: 0 }];
  for (let t = 0; t < year; t++) {
    const { premiums, benefits, endowment, fackler } = past[t];
    const due = premiumAt(contract, method, t) * premium[t];
    past.push({
      premiums: premiums + endowment * due,
      benefits: benefits + endowment * cost[t],
      endowment: endowment * basis.carry[t],
      fackler: (fackler + due - cost[t]) / basis.carry[t],
    });
  }
  return past;
}

/** 1 − ä(t)/ä(0) needs A = 1 − d·ä: level premiums throughout, a flat rate, and claims timed like the premiums. */
function hasAnnuityRatio(contract: Contract): boolean {
  const { basis, flows, lifelong } = contract;
  const { claims, premiumsPerYear, ages } = basis.timing;
  const matched =
    (claims === 'year-end' && premiumsPerYear === 1) ||
    (claims === 'immediate' && premiumsPerYear === 'continuous' && ages !== 'woolhouse');
  const kind = textbookOf(contract);
  const paysSurely = kind !== undefined && kind.onDeath && (kind.atMaturity || lifelong);
  return (
    matched &&
    paysSurely &&
    flows.weight.every((weight) => weight === 1) &&
    basis.i.every((rate) => rate === basis.i[0])
  );
}

/** The last year in which the forward formulas keep their digits. */
export function lastForwardYear({ basis, lastYear }: Contract): number {
  let endowment = 1;
  for (let t = 0; t < lastYear; t++) {
    endowment *= basis.carry[t];
    if (endowment < LEAST_ENDOWMENT) return t;
  }
  return lastYear;
}

/** A modified method has only the two forward formulas. */
export function crossChecks(contract: Contract, method: MethodPremiums, year: number): CrossCheck[] {
  const { netPremium, benefit, paid, coverYears } = contract;
  const past = pastOf(contract, method, year)[year];
  const floor = methodById(method.rule).neverNegative ? 0 : -Infinity;
  const future = sumForwards(contract, year, coverYears);
  const futureBenefits = future.benefits + future.endowment * paid.maturity;
  const premiumNow = futureBenefits / future.annuity;

  const forward = year > lastForwardYear(contract) ? 'fewSurvivors' : undefined;
  const paying = future.annuity === 0 ? 'premiumsEnded' : undefined;
  const check = (id: CrossCheckId, reason: CrossCheck['reason'], reserve: number): CrossCheck =>
    reason ? { id, reason } : { id, reserve };
  const checks = [
    check('retrospective', forward, Math.max(floor, (past.premiums - past.benefits) / past.endowment)),
    check('fackler', forward, Math.max(floor, past.fackler)),
    check('premiumDifference', paying, (premiumNow - netPremium) * future.annuity),
    check(
      'paidUp',
      paying ?? (futureBenefits === 0 ? 'nothingLeft' : undefined),
      (1 - netPremium / premiumNow) * futureBenefits,
    ),
  ];
  if (method.modificationYears > 0) return checks.slice(0, 2);
  if (hasAnnuityRatio(contract)) {
    checks.push({
      id: 'annuityRatio',
      reserve: benefit * (1 - future.annuity / sumForwards(contract, 0, coverYears).annuity),
    });
  }
  return checks;
}
