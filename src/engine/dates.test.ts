import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayOf, dayOfIso, daysBetween, durationAt, isoOf, lastMonthEnd, monthsAfter, monthsAt } from './dates';
import { seeded } from './testing';

const MS_A_DAY = 86_400_000;
const dayAt = (count) => dayOfIso(new Date(count * MS_A_DAY).toISOString().slice(0, 10));

test('days are counted as the calendar counts them, from 1700 to 2300', () => {
  const count = fc.integer({ min: Date.UTC(1700, 0, 1) / MS_A_DAY, max: Date.UTC(2300, 11, 31) / MS_A_DAY });
  fc.assert(
    fc.property(count, count, (one, other) => {
      expect(daysBetween(dayAt(one), dayAt(other))).toBe(other - one);
      expect(dayOfIso(isoOf(dayAt(one)))).toBe(dayAt(one));
    }),
    seeded(),
  );
});

test('only days that exist are days', () => {
  const real = [
    [1700, 1, 1],
    [2300, 12, 31],
    [2000, 2, 29],
    [2024, 2, 29],
    [2024, 3, 31],
  ];
  const unreal = [
    [1699, 12, 31],
    [2301, 1, 1],
    [1900, 2, 29],
    [2025, 2, 29],
    [2024, 4, 31],
    [2025, 0, 1],
    [2025, 13, 1],
    [2025, 1, 0],
  ];
  expect(real.map((parts) => dayOf(...parts))).toEqual([17000101, 23001231, 20000229, 20240229, 20240331]);
  expect(unreal.filter((parts) => dayOf(...parts))).toEqual([]);
  expect(['12025-01-01', '2025-01-011', '2025-1-1'].filter(dayOfIso)).toEqual([]);
});

test('a month that is too short ends early', () => {
  expect([20240315, 20250101, 20250501].map(lastMonthEnd)).toEqual([20240229, 20241231, 20250430]);
  expect([1, 11, -12, -2].map((months) => monthsAfter(20240131, months))).toEqual([
    20240229, 20241231, 20230131, 20231130,
  ]);
});

test('a duration is whole on each anniversary, which for 29 February is the 28th of a common year', () => {
  expect([20250227, 20250228, 20280228, 20280229].map((date) => durationAt(20240229, date))).toEqual([
    364 / 365,
    1,
    3 + 365 / 366,
    4,
  ]);
  expect(durationAt(20250102, 20250101)).toBeCloseTo(-1 / 366, 12);
  expect([20250227, 20250228, 20250301].map((date) => monthsAt(20240131, date))).toEqual([
    { month: 13, early: true },
    { month: 13, early: false },
    { month: 14, early: true },
  ]);
});
