import { expect, test } from 'vitest';
import { REVANI } from '../engine/testing';
import { differences } from './differences';

const withCurve = (middle) => ({
  ...REVANI,
  bestEstimate: {
    discount: {
      curve: [
        [1, 0.05],
        [5, middle],
        [10, 0.07],
      ],
    },
  },
});

test('a change within a curve is listed', () => {
  expect(differences(withCurve(0.06), withCurve(0.061), 'en')).toEqual(['Yield curve at year 5: 6% → 6.1%']);
  expect(differences(withCurve(0.06), withCurve(0.06), 'en')).toEqual([]);
});

test('a change in a late rate, or in a far digit, is listed', () => {
  const rates = (last) => ({ ...REVANI, interest: { rates: [0.01, 0.02, 0.03, 0.04, 0.05, 0.06, last] } });
  expect(differences(rates(0.07), rates(0.0700001), 'en')).toEqual([expect.stringContaining('7.00001%')]);
});

test('other rates under the same name are listed', () => {
  const own = (id) => ({ ...REVANI, mortality: { firstAge: 0, q: [0.1], name: 'Ours', id } });
  expect(differences(own('a'), own('b'), 'en')).toEqual(['The rates of "Ours" are not the same']);
});

test('of a best estimate, only the part that changed is listed', () => {
  const at = (rate) => ({ ...REVANI, bestEstimate: { discount: { rate }, lapses: [0.1, 0.05] } });
  const [line, ...others] = differences(at(0.05), at(0.04), 'en');
  expect([line, others]).toEqual([expect.stringMatching(/^Best estimate: [^;]+ 5% → [^;]+ 4%$/), []]);
});
