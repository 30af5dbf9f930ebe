import { expect, test } from 'vitest';
import { withChoice } from '../engine/plan-menu';
import { upgradedShelf } from './released-shelf';

test('what the first release set aside in a history entry comes back with its plan', () => {
  // An endowment of 30 years with a refund on death was left for decreasing term, at 12%, and that for whole life.
  const policy = { plan: 'whole-life', age: 40, benefit: 1000, refund: { onDeath: 1 } };
  const released = {
    choice: 'whole-life',
    changed: {
      plan: { put: 'whole-life', took: 'endowment' },
      term: { put: undefined, took: 30 },
      premiumYears: { put: undefined, took: 25 },
    },
    left: { endowment: { plan: 'endowment' }, 'decreasing-term': { plan: 'term', 'byYear.death': { loanRate: 0.12 } } },
  };
  const back = (choice) => withChoice(policy, upgradedShelf(released, policy), choice, 60).policy;
  const endowment = { ...policy, plan: 'endowment', term: 30, premiumYears: 25 };
  expect([back('endowment'), back('decreasing-term')]).toEqual([
    endowment,
    { ...endowment, plan: 'term', byYear: { death: { loanRate: 0.12 } } },
  ]);
});
