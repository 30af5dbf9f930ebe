/** The profit test: each year's account under each way of holding reserves. */
import type { Model } from '../model';
import { onceFor } from '../once-for';
import { entryAt } from '../patterns';
import { GAIN_SOURCES, type GainSource, type ProfitTest } from '../scenario';
import type { HeldId, MethodProfit, Profit, Valuation } from '../valuation';
import { Accounts } from './assumptions';
import { paybackYear, ratesOfReturn, valueAt } from './measures';
import { profitOf, type YearAccount } from './year-account';

/** Less than this share of the benefit is rounding. */
const NOISE = 1e-11;

/** The least reserves that leave no later year with a loss: Z(t − 1) = max(0, (p·Z(t) − F)/g). */
function zeroised(years: YearAccount[], maturity: number): number[] {
  const reserves = [maturity];
  for (const { left, income, growth } of years.toReversed())
    reserves.unshift(Math.max(0, (left * reserves[0] - income) / growth));
  return reserves;
}

function heldReserves(
  years: YearAccount[],
  { methods, gross }: Valuation,
  test: ProfitTest,
  maturity: number,
): [HeldId, number[]][] {
  const over = (reserves: number[]): number[] =>
    Array.from({ length: years.length + 1 }, (_, t) => entryAt(reserves, t));
  const ended = (reserves: number[]): number[] => over(reserves).with(-1, maturity);
  const held = Object.entries(methods).map(([id, { reserves }]): [HeldId, number[]] => [id as HeldId, over(reserves)]);
  if (gross) held.push(['gross', over(gross.reserves)]);
  if (test.reserves) held.push(['given', ended(test.reserves)]);
  return [...held, ['none', ended([0])], ['zeroised', zeroised(years, maturity)]];
}

/** A model's profit test. Each way of holding reserves is worked out when it is first asked for. */
export class ProfitTester {
  readonly inForce = [1];
  readonly assetShares: Profit['assetShares'];
  /** The value of the premiums at the hurdle rate. */
  readonly premiums: number;
  readonly order: GainSource[];
  readonly held: Map<HeldId, number[]>;
  private readonly stagesBy = new Map<boolean, YearAccount[][]>();

  constructor(
    readonly accounts: Accounts,
    { valuation, contract }: Model,
    readonly test: ProfitTest,
  ) {
    const { inForce } = this;
    const assetShares: Profit['assetShares'] = (this.assetShares = [0 - accounts.initial]);
    accounts.years.forEach(({ left, growth, income }, t) => {
      const before = assetShares[t];
      inForce.push(inForce[t] * left);
      assetShares.push(before === null || left === 0 ? null : (before * growth + income) / left);
    });
    this.premiums = valueAt(
      [0, ...accounts.premiumsAt(test.hurdle).map((amount, t) => amount * inForce[t])],
      test.hurdle,
    );
    this.order = [...new Set([...(test.order ?? []), ...GAIN_SOURCES])];
    this.held = new Map(heldReserves(accounts.years, valuation, test, contract.paid.maturity));
  }

  /** The accounts on the valuation basis, and after each assumption in turn has changed to the best estimate's. */
  stages(id: HeldId): YearAccount[][] {
    const { order, accounts, stagesBy } = this;
    const isGross = id === 'gross';
    const stages =
      stagesBy.get(isGross) ??
      Array.from({ length: order.length + 1 }, (_, changed) => accounts.with(order.slice(0, changed), isGross));
    stagesBy.set(isGross, stages);
    return stages;
  }

  private vectorOf(id: HeldId, years = this.accounts.years): number[] {
    const reserves = this.held.get(id) ?? [];
    return [
      0 - this.accounts.initial - reserves[0],
      ...years.map((year, t) => profitOf(year, reserves[t], reserves[t + 1])),
    ];
  }

  signature(id: HeldId): number[] {
    return this.vectorOf(id).map((profit, t) => profit * this.inForce[Math.max(0, t - 1)]);
  }

  gains(id: HeldId): MethodProfit['gains'] {
    const vectors = this.stages(id).map((years) => this.vectorOf(id, years));
    const gains = this.order.map((source, at) => [source, vectors[at + 1].map((profit, t) => profit - vectors[at][t])]);
    return { expected: vectors[0], ...Object.fromEntries(gains) } as MethodProfit['gains'];
  }

  under(id: HeldId): Omit<MethodProfit, 'gains'> {
    const { hurdle } = this.test;
    const noise = NOISE * this.accounts.size[0];
    const signature = this.signature(id);
    const npv = valueAt(signature, hurdle);
    const rates = ratesOfReturn(signature, noise);
    const payback = paybackYear(signature, hurdle, noise);
    return {
      reserves: this.held.get(id) ?? [],
      vector: this.vectorOf(id),
      signature,
      npv,
      margin: npv / this.premiums,
      rates,
      ...(rates.length === 1 && { irr: rates[0] }),
      ...(payback !== undefined && { payback }),
    };
  }

  whole(): Profit {
    const methods = [...this.held.keys()].map((id) => [id, { ...this.under(id), gains: this.gains(id) }] as const);
    return { inForce: this.inForce, assetShares: this.assetShares, methods: Object.fromEntries(methods) };
  }
}

export const profitTesterOf = onceFor((model: Model): ProfitTester | undefined => {
  const { profitTest, bestEstimate } = model.scenario;
  return (
    profitTest &&
    bestEstimate &&
    new ProfitTester(new Accounts(model.scenario, bestEstimate, model.contract), model, profitTest)
  );
});
