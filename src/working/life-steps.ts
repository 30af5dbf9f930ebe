/** A policy year's rate of death as steps, for one life or a group. */
import { insuredOf, isLastSurvivor, livesOf } from '../engine/basis';
import type { Model } from '../engine/model';
import { bothSurvive, bothSurviveFormula } from '../engine/mortality/copulas';
import { survivalOfLife } from '../engine/mortality/groups';
import { followsFromSurvival } from '../engine/mortality/law-rates';
import { lifeOf } from '../engine/mortality/life';
import { entryAt } from '../engine/patterns';
import type { Mortality } from '../engine/scenario';
import { rateFromSurvival } from './law-steps';
import { ageOf, LIFE_LETTERS, onLife } from './notation';
import { minus, over, plus, times, valueOfSum, withSteps, type Step, type StepName, type Sum } from './step';
import { glyph, raised, type Glyph, type Mark } from './symbol';

export class LifeSteps {
  constructor(
    private readonly model: Model,
    private readonly t: number,
  ) {}

  private step(name: StepName, symbol: Glyph, value: number, formula?: () => Sum): Step {
    return { name, symbol, value, formula, details: { year: this.t + 1 } };
  }

  private oneLife(mortality: Mortality, age: number, value: number, place: number): Step {
    const own = glyph('q', ageOf(mortality, age, this.t));
    const symbol = place > 0 ? raised(own, place > 1 ? '″' : '′') : own;
    const details = { age: age + this.t };
    const fromTable = (symbol: Glyph, rate: number): Step =>
      'law' in mortality && followsFromSurvival(mortality, details.age, rate)
        ? { name: 'lawRate', symbol, value: rate, details, formula: () => rateFromSurvival(mortality, details.age) }
        : { name: 'tableRate', symbol, value: rate, details };
    const multiple = (mortality.multiple ?? 1) * entryAt(mortality.multiples ?? [1], this.t);
    if (multiple === 1 || value === 1) return fromTable(symbol, value);
    const rate = lifeOf({ ...mortality, multiple: 1, multiples: undefined }, age).q[this.t];
    return this.step('q', symbol, value, () =>
      times(this.step('multiple', glyph('k'), multiple), fromTable(raised(own, '*'), rate)),
    );
  }

  private get places(): number[] {
    return insuredOf(this.model.scenario).map((_, place) => place);
  }

  /** The rate of one life of a group. Past the end of its table it is 1. */
  private ownRate(place: number): Step {
    const { scenario } = this.model;
    const { age, mortality } = insuredOf(scenario)[place];
    return this.oneLife(mortality, age, livesOf(scenario)[place].q[this.t] ?? 1, place);
  }

  /** The chance that one life of a group lives from issue to the start of this year. */
  private ownSurvival(place: number): Step | 1 {
    const { model, t } = this;
    const before = new LifeSteps(model, t - 1);
    const value = survivalOfLife(livesOf(model.scenario)[place], t)[t];
    const formula = (): Sum => times(before.ownSurvival(place), minus(1, before.ownRate(place)));
    return t === 0
      ? 1
      : {
          name: 'ownSurvival',
          symbol: { ...glyph('p', LIFE_LETTERS[place]), before: [String(t)] },
          value,
          details: { t, life: LIFE_LETTERS[place] },
          formula,
        };
  }

  /** The chance that the group lasts from issue to the start of this year. */
  private get groupSurvival(): Step | 1 {
    const { t } = this;
    const { scenario } = this.model;
    const own = this.places.map((place) => this.ownSurvival(place)).filter((step) => step !== 1);
    if (t === 0) return 1;
    const lives = LIFE_LETTERS.slice(0, own.length);
    const step = (name: StepName, mark: Mark, value: number, formula: Sum): Step => ({
      name,
      symbol: { ...glyph('p', mark), before: [String(t)] },
      value,
      details: { t },
      formula: () => formula,
    });
    const anyAlive = (formula: Sum): Step => step('eitherAlive', { barred: lives }, valueOfSum(formula), formula);
    const [a, b] = own;
    const dependence = scenario.policy.secondLife?.dependence;
    if (!dependence)
      return anyAlive(
        own.length > 2 ? minus(1, times(...own.map((each) => minus(1, each)))) : minus(plus(a, b), times(a, b)),
      );
    const leaves = { a, b, θ: { name: 'copulaTheta', symbol: glyph('θ'), value: dependence.theta } satisfies Step };
    const isAtEdge = a.value % 1 === 0 || b.value % 1 === 0;
    const formula = withSteps(bothSurviveFormula(dependence), (leaf) => leaves[leaf]);
    const both = step(
      'bothSurvive',
      lives,
      bothSurvive(dependence, a.value, b.value),
      isAtEdge ? times(a, b) : formula,
    );
    return isLastSurvivor(scenario) ? anyAlive(minus(plus(a, b), both)) : both;
  }

  get q(): Step {
    const { model, t } = this;
    const { contract } = model;
    const { policy, mortality } = model.scenario;
    const value = contract.basis.life.q[t];
    if (!policy.secondLife) return this.oneLife(mortality, policy.age, value, 0);
    return this.step('q', onLife(model, glyph('q'), t), value, () =>
      isLastSurvivor(model.scenario) || policy.secondLife?.dependence
        ? minus(1, over(new LifeSteps(model, t + 1).groupSurvival, this.groupSurvival))
        : minus(1, times(...this.places.map((place) => minus(1, this.ownRate(place))))),
    );
  }
}
