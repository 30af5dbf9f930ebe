import { sum } from 'es-toolkit';
import { backward } from './basis';
import { firstYearCost, levelAmount, obstacleOf, type Contract } from './contract';
import { evaluate } from './formula';
import { DEFAULT_ZILLMER_RATE, failedTest, FPT, methodById, yearsOf, type Method, type Quantity } from './methods';
import { chargedPremium } from './present-values';
import type { Scenario } from './scenario';
import {
  METHOD_IDS,
  type MethodId,
  type MethodValuation,
  type MethodValuations,
  type Valuation,
  type Yardsticks,
} from './valuation';

export type Quantities = Record<Quantity, number>;

/** The β that makes α·a₀ + β·(ä(0,k) − a₀) equal P·ä(0,k). `annuity` is ä(t,k). */
function betaFor({ basis, premium, netPremium }: Contract, alpha: number, annuity: number[]): number {
  return netPremium + ((netPremium - alpha) * premium[0]) / (basis.carry[0] * annuity[1]);
}

export const sumOfWeights = ({ flows }: Contract): number => sum(flows.weight);

function zillmerBase({ zillmer }: Scenario, contract: Contract): number {
  const { of = 'benefit' } = zillmer ?? {};
  return of === 'benefit'
    ? contract.benefit
    : chargedPremium(contract) * (of === 'premium' ? 1 : sumOfWeights(contract));
}

/** A method needs a premium to lower in year 1, and one to raise in years 2 … k. */
function canModify({ flows: { weight }, annuity }: Contract, years: number): boolean {
  if (weight[0] > 0 && annuity[1] > 0) for (let t = 1; t < years; t++) if (weight[t] > 0) return true;
  return false;
}

/** Without yardsticks, the rules that name one are not run; their quantities are then 0. */
export function quantitiesOf(scenario: Scenario, contract: Contract, yardsticks?: Yardsticks): Quantities {
  const cost = firstYearCost(contract);
  return {
    netPremium: contract.netPremium,
    zillmerBase: zillmerBase(scenario, contract),
    firstAnnuity: contract.premium[0],
    firstYearCost: cost,
    fptBeta: canModify(contract, contract.premiumYears) ? betaFor(contract, cost, contract.annuity) : 0,
    zillmerRate: scenario.zillmer?.rate ?? DEFAULT_ZILLMER_RATE,
    wholeLife: yardsticks?.wholeLife ?? 0,
    twentyPayLife: yardsticks?.twentyPayLife ?? 0,
    nineteenPayLife: yardsticks?.nineteenPayLife ?? 0,
    wholeLifeNextYear: yardsticks?.wholeLifeNextYear ?? 0,
    renewalLimit: yardsticks ? yardsticks.nineteenPayLife * (levelAmount(contract, 1) / levelAmount(contract)) : 0,
  };
}

/** ä(t,k): the value at t of premiums of 1 a year up to duration k. */
export function annuityUntil(contract: Contract, years: number): number[] {
  const { basis, premium, premiumYears, coverYears } = contract;
  return years === premiumYears ? contract.annuity : backward(basis, premium, years, coverYears);
}

/** V(t) = B(t) − P·ä(t,h) */
export function netLevelReserves({ benefits, annuity, netPremium, lastYear }: Contract): number[] {
  const reserves = new Array<number>(lastYear + 1);
  reserves[0] = 0;
  for (let t = 1; t <= lastYear; t++) reserves[t] = benefits[t] - netPremium * annuity[t];
  return reserves;
}

export type MethodPremiums = Pick<MethodValuation, 'rule' | 'alpha' | 'beta' | 'modificationYears'>;

/** A method's premiums, with all else that parts its reserves from the net level ones. */
export interface Modification extends MethodPremiums {
  /** β − P, and ä(t,k). */
  repayment: number;
  annuity: number[];
  neverNegative: boolean;
}

/** The net level reserve less what is still to be repaid, (β − P)·ä(t,k). From k on that is exactly 0. */
export function reserveAt({ repayment, annuity, neverNegative }: Modification, level: number[], t: number): number {
  const reserve = t === 0 ? 0 : level[t] - repayment * annuity[t];
  return neverNegative && reserve < 0 ? 0 : reserve;
}

const unmodified = ({ netPremium, annuity }: Contract): Modification => ({
  rule: 'net-level',
  alpha: netPremium,
  beta: netPremium,
  modificationYears: 0,
  repayment: 0,
  annuity,
  neverNegative: false,
});

function modified(rule: Method, years: number, contract: Contract, quantities: Quantities): Modification {
  const { netPremium } = contract;
  const annuity = annuityUntil(contract, years);
  const given = evaluate(rule.formula, (name) => quantities[name]);
  const beta =
    rule.gives === 'alpha'
      ? betaFor(contract, given, annuity)
      : netPremium + (given * quantities.firstAnnuity) / annuity[0];
  return {
    rule: rule.id,
    alpha: rule.gives === 'alpha' ? given : beta - given,
    beta,
    modificationYears: years,
    repayment: beta - netPremium,
    annuity,
    neverNegative: rule.neverNegative ?? false,
  };
}

const IN_ORDER = METHOD_IDS.map(methodById);

/** In the order of `METHOD_IDS`, so that net level is first. A method that does not apply to the contract has none. */
export function modificationsOf(
  scenario: Scenario,
  contract: Contract,
  yardsticks?: Yardsticks,
): [Modification, ...(Modification | undefined)[]] {
  const quantities = quantitiesOf(scenario, contract, yardsticks);
  const obstacle = obstacleOf(contract);
  const level = unmodified(contract);
  const under = (rule: Method): Modification => {
    const years = yearsOf(rule, scenario, contract.premiumYears);
    return canModify(contract, years) ? modified(rule, years, contract, quantities) : level;
  };
  // It is worked out once, for itself and for the methods that fall back on it.
  const preliminary = under(FPT);
  const all: [Modification, ...(Modification | undefined)[]] = [level];
  for (let place = 1; place < IN_ORDER.length; place++) {
    const method = IN_ORDER[place];
    const isPreliminary = method === FPT || (failedTest(method, contract, quantities) && !scenario.forceFormula);
    all.push(method.needsYardsticks && obstacle ? undefined : isPreliminary ? preliminary : under(method));
  }
  return all;
}

export function valuationOf(modification: Modification, level: number[]): MethodValuation {
  const { rule, alpha, beta, modificationYears } = modification;
  const reserves = level.slice();
  for (let t = 1; t < level.length; t++) reserves[t] = reserveAt(modification, level, t);
  return { rule, alpha, beta, modificationYears, reserves };
}

export function valueMethods(scenario: Scenario, contract: Contract, yardsticks?: Yardsticks): MethodValuations {
  const level = netLevelReserves(contract);
  const modifications = modificationsOf(scenario, contract, yardsticks);
  const methods: MethodValuations = { 'net-level': valuationOf(modifications[0], level) };
  modifications.forEach((each, place) => each && place > 0 && (methods[METHOD_IDS[place]] = valuationOf(each, level)));
  return methods;
}

/** The valuation premium due from duration t, as quoted, before its weight: α, then β, then P, then nothing. */
export function premiumAt(contract: Contract, method: MethodPremiums, t: number): number {
  if (t >= contract.premiumYears) return 0;
  if (t >= method.modificationYears) return contract.netPremium;
  return t === 0 ? method.alpha : method.beta;
}

/** The benefits less a method's premiums, with no floor. They are valued `on` the contract's lives, or on some of them. */
export function prospectiveValues(on: Contract, contract: Contract, method: MethodValuation): number[] {
  const due = on.premium.map((value, t) => value * premiumAt(contract, method, t));
  return backward(on.basis, due, on.coverYears).map((income, t) => on.benefits[t] - income);
}

/** The methods that apply to a plan. */
export const methodsOf = ({ methods }: Pick<Valuation, 'methods'>): MethodId[] =>
  METHOD_IDS.filter((id) => methods[id]);
