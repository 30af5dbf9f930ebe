/** The source papers' worked examples. Only the printed figures are written here: ours are computed when shown. */
import { range } from 'es-toolkit';
import { BI_RATE } from '../../engine/interest/bi-rate';
import { fitModel, yearlyAverages } from '../../engine/interest/fit';
import type { Scenario } from '../../engine/scenario';
import type { MethodId } from '../../engine/valuation';
import { OPENING } from '../../state/document';
import { atYear, netPremium, type Example, type PrintedFigure } from './example';
import { LESTARI } from './lestari';
import { OWN_EXAMPLES } from './own';

const REVANI = {
  authors: 'Revani, Wilandari, Ispriyanti',
  title: 'Penentuan Cadangan Disesuaikan dengan Metode Illinois pada Asuransi Jiwa Endowmen Semikontinu',
};
const MELINDA = {
  authors: 'Melinda',
  title: 'Penentuan Cash Surrender Value, Premium Loan, Paid Up Insurance dan Extended Term pada Kontrak Asuransi Jiwa',
};
const FITRIYANI = {
  authors: 'Fitriyani, Satyahadewi, Perdana',
  title: 'Perbandingan Cadangan Premi pada Asuransi Jiwa Dwiguna Menggunakan Metode Commissioners dan Canadian',
};
const KAMIL = {
  authors: 'Kamil',
  title:
    'Perbandingan Metode Illinois dan Prospektif dalam Menentukan Cadangan Premi pada Asuransi Jiwa dengan Suku Bunga Vasicek',
};

const firstYear = (name: string, id: MethodId, printed: string): PrintedFigure =>
  atYear([name, name], 1, printed, ({ methods }) => methods[id]?.reserves);
const revaniFigures = [netPremium('1673594.1795'), firstYear('Illinois', 'illinois', '330892.2558')];
const TMI_MALE = { table: 'tmi-2019', sex: 'male' } as const;
const fitriyani: Scenario = {
  version: 1,
  policy: { plan: 'endowment', age: 25, term: 25, premiumYears: 23, benefit: 150_000_000 },
  mortality: TMI_MALE,
  interest: { rate: 0.04 },
};
const TWO_METHODS: Example['view'] = {
  methods: ['net-level', 'crvm', 'canadian'],
  method: 'crvm',
  cases: { first: { input: 'interest', values: [0.02, 0.04, 0.06, 0.08] } },
};

export const EXAMPLES: Example[] = [
  {
    id: 'revani',
    group: 'methods',
    paper: REVANI,
    title: ['Illinois on a semi-continuous endowment', 'Metode Illinois pada dwiguna semikontinu'],
    scenario: OPENING.scenario,
    view: { chapter: { years: [1, 2, 30], ticks: { recursion: true } } },
    figures: revaniFigures,
    comment: [
      'The paper states 6% and mid-year claims, a factor of √1.06, but its figures were computed with √1.07.',
      'Makalah menyatakan bunga 6% dan klaim tengah tahun, yaitu faktor √1,06, tetapi angkanya dihitung dengan √1,07.',
    ],
  },
  {
    id: 'revani-printed',
    group: 'methods',
    paper: REVANI,
    title: ['A wrong claim factor, traced: √1.07', 'Melacak faktor santunan yang keliru: √1,07'],
    scenario: { ...OPENING.scenario, policy: { ...OPENING.scenario.policy, claims: { factor: Math.sqrt(1.07) } } },
    view: { decimals: 4, chapter: { years: [1, 2, 30], ticks: { recursion: true } } },
    figures: revaniFigures,
    comment: [
      'Raising claims by √1.07 gives all of the printed Table 3.1, although at its 6% the factor should be √1.06.',
      'Menaikkan klaim dengan √1,07 menghasilkan seluruh Tabel 3.1 yang tercetak, padahal pada bunga 6% faktornya seharusnya √1,06.',
    ],
  },
  {
    id: 'profit-test',
    group: 'whatIf',
    paper: { authors: 'Dickson, Hardy, Waters', title: 'Actuarial Mathematics for Life Contingent Risks' },
    title: ['A profit test of term cover', 'Uji laba asuransi berjangka'],
    scenario: {
      version: 1,
      policy: { plan: 'term', age: 60, term: 10, benefit: 100_000, premium: 1500 },
      mortality: { firstAge: 60, q: [0.011, 0.012, 0.013, 0.014, 0.015, 0.016, 0.017, 0.018, 0.019, 0.02] },
      interest: { rate: 0.04 },
      bestEstimate: {
        discount: { rate: 0.055 },
        timing: 'yearly',
        mortality: { firstAge: 60, q: [0.01, 0.011, 0.012, 0.013, 0.014, 0.015, 0.016, 0.017, 0.018, 0.019] },
        expenses: { initial: { perPolicy: 400, ofPremium: 0.2 }, commission: [0.035] },
      },
      profitTest: { hurdle: 0.1 },
    },
    view: { tab: 'profit', methods: ['net-level'], method: 'net-level' },
    figures: [atYear(['Profit', 'Laba'], 2, '126.99', ({ profit }) => profit?.methods['net-level']?.vector)],
    comment: [
      'With no reserves, the last four years make a loss. The net level reserve spreads the profit over all ten.',
      'Tanpa cadangan, empat tahun terakhir merugi. Cadangan prospektif meratakan laba pada kesepuluh tahunnya.',
    ],
  },
  {
    id: 'melinda',
    group: 'contracts',
    paper: MELINDA,
    title: ['Cash values, loans and extended term', 'Nilai tunai, pinjaman premi, dan perpanjangan'],
    scenario: {
      version: 1,
      policy: { plan: 'endowment', age: 40, term: 40, premiumYears: 20, benefit: 35_000_000 },
      mortality: { table: 'tmi-1999', sex: 'male' },
      interest: { rate: 0.025 },
      nonforfeiture: { rule: '1941', loan: { balance: 50_000, rate: 0.025 } },
    },
    view: { tab: 'cash', year: 10, methods: ['net-level'], method: 'net-level', chapter: { years: [10] } },
    figures: [
      netPremium('1039092.942'),
      atYear(['Cash value', 'Nilai tunai'], 10, '10090810.11', ({ nonforfeiture }) =>
        nonforfeiture?.years.map(({ cashValue }) => cashValue),
      ),
    ],
    comment: [
      "The paper's whole-life adjusted premium, 717,961.39, should be 714,000.19, so its cash value is too low. The extended term is the same, and the premium differs by rounding.",
      'Premi disesuaikan seumur hidup dalam makalah, 717.961,39, seharusnya 714.000,19, sehingga nilai tunainya terlalu rendah. Perpanjangan berjangkanya sama, dan preminya berbeda karena pembulatan.',
    ],
  },
  {
    id: 'fitriyani',
    group: 'methods',
    paper: FITRIYANI,
    title: ['Commissioners against Canadian', 'Commissioners dibandingkan Canadian'],
    scenario: fitriyani,
    view: TWO_METHODS,
    figures: [firstYear('Commissioners', 'crvm', '2335153'), firstYear('Canadian', 'canadian', '2914689')],
    comment: [
      "The paper's own formulas give our figures. It probably took 26 years' survival for a 25-year maturity, which comes within 200 of both printed ones.",
      'Rumus dalam makalah itu sendiri memberikan angka yang sama dengan aplikasi ini. Kemungkinan ia memakai peluang hidup 26 tahun untuk jatuh tempo 25 tahun, yang selisihnya kurang dari 200 dari kedua angka tercetak.',
    ],
  },
  {
    id: 'fitriyani-sweep',
    group: 'whatIf',
    paper: FITRIYANI,
    title: ['How interest moves a reserve', 'Pengaruh suku bunga pada cadangan'],
    scenario: fitriyani,
    view: {
      ...TWO_METHODS,
      tab: 'sensitivity',
      figure: 'reserve',
      sweep: { input: 'interest', from: 0.02, to: 0.08, step: 0.01 },
    },
    figures: [],
    comment: [
      'The paper compares the two methods as interest changes. The range of rates here is ours, so no match with its figures is claimed.',
      'Makalah membandingkan kedua metode saat bunga berubah. Rentang bunga di sini pilihan kami, sehingga tidak ada klaim kecocokan dengan angkanya.',
    ],
  },
  {
    id: 'kamil',
    group: 'whatIf',
    paper: KAMIL,
    title: ['Vasicek interest, by age and sex', 'Suku bunga Vasicek menurut usia dan jenis kelamin'],
    scenario: {
      version: 1,
      policy: { plan: 'endowment', age: 25, term: 25, benefit: 100_000_000 },
      mortality: TMI_MALE,
      interest: { ...fitModel(yearlyAverages(BI_RATE), 'vasicek', 'weighted').interest, indexBy: 'age' },
    },
    view: {
      tab: 'sensitivity',
      whatIf: 'grid',
      figure: 'reserve',
      year: 10,
      down: { input: 'age', from: 25, to: 39, step: 1 },
      across: { input: 'sex' },
      fit: { yearly: true, estimator: 'weighted' },
      cases: {
        first: { input: 'age', values: range(25, 40) },
        second: { input: 'sex' },
      },
    },
    figures: [],
    comment: [
      'Our copy of the paper ends before its results, so no match is claimed. Vasicek is fitted its way, by the weighted estimator on yearly averages of the BI rate, but on 2018–2024 where it has 2016–2023.',
      'Salinan makalah yang kami punya berakhir sebelum hasilnya, sehingga tidak ada klaim kecocokan. Vasicek ditaksir dengan caranya, yaitu penaksir berbobot pada rata-rata tahunan BI rate, tetapi pada 2018–2024, sedangkan makalah memakai 2016–2023.',
    ],
  },
  ...OWN_EXAMPLES,
  ...LESTARI,
];
