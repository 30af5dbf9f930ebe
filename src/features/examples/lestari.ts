import type { Policy, Scenario } from '../../engine/scenario';
import { THREE_YEARS } from '../../state/example-tables';
import { atYear, netPremium, netReserve, type Example, type PrintedFigure, type Words } from './example';

const paper = {
  authors: 'Lestari',
  title: 'Penentuan Premi Manfaat dan Cadangan Manfaat dengan Memperhitungkan Biaya Pengeluaran',
};
const AGREES: Words = [
  'The printed figures agree with ours, but for rounding in the paper’s steps.',
  'Angka yang tercetak sesuai dengan hasil aplikasi, selain pembulatan pada langkah-langkah makalah.',
];
const CONTINUOUS = { claims: 'immediate', premiumsPerYear: 'continuous' } as const;
const EXPENSES = { firstYear: { ofPremium: 0.2, perPolicy: 8 }, renewal: { ofPremium: 0.06, perPolicy: 2 } };

const at6 = (policy: Policy, mortality: Scenario['mortality'] = { table: 'ilt' }): Scenario => ({
  version: 1,
  policy,
  mortality,
  interest: { rate: 0.06 },
});
const unitLife = (age: number): Policy => ({ plan: 'whole-life', age, benefit: 1 });
const variance = (year: number, printed: string): PrintedFigure =>
  atYear(['Variance', 'Variansi'], year, printed, ({ lossDeviation }) =>
    lossDeviation.map((deviation) => deviation ** 2),
  );
const grossPremium = (printed: string): PrintedFigure => ({
  label: ['Gross premium', 'Premi kotor'],
  printed,
  ours: ({ gross }) => gross?.premium,
});
const grossReserve = (year: number, printed: string): PrintedFigure =>
  atYear(['Gross reserve', 'Cadangan kotor'], year, printed, ({ gross }) => gross?.reserves);

function example(
  id: string,
  title: Words,
  scenario: Scenario,
  figures: PrintedFigure[],
  more: Partial<Example> = {},
): Example {
  return {
    id: `lestari-${id}`,
    group: 'basics',
    paper: { ...paper, part: /^[\d.]*\d/.exec(id)?.[0] },
    title,
    scenario,
    figures,
    comment: AGREES,
    ...more,
    view: { methods: ['net-level'], method: 'net-level', chapter: { ticks: { risk: true } }, ...more.view },
  };
}

function statedAs20(policy: Omit<Policy, 'age'>): [Scenario, Example['really']] {
  const [stated, really] = [20, 19].map((age) => ({ ...at6({ ...policy, age }), expenses: EXPENSES }));
  return [stated, { label: ['At age 19', 'Pada usia 19'], scenario: really }];
}

const [endowment, endowmentAt19] = statedAs20({ plan: 'endowment', term: 30, benefit: 100_000 });
const [wholeLife, wholeLifeAt19] = statedAs20({ plan: 'whole-life', benefit: 100_000 });
const halfYearly: Policy = { plan: 'endowment', age: 50, term: 20, benefit: 10_000, premiumsPerYear: 2 };
const fiveYears = { age: 50, term: 5, benefit: 1000 };

export const LESTARI: Example[] = [
  example(
    '3.1.1',
    ['Premium and reserve on a five-year life', 'Premi dan cadangan pada tabel lima tahun'],
    at6(unitLife(0), { law: 'de-moivre', omega: 5 }),
    [netPremium('0.30272'), netReserve(1, '0.15111')],
  ),
  example(
    '3.1.2',
    ['A constant force, continuous', 'Laju kematian konstan, kontinu'],
    {
      ...at6({ ...unitLife(0), ...CONTINUOUS }, { law: 'constant-force', mu: 0.04 }),
      interest: { rate: Math.expm1(0.06) },
      fractionalAges: 'constant-force',
    },
    [netPremium('0.04'), variance(0, '0.25')],
    { view: { tab: 'risk', year: 0 } },
  ),
  example(
    '3.1.3',
    ['A constant force, discrete', 'Laju kematian konstan, diskrit'],
    at6(unitLife(0), { law: 'constant-force', mu: -Math.log(0.96) }),
    [netPremium('0.0377'), variance(0, '0.2347')],
    { view: { tab: 'risk', year: 0 } },
  ),
  example(
    '3.1.4a',
    ['Half-yearly premiums, claims at year end', 'Premi semesteran, santunan akhir tahun'],
    at6(halfYearly),
    [netPremium('325.1927')],
  ),
  example(
    '3.1.4b',
    ['Half-yearly premiums, claims at death', 'Premi semesteran, santunan saat meninggal'],
    at6({ ...halfYearly, claims: 'immediate' }),
    [netPremium('328.6831')],
  ),
  example(
    '3.2.2',
    ['De Moivre’s law, continuous', 'Hukum De Moivre, kontinu'],
    at6({ ...unitLife(35), ...CONTINUOUS }, { law: 'de-moivre', omega: 100 }),
    [netPremium('0.02027'), netReserve(10, '0.05570'), netReserve(60, '0.82142')],
    { view: { year: 10 } },
  ),
  example(
    '3.2.3',
    ['A term reserve rises and falls', 'Cadangan asuransi berjangka naik lalu turun'],
    at6({ plan: 'term', ...fiveYears }),
    [netPremium('6.5569'), netReserve(2, '1.63749')],
  ),
  example(
    '3.2.4',
    ['An endowment reserve grows to the benefit', 'Cadangan dwiguna tumbuh menuju santunan'],
    at6({ plan: 'endowment', ...fiveYears }),
    [netReserve(1, '175.4067'), netReserve(3, '561.078'), netReserve(4, '839.54')],
    {
      view: { year: 4 },
      comment: [
        'The printed year 4 is wrong: with the last premium and a year of interest it must reach 1,000. The others differ only by rounded table values.',
        'Tahun 4 yang tercetak keliru: bersama premi terakhir dan bunga setahun, nilainya harus mencapai 1.000. Yang lain hanya berbeda karena pembulatan nilai tabel.',
      ],
    },
  ),
  example(
    '4',
    ['Expenses on a three-year policy', 'Biaya pada polis tiga tahun'],
    {
      ...at6({ plan: 'endowment', age: 0, term: 3, benefit: 1000 }, THREE_YEARS),
      interest: { rate: 0.15 },
      expenses: EXPENSES,
    },
    [netPremium('288.41'), grossPremium('332.35'), grossReserve(1, '218.41'), grossReserve(2, '559.16')],
  ),
  example(
    '4.5.1',
    ['Gross premium reserve: endowment', 'Cadangan premi kotor: dwiguna'],
    endowment,
    [netPremium('1296.5'), grossPremium('1396.3'), grossReserve(20, '2983.4')],
    {
      really: endowmentAt19,
      view: { year: 20 },
      comment: [
        'The paper says age 20, but its premiums are those of age 19. Its reserves for this plan are wrong at either age.',
        'Makalah menyebut usia 20, tetapi preminya adalah premi usia 19. Cadangannya untuk polis ini keliru pada kedua usia.',
      ],
    },
  ),
  example(
    '4.5.2',
    ['Gross premium reserve: whole life', 'Cadangan premi kotor: seumur hidup'],
    wholeLife,
    [netPremium('377.1782'), grossPremium('407.4301'), grossReserve(10, '3720')],
    {
      really: wholeLifeAt19,
      view: { year: 10 },
      comment: [
        'The paper says age 20, but its premiums and reserves are those of age 19.',
        'Makalah menyebut usia 20, tetapi premi dan cadangannya adalah milik usia 19.',
      ],
    },
  ),
];
