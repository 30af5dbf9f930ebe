import { backward } from './basis';
import { firstYearCost, levelAmount, obstacleOf, type Contract } from './contract';
import { evaluate } from './formula';
import { DEFAULT_ZILLMER_RATE, failedTest, FPT, METHODS, yearsOf, type Method, type Quantity } from './methods';
import { chargedPremium } from './present-values';
import type { Scenario } from './scenario';
import type { MethodValuation, MethodValuations, Yardsticks } from './valuation';

export type Quantities = Record<Quantity, number>;

/** The β that makes α·a₀ + β·(ä(0,k) − a₀) equal P·ä(0,k). `annuity` is ä(t,k). */
function betaFor({ basis, premium, netPremium }: Contract, alpha: number, annuity: number[]): number {
  return netPremium + ((netPremium - alpha) * premium[0]) / (basis.carry[0] * annuity[1]);
}

export const sumOfWeights = ({ flows }: Contract): number => flows.weight.reduce((total, weight) => total + weight, 0);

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
function netLevel({ benefits, annuity, netPremium, lastYear }: Contract): MethodValuation {
  const reserves = new Array<number>(lastYear + 1);
  reserves[0] = 0;
  for (let t = 1; t <= lastYear; t++) reserves[t] = benefits[t] - netPremium * annuity[t];
  return { rule: 'net-level', alpha: netPremium, beta: netPremium, modificationYears: 0, reserves };
}

/** The net level reserve less what is still to be repaid, (β − P)·ä(t,k). From k on that is exactly 0. */
function modified(
  rule: Method,
  years: number,
  contract: Contract,
  quantities: Quantities,
  level: number[],
): MethodValuation {
  const { netPremium } = contract;
  const annuity = annuityUntil(contract, years);
  const given = evaluate(rule.formula, (name) => quantities[name]);
  const beta =
    rule.gives === 'alpha'
      ? betaFor(contract, given, annuity)
      : netPremium + (given * quantities.firstAnnuity) / annuity[0];
  const reserves = level.slice();
  for (let t = Math.min(years, level.length) - 1; t > 0; t--) reserves[t] -= (beta - netPremium) * annuity[t];
  if (rule.neverNegative) for (let t = 1; t < level.length; t++) if (reserves[t] < 0) reserves[t] = 0;
  return {
    rule: rule.id,
    alpha: rule.gives === 'alpha' ? given : beta - given,
    beta,
    modificationYears: years,
    reserves,
  };
}

export function valueMethods(scenario: Scenario, contract: Contract, yardsticks?: Yardsticks): MethodValuations {
  const quantities = quantitiesOf(scenario, contract, yardsticks);
  const level = netLevel(contract);
  const methods: MethodValuations = { 'net-level': level };
  const obstacle = obstacleOf(contract);
  for (const method of METHODS) {
    if (method.id === 'net-level' || (method.needsYardsticks && obstacle)) continue;
    const rule = failedTest(method, contract, quantities) && !scenario.forceFormula ? FPT : method;
    const years = yearsOf(rule, scenario, contract.premiumYears);
    methods[method.id] = !canModify(contract, years)
      ? netLevel(contract)
      : modified(rule, years, contract, quantities, level.reserves);
  }
  return methods;
}

/** The valuation premium due from duration t, as quoted, before its weight: α, then β, then P, then nothing. */
export function premiumAt(contract: Contract, method: MethodValuation, t: number): number {
  if (t >= contract.premiumYears) return 0;
  if (t >= method.modificationYears) return contract.netPremium;
  return t === 0 ? method.alpha : method.beta;
}

/** The benefits less a method's premiums, with no floor. They are valued `on` the contract's lives, or on some of them. */
export function prospectiveValues(on: Contract, contract: Contract, method: MethodValuation): number[] {
  const due = on.premium.map((value, t) => value * premiumAt(contract, method, t));
  return backward(on.basis, due, on.coverYears).map((income, t) => on.benefits[t] - income);
}
