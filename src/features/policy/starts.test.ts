import { expect, test } from 'vitest';
import { modelOf } from '../../engine/model';
import { REVANI } from '../../engine/testing';
import { choiceOf, CHOICES, withChoice } from './starts';

test('from any entry of the Plan menu, any other gives a policy that can be valued, and is recognised', () => {
  for (const from of CHOICES)
    for (const to of CHOICES) {
      const policy = withChoice(withChoice(REVANI.policy, from, 60), to, 60);
      expect(choiceOf(policy), `${from} to ${to}`).toBe(to);
      expect(modelOf({ ...REVANI, policy }).valuation.netPremium).toBeGreaterThan(0);
    }
});
