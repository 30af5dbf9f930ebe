import { expect, test } from 'vitest';
import { modelOf } from '../model';
import { linesOf } from './lines';
import { profitTesterOf } from './profit';

test('every line of the account adds up to its profit, under every way of holding reserves', () => {
  const model = modelOf({
    version: 1,
    policy: { plan: 'endowment', age: 40, term: 15, benefit: 1000, premium: 60, premiumsPerYear: 4 },
    mortality: { table: 'sult' },
    interest: { rate: 0.04 },
    bestEstimate: {
      discount: { rate: 0.06 },
      lapses: [0.1, 0.05],
      surrender: [0, 0.8],
      expenses: { initial: { perPolicy: 9 }, yearly: { perPolicy: 2 }, commission: [0.4, 0.03], perClaim: 5 },
    },
    profitTest: { hurdle: 0.1 },
  });
  const tester = profitTesterOf(model);
  for (const held of Object.values(tester.whole().methods)) {
    const lines = linesOf(tester.accounts, held);
    expect(lines).toHaveLength(16);
    for (const { opening, premiums, costs, interest, benefits, closing, profit } of lines)
      expect(opening + premiums - costs + interest - benefits - closing).toBeCloseTo(profit, 9);
  }
});
