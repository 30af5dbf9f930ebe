import { solve, value } from '../../dist/node/index.js';
import { button, OPENING, openTab } from '../journey.js';
import { dragOn } from './drag.js';
import { againstInTurns } from './turns.js';

export async function accounts(context) {
  const drag = await dragOn(context, 'The Profit view', async (page) => {
    await openTab(page, 'Profit');
    await button(page, 'Try it with made-up expenses').click();
    await page.getByRole('figure').first().waitFor();
  });
  const tested = {
    ...OPENING,
    policy: { ...OPENING.policy, premium: 1.9e6 },
    bestEstimate: { discount: { rate: 0.07 }, lapses: [0.05], surrender: [0.5] },
    profitTest: { hurdle: 0.1 },
  };
  const goal = { for: 'policy.premium', soThat: 'profit.methods.illinois.margin=0.1' };
  return [
    drag,
    {
      what: 'A solve for a 10% margin, against one valuation',
      ...(await againstInTurns(
        () => solve(tested, goal),
        () => value(tested),
      )),
      target: 100,
    },
  ];
}
