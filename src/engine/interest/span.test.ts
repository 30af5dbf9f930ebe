import { expect, test } from 'vitest';
import { fitModel } from './fit';
import { revertingSpan, within } from './span';

const swinging = Array.from({ length: 48 }, (_, month) => 0.05 + 0.01 * Math.sin(month / 2));
const soaring = Array.from({ length: 24 }, (_, month) => 0.05 * 1.08 ** month);
const monthly = (rates) => ({ firstMonth: 12 * 2010, monthsApart: 1, rates });

test('a history that runs away at its end has an earlier span that reverts', () => {
  const history = monthly([...swinging, ...soaring]);
  expect(() => fitModel(history, 'vasicek')).toThrow();
  const span = revertingSpan(history, 'vasicek');
  expect(span.from).toBe(12 * 2010);
  expect(fitModel(within(history, span), 'vasicek').interest.speed).toBeGreaterThan(0);
  expect(revertingSpan(monthly(soaring), 'vasicek')).toBeUndefined();
});

test('a span keeps the months within it', () => {
  expect(within({ firstMonth: 0, monthsApart: 3, rates: [1, 2, 3, 4] }, { from: 1, to: 8 })).toEqual({
    firstMonth: 3,
    monthsApart: 3,
    rates: [2, 3],
  });
});
