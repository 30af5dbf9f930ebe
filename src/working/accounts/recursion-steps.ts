/** A method's reserve from the year before, from the past, and between anniversaries, as steps. */
import { exactReserve, forcesAt, restOfYear } from '../../engine/accounts/exact';
import { recursionOf, type Recursion } from '../../engine/accounts/recursion';
import { lastForwardYear, pastOf, type Past } from '../../engine/cross-checks';
import { methodById } from '../../engine/methods';
import type { Model } from '../../engine/model';
import { resultOf, type MethodId, type MethodValuation } from '../../engine/valuation';
import { given, weightStep, workedOut } from '../amount-steps';
import { betweenSteps } from '../between-steps';
import { onLife } from '../notation';
import { amount, at, marked, ofYear, ReserveSteps } from '../reserve-steps';
import { minus, over, plus, times, valueOfSum, type Step, type Sum } from '../step';
import { glyph, raised } from '../symbol';
import { ValueSteps } from '../value-steps';

export class RecursionSteps {
  private readonly values: ValueSteps;
  private readonly reserves: ReserveSteps;
  private readonly result: MethodValuation;

  /** `year` is a policy year, from 1. */
  constructor(
    private readonly model: Model,
    private readonly method: MethodId,
    private readonly year: number,
    private readonly duration: number,
    private readonly commutation: boolean,
  ) {
    this.values = new ValueSteps(model, commutation);
    this.reserves = new ReserveSteps(model, this.values);
    this.result = resultOf(model.valuation, method);
  }

  private reserve(t: number): Sum {
    return t < this.result.reserves.length ? this.reserves.reserve(this.result, t) : 0;
  }

  /** The valuation premium due from duration t, before its weight. */
  private rate(t: number): Sum {
    return t < this.model.contract.premiumYears ? this.reserves.premium(this.result, t) : 0;
  }

  private due(t: number): Sum {
    return times(this.rate(t), this.values.premiums(t));
  }

  /** W: what a survivor of policy year t + 1 has at its end. */
  private owed(t: number): Sum {
    return plus(this.reserve(t + 1), this.values.paid.of('survival', t));
  }

  private get figures(): Recursion {
    return recursionOf(this.model.contract, this.result, this.year - 1);
  }

  get riskPremium(): Step {
    const t = this.year - 1;
    const [year, death] = [this.values.year(t), this.values.paid.of('death', t)];
    const atRisk = amount('atRisk', glyph('R', t + 1), this.figures.amountAtRisk, () => minus(death, this.owed(t)), {
      t: t + 1,
    });
    const formula = (): Sum =>
      this.model.contract.basis.timing.claims === 'year-end'
        ? times(year.v, year.q, atRisk)
        : minus(times(death, year.claim), times(year.v, year.q, this.owed(t)));
    return amount('riskPremium', raised(glyph('π', t + 1), 'r'), this.figures.riskPremium, formula, { t: t + 1 });
  }

  get savingsPremium(): Step {
    const { year } = this;
    return amount(
      'savingsPremium',
      raised(glyph('π', year), 's'),
      this.figures.savingsPremium,
      () => minus(this.due(year - 1), this.riskPremium),
      { t: year },
    );
  }

  get recursion(): Step {
    const { values, result, figures } = this;
    const t = this.year - 1;
    const annuity = times(values.paid.of('annuity', t), values.year(t).annuity('payment'));
    const held = minus(plus(this.reserve(t), this.due(t)), annuity, this.riskPremium);
    const formula = (): Sum =>
      plus(
        minus(times(held, plus(1, values.year(t).i)), values.paid.of('survival', t)),
        workedOut('floorAtZero', glyph('z'), figures.floor),
      );
    return amount('recursion', at(t + 1, marked('V', result.rule)), figures.closing, formula, {
      t: t + 1,
      method: result.rule,
    });
  }

  /** The two forward formulas stop where too few lives are left for them to keep their digits. */
  private forward(name: 'retrospective' | 'fackler', sum: (past: Past[], t: number) => Sum): Step {
    const { result, model } = this;
    const t = Math.min(this.year, lastForwardYear(model.contract));
    const formula = (): Sum => {
      const unfloored = sum(pastOf(model.contract, result, t), t);
      return methodById(result.rule).neverNegative ? ['max', 0, unfloored] : unfloored;
    };
    return amount(name, at(t, marked('V', result.rule)), result.reserves[t], formula, { t, method: result.rule });
  }

  get fackler(): Step {
    const { values, result } = this;
    const rolled = (past: Past[], t: number): Sum => {
      if (t === 0) return 0;
      const details = { t: t - 1, method: result.rule };
      const opening =
        t === 1
          ? 0
          : amount(
              'fackler',
              at(t - 1, marked('V', result.rule)),
              past[t - 1].fackler,
              () => rolled(past, t - 1),
              details,
            );
      return over(
        minus(plus(opening, this.due(t - 1)), values.cost(values.paid, t - 1)),
        values.year(t - 1).carried(1),
      );
    };
    return this.forward('fackler', rolled);
  }

  get retrospective(): Step {
    const { values } = this;
    return this.forward('retrospective', (past, year) => {
      const endowment = (t: number): Sum =>
        t === 0
          ? 1
          : {
              name: 'pastEndowment',
              symbol: at(t, onLife(this.model, glyph('E'), 0)),
              value: past[t].endowment,
              details: { t },
              formula: () => values.year(t - 1).carried(endowment(t - 1)),
            };
      const premiums = (t: number): Sum =>
        t === 0
          ? 0
          : ofYear('pastPremiums', 'U', t, past[t].premiums, () =>
              plus(premiums(t - 1), times(endowment(t - 1), this.due(t - 1))),
            );
      const benefits = (t: number): Sum =>
        t === 0
          ? 0
          : ofYear('pastBenefits', 'K', t, past[t].benefits, () =>
              plus(benefits(t - 1), times(endowment(t - 1), values.cost(values.paid, t - 1))),
            );
      return over(minus(premiums(year), benefits(year)), endowment(year));
    });
  }

  get interpolated(): Step {
    return betweenSteps(this.model, this.method, this.duration, 1, this.commutation);
  }

  get exact(): Step {
    const { result, duration } = this;
    const { contract } = this.model;
    const { paid } = this.values;
    const t = Math.floor(duration);
    const formula = (): Sum => {
      if (t === duration || t >= contract.coverYears) return this.reserve(t);
      const rest = restOfYear(contract, t, duration - t);
      return minus(
        plus(
          times(paid.of('death', t), given('restClaim', raised(glyph('A'), '′'), rest.claim)),
          times(paid.of('annuity', t), given('restPayment', raised(glyph('a'), '′'), rest.payment)),
          times(this.owed(t), given('restCarry', raised(glyph('E'), '′'), rest.carry)),
        ),
        times(
          this.rate(t),
          weightStep(contract, t),
          given('restPremium', raised({ letter: 'a', accent: 'dots' }, '′'), rest.premium),
        ),
      );
    };
    return amount(
      'exact',
      { ...marked('V', result.rule), before: [`${t}+`, 'τ'] },
      exactReserve(contract, result, duration),
      formula,
      { duration, method: result.rule },
    );
  }

  get thiele(): Step {
    const { exact, duration } = this;
    const { contract } = this.model;
    const { paid } = this.values;
    const t = Math.min(Math.floor(duration), contract.coverYears - 1);
    const forces = forcesAt(contract, Math.min(duration, contract.coverYears - 1e-6));
    const delta: Step = {
      name: 'delta',
      symbol: glyph('δ'),
      value: forces.delta,
      formula: () => ['ln', 1, plus(1, this.values.year(t).i)],
    };
    const mu: Step = { name: 'forceThen', symbol: glyph('μ'), value: forces.mu, details: { duration } };
    const { premiumsPerYear, annuityPerYear } = contract.basis.timing;
    const growth = minus(
      plus(times(delta, exact), premiumsPerYear === 'continuous' ? times(this.rate(t), weightStep(contract, t)) : 0),
      times(mu, minus(paid.of('death', t), exact)),
      annuityPerYear === 'continuous' ? paid.of('annuity', t) : 0,
    );
    return amount('thiele', raised(glyph('V'), '′'), valueOfSum(growth), () => growth, { duration });
  }
}
