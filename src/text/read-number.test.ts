import { expect, test } from 'vitest';
import { LANGUAGES } from './numbers';
import { readAmount, readPercent } from './read-number';

test.each([
  '100.000.000',
  '100,000,000',
  '100 000 000',
  '100.000.000,00',
  'Rp 100 juta',
  'Rp100.000.000,-',
  '100 million',
  '1e8',
])('%s is a hundred million in either language', (text) => {
  for (const language of LANGUAGES) expect(readAmount(text, language)).toBe(1e8);
});

test('M is a million in English and a miliar in Indonesian', () => {
  expect([readAmount('2M', 'en'), readAmount('2 M', 'id')]).toEqual([2e6, 2e9]);
});

test.each(['6,5', '6.5', '6.5%', '6,50 %'])('%s is 6.5%', (text) => expect(readPercent(text)).toBe(0.065));

test.each(['', 'abc', '1.2.3', '12,34,5', '1e999', '--1'])('%j is no number', (text) =>
  expect(readAmount(text, 'en')).toBeUndefined(),
);
