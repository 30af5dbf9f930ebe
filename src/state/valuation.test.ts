import { beforeEach, expect, test } from 'vitest';
import { withPolicy } from '../engine/testing';
import { OPENING } from './document';
import { explorer, replaceScenario } from './store';
import { explorersBasis, NO_VALUATION, valuation } from './valuation';

beforeEach(() => {
  explorer.reset(OPENING);
  valuation.reset(NO_VALUATION);
});

test("a book takes the explorer's timings, and not its second life", () => {
  const secondLife = { age: 35, mortality: { table: 'sult' } };
  replaceScenario(withPolicy({ premiumsPerYear: 12, secondLife }));
  expect(explorersBasis().policy).toEqual({
    plan: 'whole-life',
    age: 0,
    benefit: 1,
    claims: 'mid-year',
    premiumsPerYear: 12,
  });
});
