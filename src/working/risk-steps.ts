/** The loss at a duration as steps: its mean, its spread, its chance of being positive, and a percentile. */
import { textbookOf, type Contract } from '../engine/contract';
import { lossMoments, NO_EXPENSES, premiumInLoss, squaredOnDeath, yearLoss, type LossKind } from '../engine/loss';
import { losingSpans, lossDistribution, outcomeOf } from '../engine/loss-distribution';
import type { Model } from '../engine/model';
import { isUniform, survival } from '../engine/one-year';
import { given, weightStep } from './amount-steps';
import { amount, at, ofYear, ReserveSteps } from './reserve-steps';
import { minus, over, plus, times, type Step, type Sum } from './step';
import { glyph, raised } from './symbol';
import { ValueSteps } from './value-steps';

export class RiskSteps {
  private readonly values: ValueSteps;
  private readonly reserves: ReserveSteps;
  private readonly moments: ReturnType<typeof lossMoments>;
  private readonly contract: Contract;

  constructor(
    private readonly model: Model,
    private readonly kind: LossKind,
    commutation: boolean,
  ) {
    this.contract = model.contract;
    this.values = new ValueSteps(model, commutation);
    this.reserves = new ReserveSteps(model, this.values);
    this.moments = lossMoments(model.contract, kind);
  }

  private get premium(): Step {
    return this.kind === 'net' ? this.reserves.netPremium : this.values.charged;
  }

  /** It is the reserve, except under Woolhouse, where the loss keeps uniform deaths. */
  mean(t: number): Step {
    const { reserves, contract } = this;
    const { valuation } = this.model;
    const formula = (): Sum =>
      this.kind === 'net' ? reserves.prospective(valuation.methods['net-level'], t) : reserves.grossProspective(t);
    const step = ofYear('meanLoss', 'μ', t, this.moments.mean[t], formula);
    return contract.basis.timing.ages === 'woolhouse' || t > contract.lastYear ? { ...step, formula: undefined } : step;
  }

  /** A year's loss on death and on survival. Where the moment of death matters, there is no single loss on death. */
  private yearOf(t: number): { onDeath: Sum; onSurvival: Step } {
    const { contract, values, kind } = this;
    const { claims, annuityInArrears } = contract.basis.timing;
    const year = values.year(t);
    const loss = yearLoss(contract, kind, premiumInLoss(contract, kind), t);
    const details = { year: t + 1 };
    const onSurvival: Step = {
      name: 'lossOnSurvival',
      symbol: raised(glyph('L', t + 1), 's'),
      value: loss.onSurvival,
      money: true,
      details,
    };
    if (loss.varies || loss.parts > 1)
      return {
        onSurvival,
        onDeath: {
          name: 'spreadOnDeath',
          symbol: glyph('I', t + 1),
          value: squaredOnDeath(contract, t, loss, this.moments.mean[t]),
          details,
        },
      };
    const costs = (kind === 'gross' && contract.flows.expenses?.[t]) || NO_EXPENSES;
    const annuity = values.paid.of('annuity', t);
    const atStart = (amounts: Sum): Sum =>
      minus(
        plus(
          amounts,
          annuityInArrears ? 0 : annuity,
          given('perPolicy', glyph('e'), costs.perPolicy, true),
          times(given('ofBenefit', glyph('g'), costs.ofBenefit), values.benefit),
        ),
        times(minus(1, given('ofPremium', glyph('u'), costs.ofPremium)), weightStep(contract, t), this.premium),
      );
    const early: Sum =
      claims === 'mid-year'
        ? ['^', plus(1, year.i), 0.5]
        : typeof claims === 'object'
          ? given('factor', glyph('f'), claims.factor)
          : 1;
    const claim = times(
      plus(values.paid.of('death', t), given('perClaim', glyph('s'), costs.perClaim, true)),
      early,
      year.v,
    );
    const dying = amount(
      'lossOnDeath',
      raised(glyph('L', t + 1), 'd'),
      loss.onDeath(0, 0),
      () => atStart(claim),
      details,
    );
    return {
      onDeath: times(year.q, ['^', minus(dying, this.mean(t)), 2]),
      onSurvival: {
        ...onSurvival,
        formula: () => atStart(times(year.v, plus(values.paid.of('survival', t), annuityInArrears ? annuity : 0))),
      },
    };
  }

  /** Each year adds its own spread about the mean to v²·p times the next year's variance. */
  private variance(t: number): Step | 0 {
    if (t >= this.contract.coverYears || t > this.contract.lastYear) return 0;
    const formula = (): Sum => {
      const [{ onDeath, onSurvival }, { v, p }] = [this.yearOf(t), this.values.year(t)];
      const surprise = minus(plus(onSurvival, times(v, this.mean(t + 1))), this.mean(t));
      return plus(onDeath, times(p, plus(['^', surprise, 2], times(['^', v, 2], this.variance(t + 1)))));
    };
    return {
      name: 'variance',
      symbol: glyph('Var', t),
      value: this.moments.deviation[t] ** 2,
      details: { t },
      formula,
    };
  }

  deviation(t: number): Step {
    return ofYear('deviation', 'σ', t, this.moments.deviation[t], () => ['sqrt', 1, this.variance(t)]);
  }

  /** The chance of living so many more years from duration t. */
  private alive(t: number, years: number): Step | 1 {
    if (years === 0) return 1;
    const { life, timing } = this.contract.basis;
    const whole = Math.ceil(years) - 1;
    const [part, q] = [years - whole, life.q[t + whole]];
    const formula = (): Sum => {
      const [year, s] = [this.values.year(t + whole), given('partOfYear', glyph('τ'), part)];
      return times(
        this.alive(t, whole),
        part === 1 ? year.p : isUniform(q, timing.ages) ? minus(1, times(s, year.q)) : ['^', year.p, s],
      );
    };
    const rounded = Number(years.toFixed(4));
    return {
      name: 'stillAlive',
      symbol: at(rounded, glyph('p', this.model.scenario.policy.age + t)),
      value: life.q.slice(t, t + whole).reduce((alive, rate) => alive * (1 - rate), survival(q, part, timing.ages)),
      details: { years: rounded },
      formula,
    };
  }

  chancePositive(t: number): Step {
    const spans = losingSpans(this.contract, t, this.kind);
    const left = this.contract.coverYears - t;
    const [[from, to] = [0, 0]] = spans;
    const fromNow = to <= left ? 'chanceEarlyDeath' : 'chanceCertain';
    return {
      name: spans.length === 1 && from === 0 ? fromNow : 'chancePositive',
      symbol: glyph('Pr'),
      value: lossDistribution(this.contract, t, this.kind).chancePositive,
      details: { years: Number(to.toFixed(4)) },
      formula: () =>
        plus(...spans.map(([start, end]) => minus(this.alive(t, start), end > left ? 0 : this.alive(t, end)))),
    };
  }

  /** The textbooks' closed forms for the two values in an outcome, where the policy has them. */
  private closedForms(t: number, lifetime: number): { outgo?: () => Sum; annuity?: () => Sum } {
    const { contract, values } = this;
    const { claims, premiumsPerYear } = contract.basis.timing;
    const kind = textbookOf(contract);
    if (
      !('rate' in this.model.scenario.interest) ||
      (this.kind === 'gross' && contract.flows.expenses) ||
      t >= contract.coverYears
    )
      return {};
    const [{ v }, whole, left] = [values.year(t), Math.floor(lifetime), contract.coverYears - t];
    const paidAt =
      whole >= left
        ? left
        : typeof claims === 'string' && { 'year-end': whole + 1, 'mid-year': whole + 0.5, immediate: lifetime }[claims];
    const isPaid = kind && !kind.annuity && (whole >= left ? kind.atMaturity : kind.onDeath);
    const count = Math.min(whole + 1, contract.premiumYears - t);
    const isLevel =
      premiumsPerYear === 1 &&
      v.value !== 1 &&
      contract.flows.weight.slice(t, t + count).every((weight) => weight === 1);
    return {
      outgo:
        isPaid && paidAt ? () => times(values.benefit, ['^', v, given('paidAfter', glyph('T'), paidAt)]) : undefined,
      annuity: isLevel
        ? () => over(minus(1, ['^', v, given('premiumsDue', glyph('m'), count)]), minus(1, v))
        : undefined,
    };
  }

  percentile(t: number, share: number): Step {
    const { contract, kind, premium } = this;
    const loss = lossDistribution(contract, t, kind).percentile(share);
    const { lifetime, outgo } = outcomeOf(contract, t, kind, loss);
    const forms = this.closedForms(t, lifetime);
    const benefits: Step = { name: 'outgoThen', symbol: glyph('Z'), value: outgo, money: true, formula: forms.outgo };
    const annuity: Step = {
      name: 'annuityThen',
      symbol: glyph('Y'),
      value: (outgo - loss) / premium.value,
      formula: forms.annuity,
    };
    return amount(
      t + lifetime >= contract.coverYears ? 'percentileSurvives' : 'percentileDies',
      glyph('L', String(Number(share.toFixed(6)))),
      loss,
      () => (t >= contract.premiumYears || premium.value === 0 ? benefits : minus(benefits, times(premium, annuity))),
      { share, year: t + Math.floor(lifetime) + 1 },
    );
  }
}
