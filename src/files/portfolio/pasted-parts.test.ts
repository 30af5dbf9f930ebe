import { expect, test } from 'vitest';
import { attempt } from '../../engine/problem';
import { wordProblem } from '../../text/problems';
import { productsIn, rulesIn } from './pasted-parts';

test('rules are read from ordinary headings and cells', () => {
  const cells =
    'Smoker\tIssued from\tIssued until\tMortality ×\tInterest\nS\t15/03/2010\t2019\t1,8\t6\n\t2020\tFeb 2024\t\t5%';
  expect(rulesIn(cells, ['Smoker']).rules).toEqual([
    {
      when: { Smoker: ['S'] },
      issued: { from: '2010-03-15', until: '2019-12-31' },
      use: { mortalityTimes: 1.8, interest: { rate: 0.06 } },
    },
    { issued: { from: '2020-01-01', until: '2024-02-29' }, use: { interest: { rate: 0.05 } } },
  ]);
});

test('a product’s mode may be a word', () => {
  expect(productsIn('Kode\tProduk\tCara bayar\nA\tDwiguna\tSekaligus\nB\tBerjangka\tBulanan').products).toEqual({
    A: { policy: { plan: 'endowment', premiumYears: 1 } },
    B: { policy: { plan: 'term', premiumsPerYear: 12 } },
  });
});

test.each([
  ['Issued from\tInterest\n2010\t5%\n03/04/2019\t4%', 'Row 3, "03/04/2019" under "Issued from": Write a year'],
  ['Interest\tMortality ×\nhigh\t2', 'Row 2, "high" under "Interest"'],
])('a refusal names its cell', (cells, message) => {
  expect(wordProblem(attempt(() => rulesIn(cells, [])).cause, 'en')).toContain(message);
});
