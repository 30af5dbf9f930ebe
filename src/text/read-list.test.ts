import { expect, test } from 'vitest';
import { readByAge, readList, writeList } from './read-list';

test('lists and ranges are read as people type them, and are written back', () => {
  expect(['20-23', '20 – 22, 30', '10;15', '20-30/5', '20 sampai 21'].map(readList)).toEqual([
    [20, 21, 22, 23],
    [20, 21, 22, 30],
    [10, 15],
    [20, 25, 30],
    [20, 21],
  ]);
  expect(['60-20', '2.5', 'x'].map(readList)).toEqual([undefined, undefined, undefined]);
  expect(writeList([20, 21, 22, 30, 31])).toBe('20-22, 30, 31');
});

test('a percentage may go by age', () => {
  expect(['110%', '40: 120; 80: 102,5', '40:120, 80:105', '40:'].map(readByAge)).toEqual([
    1.1,
    [
      [40, 1.2],
      [80, 1.025],
    ],
    [
      [40, 1.2],
      [80, 1.05],
    ],
    undefined,
  ]);
});
