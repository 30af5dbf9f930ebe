/** Present values as steps: by the yearly recursion, or in commutation form. */
import { backward } from '../engine/basis';
import { textbookOf, wholeLifeOn } from '../engine/contract';
import type { Model } from '../engine/model';
import { chargedPremium, expenseValues, valueOf } from '../engine/present-values';
import { annuityUntil } from '../engine/reserves';
import {
  benefitStep,
  given,
  paidAmounts,
  refundAmounts,
  scheduledAmounts,
  weightStep,
  type AmountSteps,
} from './amount-steps';
import { CommutationSteps } from './commutation-steps';
import { annuityLetter, benefitSymbol, claimed, onLife, type Flow } from './notation';
import { minus, over, plus, times, type Step, type StepName, type Sum } from './step';
import { glyph, raised, type Glyph } from './symbol';
import { YearSteps } from './year-steps';

export class ValueSteps {
  private readonly columns?: CommutationSteps;
  readonly benefit: Step;

  constructor(
    private readonly model: Model,
    commutation: boolean,
    /** The steps of the whole policy, where these are of one case of a last-survivor policy. */
    private readonly whole?: ValueSteps,
  ) {
    this.columns = commutation ? new CommutationSteps(model) : undefined;
    this.benefit = benefitStep(model.contract);
  }

  year(t: number): YearSteps {
    return new YearSteps(this.model, t);
  }

  /** A value at t. In commutation form it is `ratio` over D, written in place; otherwise a step that opens to `recursion`. */
  private value(
    step: Omit<Step, 'formula'>,
    t: number,
    ratio: (columns: CommutationSteps) => Sum,
    recursion: (year: YearSteps) => Sum,
  ): Sum {
    const { columns } = this;
    return columns?.reaches(t)
      ? over(ratio(columns), columns.D(t))
      : { ...step, formula: () => recursion(this.year(t)) };
  }

  /** The level premium for `amount` times a value. In commutation form the two D cancel. */
  premiumFor(amount: Sum, benefits: Sum, annuity: Sum): Sum {
    return Array.isArray(benefits) && Array.isArray(annuity)
      ? times(amount, over(benefits[1], annuity[1]))
      : over(times(amount, benefits), annuity);
  }

  private between(columns: CommutationSteps, flow: Flow, from: number, until: number): Sum {
    return minus(columns.total(flow, from), columns.total(flow, until));
  }

  private get refunds(): AmountSteps | undefined {
    const { contract, scenario } = this.model;
    return contract.flows.refunds && refundAmounts(contract, contract.flows.refunds, scenario.policy.refund ?? {});
  }

  get paid(): AmountSteps {
    const { contract } = this.model;
    const [scheduled, { refunds }] = [scheduledAmounts(contract), this];
    return refunds ? paidAmounts(contract, scheduled, refunds, this.charged) : scheduled;
  }

  /** G: given, or solved for, with the refunds that depend on it moved to its own side. */
  get charged(): Step {
    if (this.whole) return this.whole.charged;
    const { contract } = this.model;
    const step: Step = { name: 'grossPremium', symbol: glyph('G'), value: chargedPremium(contract), money: true };
    const formula = (): Sum => {
      const { refunds } = this;
      if (!refunds) return over(plus(times(...this.benefits(0)), this.fixed(0)), this.kept(0));
      return over(
        plus(this.varying('scheduledBenefits', raised(glyph('B'), '′'), scheduledAmounts(contract), 0), this.fixed(0)),
        minus(this.kept(0), this.varying('refunds', raised(glyph('B'), 'R'), refunds, 0)),
      );
    };
    return contract.flows.charged === undefined ? { ...step, formula } : step;
  }
  /** B(t), as two factors: b and the value of 1, or 1 and the value of amounts that vary. */
  benefits(t: number): [amount: Sum, value: Sum] {
    const { contract } = this.model;
    return textbookOf(contract)
      ? [this.benefit, this.ofOne(t)]
      : [1, this.varying('allBenefits', glyph('B'), this.paid, t)];
  }

  private ofOne(t: number): Sum {
    const { term, coverYears, benefits, benefit } = this.model.contract;
    const { onDeath, atMaturity = false, annuity } = textbookOf(this.model.contract) ?? {};
    const symbol = benefitSymbol(this.model, t) ?? glyph('B', t);
    const step: Step = { name: 'benefits', symbol, value: benefits[t] / benefit, details: { t } };
    if (t >= coverYears) return step;
    return this.value(
      step,
      t,
      (columns) =>
        plus(
          onDeath ? this.between(columns, 'claim', t, coverYears) : 0,
          atMaturity ? columns.D(coverYears) : 0,
          annuity ? this.between(columns, 'payment', Math.max(t, term), coverYears) : 0,
        ),
      (year) =>
        plus(
          onDeath ? year.claim : 0,
          annuity && t >= term ? year.annuity('payment') : 0,
          year.carried(t + 1 < coverYears ? this.ofOne(t + 1) : Number(atMaturity)),
        ),
    );
  }

  /** A year's benefits, valued at its start, together with `next`, which is a value at its end. */
  cost(amounts: AmountSteps, t: number, next: Sum = 0): Sum {
    const year = this.year(t);
    return plus(
      times(amounts.of('death', t), year.claim),
      times(amounts.of('annuity', t), year.annuity('payment')),
      year.carried(plus(amounts.of('survival', t), next)),
    );
  }

  /** The value at t of amounts that differ by year. In commutation form it is their discounted sum over D. */
  varying(name: StepName, letter: Glyph, amounts: AmountSteps, from: number): Sum {
    const { contract } = this.model;
    const values = valueOf(amounts.benefits, contract.basis);
    const sum = (columns: CommutationSteps, t: number): Sum =>
      t >= contract.coverYears
        ? times(amounts.maturity, columns.D(t))
        : columns.sum('discountedBenefits', { ...letter, letter: 'Z' }, t, values[t], () =>
            plus(
              times(amounts.of('death', t), columns.term('claim', t)),
              times(amounts.of('annuity', t), columns.term('payment', t)),
              times(amounts.of('survival', t), columns.D(t + 1)),
              sum(columns, t + 1),
            ),
          );
    const at = (t: number): Sum =>
      t >= contract.coverYears
        ? amounts.maturity
        : this.value(
            {
              name,
              symbol: { ...letter, under: [String(t)] },
              value: values[t],
              money: name !== 'refunds',
              details: { t },
            },
            t,
            (columns) => sum(columns, t),
            () => this.cost(amounts, t, at(t + 1)),
          );
    return at(from);
  }

  /** Whole life of 1, for the yardsticks. */
  insurance(t: number): Sum {
    const { basis } = this.model.contract;
    if (t >= basis.claim.length) return 0;
    const symbol = onLife(this.model, claimed(this.model, 'A'), t);
    return this.value(
      { name: 'insurance', symbol, value: wholeLifeOn(basis).insurance[t], details: { t } },
      t,
      (columns) => columns.total('claim', t),
      (year) => plus(year.claim, year.carried(this.insurance(t + 1))),
    );
  }

  /** Level premiums of 1 a year, from t. Without `until`, for life. */
  levelAnnuity(t: number, until = Infinity): Sum {
    const { basis } = this.model.contract;
    const lifeYears = basis.claim.length;
    const end = Math.min(until, lifeYears);
    if (t >= end) return 0;
    return this.value(
      {
        name: end < lifeYears ? 'annuity' : 'lifeAnnuity',
        symbol: onLife(
          this.model,
          annuityLetter(basis.timing.premiumsPerYear),
          t,
          end < lifeYears ? end - t : undefined,
        ),
        value: backward(basis, basis.premium, end)[t],
        details: { t, until: end },
      },
      t,
      (columns) => this.between(columns, 'premium', t, end),
      (year) => plus(year.annuity('premium'), year.carried(this.levelAnnuity(t + 1, until))),
    );
  }

  /** The year's premiums, for a quoted premium of 1. */
  premiums(t: number): Sum {
    return times(weightStep(this.model.contract, t), this.year(t).annuity('premium'));
  }

  /** ä(t,k), with the policy's own weights. */
  annuity(t: number, until: number): Sum {
    const { contract } = this.model;
    if (t >= until) return 0;
    if (contract.flows.weight.slice(t, until).every((weight) => weight === 1)) return this.levelAnnuity(t, until);
    const values = annuityUntil(contract, until);
    const sum = (columns: CommutationSteps, from: number): Sum =>
      from >= until
        ? 0
        : columns.sum('weightedSum', raised(glyph('W'), `(${until})`), from, values[from], () =>
            plus(times(weightStep(contract, from), columns.term('premium', from)), sum(columns, from + 1)),
          );
    const symbol = onLife(this.model, raised(annuityLetter(contract.basis.timing.premiumsPerYear), 'w'), t, until - t);
    return this.value(
      { name: 'weightedAnnuity', symbol, value: values[t], details: { t, until } },
      t,
      (columns) => sum(columns, t),
      (year) => plus(this.premiums(t), year.carried(this.annuity(t + 1, until))),
    );
  }

  fixed(t: number): Step | 0 {
    const { contract } = this.model;
    const expenses = contract.flows.expenses?.[t];
    if (!expenses) return 0;
    const year = this.year(t);
    const formula = (): Sum =>
      plus(
        given('perPolicy', glyph('e'), expenses.perPolicy, true),
        times(given('ofBenefit', glyph('g'), expenses.ofBenefit), this.benefit),
        times(given('perClaim', glyph('s'), expenses.perClaim, true), year.claim),
        year.carried(this.fixed(t + 1)),
      );
    const value = expenseValues(contract).fixed[t];
    return { name: 'fixed', symbol: glyph('F', t), details: { t }, money: true, value, formula };
  }

  kept(t: number): Sum {
    const { flows, premiumYears } = this.model.contract;
    if (!flows.expenses || t >= premiumYears) return this.annuity(t, premiumYears);
    const share = given('ofPremium', glyph('u'), flows.expenses[t].ofPremium);
    const formula = (): Sum => plus(times(minus(1, share), this.premiums(t)), this.year(t).carried(this.kept(t + 1)));
    return {
      name: 'kept',
      symbol: glyph('K', t),
      details: { t },
      value: expenseValues(this.model.contract).kept[t],
      formula,
    };
  }
}
