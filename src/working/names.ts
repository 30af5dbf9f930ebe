import type { Details } from '../engine/problem';
import type { MethodId } from '../engine/valuation';
import { formatFixed, formatPlain, type Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { terms } from '../text/terms';

/** What each step is. `t` is a duration, and `year` a policy year. */
export const names = phrasebook({
  reserve: ['{{method}} reserve at year {{t}}', 'Cadangan {{method}} pada tahun ke-{{t}}'],
  grossReserve: ['Gross premium reserve at year {{t}}', 'Cadangan premi kotor pada tahun ke-{{t}}'],
  grossGap: ['Gross less net level at year {{t}}', 'Selisih bruto dari prospektif pada tahun ke-{{t}}'],
  expenseReserve: ['Expense reserve at year {{t}}', 'Cadangan biaya pada tahun ke-{{t}}'],
  alpha: ['First-year premium, {{method}}', 'Premi modifikasi tahun pertama, metode {{method}}'],
  beta: ['Renewal premium, {{method}}', 'Premi modifikasi tahun lanjutan, metode {{method}}'],
  allowance: ['Allowance, β − α', 'Penyisihan biaya, yaitu β − α'],
  netPremium: ['Net level premium', 'Premi bersih tahunan'],
  grossPremium: ['Gross premium', 'Premi kotor'],
  benefit: ['Benefit', 'Santunan'],
  firstYearCost: ["The first year's cost", 'Premi natural tahun pertama'],
  wholeLife: ['Whole life premium', 'Premi bersih tahunan asuransi seumur hidup'],
  twentyPayLife: ['20-pay life premium', 'Premi asuransi seumur hidup dengan 20 kali pembayaran'],
  nineteenPayLife: [
    '19-pay life premium, a year on',
    'Premi asuransi seumur hidup dengan 19 kali pembayaran, pada usia x + 1',
  ],
  wholeLifeNextYear: ['Whole life premium, a year on', 'Premi asuransi seumur hidup pada usia x + 1'],
  fptBeta: ['Renewal premium under full preliminary term', 'Premi modifikasi lanjutan metode Full Preliminary Term'],
  zillmerRate: ['Zillmer rate', 'Tingkat Zillmer'],
  benefits: ['Future benefits of 1, at year {{t}}', 'Premi tunggal bersih untuk santunan 1, pada tahun ke-{{t}}'],
  allBenefits: ['Value of future benefits at year {{t}}', 'Nilai sekarang santunan pada tahun ke-{{t}}'],
  scheduledBenefits: [
    'Value at year {{t}} of the benefits, without refunds',
    'Nilai sekarang santunan tanpa pengembalian premi, tahun ke-{{t}}',
  ],
  refunds: [
    'Value at year {{t}} of the refunds on a premium of 1',
    'Nilai sekarang pengembalian atas premi 1, tahun ke-{{t}}',
  ],
  refund: ['Refund on a premium of 1, year {{year}}', 'Pengembalian atas premi 1, tahun ke-{{year}}'],
  refundShare: ['Share of the premiums that comes back', 'Bagian premi yang dikembalikan'],
  refundInterest: ['Interest on refunds', 'Suku bunga pengembalian premi'],
  premiumsPaid: ['Premiums of 1 paid by year {{year}}, with interest', 'Akumulasi premi 1 sampai tahun ke-{{year}}'],
  between: [
    '{{method}} reserve between years {{t}} and {{next}}',
    'Cadangan {{method}} antara tahun ke-{{t}} dan ke-{{next}}',
  ],
  ofRow: ['{{method}} reserve of the row’s policies', 'Cadangan {{method}} untuk semua polis di baris ini'],
  count: ['Policies in the row', 'Banyak polis di baris ini'],
  partOfBenefits: [
    'Share of the year’s monthly benefits that has passed',
    'Bagian santunan bulanan tahun ini yang telah lewat',
  ],
  partOfYear: ['Part of the policy year that has passed', 'Bagian tahun polis yang sudah berjalan'],
  unearned: ['Part of a year’s premium that is unearned', 'Bagian premi yang belum menjadi pendapatan'],
  annuityPart: [
    'Part of a year’s annuity paid ahead, or accrued',
    'Bagian anuitas yang dibayar di muka, atau terutang',
  ],
  levelAmount: ['Mean death benefit of the first ten years', 'Rata-rata santunan kematian sepuluh tahun pertama'],
  renewalAmount: ['Mean death benefit of years 2 to 10', 'Rata-rata santunan kematian tahun ke-2 sampai ke-10'],
  excess: [
    'Value at year {{t}} of premiums above the charged one, {{method}}',
    'Nilai sekarang kelebihan premi {{method}} atas premi yang ditagih, tahun ke-{{t}}',
  ],
  unfloored: [
    '{{method}} reserve at year {{t}}, before its floor',
    'Cadangan {{method}} tahun ke-{{t}}, sebelum dibatasi nol',
  ],
  sumOfWeights: ['Number of premiums, each at its weight', 'Banyak premi menurut polanya'],
  deficiency: ['Deficiency reserve at year {{t}}, {{method}}', 'Cadangan defisiensi {{method}} tahun ke-{{t}}'],
  first: ['Reserve at year {{t}}, first life only', 'Cadangan tahun ke-{{t}}, hanya tertanggung pertama hidup'],
  second: ['Reserve at year {{t}}, second life only', 'Cadangan tahun ke-{{t}}, hanya tertanggung kedua hidup'],
  both: ['Reserve at year {{t}}, both alive', 'Cadangan tahun ke-{{t}}, keduanya hidup'],
  joint: ['Reserve at year {{t}}, on first-death rates', 'Cadangan tahun ke-{{t}} pada status joint life'],
  ownSurvival: ['Chance that this life lives {{t}} years', 'Peluang tertanggung ini hidup {{t}} tahun'],
  eitherAlive: ['Chance that either lives {{t}} years', 'Peluang sedikitnya satu tertanggung hidup {{t}} tahun'],
  deathAmount: ['Paid on death in year {{year}}', 'Santunan kematian tahun ke-{{year}}'],
  survivalAmount: ['Paid on survival to the end of year {{year}}', 'Santunan hidup di akhir tahun ke-{{year}}'],
  annuityAmount: ['Annuity in year {{year}}', 'Anuitas tahun ke-{{year}}'],
  maturity: ['Paid at the end of cover', 'Santunan akhir kontrak'],
  weight: [
    'Premium of year {{year}}, as a multiple of the quoted one',
    'Premi tahun ke-{{year}} sebagai kelipatan premi dasar',
  ],
  weightedAnnuity: [
    'Premiums of 1 with their pattern, year {{t}} to {{until}}',
    'Anuitas premi berpola, tahun ke-{{t}} sampai ke-{{until}}',
  ],
  discountedBenefits: ['Sum of discounted benefits from age {{age}}', 'Jumlah santunan terdiskonto sejak usia {{age}}'],
  weightedSum: ['Sum of w·D from age {{age}}', 'Jumlah w·D sejak usia {{age}}'],
  insurance: [
    'Value at year {{t}} of whole life cover of 1',
    'Premi tunggal bersih asuransi seumur hidup, pada tahun ke-{{t}}',
  ],
  annuity: [
    'Annuity of 1, year {{t}} to {{until}}',
    'Anuitas hidup awal berjangka, tahun ke-{{t}} sampai ke-{{until}}',
  ],
  lifeAnnuity: ['Life annuity of 1, from year {{t}}', 'Anuitas hidup awal seumur hidup, mulai tahun ke-{{t}}'],
  claim: ['Value of a claim of 1 in year {{year}}', 'Nilai sekarang santunan 1 untuk kematian pada tahun ke-{{year}}'],
  yearAnnuity: ['Value of 1 a year, paid during year {{year}}', 'Nilai sekarang pembayaran 1 selama tahun ke-{{year}}'],
  instalment: ['Value of 1 paid within year {{year}}, if alive', 'Nilai sekarang satu angsuran pada tahun ke-{{year}}'],
  fixed: ['Value at year {{t}} of expenses not tied to premiums', 'Nilai sekarang biaya tetap pada tahun ke-{{t}}'],
  kept: [
    'Value at year {{t}} of premiums of 1, after their expenses',
    'Nilai sekarang premi 1 setelah dikurangi biaya, pada tahun ke-{{t}}',
  ],
  ofPremium: ['Share of the premium spent', 'Bagian premi untuk biaya'],
  perPolicy: ['Expense per policy', 'Biaya per polis'],
  ofBenefit: ['Expense as a share of the benefit', 'Biaya sebagai bagian santunan'],
  perClaim: ['Expense per claim', 'Biaya per klaim'],
  q: ['Chance of death in year {{year}}', 'Peluang meninggal pada tahun ke-{{year}}'],
  tableRate: ["The table's rate at age {{age}}", 'Peluang meninggal menurut tabel, usia {{age}}'],
  total: ['Sum of {{of}} over the ages, with y = ln(−ln p)', 'Jumlah {{of}} atas semua usia, dengan y = ln(−ln p)'],
  ages: ['Number of ages', 'Banyak usia'],
  slope: ['Slope of y against age', 'Kemiringan garis regresi y terhadap usia'],
  intercept: ['Intercept of that line', 'Intersep garis regresi'],
  lawRate: ['The law’s rate at age {{age}}', 'Peluang meninggal menurut hukum mortalitas, usia {{age}}'],
  survival: ['Chance of living from birth to age {{age}}', 'Fungsi survival pada usia {{age}}'],
  age: ['Age', 'Usia'],
  lawParameter: ['Parameter of the law', 'Parameter hukum mortalitas'],
  multiple: ['Mortality multiple', 'Pengali mortalitas'],
  p: ['Chance of surviving year {{year}}', 'Peluang hidup selama tahun ke-{{year}}'],
  mu: ['Force of mortality in year {{year}}', 'Laju kematian pada tahun ke-{{year}}'],
  v: ['Discount over year {{year}}', 'Faktor diskonto tahun ke-{{year}}'],
  i: ['Interest in year {{year}}', 'Suku bunga tahun ke-{{year}}'],
  delta: ['Force of interest', 'Laju bunga'],
  parameter: ['Parameter of the interest model', 'Parameter model bunga'],
  e: ['Base of natural logarithms', 'Basis logaritma natural'],
  factor: ['Claim factor', 'Faktor klaim'],
  l: ['Survivors at age {{age}}', 'Banyaknya orang yang hidup pada usia {{age}}'],
  D: ['Discounted survivors at age {{age}}', 'Simbol komutasi D pada usia {{age}}'],
  C: ['Discounted claims at age {{age}}', 'Simbol komutasi C pada usia {{age}}'],
  N: ['Sum of D from age {{age}}', 'Simbol komutasi N, jumlah D mulai usia {{age}}'],
  M: ['Sum of C from age {{age}}', 'Simbol komutasi M, jumlah C mulai usia {{age}}'],
});

export const nameOfStep = (
  { name, details }: { name: Parameters<ReturnType<typeof names>>[0]; details?: Details },
  language: Language,
): string =>
  names(language)(name, {
    ...details,
    ...(details?.method && { method: terms(language)(details.method as MethodId) }),
  });

/** Money that is worked out has the page's decimals. A factor has the digits that it takes to get those. */
export const writerOfSteps =
  (language: Language, decimals: number) =>
  ({ value, money, formula }: { value: number; money?: boolean; formula?: unknown }): string =>
    money && formula ? formatFixed(value, language, decimals) : formatPlain(value, language, money ? 16 : 11);
