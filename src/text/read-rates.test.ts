import { expect, test } from 'vitest';
import { readRates } from './read-rates';

test.each([
  '6 6.5 7',
  '6, 6.5, 7',
  '6,6.5,7',
  '6; 6,5; 7',
  '6\n6,5\n7\n',
  '6 %\t6,5 %\t7 %',
  '6%,6.5%,7%',
  'year\trate\n1\t6\n2\t6,5\n3\t7',
])('%j is 6%, 6.5% and 7%', (typed) => {
  expect(readRates(typed)).toEqual({ rates: [0.06, 0.065, 0.07] });
});

test('a word among the rates is named with its place', () => {
  expect(readRates('6 six 7')).toEqual({ place: 2, text: 'six' });
});
