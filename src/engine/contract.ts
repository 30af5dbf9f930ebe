import { backward, type Basis } from './basis';
import { cashFlowsOf, pays, uncutWeight, withRefunds, type Benefits, type CashFlows } from './cash-flows';
import { requireRates } from './mortality/life';
import { onceFor } from './once-for';
import { periodsOf, type Periods } from './periods';
import { withReserveOnDeath } from './plus-reserve';
import { chargedPremium, valueOf, yearlyCost } from './present-values';
import { refuse } from './problem';
import { STREAMS, type Scenario } from './scenario';
import type { Obstacle, Yardsticks } from './valuation';

/** A policy on a basis: its cash flows, their present values and its net premium. */
export interface Contract extends Periods {
  basis: Basis;
  benefit: number;
  flows: CashFlows;
  /** What is really paid: the scheduled benefits, and any refunds. */
  paid: Benefits;
  /** Each year's benefits, and its premiums of 1 as quoted, valued at its start. */
  cost: number[];
  premium: number[];
  /** B(t) and ä(t,h), for t = 0 … `coverYears`. */
  benefits: number[];
  annuity: number[];
  netPremium: number;
}

/** Past this multiple of the benefit, B(t) − P·ä(t,h) would be rounding noise. Only long lives at negative interest get here. */
const LARGEST_VALUE = 1e8;

export function contractOf(scenario: Scenario, basis: Basis): Contract {
  const { benefit } = scenario.policy;
  const periods = periodsOf(scenario.policy, basis.life);
  const { term, premiumYears, coverYears, lastYear, lifelong } = periods;
  const scheduled = cashFlowsOf(scenario, periods);
  const flows = scenario.policy.deathPlusReserve ? withReserveOnDeath({ flows: scheduled, benefit, basis }) : scheduled;
  const premium = new Array<number>(coverYears);
  for (let t = 0; t < coverYears; t++) premium[t] = flows.weight[t] * basis.premium[t];
  const annuity = backward(basis, premium, coverYears);
  const paid = flows.refunds
    ? withRefunds(flows.benefits, flows.refunds, chargedPremium({ flows, benefit, basis }))
    : flows.benefits;
  const cost = yearlyCost(paid, basis);
  const benefits = valueOf(paid, basis, cost);
  if (benefits[0] > LARGEST_VALUE * Math.max(benefit, flows.charged ?? 0)) {
    const stream = STREAMS.find((each) => scenario.policy.byYear?.[each]);
    if (basis.i.some((rate) => rate < 0)) refuse('diverges', 'interest', { years: coverYears });
    refuse(
      'growsTooFast',
      stream ? `policy.byYear.${stream}` : flows.refunds ? 'policy.refund.interest' : 'policy.maturity',
      { years: coverYears },
    );
  }
  if (!(annuity[0] > 0)) refuse('noPremium', 'policy.byYear.premium');
  const netPremium = benefits[0] / annuity[0];
  return {
    term,
    premiumYears,
    coverYears,
    lastYear,
    lifelong,
    basis,
    benefit,
    flows,
    paid,
    cost,
    premium,
    benefits,
    annuity,
    netPremium,
  };
}

/** The duration at which the policy has matured. */
export const endOfCover = ({ lifelong, coverYears, flows }: Contract): number =>
  lifelong ? Infinity : flows.months ? flows.months.count / 12 : coverYears;

/** The same, where cover for life ends with the table. */
export const lastOfCover = (contract: Contract): number => Math.min(endOfCover(contract), contract.coverYears);

export const hasDeathBenefit = ({ paid }: Contract): boolean => pays(paid.death);

export const LEVEL_YEARS = 10;

/**
 * L: the mean death benefit of the first ten years, without refunds. The yardsticks and the cash value rules take it
 * for b. Commissioners' limit leaves out year 1, and so takes the mean `from` duration 1.
 */
export function levelAmount({ flows, benefit, coverYears }: Contract, from = 0): number {
  const years = Math.min(LEVEL_YEARS, coverYears);
  let multiples = 0;
  for (let t = from; t < years; t++) multiples += (flows.faceAmounts ?? flows.benefits.death)[t] / benefit;
  return benefit * (multiples / (years - from));
}

/** Why the statutory methods and the cash value rules do not apply, if they do not. */
export function obstacleOf(contract: Contract): Obstacle | undefined {
  if (levelAmount(contract) === 0) return hasDeathBenefit(contract) ? 'no-early-cover' : 'no-death-benefit';
  for (let t = 0; t < contract.premiumYears; t++) if (uncutWeight(contract.flows, t) !== 1) return 'uneven-premiums';
  return undefined;
}

/** A contract that the textbooks have a symbol for: b, and only b, on death, at maturity, both, or as an annuity. */
export interface Textbook {
  onDeath: boolean;
  atMaturity: boolean;
  annuity: boolean;
}

export function textbookOf({
  paid: { death, survival, annuity, maturity },
  benefit,
  term,
}: Contract): Textbook | undefined {
  const kind = { onDeath: pays(death), atMaturity: maturity > 0, annuity: pays(annuity) };
  const level =
    !pays(survival) &&
    (!kind.onDeath || death.every((amount) => amount === benefit)) &&
    (!kind.atMaturity || maturity === benefit) &&
    (!kind.annuity ||
      (!kind.onDeath && !kind.atMaturity && annuity.every((amount, t) => t < term || amount === benefit)));
  return level && (kind.onDeath || kind.atMaturity || kind.annuity || term === death.length) ? kind : undefined;
}

/** Whole life of 1 on the same basis: its benefit value, and its premium annuities for life and for 20 years. */
export interface WholeLife {
  insurance: number[];
  forLife: number[];
  forTwenty: number[];
}

export const YARDSTICK_YEARS = 20;

/** A book values many contracts on one basis. */
export const wholeLifeOn = onceFor((basis: Basis): WholeLife => {
  requireRates(basis.life, Infinity);
  const years = basis.life.q.length;
  return {
    insurance: backward(basis, basis.claim, years),
    forLife: backward(basis, basis.premium, years),
    forTwenty: backward(basis, basis.premium, Math.min(YARDSTICK_YEARS, years)),
  };
});

/** c: the first year's benefits as a yearly premium rate. */
export const firstYearCost = ({ cost, premium }: Contract): number => (premium[0] === 0 ? 0 : cost[0] / premium[0]);

export function yardsticksOf(contract: Contract): Yardsticks | undefined {
  if (obstacleOf(contract) || contract.premiumYears === 1) return undefined;
  const { insurance, forLife, forTwenty } = wholeLifeOn(contract.basis);
  const benefit = levelAmount(contract);
  return {
    firstYearCost: firstYearCost(contract),
    wholeLife: (benefit * insurance[0]) / forLife[0],
    twentyPayLife: (benefit * insurance[0]) / forTwenty[0],
    nineteenPayLife: (benefit * insurance[1]) / forTwenty[1],
    wholeLifeNextYear: (benefit * insurance[1]) / forLife[1],
  };
}
