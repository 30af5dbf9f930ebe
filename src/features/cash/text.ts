import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  lead: [
    'Surrendered at year {{year}}, the policy pays {{cash}} of its {{reserve}} reserve.',
    'Jika ditebus pada tahun ke-{{year}}, nilai tunai polis {{cash}}, dari cadangan sebesar {{reserve}}.',
  ],
  lessLoan: [
    'At year {{year}} the cash value is {{cash}}. Less the loan of {{debt}}, a surrender pays {{net}}.',
    'Nilai tunai pada tahun ke-{{year}} adalah {{cash}}. Setelah dikurangi pinjaman {{debt}}, pemegang polis menerima {{net}}.',
  ],
  matures: [
    'At year {{year}} the policy reaches its term, and pays {{cash}}.',
    'Polis jatuh tempo pada tahun ke-{{year}} dengan santunan {{cash}}.',
  ],
  beforeDebt: [
    'The values above are before the loan: any debt comes off the benefit.',
    'Nilai di atas belum dikurangi pinjaman: setiap utang dipotong dari santunan.',
  ],
  notYet: [
    'At year {{year}} the policy has no cash value. Its first is in year {{first}}.',
    'Polis belum memiliki nilai tunai pada tahun ke-{{year}}. Nilai tunai mulai terbentuk pada tahun ke-{{first}}.',
  ],
  none: ['At year {{year}} the policy has no cash value.', 'Polis tidak memiliki nilai tunai pada tahun ke-{{year}}.'],
  rule: ['Rule', 'Aturan'],
  loanRate: ['Loan rate', 'Bunga pinjaman'],
  balance: ['Existing loan', 'Pinjaman berjalan'],
  adjustedPremium: ['Adjusted premium', 'Premi disesuaikan'],
  cashValue: ['Cash value', 'Nilai tunai'],
  surrenderCharge: ['Surrender charge', 'Biaya penebusan'],
  paidUp: ['Reduced paid-up', 'Santunan bebas premi'],
  extendedTerm: ['Extended term', 'Perpanjangan asuransi'],
  span: ['{{years}} y {{days}} d', '{{years}} th {{days}} hr'],
  years: ['{{count}} years', '{{count}} tahun'],
  years_one: ['1 year', '1 tahun'],
  days: ['{{count}} days', '{{count}} hari'],
  days_one: ['1 day', '1 hari'],
  pureEndowment: ['Pure endowment', 'Dwiguna murni'],
  andEndowment: ['With a pure endowment of', 'Ditambah dwiguna murni'],
  loan: ['Premium loan', 'Pinjaman premi'],
  allowed: ['Allowed', 'Dapat dipinjam'],
  refused: ['Not allowed', 'Tidak dapat dipinjam'],
  noPremium: ['No premium to borrow', 'Tidak ada premi untuk dipinjam'],
  debt: [
    'Borrowing this premium would make the debt {{debt}}, which is more than the cash value.',
    'Jika premi ini dipinjam, utang menjadi {{debt}} dan melebihi nilai tunai.',
  ],
  runsOut: [
    'Borrowing this premium makes the debt {{debt}}. An automatic loan runs out at year {{year}}.',
    'Jika premi ini dipinjam, utang menjadi {{debt}}. Pinjaman premi otomatis berhenti pada tahun ke-{{year}}.',
  ],
  lasts: [
    'Borrowing this premium makes the debt {{debt}}. An automatic loan can pay every remaining premium.',
    'Jika premi ini dipinjam, utang menjadi {{debt}}. Pinjaman premi otomatis cukup untuk seluruh sisa premi.',
  ],
  runsOutAt: ['Loan runs out', 'Pinjaman habis'],
  againstReserve: ['Cash value against reserve', 'Nilai tunai dan cadangan premi'],
  amount: ['Amount', 'Jumlah'],
  table: ['Cash values by year', 'Nilai tunai per tahun'],
});
