/** The profit test: each year's account under each way of holding reserves. */
import { entryAt } from '../patterns';
import { GAIN_SOURCES, type ProfitTest } from '../scenario';
import type { HeldId, MethodProfit, Profit, Valuation } from '../valuation';
import type { Accounts } from './assumptions';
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

const vectorOf = (years: YearAccount[], reserves: number[], first: number): number[] => [
  first,
  ...years.map((year, t) => profitOf(year, reserves[t], reserves[t + 1])),
];

export function profitTestOf(accounts: Accounts, valuation: Valuation, test: ProfitTest, maturity: number): Profit {
  const { years, initial, size } = accounts;
  const { hurdle } = test;
  const noise = NOISE * size[0];
  const inForce = [1];
  const assetShares: Profit['assetShares'] = [0 - initial];
  years.forEach(({ left, growth, income }, t) => {
    const before = assetShares[t];
    inForce.push(inForce[t] * left);
    assetShares.push(before === null || left === 0 ? null : (before * growth + income) / left);
  });
  const premiums = valueAt([0, ...accounts.premiumsAt(hurdle).map((amount, t) => amount * inForce[t])], hurdle);

  const order = [...new Set([...(test.order ?? []), ...GAIN_SOURCES])];
  const stages = (isGross: boolean): YearAccount[][] =>
    Array.from({ length: order.length + 1 }, (_, changed) => accounts.with(order.slice(0, changed), isGross));
  const netStages = stages(false);

  function under(id: HeldId, reserves: number[]): MethodProfit {
    const first = 0 - initial - reserves[0];
    const vectors = (id === 'gross' ? stages(true) : netStages).map((each) => vectorOf(each, reserves, first));
    const vector = vectors[order.length];
    const signature = vector.map((profit, t) => profit * inForce[Math.max(0, t - 1)]);
    const gains = order.map((source, at) => [source, vectors[at + 1].map((profit, t) => profit - vectors[at][t])]);
    const npv = valueAt(signature, hurdle);
    const rates = ratesOfReturn(signature, noise);
    const payback = paybackYear(signature, hurdle, noise);
    return {
      ...{ reserves, vector, signature, npv, margin: npv / premiums, rates },
      ...(rates.length === 1 && { irr: rates[0] }),
      ...(payback !== undefined && { payback }),
      gains: { expected: vectors[0], ...Object.fromEntries(gains) } as MethodProfit['gains'],
    };
  }
  const methods = heldReserves(years, valuation, test, maturity).map(
    ([id, reserves]) => [id, under(id, reserves)] as const,
  );
  return { inForce, assetShares, methods: Object.fromEntries(methods) };
}
