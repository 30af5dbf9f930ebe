/** The net level reserve by its other formulas. None of them reads the backward pass: they share only P and the one-year values. */
import { riskPremiumOf } from './risk-premium';
import { textbookOf, type Contract } from './contract';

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

function fackler({ basis, cost, netPremium, premium }: Contract, year: number): number {
  let reserve = 0;
  for (let t = 0; t < year; t++) reserve = (reserve + netPremium * premium[t] - cost[t]) / basis.carry[t];
  return reserve;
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

export function crossChecks(contract: Contract, year: number): CrossCheck[] {
  const { netPremium, benefit, paid, coverYears } = contract;
  const past = sumForwards(contract, 0, year);
  const future = sumForwards(contract, year, coverYears);
  const futureBenefits = future.benefits + future.endowment * paid.maturity;
  const premiumNow = futureBenefits / future.annuity;

  const forward = year > lastForwardYear(contract) ? 'fewSurvivors' : undefined;
  const paying = future.annuity === 0 ? 'premiumsEnded' : undefined;
  const check = (id: CrossCheckId, reason: CrossCheck['reason'], reserve: number): CrossCheck =>
    reason ? { id, reason } : { id, reserve };
  const checks = [
    check('retrospective', forward, (netPremium * past.annuity - past.benefits) / past.endowment),
    check('fackler', forward, fackler(contract, year)),
    check('premiumDifference', paying, (premiumNow - netPremium) * future.annuity),
    check(
      'paidUp',
      paying ?? (futureBenefits === 0 ? 'nothingLeft' : undefined),
      (1 - netPremium / premiumNow) * futureBenefits,
    ),
  ];
  if (hasAnnuityRatio(contract)) {
    checks.push({
      id: 'annuityRatio',
      reserve: benefit * (1 - future.annuity / sumForwards(contract, 0, coverYears).annuity),
    });
  }
  return checks;
}

/**
 * The net premium due from duration t, split so that P·a = cost of insurance + savings:
 * savings = v·V(t+1) − V(t), plus what is paid to the living; the cost of insurance is that of the amount at risk.
 */
export function premiumSplit(contract: Contract, t: number): { insurance: number; savings: number } {
  const { basis, paid, benefits, annuity, netPremium } = contract;
  const [now, next] = [t, t + 1].map((year) => benefits[year] - netPremium * annuity[year]);
  const v = 1 / (1 + basis.i[t]);
  const owed = next + paid.survival[t];
  return {
    insurance: riskPremiumOf(contract, t, owed),
    savings: v * owed - now + paid.annuity[t] * basis.payment[t],
  };
}
