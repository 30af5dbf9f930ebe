/** The steps within one policy year, down to the table's rate and the interest rate. */
import { modelOffset } from '../engine/interest/rates';
import type { Model } from '../engine/model';
import { isUniform, survival } from '../engine/one-year';
import { LifeSteps } from './life-steps';
import { annuityLetter, claimed, onLife } from './notation';
import { minus, over, plus, times, type Step, type StepName, type Sum } from './step';
import { glyph, raised, type Glyph } from './symbol';

/** Below this force the closed forms divide by almost nothing, and their series is shown. */
const TINY = 1e-4;

export class YearSteps {
  constructor(
    private readonly model: Model,
    private readonly t: number,
  ) {}

  private step(name: StepName, symbol: Glyph, value: number, formula?: () => Sum): Step {
    return { name, symbol, value, formula, details: { year: this.t + 1 } };
  }

  /** A rate that differs by year carries its year. */
  private yearly(letter: string): Glyph {
    return 'rate' in this.model.scenario.interest ? glyph(letter) : glyph(letter, this.t + 1);
  }

  get q(): Step {
    return new LifeSteps(this.model, this.t).q;
  }

  get p(): Step {
    return this.step('p', onLife(this.model, glyph('p'), this.t), 1 - this.q.value, () => minus(1, this.q));
  }

  get i(): Step {
    const { interest, policy } = this.model.scenario;
    const step = this.step('i', this.yearly('i'), this.model.contract.basis.i[this.t]);
    if (!('model' in interest)) return step;
    const speed = this.step('parameter', glyph('κ'), interest.speed);
    const mean = this.step('parameter', glyph('θ'), interest.mean);
    const start = this.step('parameter', glyph('r', 0), interest.start);
    const years = modelOffset(interest, policy.age) + this.t + 1;
    return {
      ...step,
      formula: () =>
        plus(mean, times(minus(start, mean), ['^', this.step('e', glyph('e'), Math.E), times(-years, speed)])),
    };
  }

  get v(): Step {
    return this.step('v', this.yearly('v'), 1 / (1 + this.i.value), () => over(1, plus(1, this.i)));
  }

  private get delta(): Step {
    return this.step('delta', this.yearly('δ'), Math.log1p(this.i.value), () => ['ln', 1, plus(1, this.i)]);
  }

  private get mu(): Step {
    return this.step('mu', glyph('μ'), -Math.log1p(-this.q.value), () => ['ln', -1, this.p]);
  }

  private get uniform(): boolean {
    return isUniform(this.q.value, this.model.contract.basis.timing.ages);
  }

  /** v·p·next: next year's value, brought back one year. */
  carried(next: Sum): Sum {
    return times(this.v, this.p, next);
  }

  /** 1 a year paid continuously, under a constant force of mortality. */
  private get whileAlive(): Sum {
    const force = plus(this.mu, this.delta);
    return Math.abs(this.mu.value + this.delta.value) < TINY
      ? minus(1, over(force, 2))
      : over(minus(1, times(this.v, this.p)), force);
  }

  get claim(): Step {
    const { claim, timing } = this.model.contract.basis;
    return this.step(
      'claim',
      onLife(this.model, raised(claimed(this.model, 'A'), '1'), this.t, 1),
      claim[this.t],
      () => {
        const { claims } = timing;
        if (claims === 'year-end') return times(this.v, this.q);
        if (claims === 'mid-year') return times(['^', plus(1, this.i), 0.5], this.v, this.q);
        if (claims !== 'immediate') return times(this.step('factor', glyph('f'), claims.factor), this.v, this.q);
        if (!this.uniform) return times(this.mu, this.whileAlive);
        return times(this.i.value === 0 ? 1 : over(this.i, this.delta), this.v, this.q);
      },
    );
  }

  private instalment(j: number, m: number): Step {
    const s = over(j, m);
    const value = this.v.value ** (j / m) * survival(this.q.value, j / m, this.model.contract.basis.timing.ages);
    return this.step('instalment', { ...onLife(this.model, glyph('E'), this.t), before: [`${j}/${m}`] }, value, () =>
      times(['^', this.v, s], this.uniform ? minus(1, times(s, this.q)) : ['^', this.p, s]),
    );
  }

  /** The year's premiums or annuity payments, of 1 a year. Paid once, in advance, they are simply 1. */
  annuity(of: 'premium' | 'payment'): Step | 1 {
    const { basis } = this.model.contract;
    const m = of === 'premium' ? basis.timing.premiumsPerYear : basis.timing.annuityPerYear;
    const inArrears = of === 'payment' && basis.timing.annuityInArrears;
    if (m === 1 && !inArrears) return 1;
    return this.step(
      'yearAnnuity',
      onLife(this.model, annuityLetter(m, inArrears), this.t, 1),
      basis[of][this.t],
      () => {
        if (m === 1) return this.carried(1);
        if (basis.timing.ages === 'woolhouse') {
          const share = m === 'continuous' ? over(1, 2) : over(inArrears ? m + 1 : m - 1, 2 * m);
          return minus(1, times(share, minus(1, this.carried(1))));
        }
        if (m !== 'continuous') {
          const within = Array.from({ length: m - 1 }, (_, j) => this.instalment(j + 1, m));
          return times(over(1, m), inArrears ? plus(...within, this.carried(1)) : plus(1, ...within));
        }
        if (!this.uniform) return this.whileAlive;
        const { delta, v, q } = this;
        if (Math.abs(delta.value) < TINY) return minus(1, over(delta, 2), times(q, minus(over(1, 2), over(delta, 3))));
        const certain = over(minus(1, v), delta);
        return minus(certain, times(over(q, delta), minus(certain, v)));
      },
    );
  }
}
