import { expect, test } from 'vitest';
import { attempt } from '../../engine/problem';
import { wordProblem } from '../../text/problems';
import { productRows, productsIn, ruleRows, rulesIn } from './pasted-parts';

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

const pasted = (rows) => rows.map((cells) => cells.join('\t')).join('\n');

test('products and rules that are copied out are pasted back as they were', () => {
  const bestEstimate = {
    discount: {
      curve: [
        [1, 0.05],
        [5, 0.06],
      ],
    },
    lapses: [0.1, 0.05],
    surrender: 'cash-value',
  };
  const products = {
    DWG: { policy: { plan: 'endowment', term: 20, annuityInArrears: false }, mortality: { firstAge: 0, q: [0.5, 1] } },
    AJK: { policy: { plan: 'term', byYear: { death: { loanRate: 0.1, monthly: true } } }, bestEstimate, expenses: {} },
  };
  const rules = [
    { when: { KD: ['S', ''], CAB: ['7'] }, use: { mortalityTimes: 1.8 } },
    {
      issued: { until: '2017-12-31' },
      use: { interest: { rate: 0.07 }, mortality: { table: 'tmi-2011', sex: 'male' } },
    },
  ];
  expect(productsIn(pasted(productRows({ ...products, OLD: null }))).products).toEqual(products);
  expect(rulesIn(pasted(ruleRows(rules)), []).rules).toEqual(rules);
});

test('a pasted product keeps the keys that its row does not name', () => {
  const products = {
    A: {
      policy: { plan: 'term', premiumsPerYear: 4, byYear: { death: { loanRate: 0.1, monthly: true } } },
      interest: { rates: [0.05, 0.04] },
      mortality: { table: 'tmi-2011', sex: 'male' },
      bestEstimate: { surrender: [0], lapses: [0.2] },
    },
  };
  const cells = 'Code\tTerm\tinterest.rate\tbestEstimate.lapses\tmortality.multiple\nA\t10\t3%\t5%\t2';
  expect(productsIn(cells, products).products.A).toEqual({
    policy: { ...products.A.policy, term: 10 },
    interest: { rate: 0.03 },
    mortality: { table: 'tmi-2011', sex: 'male', multiple: 2 },
    bestEstimate: { surrender: [0], lapses: [0.05] },
  });
});
