/** The accounts on the best estimate, and on the way to it from the valuation basis, one assumption at a time. */
import { memoize } from 'es-toolkit';
import type { Contract } from '../contract';
import { spotRate } from '../estimate/discount';
import { BY, duesOf, type Dues } from '../estimate/months';
import type { Size } from '../estimate/projection';
import { estimateYears, type EstimateYears } from '../estimate/years';
import { entryAt } from '../patterns';
import { chargedPremium } from '../present-values';
import { netLevelReserves } from '../reserves';
import { GAIN_SOURCES, type BestEstimate, type GainSource, type Scenario } from '../scenario';
import { FLOWS } from '../valuation';
import { accountsOf, initialExpenses, type Growth, type YearAccount } from './year-account';

const isExpense = ({ flow }: Dues): boolean => FLOWS[flow] === 'expenses' || FLOWS[flow] === 'commission';

/** Each amount is worked out once, since every payment of a month shares it. */
function remembered(discount: (time: number) => number): Growth {
  const at = memoize(discount);
  return (time, t) => at(time) / at(t + 1);
}

export class Accounts {
  readonly size: Size;
  /** On the best estimate. */
  readonly years: YearAccount[];
  readonly initial: number;
  private readonly expected: EstimateYears;
  private readonly dues: Dues[];
  private readonly earned: Growth;

  constructor(
    scenario: Scenario,
    estimate: BestEstimate,
    private readonly contract: Contract,
  ) {
    this.expected = estimateYears(scenario, estimate, contract, netLevelReserves(contract));
    this.size = [contract.benefit, chargedPremium(contract), 1];
    this.dues = duesOf(this.expected);
    this.earned = remembered((time) => (1 + spotRate(estimate.discount, time)) ** -time);
    this.years = accountsOf(this.expected, this.size, this.earned, this.dues);
    this.initial = initialExpenses(this.expected, this.size);
  }

  /** Each year's premiums, with interest at one rate to its end. */
  premiumsAt(rate: number): number[] {
    const premiums = this.dues.filter(({ flow }) => FLOWS[flow] === 'premiums');
    return accountsOf(this.expected, this.size, (time, t) => (1 + rate) ** (t + 1 - time), premiums).map(
      ({ accumulated }) => accumulated.premiums,
    );
  }

  /** The scenario's own expenses, which the gross premium reserve allows for. */
  private pricedExpenses(): Dues[] {
    const {
      flows: { expenses },
      benefit,
    } = this.contract;
    if (!expenses) return [];
    const ofYear = (t: number): (typeof expenses)[number] => expenses[Math.min(t, expenses.length - 1)];
    const scaled = (flow: string, by: Dues['by'], amount: (each: number, t: number) => number): Dues[] =>
      this.dues
        .filter((each) => FLOWS[each.flow] === flow)
        .map((each) => ({
          ...each,
          flow: FLOWS.indexOf('expenses'),
          by,
          amounts: each.amounts.map((own, place) => amount(own, each.monthly ? Math.floor(place / 12) : place)),
        }));
    const atStart = this.years.map((_, t) => ofYear(t).perPolicy + ofYear(t).ofBenefit * benefit);
    const yearly = { who: 'inForce', moment: 0, inflated: false, offset: 0, step: 12, monthly: false } as const;
    return [
      ...scaled('premiums', BY.premium, (instalment, t) => instalment * ofYear(t).ofPremium),
      ...scaled('deaths', BY.policy, (claim, t) => (claim > 0 ? ofYear(t).perClaim : 0)),
      { ...yearly, flow: FLOWS.indexOf('expenses'), by: BY.policy, amounts: atStart },
    ];
  }

  /** With only the `changed` assumptions as the best estimate has them. The valuation basis has expenses only if `isGross`. */
  with(changed: GainSource[], isGross: boolean): YearAccount[] {
    if (GAIN_SOURCES.every((source) => changed.includes(source))) return this.years;
    const { expected, dues } = this;
    const { i, life } = this.contract.basis;
    const years = {
      ...expected,
      q: changed.includes('mortality') ? expected.q : expected.q.map((_, t) => entryAt(life.q, t)),
      lapse: changed.includes('lapses') ? expected.lapse : expected.lapse.map(() => 0),
    };
    const grown: Growth = changed.includes('interest')
      ? this.earned
      : (time, t) => (1 + entryAt(i, t)) ** (t + 1 - time);
    const priced = [...dues.filter((each) => !isExpense(each)), ...(isGross ? this.pricedExpenses() : [])];
    return accountsOf(years, this.size, grown, changed.includes('expenses') ? dues : priced);
  }
}
