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

test('a gap lifts the pen, steps reach back a year, and a band comes back along its lower edge', () => {
  expect(pathOf({ y: [1, undefined, -2.25, 30] }, AS_IS)).toBe('M0.0,1.0M2.0,-2.3L3.0,30.0');
  expect(pathOf({ y: [undefined, 5, 7], kind: 'steps' }, AS_IS)).toBe('M0.0,5.0L1.0,5.0L1.0,7.0L2.0,7.0');
  expect(pathOf({ y: [3, 4], low: [1, 2], kind: 'band' }, AS_IS)).toBe('M0.0,3.0L1.0,4.0L1.0,2.0L0.0,1.0Z');
});
