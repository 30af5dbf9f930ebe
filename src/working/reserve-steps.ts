/** Premiums and reserves as steps, under the rule that a method really used. */
import { firstYearCost, LEVEL_YEARS, levelAmount, textbookOf, YARDSTICK_YEARS } from '../engine/contract';
import { excessValues } from '../engine/gross';
import { methodById, type Quantity } from '../engine/methods';
import type { Model } from '../engine/model';
import { prospectiveValues, quantitiesOf, sumOfWeights } from '../engine/reserves';
import type { GrossValuation, MethodId, MethodValuation } from '../engine/valuation';
import { scheduledAmounts } from './amount-steps';
import { onLife } from './notation';
import { minus, over, plus, times, withSteps, type Step, type StepName, type Sum } from './step';
import { glyph, raised, type Glyph } from './symbol';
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
export const marked = (letter: string, rule: MethodId): Glyph =>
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

/** An amount of year t, whose symbol carries that year. */
export const ofYear = (name: StepName, letter: string, t: number, value: number, formula: () => Sum): Step =>
  amount(name, glyph(letter, t), value, formula, { t });

export class ReserveSteps {
  constructor(
    private readonly model: Model,
    private readonly values: ValueSteps,
  ) {}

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

  /** L, which is b itself under a level death benefit. From duration 1, it is that of Commissioners' limit. */
  levelAmount(from = 0): Step {
    const { contract } = this.model;
    const years = Math.min(LEVEL_YEARS, contract.coverYears) - from;
    const claims = (): Sum[] =>
      Array.from({ length: years }, (_, t) => scheduledAmounts(contract).of('death', from + t));
    const value = levelAmount(contract, from);
    const symbol = from ? raised(glyph('L'), '′') : glyph('L');
    return value === contract.benefit
      ? this.values.benefit
      : amount(from ? 'renewalAmount' : 'levelAmount', symbol, value, () => over(plus(...claims()), years));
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
  quantity(name: Quantity): Sum {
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
    const yardstick = (step: StepName, t: number, until?: number, level = this.levelAmount()): Step =>
      amount(step, onLife(model, until ? at(until - t, glyph('P')) : glyph('P'), t), value, () =>
        values.premiumFor(level, values.insurance(t), values.levelAnnuity(t, until)),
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
      case 'renewalLimit':
        return yardstick('nineteenPayLife', 1, YARDSTICK_YEARS, this.levelAmount(1));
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
    const byRule = (): Sum => withSteps(formula, (name) => this.quantity(name));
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

  /** The benefits less the method's premiums. `values` may be those of one case of a last-survivor policy. */
  prospective(result: MethodValuation, t: number, values = this.values): Sum {
    const k = result.modificationYears;
    const { premiumYears } = this.model.contract;
    const benefits = times(...values.benefits(t));
    const [all, early] = [premiumYears, k].map((until) => values.annuity(t, until));
    const level = times(this.netPremium, k === premiumYears ? 0 : minus(all, early));
    if (t >= k) return minus(benefits, level);
    const [alpha, beta] = this.modifiedPremiums(result);
    const first = values.premiums(0);
    const modified = t === 0 ? [times(alpha, first), times(beta, minus(early, first))] : [times(beta, early)];
    return minus(benefits, ...modified, level);
  }

  reserve(result: MethodValuation, t: number): Step {
    const { rule } = result;
    const formula = (): Sum =>
      methodById(rule).neverNegative ? ['max', 0, this.prospective(result, t)] : this.prospective(result, t);
    return amount('reserve', at(t, marked('V', rule)), result.reserves[t], formula, { t, method: rule });
  }

  deficiency(result: MethodValuation, year: number): Step {
    const { values } = this;
    const { contract } = this.model;
    const { rule: method, deficiency = [] } = result;
    const excesses = excessValues(contract, result, values.charged.value);
    const isCut = (t: number): boolean => deficiency[t] !== excesses[t];
    const excess = (t: number): Step =>
      amount(
        isCut(t) ? 'excess' : 'deficiency',
        at(t, marked(isCut(t) ? 'X' : 'U', method)),
        excesses[t],
        () =>
          t >= contract.premiumYears
            ? 0
            : plus(
                times(['max', 0, minus(this.premium(result, t), values.charged)], values.premiums(t)),
                t + 1 < contract.premiumYears ? values.year(t).carried(excess(t + 1)) : 0,
              ),
        { t, method },
      );
    if (!isCut(year)) return excess(year);
    const details = { t: year, method };
    const unfloored = amount(
      'unfloored',
      at(year, raised(glyph('V'), '*')),
      prospectiveValues(contract, contract, result)[year],
      () => this.prospective(result, year),
      details,
    );
    return amount(
      'deficiency',
      at(year, marked('U', method)),
      deficiency[year],
      () => ['max', 0, plus(excess(year), unfloored)],
      details,
    );
  }

  /** The benefits and expenses less the charged premiums. */
  grossProspective(t: number, values = this.values): Sum {
    return minus(plus(times(...values.benefits(t)), values.fixed(t)), times(values.charged, values.kept(t)));
  }

  gross(gross: GrossValuation, of: 'reserve' | 'expenseReserve', t: number): Step {
    const reserve = amount(
      'grossReserve',
      at(t, raised(glyph('V'), 'g')),
      gross.reserves[t],
      () => this.grossProspective(t),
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
