/** The figures behind each scene. Every one comes from the engine. */

import { range } from 'es-toolkit';
import type { Contract } from '../../engine/contract';
import { expectedFlows } from '../../engine/expected';
import { reservesOf, type Reserves } from '../../engine/model';
import { chargedPremium } from '../../engine/present-values';
import type { Policy, Scenario } from '../../engine/scenario';
import { resultOf, type MethodId } from '../../engine/valuation';

export const PEOPLE = 1000;

/** The lesson is about net premiums, so a policy's own expenses and charged premium are left behind. */
export const forTheLesson = ({ policy, mortality, interest, fractionalAges }: Scenario): Scenario => ({
  policy: { ...policy, premium: policy.refund ? policy.premium : undefined },
  mortality,
  interest,
  fractionalAges,
});

const changed = (scenario: Scenario, change: Partial<Policy>): Reserves =>
  reservesOf({ ...scenario, policy: { ...scenario.policy, ...change } });

/** What the whole group pays in and is paid, year by year, with the maturity amount apart. */
export function groupFlows(contract: Contract): {
  alive: number[];
  premiums: number[];
  claims: number[];
  maturity: number;
} {
  const net = {
    ...contract,
    flows: { ...contract.flows, charged: contract.netPremium },
    paid: { ...contract.paid, maturity: 0 },
  };
  const { alive, premiums, claims } = expectedFlows(net);
  const [people, paidIn, paidOut] = [alive, premiums, claims].map((list) => list.map((each) => PEOPLE * each));
  return {
    alive: people,
    premiums: paidIn,
    claims: paidOut,
    maturity: people[contract.coverYears] * contract.paid.maturity,
  };
}

/** The group's fund at each duration, at this premium; what is `left` once all are paid; and each survivor's share. */
export function fundAt(contract: Contract, premium: number): { fund: number[]; left: number; shares: number[] } {
  const { basis, cost, coverYears, lastYear, paid } = contract;
  const [fund, alive] = [[0], [PEOPLE]];
  for (let t = 0; t < coverYears; t++) {
    fund.push((fund[t] + alive[t] * (premium * contract.premium[t] - cost[t])) * (1 + basis.i[t]));
    alive.push(alive[t] * (1 - basis.life.q[t]));
  }
  return {
    fund,
    left: fund[coverYears] - alive[coverYears] * paid.maturity,
    shares: fund.slice(0, lastYear + 1).map((amount, t) => amount / alive[t]),
  };
}

/**
 * How far one step of the fund's handle moves the premium, as a share of P. It is 1% unless the fund is small beside
 * the premiums, as for term cover, whose deficit at `lowest` steps below P would then run off the picture.
 */
export function premiumStep(contract: Contract, lowest: number): number {
  const peak = Math.max(...fundAt(contract, contract.netPremium).fund.map(Math.abs));
  const deficit = -fundAt(contract, contract.netPremium * (1 - lowest / 100)).left;
  return deficit <= 1.1 * peak ? 0.01 : Math.max(1e-4, (0.008 * peak) / deficit);
}

/** A later year's expenses, as a share of the net premium. */
export const LATER_EXPENSES = 0.06;

export function firstYearAt(
  scenario: Scenario,
  netPremium: number,
  first: number,
): { gross: number; later: number; short: number; spare: number } {
  const later = LATER_EXPENSES * netPremium;
  const expenses = { firstYear: { perPolicy: first }, renewal: { perPolicy: later }, afterPremiums: {} };
  const gross = chargedPremium(reservesOf({ ...scenario, expenses }).contract);
  return { gross, later, short: first - (gross - netPremium), spare: gross - netPremium - later };
}

export interface Loan {
  alpha: number;
  beta: number;
  /** P − α, which is borrowed at issue. */
  relief: number;
  years: number;
  /** The gap to net level at each duration. */
  owed: number[];
  firstReserve: number;
}

export function loanOf({ contract, methods }: Reserves, id: MethodId): Loan {
  const { alpha: found, beta, modificationYears: years, reserves } = resultOf({ methods }, id);
  // An α that was dragged to 0 must not show its rounding.
  const alpha = Math.abs(found) < 1e-9 * contract.netPremium ? 0 : found;
  return {
    alpha,
    beta,
    years,
    relief: contract.netPremium - alpha,
    owed: methods['net-level'].reserves.map((level, t) => level - reserves[t]),
    firstReserve: reserves[1],
  };
}

/** This is Zillmer's method, whose relief is in proportion to its rate. */
export function loanAt(scenario: Scenario, relief: number, years: number): Loan {
  const at = (rate: number): Loan => loanOf(reservesOf({ ...scenario, zillmer: { rate, years } }), 'zillmer');
  return at(relief / at(1).relief);
}

export const illinoisPaidFor = (scenario: Scenario, premiumYears: number): Loan =>
  loanOf(changed(scenario, { premiumYears }), 'illinois');

/** The first year in which nothing is owed. */
export const meetingYear = ({ owed, relief }: Loan): number =>
  owed.findIndex((amount, t) => t > 0 && Math.abs(amount) <= 1e-9 * Math.abs(relief));

const LONGEST_SHOWN = 40;

/** The most premium years for which the policy is still dear enough for Illinois. */
export function mostPremiumYears(scenario: Scenario, { coverYears }: Contract): number {
  let years = Math.min(LONGEST_SHOWN, coverYears);
  while (years > 1 && changed(scenario, { premiumYears: years }).methods.illinois?.rule !== 'illinois') years--;
  return years;
}

export interface AtTerm {
  term: number;
  premium: number;
  twentyPay: number;
  floor: number;
  alpha: number;
  /** What the formula would give, were its test not applied. */
  formulaAlpha: number;
  applies: boolean;
}

/** The policy at each longer term, with premiums throughout, from twice the yardstick's premium down. */
export function byTerm(scenario: Scenario, { basis }: Contract): AtTerm[] {
  const terms = range(10, Math.min(60, basis.life.q.length) + 1);
  const all = terms.flatMap((term) => {
    const [{ contract, yardsticks, methods }, forced] = [false, true].map((forceFormula) =>
      changed({ ...scenario, forceFormula }, { term, premiumYears: undefined }),
    );
    if (!yardsticks || !methods.illinois) return [];
    const { alpha, rule } = methods.illinois;
    return {
      term,
      premium: contract.netPremium,
      twentyPay: yardsticks.twentyPayLife,
      floor: yardsticks.firstYearCost,
      alpha,
      formulaAlpha: resultOf(forced, 'illinois').alpha,
      applies: rule === 'illinois',
    };
  });
  return all.filter(
    ({ premium, twentyPay, term }) =>
      premium < 2 * twentyPay && term <= (all.find(({ applies }) => !applies)?.term ?? 0) + 14,
  );
}

/** A picture's usual range, widened so that none of these values is cut off. */
export const holding = ([low, high]: [number, number], values: number[]): [number, number] => [
  Math.min(low, ...values.map((value) => 1.08 * value)),
  Math.max(high, ...values.map((value) => 1.08 * value)),
];

/** How the first year's premiums compare with its claims. */
export function firstYearKind(premiums: number, claims: number): 'farMore' | 'more' | 'less' {
  if (premiums > 3 * claims) return 'farMore';
  return premiums > claims ? 'more' : 'less';
}

/** The deaths in a year, to the nearest person. The dots are rounded by those alive, and so may differ by one. */
export const deathsIn = (alive: number[], year: number): number =>
  year > 0 ? Math.round(alive[year - 1] - alive[year]) : 0;
