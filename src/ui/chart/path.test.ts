import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '../../engine/testing';
import { pathOf } from './path';

const AS_IS = { toX: (x) => x, toY: (y) => y, fontSize: 12 };

test('a path gives back every point to a tenth of a pixel, however long it is', () =>
  fc.assert(
    fc.property(
      fc.array(fc.double({ min: -1e6, max: 1e6, noNaN: true }), { minLength: 1, maxLength: 900, size: 'max' }),
      (y) => {
        const points = pathOf({ y }, AS_IS).slice(1).split('L');
        expect(points.map((point) => Number(point.split(',')[0]))).toEqual(y.map((_, index) => index));
        expect(Math.max(...points.map((point, index) => Math.abs(point.split(',')[1] - y[index])))).toBeLessThan(
          0.0501,
        );
      },
    ),
    seeded(30),
  ));

test('a moving curve leaves out only the points that it passes within a third of a pixel', () => {
  const moving = { ...AS_IS, moving: true };
  expect(pathOf({ y: [0, 1, 2, 3, 3, 3, undefined, 5] }, moving)).toBe('M0.0,0.0L3.0,3.0L5.0,3.0M7.0,5.0');
  fc.assert(
    fc.property(fc.array(fc.double({ min: -1, max: 1, noNaN: true }), { minLength: 2, maxLength: 90 }), (steps) => {
      let height = 0;
      const y = steps.map((step) => (height += step));
      const points = pathOf({ y }, moving)
        .slice(1)
        .split('L')
        .map((point) => point.split(',').map(Number));
      y.forEach((value, x) => {
        const next = Math.max(
          1,
          points.findIndex(([at]) => at >= x),
        );
        const [[x0, y0], [x1, y1]] = [points[next - 1], points[next]];
        expect(Math.abs(y0 + ((y1 - y0) * (x - x0)) / (x1 - x0) - value)).toBeLessThan(1 / 3);
      });
    }),
    seeded(100),
  );
});

test('a gap lifts the pen, steps reach back a year, and a band comes back along its lower edge', () => {
  expect(pathOf({ y: [1, undefined, -2.25, 30] }, AS_IS)).toBe('M0.0,1.0M2.0,-2.3L3.0,30.0');
  expect(pathOf({ y: [undefined, 5, 7], kind: 'steps' }, AS_IS)).toBe('M0.0,5.0L1.0,5.0L1.0,7.0L2.0,7.0');
  expect(pathOf({ y: [3, 4], low: [1, 2], kind: 'band' }, AS_IS)).toBe('M0.0,3.0L1.0,4.0L1.0,2.0L0.0,1.0Z');
});
