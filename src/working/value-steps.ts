/** Present values as steps: by the yearly recursion, or in commutation form. */
import { wholeLifeOn } from '../engine/contract';
import { expensesIn, expenseValues } from '../engine/expenses';
import type { Model } from '../engine/model';
import { annuityUntil } from '../engine/reserves';
import type { Expenses } from '../engine/scenario';
import { CommutationSteps, type Flow } from './commutation-steps';
import { annuityLetter, benefitSymbol, claimed, onLife } from './notation';
import { glyph } from './symbol';
import { minus, over, plus, times, type Step, type StepName, type Sum } from './step';
import { YearSteps } from './year-steps';

export class ValueSteps {
  private readonly columns?: CommutationSteps;
  readonly benefit: Step;

  constructor(
    private readonly model: Model,
    commutation: boolean,
  ) {
    this.columns = commutation ? new CommutationSteps(model) : undefined;
    this.benefit = { name: 'benefit', symbol: glyph('b'), value: model.contract.benefit, money: true };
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

  /** The level premium for a benefit. In commutation form the two D cancel. */
  premiumFor(benefits: Sum, annuity: Sum): Sum {
    return Array.isArray(benefits) && Array.isArray(annuity)
      ? times(this.benefit, over(benefits[1], annuity[1]))
      : over(times(this.benefit, benefits), annuity);
  }

  private between(columns: CommutationSteps, flow: Flow, from: number, until: number): Sum {
    return minus(columns.total(flow, from), columns.total(flow, until));
  }

  /** B(t), per unit of benefit. */
  benefits(t: number): Sum {
    const { plan, term, coverYears, benefits, benefit } = this.model.contract;
    const step: Step = {
      name: 'benefits',
      symbol: benefitSymbol(this.model, t),
      value: benefits[t] / benefit,
      details: { t },
    };
    if (t >= coverYears) return step;
    return this.value(
      step,
      t,
      (columns) =>
        plus(
          plan.onDeath ? this.between(columns, 'claim', t, coverYears) : 0,
          plan.atTerm ? columns.D(term) : 0,
          plan.annuity ? columns.total('payment', Math.max(t, term)) : 0,
        ),
      (year) =>
        plus(
          plan.onDeath ? year.claim : 0,
          plan.annuity && t >= term ? year.annuity('payment') : 0,
          year.carried(t + 1 < coverYears ? this.benefits(t + 1) : Number(plan.atTerm)),
        ),
    );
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

  /** ä(t,k). Without `until`, for life. */
  annuity(t: number, until = Infinity): Sum {
    const { contract } = this.model;
    const lifeYears = contract.basis.claim.length;
    const end = Math.min(until, lifeYears);
    if (t >= end) return 0;
    const symbol = onLife(
      this.model,
      annuityLetter(contract.basis.timing.premiumsPerYear),
      t,
      end < lifeYears ? end - t : undefined,
    );
    return this.value(
      {
        name: end < lifeYears ? 'annuity' : 'lifeAnnuity',
        symbol,
        value: annuityUntil(contract, end)[t],
        details: { t, until: end },
      },
      t,
      (columns) => this.between(columns, 'premium', t, end),
      (year) => plus(year.annuity('premium'), year.carried(this.annuity(t + 1, until))),
    );
  }

  fixed(expenses: Expenses, t: number): Step | 0 {
    const { contract } = this.model;
    if (t >= contract.coverYears) return 0;
    const { perPolicy, ofBenefit } = expensesIn(expenses, t);
    const given = (name: StepName, letter: string, value = 0): Sum =>
      value && { name, symbol: glyph(letter), value, money: name !== 'ofBenefit' };
    const year = this.year(t);
    const formula = (): Sum =>
      plus(
        given('perPolicy', 'e', perPolicy),
        times(given('ofBenefit', 'g', ofBenefit), this.benefit),
        contract.plan.onDeath ? times(given('perClaim', 's', expenses.perClaim), year.claim) : 0,
        year.carried(this.fixed(expenses, t + 1)),
      );
    return {
      name: 'fixed',
      symbol: glyph('F', t),
      details: { t },
      money: true,
      value: expenseValues(contract, expenses).fixed[t],
      formula,
    };
  }

  kept(expenses: Expenses, t: number): Step | 0 {
    const { contract } = this.model;
    if (t >= contract.premiumYears) return 0;
    const share: Step = { name: 'ofPremium', symbol: glyph('γ'), value: expensesIn(expenses, t).ofPremium };
    const year = this.year(t);
    const formula = (): Sum =>
      plus(times(minus(1, share), year.annuity('premium')), year.carried(this.kept(expenses, t + 1)));
    return {
      name: 'kept',
      symbol: glyph('K', t),
      details: { t },
      value: expenseValues(contract, expenses).kept[t],
      formula,
    };
  }
}
