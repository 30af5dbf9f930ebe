import { backward } from './basis';
import { lastOfCover, levelAmount, wholeLifeOn, type Contract } from './contract';
import { onceFor } from './once-for';
import { USUAL_CASH_RULE, type Nonforfeiture, type Scenario } from './scenario';
import type { NonforfeitureValuation, NonforfeitureYear, Valuation } from './valuation';

/** Both rules count a premium only up to this share of the benefit. */
export const PREMIUM_CAP = 0.04;

/** Cash values rest on yearly premiums, whatever the payment mode. */
function yearlyAnnuity({ basis, coverYears }: Contract, years: number): number[] {
  return backward(basis, new Array<number>(years).fill(1), years, coverYears);
}

/**
 * Solves X·ä = fixed + 0.40·min(X, cap) + 0.25·min(X, wholeLife, cap).
 * The right side is the least of four lines in X, so the solution is the least of their four solutions.
 */
function solve1941(fixed: number, annuity: number, cap: number, wholeLife: number): number {
  const lowCap = Math.min(cap, wholeLife);
  return Math.min(
    fixed / (annuity - 0.65),
    (fixed + 0.25 * lowCap) / (annuity - 0.4),
    (fixed + 0.4 * cap) / (annuity - 0.25),
    (fixed + 0.4 * cap + 0.25 * lowCap) / annuity,
  );
}

/** The 1941 rule's adjusted premium for whole life of the same amount. */
export function wholeLifeAdjusted(contract: Contract): number {
  const [{ basis }, benefit] = [contract, levelAmount(contract)];
  const cap = PREMIUM_CAP * benefit;
  return solve1941(
    (wholeLifeOn(basis).insurance[0] + 0.02) * benefit,
    yearlyAnnuity(contract, basis.life.q.length)[0],
    cap,
    cap,
  );
}

function adjustedPremiumOf(contract: Contract, rule: Nonforfeiture['rule'], annuity: number): number {
  const { benefits } = contract;
  const benefit = levelAmount(contract);
  const cap = PREMIUM_CAP * benefit;
  if (rule === '1980') return (benefits[0] + 0.01 * benefit + 1.25 * Math.min(benefits[0] / annuity, cap)) / annuity;
  return solve1941(benefits[0] + 0.02 * benefit, annuity, cap, wholeLifeAdjusted(contract));
}

/** The years of term cover that `cash` buys at t, linear within the last one, and the pure endowment that any rest buys. */
function extendedTerm(
  contract: Contract,
  t: number,
  cash: number,
): Pick<NonforfeitureYear, 'extendedYears' | 'pureEndowment'> {
  const { basis, flows, paid, coverYears } = contract;
  const end = lastOfCover(contract);
  const toTheEnd = Math.max(0, end - t);
  if (t >= contract.premiumYears) return { extendedYears: toTheEnd, pureEndowment: paid.maturity };
  if (cash === 0) return { extendedYears: 0, pureEndowment: 0 };
  let left = cash;
  let discount = 1;
  for (let year = t; year < coverYears; year++) {
    const price = discount * flows.benefits.death[year] * basis.claim[year];
    if (price > left) return { extendedYears: year - t + (left / price) * Math.min(1, end - year), pureEndowment: 0 };
    left -= price;
    discount *= basis.carry[year];
  }
  return { extendedYears: toTheEnd, pureEndowment: paid.maturity > 0 && discount > 0 ? left / discount : 0 };
}

function premiumLoan(
  t: number,
  cash: number[],
  premium: number,
  premiumYears: number,
  loan: { balance?: number; rate: number },
): NonforfeitureYear['loan'] {
  const borrow = (balance: number): number => (balance + premium) * (1 + loan.rate);
  const debt = borrow(loan.balance ?? 0);
  const end = Math.min(premiumYears, cash.length);
  let year = t;
  for (let owed = debt; year < end && owed <= cash[year]; year++) owed = borrow(owed);
  return { debt, allowed: year > t, runsOutAt: year < end ? year : null };
}

/** `premium` is the policy's own yearly rate, which a loan would pay: G where there are expenses, else P. */
export function valueNonforfeiture(
  contract: Contract,
  { rule, loan }: Nonforfeiture,
  netReserves: number[],
  premium: number,
): NonforfeitureValuation {
  const { benefit, benefits, premiumYears } = contract;
  const annuity = yearlyAnnuity(contract, premiumYears);
  const adjustedPremium = adjustedPremiumOf(contract, rule, annuity[0]);
  const cash = netReserves.map((_, t) => Math.max(0, benefits[t] - adjustedPremium * annuity[t]));
  const loanRate = loan?.rate ?? contract.basis.i[0];
  const years = cash.map((cashValue, t): NonforfeitureYear => ({
    cashValue,
    surrenderCharge: Math.max(0, netReserves[t] - cashValue),
    paidUp: benefits[t] > 0 ? (benefit * cashValue) / benefits[t] : 0,
    ...extendedTerm(contract, t, cashValue),
    ...(loan &&
      t > 0 &&
      t < premiumYears && { loan: premiumLoan(t, cash, premium, premiumYears, { ...loan, rate: loanRate }) }),
  }));
  return { adjustedPremium, years };
}

/** Until the user sets them: the 1941 rule, and a loan at the first year's interest. */
export const cashTermsOf = (given: Nonforfeiture | undefined): Required<Nonforfeiture> => ({
  rule: given?.rule ?? USUAL_CASH_RULE,
  loan: given?.loan ?? {},
});

/** A policy's cash values, whether or not its scenario asks for them. They are worked out once for each model. */
export const cashValuesOf = onceFor(
  ({ scenario, contract, valuation }: { scenario: Scenario; contract: Contract; valuation: Valuation }) =>
    valueNonforfeiture(
      contract,
      cashTermsOf(scenario.nonforfeiture),
      valuation.methods['net-level'].reserves,
      valuation.gross?.premium ?? contract.netPremium,
    ),
);

/** 24.6356 is 24 years and 232 days. */
export function yearsAndDays(years: number): { years: number; days: number } {
  const days = Math.round(years * 365);
  return { years: Math.floor(days / 365), days: days % 365 };
}
