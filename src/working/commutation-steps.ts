/** Commutation columns as steps. They carry the policy's timing, so that their ratios are exactly the engine's values. */
import type { Model } from '../engine/model';
import { RADIX } from '../engine/mortality/life-table';
import { commutationTable } from './commutation-table';
import { columnLetter, onLife, type Flow } from './notation';
import { glyph, type Glyph } from './symbol';
import { plus, times, type Step, type StepName, type Sum } from './step';
import { YearSteps } from './year-steps';

export class CommutationSteps {
  private readonly survivors: number[];
  private readonly discounted: number[];

  constructor(private readonly model: Model) {
    const { life, carry, i } = model.contract.basis;
    const { rows, issue } = commutationTable(model);
    this.survivors = [rows[issue]?.l || RADIX];
    this.discounted = [this.survivors[0] / (this.flat ? (1 + i[0]) ** model.scenario.policy.age : 1)];
    life.q.forEach((q, t) => {
      this.survivors.push(this.survivors[t] * (1 - q));
      this.discounted.push(this.discounted[t] * carry[t]);
    });
  }

  private get flat(): boolean {
    return 'rate' in this.model.scenario.interest;
  }

  private step(name: StepName, letter: Glyph, t: number, value: number, formula?: () => Sum): Step {
    return {
      name,
      symbol: onLife(this.model, letter, t),
      value,
      formula,
      details: { age: this.model.scenario.policy.age + t },
    };
  }

  /** Whether anyone is left at t to divide by. */
  reaches(t: number): boolean {
    return this.discounted[t] > 1e-200;
  }

  private l(t: number): Step {
    return this.step(
      'l',
      glyph('ℓ'),
      t,
      this.survivors[t],
      t === 0 ? undefined : () => times(this.l(t - 1), new YearSteps(this.model, t - 1).p),
    );
  }

  /** Rates that vary by year discount from issue, and a flat rate from age 0. */
  D(t: number): Step {
    return this.step('D', glyph('D'), t, this.discounted[t], () => {
      if (this.flat) return times(['^', new YearSteps(this.model, 0).v, this.model.scenario.policy.age + t], this.l(t));
      return t === 0 ? this.l(0) : new YearSteps(this.model, t - 1).carried(this.D(t - 1));
    });
  }

  term(flow: Flow, t: number): Step {
    const year = new YearSteps(this.model, t);
    const within = flow === 'claim' ? year.claim : year.annuity(flow);
    return within === 1
      ? this.D(t)
      : this.step(
          flow === 'claim' ? 'C' : 'D',
          columnLetter(this.model, flow, false),
          t,
          this.discounted[t] * within.value,
          () => times(this.D(t), within),
        );
  }

  /** A sum of discounted amounts from t on, whose present value at t is known. */
  sum(name: StepName, letter: Glyph, t: number, presentValue: number, formula: () => Sum): Step {
    return this.step(name, letter, t, presentValue * this.discounted[t], formula);
  }

  /** M for claims, N for an annuity. Past the end of the table it is 0. */
  total(flow: Flow, t: number): Step | 0 {
    const flows = this.model.contract.basis[flow];
    if (t >= flows.length) return 0;
    const value = flows.reduceRight((sum, each, year) => (year >= t ? sum + each * this.discounted[year] : sum), 0);
    return this.step(flow === 'claim' ? 'M' : 'N', columnLetter(this.model, flow, true), t, value, () =>
      plus(this.term(flow, t), this.total(flow, t + 1)),
    );
  }
}
