/** Cash values, and what they buy, as steps. */
import { basisAt } from '../engine/basis';
import { lastOfCover } from '../engine/contract';
import type { Model } from '../engine/model';
import { cashTermsOf, cashValuesOf, PREMIUM_CAP, wholeLifeAdjusted } from '../engine/nonforfeiture';
import type { NonforfeitureValuation } from '../engine/valuation';
import { given, scheduledAmounts } from './amount-steps';
import { amount, at, ReserveSteps } from './reserve-steps';
import { minus, over, plus, times, valueOfSum, type Step, type Sum } from './step';
import { glyph, raised } from './symbol';
import { ValueSteps } from './value-steps';

export const CASH_FIGURES = [
  'adjustedPremium',
  'cashValue',
  'surrenderCharge',
  'paidUp',
  'extendedTerm',
  'pureEndowment',
  'debt',
] as const;
export type CashFigure = (typeof CASH_FIGURES)[number];

/** The 1941 rule is the least of these four: each counts the premium itself, or its cap, in the rule's two terms. */
function least1941(fixed: Sum, annuity: Sum, cap: Sum, lowCap: Sum): Sum {
  return [
    over(fixed, minus(annuity, 0.65)),
    over(plus(fixed, times(0.25, lowCap)), minus(annuity, 0.4)),
    over(plus(fixed, times(0.4, cap)), minus(annuity, 0.25)),
    over(plus(fixed, times(0.4, cap), times(0.25, lowCap)), annuity),
  ].reduce((least, each) => (valueOfSum(each) < valueOfSum(least) ? each : least));
}

export class CashSteps {
  private readonly values: ValueSteps;
  private readonly reserves: ReserveSteps;
  /** Cash values rest on yearly premiums, whatever the payment mode. */
  private readonly yearly: ValueSteps;
  private readonly figures: NonforfeitureValuation;

  constructor(
    private readonly model: Model,
    commutation: boolean,
    private readonly t: number,
  ) {
    const { life, i, timing } = model.contract.basis;
    const contract = { ...model.contract, basis: basisAt(life, i, { ...timing, premiumsPerYear: 1 }) };
    this.values = new ValueSteps(model, commutation);
    this.reserves = new ReserveSteps(model, this.values);
    this.yearly = new ValueSteps({ ...model, contract }, commutation);
    this.figures = cashValuesOf(model);
  }

  /** One of this year's figures, whose symbol carries the year. */
  private figure(name: 'cashValue' | 'surrenderCharge' | 'paidUp', letter: string, formula: () => Sum): Step {
    const { t } = this;
    return amount(name, at(t, glyph(letter)), this.figures.years[t][name], formula, { t });
  }

  private benefits(t: number): Sum {
    return times(...this.values.benefits(t));
  }

  get adjustedPremium(): Step {
    const { rule } = cashTermsOf(this.model.scenario.nonforfeiture);
    const formula = (): Sum => {
      const level = this.reserves.levelAmount();
      const annuity = this.yearly.levelAnnuity(0, this.model.contract.premiumYears);
      const cap = times(PREMIUM_CAP, level);
      if (rule === '1980')
        return over(
          plus(this.benefits(0), times(0.01, level), times(1.25, ['min', over(this.benefits(0), annuity), cap])),
          annuity,
        );
      const wholeLife = amount(
        'wholeLifeAdjusted',
        raised(glyph('P', { upright: 'WL' }), 'a'),
        wholeLifeAdjusted(this.model.contract),
        () => least1941(times(level, plus(this.values.insurance(0), 0.02)), this.yearly.levelAnnuity(0), cap, cap),
      );
      return least1941(plus(this.benefits(0), times(0.02, level)), annuity, cap, ['min', wholeLife, cap]);
    };
    return amount(`adjustedPremium${rule}`, raised(glyph('P'), 'a'), this.figures.adjustedPremium, formula);
  }

  get cashValue(): Step {
    const { t } = this;
    const due = (): Sum => times(this.adjustedPremium, this.yearly.levelAnnuity(t, this.model.contract.premiumYears));
    return this.figure('cashValue', 'CV', () => ['max', 0, minus(this.benefits(t), due())]);
  }

  get surrenderCharge(): Step {
    const reserve = this.reserves.reserve(this.model.valuation.methods['net-level'], this.t);
    return this.figure('surrenderCharge', 'SC', () => ['max', 0, minus(reserve, this.cashValue)]);
  }

  get paidUp(): Step {
    const [unit, value] = this.values.benefits(this.t);
    const bought = (): Sum => over(times(unit === 1 ? this.values.benefit : 1, this.cashValue), value);
    return this.figure('paidUp', 'W', () => (this.figures.years[this.t].paidUp === 0 ? 0 : bought()));
  }

  /** ₙE: the value of 1 paid after so many years, if alive. */
  private endowment(years: number): Step | 1 {
    if (years === 0) return 1;
    const { t } = this;
    return {
      name: 'endowmentValue',
      symbol: at(years, glyph('E', this.model.scenario.policy.age + t)),
      value: this.model.contract.basis.carry.slice(t, t + years).reduce((product, carry) => product * carry, 1),
      details: { years },
      formula: () => this.values.year(t + years - 1).carried(this.endowment(years - 1)),
    };
  }

  /** The single premium for so many more years of the scheduled death benefit. */
  private termCost(years: number): Step | 0 {
    if (years === 0) return 0;
    const { t } = this;
    const { contract } = this.model;
    const { flows, basis } = contract;
    const value = flows.benefits.death
      .slice(t, t + years)
      .reduceRight((later, death, j) => death * basis.claim[t + j] + basis.carry[t + j] * later, 0);
    const last = t + years - 1;
    const formula = (): Sum =>
      plus(
        this.termCost(years - 1),
        times(this.endowment(years - 1), scheduledAmounts(contract).of('death', last), this.values.year(last).claim),
      );
    return amount('termCost', glyph('T', years), value, formula, { years });
  }

  get extendedTerm(): Step {
    const { t } = this;
    const { extendedYears: value, cashValue } = this.figures.years[t];
    const whole = Math.floor(value);
    const step: Step = { name: 'extendedTerm', symbol: glyph('s'), value, details: { t } };
    if (cashValue === 0 && value === 0) return { ...step, name: 'extendedNone', formula: () => 0 };
    const end = lastOfCover(this.model.contract);
    if (value >= end - t) return { ...step, name: 'extendedToEnd', formula: () => (t < end ? minus(end, t) : 0) };
    const share = (): Sum =>
      over(minus(this.cashValue, this.termCost(whole)), minus(this.termCost(whole + 1), this.termCost(whole)));
    // Cover that is counted in months may end with a part of a year.
    const length = end - t - whole;
    return { ...step, formula: () => plus(whole, length < 1 ? times(length, share()) : share()) };
  }

  get pureEndowment(): Step {
    const { t } = this;
    const { coverYears, premiumYears } = this.model.contract;
    const { pureEndowment } = this.figures.years[t];
    const bought = (): Sum =>
      over(minus(this.cashValue, this.termCost(coverYears - t)), this.endowment(coverYears - t));
    return amount(
      'pureEndowment',
      glyph('PE'),
      pureEndowment,
      () => (pureEndowment === 0 ? 0 : t >= premiumYears ? this.values.paid.maturity : bought()),
      { t },
    );
  }

  /** What is owed a year after the premium is borrowed. The loan is allowed if that is within the cash value. */
  get debt(): Step {
    const { t } = this;
    const { scenario, contract, valuation } = this.model;
    const { balance = 0, rate = contract.basis.i[0] } = cashTermsOf(scenario.nonforfeiture).loan;
    const { loan, cashValue } = this.figures.years[t];
    if (!loan) return this.cashValue;
    const premium = valuation.gross ? this.values.charged : this.reserves.netPremium;
    const formula = (): Sum =>
      times(
        plus(given('loanBalance', glyph('D', 0), balance, true), premium),
        plus(1, given('loanRate', glyph('j'), rate)),
      );
    return amount(loan.allowed ? 'debtAllowed' : 'debtRefused', glyph('D', 1), loan.debt, formula, {
      cash: Number(cashValue.toPrecision(10)),
    });
  }
}
