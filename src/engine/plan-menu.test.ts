import { expect, test } from 'vitest';
import { modelOf } from './model';
import { choiceOf, CHOICES, withChoice } from './plan-menu';
import { REVANI } from './testing';

const choose = ({ policy, shelf }, ...choices) =>
  choices.reduce((now, choice) => withChoice(now.policy, now.shelf, choice, 60), { policy, shelf });
const edited = ({ policy, shelf }, change) => ({ policy: { ...policy, ...change }, shelf });
const opening = { policy: REVANI.policy, shelf: undefined };
const pairs = CHOICES.flatMap((from) => CHOICES.map((to) => [from, to]));

test('from any entry of the Plan menu, any other gives a policy that can be valued, and is shown', () => {
  for (const [from, to] of pairs) {
    const { policy, shelf } = choose(opening, from, to);
    expect(choiceOf(policy, shelf), `${from} to ${to}`).toBe(to);
    expect(modelOf({ ...REVANI, policy }).valuation.netPremium).toBeGreaterThan(0);
  }
});

test('there and back again gives the first policy, whether it was chosen, edited or came in a link', () => {
  for (const [from, to] of pairs) {
    const chosen = choose(opening, from);
    const typed = edited(chosen, { premiumYears: 7, refund: { ...chosen.policy.refund, onDeath: 0.5 } });
    for (const first of [chosen, typed, { ...chosen, shelf: undefined }])
      expect(choose(first, to, from).policy, `${from} to ${to}`).toEqual(first.policy);
    expect(choose(chosen, to, 'endowment').policy).toEqual(opening.policy);
  }
});

test('a refund, a pattern or an annuity mode stays with its own plan, and the person goes along', () => {
  const typed = { refund: { atTerm: 0.5 }, byYear: { death: { growth: 0.03 } }, annuityPerYear: 12 };
  const term = edited(choose(opening, 'term'), { ...typed, age: 33 });
  expect(choose(term, 'endowment').policy).toEqual({ ...opening.policy, age: 33 });
  expect(choose(term, 'whole-life', 'term').policy).toMatchObject(typed);
});

test("a start's own part goes with it, however it was edited, and comes back with it", () => {
  const loan = edited(choose(opening, 'decreasing-term'), { byYear: { death: { loanRate: 0.12 } } });
  expect(choose(loan, 'term').policy.byYear).toBeUndefined();
  expect(choose(loan, 'term', 'decreasing-term').policy).toEqual(loan.policy);
});
