import type { Details } from '../engine/problem';
import type { MethodId } from '../engine/valuation';
import { formatFixed, formatPlain, type Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { terms } from '../text/terms';
import { ACCOUNT_NAMES } from './accounts/names';

/** What each step is. `t` is a duration, and `year` a policy year. */
export const names = phrasebook({
  ...ACCOUNT_NAMES,
  reserve: ['{{method}} reserve at year {{t}}', 'Cadangan {{method}} pada tahun ke-{{t}}'],
  grossReserve: ['Gross premium reserve at year {{t}}', 'Cadangan premi kotor pada tahun ke-{{t}}'],
  grossGap: ['Gross less net level at year {{t}}', 'Selisih bruto dari prospektif pada tahun ke-{{t}}'],
  expenseReserve: ['Expense reserve at year {{t}}', 'Cadangan biaya pada tahun ke-{{t}}'],
  alpha: ['First-year premium, {{method}}', 'Premi modifikasi tahun pertama, metode {{method}}'],
  beta: ['Renewal premium, {{method}}', 'Premi modifikasi tahun lanjutan, metode {{method}}'],
  meetingYear: [
    'The year from which {{method}} equals net level',
    'Tahun saat cadangan {{method}} mulai sama dengan prospektif',
  ],
  premiumYears: ['Premium years', 'Masa bayar premi'],
  allowance: ['Allowance, β − α', 'Penyisihan biaya, yaitu β − α'],
  netPremium: ['Net level premium', 'Premi bersih tahunan'],
  grossPremium: ['Gross premium', 'Premi kotor'],
  benefit: ['Benefit', 'Santunan'],
  firstYearCost: ["The first year's cost", 'Premi natural tahun pertama'],
  wholeLife: ['Whole life premium', 'Premi bersih tahunan asuransi seumur hidup'],
  twentyPayLife: ['20-pay life premium', 'Premi asuransi seumur hidup dengan 20 kali pembayaran'],
  nineteenPayLife: [
    'Premium of a 19-pay whole life policy at age x + 1',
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
  first: ['First life only, year {{t}}: {{method}}', 'Hanya tertanggung pertama hidup, tahun ke-{{t}}: {{method}}'],
  second: ['Second life only, year {{t}}: {{method}}', 'Hanya tertanggung kedua hidup, tahun ke-{{t}}: {{method}}'],
  both: ['Both alive, year {{t}}: {{method}}', 'Keduanya hidup, tahun ke-{{t}}: {{method}}'],
  third: ['Third life only, year {{t}}: {{method}}', 'Hanya tertanggung ketiga hidup, tahun ke-{{t}}: {{method}}'],
  inState: ['Lives {{lives}} alive, year {{t}}: {{method}}', 'Tertanggung {{lives}} hidup, tahun ke-{{t}}: {{method}}'],
  pairSum: ['Sum of {{of}}', 'Jumlah {{of}}'],
  rateSlope: ['Slope of each rate against the one before', 'Kemiringan regresi terhadap suku bunga sebelumnya'],
  rateIntercept: ['Intercept of that line', 'Intersep garis regresi'],
  modelSpeed: ['Speed of mean reversion', 'Kecepatan kembali ke rata-rata'],
  modelMean: ['Long-run mean', 'Rata-rata jangka panjang'],
  premiumAnnuity: [
    'Annuity-due for the {{count}} premium years',
    'Anuitas hidup awal selama {{count}} tahun masa bayar',
  ],
  premiumAnnuity_one: ['Annuity-due for the one premium', 'Anuitas hidup awal untuk satu kali bayar'],
  benefitOfOne: ['Value at issue of a benefit of 1', 'Nilai sekarang aktuaria santunan sebesar 1'],
  singlePremium: ['Net single premium', 'Premi tunggal bersih'],
  bothSurvive: ['Chance that both live to the end of year {{t}}', 'Peluang keduanya hidup {{t}} tahun'],
  copulaTheta: ['The copula’s parameter', 'Parameter kopula'],
  balance: ['Loan’s balance in month {{month}}', 'Sisa pinjaman pada bulan ke-{{month}}'],
  monthlyRate: ['The loan’s rate a month', 'Bunga pinjaman per bulan'],
  joint: [
    'On the first-death rates of {{lives}}, year {{t}}: {{method}}',
    'Status joint life {{lives}}, tahun ke-{{t}}: {{method}}',
  ],
  ownSurvival: [
    'Chance that life {{life}} lives to the end of year {{t}}',
    'Peluang tertanggung {{life}} hidup sampai akhir tahun ke-{{t}}',
  ],
  eitherAlive: [
    'Chance that at least one lives to the end of year {{t}}',
    'Peluang sedikitnya satu tertanggung hidup {{t}} tahun',
  ],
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
  meanLoss: ['Expected loss at year {{t}}', 'Ekspektasi kerugian pada tahun ke-{{t}}'],
  variance: ['Variance of the loss at year {{t}}', 'Variansi kerugian pada tahun ke-{{t}}'],
  deviation: ['Standard deviation of the loss at year {{t}}', 'Simpangan baku kerugian pada tahun ke-{{t}}'],
  lossOnDeath: [
    'Year {{year}}’s loss on death, valued at its start',
    'Kerugian tahun ke-{{year}} jika meninggal, dinilai di awal tahun',
  ],
  lossOnSurvival: [
    'Year {{year}}’s loss on survival, valued at its start',
    'Kerugian tahun ke-{{year}} jika tetap hidup, dinilai di awal tahun',
  ],
  spreadOnDeath: [
    '(Loss − μ)², integrated over the moment of death in year {{year}}',
    '(Kerugian − μ)², diintegralkan atas saat meninggal pada tahun ke-{{year}}',
  ],
  stillAlive: ['Chance of living {{years}} more years', 'Peluang hidup {{years}} tahun lagi'],
  chanceEarlyDeath: [
    'Chance of a positive loss, which takes death within {{years}} years',
    'Peluang kerugian positif, yaitu jika meninggal dalam {{years}} tahun',
  ],
  chancePositive: [
    'Chance of a positive loss, over the lifetimes that give one',
    'Peluang kerugian positif, atas sisa usia yang merugikan',
  ],
  percentileDies: [
    'Loss at {{share_percent}}: that of a death in year {{year}}',
    'Kerugian pada persentil {{share_percent}}: jika meninggal pada tahun ke-{{year}}',
  ],
  percentileSurvives: [
    'Loss at {{share_percent}}: that of living to the end of cover',
    'Kerugian pada persentil {{share_percent}}: jika hidup sampai akhir kontrak',
  ],
  outgoThen: ['Value of what the insurer pays in that case', 'Nilai sekarang pembayaran perusahaan pada kasus itu'],
  annuityThen: ['Value of premiums of 1 in that case', 'Nilai sekarang premi 1 pada kasus itu'],
  paidAfter: ['Years until the benefit is paid', 'Waktu sampai santunan dibayar'],
  premiumsDue: ['Number of premiums paid by then', 'Banyak premi yang dibayar sampai saat itu'],
  policies: ['Policies in the block', 'Banyak polis'],
  lossLimit: ['Total loss that is not to be passed', 'Batas total kerugian'],
  totalLoss: ['Expected total loss at issue', 'Ekspektasi total kerugian saat polis terbit'],
  standardScore: ['The limit, in standard deviations above the mean', 'Batas kerugian dalam nilai baku'],
  normalBelow: ['Chance that a standard normal is below z', 'Peluang normal baku di bawah z'],
  chancePassing: ['Chance that the total loss passes the limit', 'Peluang total kerugian melebihi batas'],
  percentilePremium: ['Percentile premium', 'Premi persentil'],
  outgoValue: ['Expected loss at issue, with no premium', 'Ekspektasi kerugian awal tanpa premi'],
  premiumValue: ['What a premium of 1 takes off the expected loss', 'Pengurangan ekspektasi kerugian oleh premi 1'],
  deviationAtPremium: [
    'Standard deviation of one policy’s loss at π, found with it by iteration',
    'Simpangan baku kerugian satu polis pada premi π, dicari bersamanya secara iteratif',
  ],
  normalQuantile: [
    'Standard normal value that is passed with a chance of {{chance_percent}}',
    'Nilai normal baku yang terlampaui dengan peluang {{chance_percent}}',
  ],
  adjustedPremium1941: ['Adjusted premium, 1941 rule', 'Premi disesuaikan, aturan 1941'],
  adjustedPremium1980: ['Adjusted premium, 1980 rule', 'Premi disesuaikan, aturan 1980'],
  wholeLifeAdjusted: ['Adjusted premium of whole life', 'Premi disesuaikan asuransi seumur hidup'],
  cashValue: ['Cash value at year {{t}}', 'Nilai tunai pada tahun ke-{{t}}'],
  surrenderCharge: ['Surrender charge at year {{t}}', 'Biaya penebusan pada tahun ke-{{t}}'],
  paidUp: ['Reduced paid-up amount at year {{t}}', 'Santunan bebas premi pada tahun ke-{{t}}'],
  endowmentValue: [
    'Value of 1 paid after {{years}} years, if alive',
    'Premi tunggal dwiguna murni {{years}} tahun untuk santunan 1',
  ],
  termCost: ['Single premium for {{years}}-year term cover', 'Premi tunggal asuransi berjangka {{years}} tahun'],
  extendedTerm: [
    'Years of extended term from year {{t}}',
    'Lama perpanjangan asuransi sejak tahun ke-{{t}}, dalam tahun',
  ],
  extendedNone: [
    'Years of extended term: with no cash value, none can be bought',
    'Lama perpanjangan asuransi: nol, karena belum ada nilai tunai',
  ],
  chanceCertain: [
    'Chance of a positive loss: every outcome from here is one',
    'Peluang rugi positif: semua kemungkinan sejak saat ini merugi',
  ],
  extendedToEnd: [
    'Years of extended term: the cash value buys all that are left',
    'Lama perpanjangan asuransi: nilai tunai cukup sampai akhir kontrak',
  ],
  pureEndowment: [
    'Pure endowment that the rest buys, at year {{t}}',
    'Dwiguna murni dari sisa nilai tunai tahun ke-{{t}}',
  ],
  loanBalance: ['Existing loan', 'Pinjaman berjalan'],
  loanRate: ['Loan rate', 'Bunga pinjaman'],
  debtAllowed: [
    'Debt if the premium is borrowed, which is within the cash value of {{cash}}',
    'Utang jika premi dipinjam, tidak melebihi nilai tunai {{cash}}',
  ],
  debtRefused: [
    'Debt if the premium is borrowed, which is above the cash value of {{cash}}',
    'Utang jika premi dipinjam, melebihi nilai tunai {{cash}}',
  ],
  lawRate: ['The law’s rate at age {{age}}', 'Peluang meninggal menurut hukum mortalitas, usia {{age}}'],
  survival: ['Chance of living from birth to age {{age}}', 'Fungsi survival pada usia {{age}}'],
  age: ['Age', 'Usia'],
  lawParameter: ['The law’s own parameter {{name}}', 'Parameter {{name}} pada hukum mortalitas'],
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
  ({
    value,
    money,
    formula,
    isResult,
  }: {
    value: number;
    money?: boolean;
    formula?: unknown;
    isResult?: boolean;
  }): string =>
    money && (formula || isResult)
      ? formatFixed(value, language, decimals)
      : formatPlain(value, language, money ? 16 : 11);
