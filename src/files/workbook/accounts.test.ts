import { read } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { modelOf } from '../../engine/model';
import { expectNear, withPolicy } from '../../engine/testing';
import { lacksCalc, recalculatedAll } from './testing';
import { writeWorkbook } from './write-workbook';

const bestEstimate = {
  discount: { rate: 0.07 },
  lapses: [0.1, 0.03],
  surrender: [0, 0.6],
  expenses: { initial: { ofPremium: 0.4 }, commission: [0.3, 0.02] },
};
const tested = { bestEstimate, profitTest: { hurdle: 0.1 } };
const SCENARIOS = [
  withPolicy({ premium: 1_900_000 }, { ...tested, alteration: { at: 10, charge: 5000, policy: { term: 20 } } }),
  withPolicy(
    { plan: 'whole-life', term: undefined, premiumsPerYear: 12, byYear: { survival: [0, 0.01] } },
    { ...tested, alteration: { at: 5, carry: 'cash-value', find: 'benefit', policy: { premiumYears: 5 } } },
  ),
  withPolicy({ plan: 'deferred-annuity', refund: { onDeath: 1 } }),
];

test.skipIf(lacksCalc)('recalculated, the sheets of the accounts give the engine’s figures', { tags: ['slow'] }, () => {
  const books = SCENARIOS.map((scenario) => writeWorkbook(modelOf(scenario), 'en', { durations: [5.25] }));
  expect(read(books[0]).SheetNames.slice(5)).toEqual([
    'Recursion',
    'Between anniversaries',
    'Profit',
    'Measures',
    'Alteration',
  ]);
  recalculatedAll(books).forEach((bytes, place) => {
    const [stored, worked] = [read(books[place]), read(bytes)];
    for (const name of stored.SheetNames.slice(5))
      for (const [address, { f, v }] of Object.entries(stored.Sheets[name]))
        if (f)
          expectNear(
            worked.Sheets[name][address].v,
            v,
            1e-6 * Math.max(Math.abs(v), 1),
            `${place} ${name}!${address} ${f}`,
          );
  });
});
