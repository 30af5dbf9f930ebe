/** Examples of our own making, with no paper to compare with. */
import type { Policy, Scenario } from '../../engine/scenario';
import { expensesFor } from '../../engine/sufficiency';
import type { Example, Words } from './example';

const on = (policy: Policy, more: Partial<Scenario> = {}): Scenario => ({
  version: 1,
  policy,
  mortality: { table: 'tmi-2019', sex: 'male' },
  interest: { rate: 0.05 },
  ...more,
});
const ENDOWMENT: Policy = { plan: 'endowment', age: 30, term: 20, premiumYears: 15, benefit: 100_000_000 };
const LEVEL: Example['view'] = { methods: ['net-level'], method: 'net-level' };

const own = (
  id: string,
  group: Example['group'],
  title: Words,
  comment: Words,
  scenario: Scenario,
  view = LEVEL,
): Example => ({ id, group, title, comment, scenario, view, figures: [] });

export const OWN_EXAMPLES: Example[] = [
  own(
    'sufficiency',
    'methods',
    ['Premium sufficiency against Zillmer', 'Premium Sufficiency dibandingkan Zillmer'],
    [
      'Both spread the cost of issue over the premiums. Premium sufficiency also saves for the expenses that come after them.',
      'Keduanya mencicil biaya penutupan polis dari premi. Premium Sufficiency juga mencadangkan biaya setelah masa bayar.',
    ],
    on(ENDOWMENT, { expenses: expensesFor({ alpha: 0.025, beta: 0.03, gamma: 0.003, gammaAfter: 0.002 }) }),
    { methods: ['net-level', 'zillmer'], method: 'zillmer' },
  ),
  own(
    'credit-life',
    'contracts',
    ['Credit life: a reserve below zero', 'Jiwa kredit: cadangan yang negatif'],
    [
      'The benefit falls faster than mortality rises, so level premiums come too late. Set the premium years to 1 to see why it is sold for a single premium.',
      'Santunan turun lebih cepat daripada kenaikan mortalitas, sehingga premi tetap datang terlambat. Ubah masa bayar menjadi 1 untuk melihat mengapa produk ini dijual dengan premi tunggal.',
    ],
    on({ plan: 'term', age: 35, term: 15, benefit: 500_000_000, byYear: { death: { step: -0.0666 } } }),
  ),
  own(
    'education',
    'contracts',
    ['An education plan pays out in stages', 'Asuransi pendidikan dengan dana tahapan'],
    ['The reserve drops at each payment for a new school.', 'Cadangan turun setiap kali dana tahapan dibayar.'],
    on({
      ...ENDOWMENT,
      term: 18,
      premiumYears: 10,
      maturity: 0.4,
      byYear: { survival: [0, 0, 0, 0, 0, 0.1, 0, 0, 0, 0, 0, 0.2, 0, 0, 0.3, 0] },
    }),
  ),
  own(
    'return-of-premium',
    'contracts',
    ['What it costs to get premiums back', 'Harga pengembalian premi'],
    [
      'The reserve must grow to all the premiums paid. Remove the refund to see the plain term premium.',
      'Cadangan harus tumbuh sampai sebesar seluruh premi yang dibayar. Hapus pengembalian premi untuk melihat premi berjangka biasa.',
    ],
    on({ plan: 'term', age: 35, term: 20, benefit: 500_000_000, refund: { atTerm: 1 } }),
  ),
  own(
    'last-survivor',
    'contracts',
    ['Last survivor: three reserves in one', 'Last survivor: tiga kemungkinan cadangan'],
    [
      'The pair’s reserve is an average. At the first death the reserve that is needed jumps.',
      'Cadangan status last survivor adalah rata-rata. Saat salah satu meninggal, cadangan yang diperlukan melonjak.',
    ],
    on({
      plan: 'whole-life',
      age: 50,
      premiumYears: 20,
      benefit: 100_000_000,
      secondLife: { age: 45, mortality: { table: 'tmi-2019', sex: 'female' }, until: 'last-death' },
    }),
  ),
  own(
    'best-estimate',
    'whatIf',
    ['The best estimate beside net level', 'Estimasi terbaik dan cadangan prospektif'],
    [
      'A premium above the net one makes the best estimate negative at issue: it counts the profit to come. The assumptions are made up.',
      'Premi di atas premi bersih membuat estimasi terbaik negatif saat polis terbit, karena laba yang akan datang ikut dihitung. Asumsinya hanya contoh.',
    ],
    on(
      { ...ENDOWMENT, premium: 4_200_000 },
      {
        bestEstimate: {
          discount: {
            curve: [
              [1, 0.055],
              [10, 0.065],
              [30, 0.07],
            ],
          },
          lapses: [0.1, 0.05],
          surrender: [0, 0.5, 0.9],
          expenses: {
            initial: { perPolicy: 500_000 },
            yearly: { perPolicy: 100_000 },
            commission: [0.3, 0.05, 0],
            inflation: 0.03,
          },
        },
      },
    ),
  ),
];
