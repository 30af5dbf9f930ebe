/** Premiums and reserves as steps, under the rule that a method really used. */
import { firstYearCost, LEVEL_YEARS, levelAmount, textbookOf, YARDSTICK_YEARS } from '../engine/contract';
import { fold } from '../engine/formula';
import { methodById, type Quantity } from '../engine/methods';
import type { Model } from '../engine/model';
import { quantitiesOf, sumOfWeights } from '../engine/reserves';
import { scheduledAmounts } from './amount-steps';
import type { GrossValuation, MethodId, MethodValuation } from '../engine/valuation';
import { onLife } from './notation';
import { glyph, raised, type Glyph } from './symbol';
import { minus, over, plus, times, type Step, type StepName, type Sum } from './step';
import type { ValueSteps } from './value-steps';

const MARKS: Record<MethodId, string> = {
  'net-level': '',
  illinois: 'I',
  crvm: 'Com',
  canadian: 'Can',
  ohio: 'O',
  'new-jersey': 'J',
  fpt: 'FPT',
  zillmer: 'Z',
};
const marked = (letter: string, rule: MethodId): Glyph =>
  MARKS[rule] ? raised(glyph(letter), { upright: MARKS[rule] }) : glyph(letter);
export const at = (t: number, symbol: Glyph): Glyph => ({ ...symbol, before: [String(t)] });
export const amount = (
  name: StepName,
  symbol: Glyph,
  value: number,
  formula: () => Sum,
  details?: Step['details'],
): Step => ({
  name,
  symbol,
  value,
  formula,
  details,
  money: true,
});

export class ReserveSteps {
  constructor(
    private readonly model: Model,
    private readonly values: ValueSteps,
  ) {}

  private benefits(t: number): Sum {
    return times(...this.values.benefits(t));
  }

  private get firstAnnuity(): Sum {
    return this.values.premiums(0);
  }

  get netPremium(): Step {
    const { netPremium, premiumYears } = this.model.contract;
    return amount('netPremium', glyph('P'), netPremium, () =>
      this.values.premiumFor(...this.values.benefits(0), this.values.annuity(0, premiumYears)),
    );
  }

  /** The β that repays P − α by duration k. */
  private repaying(alpha: Step, k: number): Sum {
    return plus(
      this.netPremium,
      over(
        times(minus(this.netPremium, alpha), this.firstAnnuity),
        minus(this.values.annuity(0, k), this.firstAnnuity),
      ),
    );
  }

  /** L, which is b itself under a level death benefit. */
  private get levelAmount(): Step {
    const { contract } = this.model;
    const years = Math.min(LEVEL_YEARS, contract.coverYears);
    const claims = (): Sum[] => Array.from({ length: years }, (_, t) => scheduledAmounts(contract).of('death', t));
    const value = levelAmount(contract);
    return value === contract.benefit
      ? this.values.benefit
      : amount('levelAmount', glyph('L'), value, () => over(plus(...claims()), years));
  }

  private get zillmerBase(): Sum {
    const { model, values } = this;
    const { of = 'benefit' } = model.scenario.zillmer ?? {};
    if (of === 'benefit') return values.benefit;
    return times(
      values.charged,
      of === 'premium' ? 1 : { name: 'sumOfWeights', symbol: glyph('W'), value: sumOfWeights(model.contract) },
    );
  }
  private quantity(name: Quantity): Sum {
    const { model, values } = this;
    const value = quantitiesOf(model.scenario, model.contract, model.valuation.yardsticks)[name];
    const cost = (): Step =>
      amount('firstYearCost', glyph('c'), firstYearCost(model.contract), () =>
        over(
          textbookOf(model.contract)?.onDeath
            ? times(values.benefit, values.year(0).claim)
            : values.cost(values.paid, 0),
          this.firstAnnuity,
        ),
      );
    const yardstick = (step: StepName, t: number, until?: number): Step =>
      amount(step, onLife(model, until ? at(until - t, glyph('P')) : glyph('P'), t), value, () =>
        values.premiumFor(this.levelAmount, values.insurance(t), values.levelAnnuity(t, until)),
      );
    switch (name) {
      case 'netPremium':
      case 'firstAnnuity':
      case 'zillmerBase':
        return this[name];
      case 'zillmerRate':
        return { name, symbol: glyph('z'), value };
      case 'firstYearCost':
        return cost();
      case 'fptBeta':
        return amount(name, marked('β', 'fpt'), value, () => this.repaying(cost(), model.contract.premiumYears));
      case 'wholeLife':
      case 'wholeLifeNextYear':
        return yardstick(name, Number(name !== 'wholeLife'));
      case 'twentyPayLife':
      case 'nineteenPayLife':
        return yardstick(name, Number(name !== 'twentyPayLife'), YARDSTICK_YEARS);
    }
  }

  private modifiedPremiums({ rule, alpha, beta, modificationYears: k }: MethodValuation): [alpha: Step, beta: Step] {
    const { gives, formula } = methodById(rule);
    const byRule = (): Sum =>
      fold<Quantity, Sum>(
        formula,
        (part) => (typeof part === 'number' ? part : this.quantity(part)),
        (operator, left, right) => (operator === '/' ? over(left, right) : [operator, left, right]),
      );
    const allowance = amount('allowance', glyph('E'), beta - alpha, byRule);
    const first: Step = amount(
      'alpha',
      marked('α', rule),
      alpha,
      () => (gives === 'alpha' ? byRule() : minus(renewal, allowance)),
      { method: rule },
    );
    const renewal: Step = amount(
      'beta',
      marked('β', rule),
      beta,
      () =>
        gives === 'alpha'
          ? this.repaying(first, k)
          : plus(this.netPremium, over(times(allowance, this.firstAnnuity), this.values.annuity(0, k))),
      { method: rule },
    );
    return [first, renewal];
  }

  premium(result: MethodValuation, t: number): Step {
    return t >= result.modificationYears ? this.netPremium : this.modifiedPremiums(result)[Math.min(t, 1)];
  }

  reserve(result: MethodValuation, t: number): Step {
    const { rule, modificationYears: k } = result;
    const { premiumYears } = this.model.contract;
    const formula = (): Sum => {
      const [all, early] = [premiumYears, k].map((until) => this.values.annuity(t, until));
      const level = times(this.netPremium, k === premiumYears ? 0 : minus(all, early));
      if (t >= k) return minus(this.benefits(t), level);
      const [alpha, beta] = this.modifiedPremiums(result);
      const modified =
        t === 0
          ? [times(alpha, this.firstAnnuity), times(beta, minus(early, this.firstAnnuity))]
          : [times(beta, early)];
      return minus(this.benefits(t), ...modified, level);
    };
    return amount(
      'reserve',
      at(t, marked('V', rule)),
      result.reserves[t],
      methodById(rule).neverNegative ? () => ['max', 0, formula()] : formula,
      { t, method: rule },
    );
  }

  deficiency(result: MethodValuation, t: number): Step {
    const { values, model } = this;
    const formula = (): Sum =>
      t >= model.contract.premiumYears
        ? 0
        : plus(
            times(['max', 0, minus(this.premium(result, t), values.charged)], values.premiums(t)),
            t + 1 < model.contract.premiumYears ? values.year(t).carried(this.deficiency(result, t + 1)) : 0,
          );
    return amount('deficiency', at(t, marked('U', result.rule)), result.deficiency?.[t] ?? 0, formula, {
      t,
      method: result.rule,
    });
  }

  gross(gross: GrossValuation, of: 'reserve' | 'expenseReserve', t: number): Step {
    const { values } = this;
    const reserve = amount(
      'grossReserve',
      at(t, raised(glyph('V'), 'g')),
      gross.reserves[t],
      () => minus(plus(this.benefits(t), values.fixed(t)), times(values.charged, values.kept(t))),
      { t },
    );
    return of === 'reserve'
      ? reserve
      : amount(
          this.model.scenario.expenses ? 'expenseReserve' : 'grossGap',
          at(t, raised(glyph('V'), 'e')),
          gross.expenseReserves[t],
          () => minus(reserve, this.reserve(this.model.valuation.methods['net-level'], t)),
          { t },
        );
  }
}
