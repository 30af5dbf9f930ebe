/** The profit test as steps. A year's cash flows come from the best estimate's projection, and are givens here. */
import type { ProfitFigure } from '../../engine/accounts/figures';
import { valueAt } from '../../engine/accounts/measures';
import { ProfitTester } from '../../engine/accounts/profit';
import type { GainSource } from '../../engine/scenario';
import { FLOWS, type ByFlow, type Flow, type HeldId, type MethodProfit } from '../../engine/valuation';
import { workedOut } from '../amount-steps';
import { amount, at, ofYear } from '../reserve-steps';
import { minus, over, plus, times, valueOfSum, type Step, type Sum } from '../step';
import { glyph, raised } from '../symbol';

const FLOW_MARKS: ByFlow<string> = {
  premiums: 'P',
  deaths: 'D',
  survival: 'S',
  surrenders: 'W',
  expenses: 'E',
  commission: 'C',
};

export class ProfitSteps {
  private readonly held: Omit<MethodProfit, 'gains'>;

  constructor(
    private readonly tester: ProfitTester,
    private readonly id: HeldId,
    private readonly year: number,
  ) {
    this.held = tester.under(id);
  }

  private factor(name: 'growth' | 'left', t: number, account = this.tester.accounts.years[t - 1]): Step {
    return { name, symbol: glyph(name === 'growth' ? 'g' : 'p', t), value: account[name], details: { t } };
  }

  private income(t: number, { income, accumulated } = this.tester.accounts.years[t - 1]): Step {
    const flow = (each: Flow): Sum =>
      workedOut(`accumulated:${each}`, raised(glyph('F', t), FLOW_MARKS[each]), accumulated[each]);
    return ofYear('income', 'F', t, income, () =>
      minus(flow('premiums'), ...FLOWS.filter((each) => each !== 'premiums').map(flow)),
    );
  }

  private get initial(): Sum {
    return workedOut('initialExpenses', glyph('E', 0), this.tester.accounts.initial);
  }

  private account(t: number, years = this.tester.accounts.years): Sum {
    const reserve = (year: number): Step => ({
      name: 'heldReserve',
      symbol: at(year, glyph('V')),
      value: this.held.reserves[year],
      details: { t: year },
      money: true,
      isResult: true,
    });
    if (t === 0) return minus(0, this.initial, reserve(0));
    const year = years[t - 1];
    return minus(
      plus(times(reserve(t - 1), this.factor('growth', t, year)), this.income(t, year)),
      times(this.factor('left', t, year), reserve(t)),
    );
  }

  private profit(t: number): Step {
    return ofYear('profit', 'Pr', t, this.held.vector[t], () => this.account(t));
  }

  private inForce(t: number): Sum {
    if (t <= 0) return 1;
    return {
      name: 'inForce',
      symbol: at(t, glyph('p')),
      value: this.tester.inForce[t],
      details: { t },
      formula: () => times(this.inForce(t - 1), this.factor('left', t)),
    };
  }

  private signature(t: number): Step {
    return ofYear('signature', 'Π', t, this.held.signature[t], () => times(this.inForce(t - 1), this.profit(t)));
  }

  private runningValue(
    t: number,
    rate: Step = { name: 'hurdle', symbol: glyph('r'), value: this.tester.test.hurdle },
  ): Step {
    const formula = (): Sum =>
      t === 0
        ? this.signature(0)
        : plus(this.runningValue(t - 1, rate), over(this.signature(t), ['^', plus(1, rate), t]));
    return ofYear('runningValue', 'NPV', t, valueAt(this.held.signature.slice(0, t + 1), rate.value), formula);
  }

  private assetShare(t: number): Step {
    const formula = (): Sum =>
      t === 0
        ? minus(0, this.initial)
        : over(plus(times(this.assetShare(t - 1), this.factor('growth', t)), this.income(t)), this.factor('left', t));
    return ofYear('assetShare', 'AS', t, this.tester.assetShares[t] ?? 0, formula);
  }

  private gain(source: GainSource | 'expected', t: number): Step {
    const stages = this.tester.stages(this.id);
    const after = (changed: number): Step => {
      const account = this.account(t, stages[changed]);
      return amount('stageProfit', raised(glyph('Pr', t), `(${changed})`), valueOfSum(account), () => account, {
        t,
        changed,
      });
    };
    if (source === 'expected') return after(0);
    const place = this.tester.order.indexOf(source);
    return ofYear('gain', 'G', t, this.tester.gains(this.id)[source][t], () => minus(after(place + 1), after(place)));
  }

  of(figure: ProfitFigure): Step {
    const { held, tester } = this;
    const last = held.signature.length - 1;
    const t = Math.min(this.year, last);
    const npv: Step = { ...this.runningValue(last), name: 'npv', symbol: glyph('NPV') };
    switch (figure) {
      case 'profit':
      case 'signature':
        return this[figure](t);
      case 'assetShare':
        return this.assetShare(tester.assetShares[t] === null ? tester.assetShares.indexOf(null) - 1 : t);
      case 'npv':
        return npv;
      case 'margin':
        return {
          name: figure,
          symbol: glyph('M'),
          value: held.margin,
          formula: () =>
            over(npv, {
              name: 'premiumsValue',
              symbol: glyph('PV'),
              value: tester.premiums,
              money: true,
              isResult: true,
            }),
        };
      case 'irr': {
        if (held.irr === undefined) return npv;
        const rate: Step = { name: figure, symbol: glyph('j'), value: held.irr };
        return { ...rate, restsOn: [this.runningValue(last, rate)] };
      }
      case 'payback': {
        if (held.payback === undefined) return npv;
        const years = [held.payback - 1, held.payback].filter((year) => year >= 0);
        return {
          name: figure,
          symbol: glyph('m'),
          value: held.payback,
          restsOn: years.map((year) => this.runningValue(year)),
        };
      }
      default:
        return this.gain(figure.replace('gain:', '') as GainSource | 'expected', t);
    }
  }
}
