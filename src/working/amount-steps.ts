/** A year's amounts as steps. One that is not paid is a plain 0, which drops out of a formula. */
import { premiumsPaid, type Benefits } from '../engine/cash-flows';
import type { Contract } from '../engine/contract';
import type { MonthlyCover } from '../engine/monthly-cover';
import type { Refund } from '../engine/scenario';
import { minus, over, plus, times, type Step, type StepName, type Sum } from './step';
import { glyph, raised, type Glyph } from './symbol';

export const given = (name: StepName, symbol: Glyph, value: number, money = false): Step | 0 =>
  value === 0 ? 0 : { name, symbol, value, money };

export const benefitStep = ({ benefit }: Contract): Step => ({
  name: 'benefit',
  symbol: glyph('b'),
  value: benefit,
  money: true,
});

/** w. A plain 1 drops out of a formula. */
export function weightStep({ flows: { weight } }: Contract, t: number): Sum {
  const value = weight[t];
  return value === 0 || value === 1
    ? value
    : { name: 'weight', symbol: glyph('w', t + 1), value, details: { year: t + 1 } };
}

const LETTERS = { death: 'b', survival: 's', annuity: 'r' };

/** Some benefits, year by year. */
export interface AmountSteps {
  benefits: Benefits;
  of: (stream: keyof typeof LETTERS, t: number) => Step | 0;
  maturity: Step | 0;
}

const amount = (
  name: StepName,
  symbol: Glyph,
  value: number,
  year: number,
  formula: () => Sum,
  money = true,
): Step | 0 => (value === 0 ? 0 : { name, symbol, value, money, details: { year }, formula });

/** A month's death benefit, from month 0. Under a loan it is the balance of level instalments. */
export function balanceStep(contract: Contract, { count, multiples, loanRate }: MonthlyCover, month: number): Step {
  const rate: Step = { name: 'monthlyRate', symbol: glyph('j'), value: (loanRate ?? 0) / 12 };
  const toPay = (months: number): Sum => (loanRate ? minus(1, ['^', plus(1, rate), -months]) : months);
  const formula = (): Sum => times(benefitStep(contract), over(toPay(count - month), toPay(count)));
  return {
    name: 'balance',
    symbol: glyph('L', month + 1),
    value: contract.benefit * multiples[month],
    money: true,
    details: { month: month + 1 },
    formula,
  };
}

/** A year's death benefit under a loan is the mean of its monthly balances. */
function meanBalance(contract: Contract, months: MonthlyCover, t: number): Sum {
  const within = Array.from({ length: Math.min(12, months.count - 12 * t) }, (_, month) =>
    balanceStep(contract, months, 12 * t + month),
  );
  return over(plus(...within), 12);
}

/** What the policy schedules, as multiples of b. Beside refunds, a prime tells these from what is paid in all. */
export function scheduledAmounts(contract: Contract): AmountSteps {
  const { benefits, refunds, months } = contract.flows;
  const step = (name: StepName, symbol: Glyph, value: number, year: number): Step | 0 =>
    amount(name, refunds ? raised(symbol, '′') : symbol, value, year, () =>
      months?.loanRate !== undefined && name === 'deathAmount'
        ? meanBalance(contract, months, year - 1)
        : times(value / contract.benefit, benefitStep(contract)),
    );
  return {
    benefits,
    of: (stream, t) => step(`${stream}Amount`, glyph(LETTERS[stream], t + 1), benefits[stream][t], t + 1),
    maturity: step('maturity', glyph('m'), benefits.maturity, contract.coverYears),
  };
}

/** What comes back for each 1 of the charged premium. */
export function refundAmounts(contract: Contract, benefits: Benefits, refund: Refund): AmountSteps {
  const paid = premiumsPaid(contract.flows.weight, refund);
  const growth = plus(1, given('refundInterest', glyph('j'), refund.interest ?? 0));
  const paidBy = (t: number): Step | 0 =>
    amount(
      'premiumsPaid',
      glyph('S', t),
      paid[t],
      t,
      () => times(plus(paidBy(t - 1), weightStep(contract, t - 1)), growth),
      false,
    );
  const step = (symbol: Glyph, value: number, year: number, share = 0): Step | 0 =>
    amount('refund', symbol, value, year, () => times(given('refundShare', glyph('φ'), share), paidBy(year)), false);
  return {
    benefits,
    of: (stream, t) => step(glyph('ρ', t + 1), benefits[stream][t], t + 1, refund.onDeath),
    maturity: step(glyph('ρ', 'm'), benefits.maturity, contract.coverYears, refund.atTerm),
  };
}

/** The schedule, and the refunds at the charged premium. */
export function paidAmounts(
  { paid, coverYears }: Contract,
  scheduled: AmountSteps,
  refunds: AmountSteps,
  charged: Step,
): AmountSteps {
  const both = (
    name: StepName,
    symbol: Glyph,
    value: number,
    year: number,
    part: (amounts: AmountSteps) => Step | 0,
  ): Step | 0 =>
    part(refunds) === 0
      ? part(scheduled)
      : amount(name, symbol, value, year, () => plus(part(scheduled), times(charged, part(refunds))));
  return {
    benefits: paid,
    of: (stream, t) =>
      both(`${stream}Amount`, glyph(LETTERS[stream], t + 1), paid[stream][t], t + 1, (each) => each.of(stream, t)),
    maturity: both('maturity', glyph('m'), paid.maturity, coverYears, ({ maturity }) => maturity),
  };
}

/** An amount that was worked out elsewhere. */
export const workedOut = (name: StepName, symbol: Glyph, value: number): Step | 0 =>
  value === 0 ? 0 : { name, symbol, value, money: true, isResult: true };
