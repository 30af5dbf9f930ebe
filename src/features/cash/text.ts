import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  lead: [
    'Surrendered at year {{year}}, the policy pays {{cash}} of its {{reserve}} reserve.',
    'Jika ditebus pada tahun {{year}}, polis membayar {{cash}} dari cadangannya sebesar {{reserve}}.',
  ],
  lessLoan: [
    'At year {{year}} the cash value is {{cash}}. Less the loan of {{debt}}, a surrender pays {{net}}.',
    'Pada tahun {{year}} nilai tunainya {{cash}}. Setelah dikurangi pinjaman {{debt}}, penebusan membayar {{net}}.',
  ],
  matures: [
    'At year {{year}} the policy reaches its term, and pays {{cash}}.',
    'Pada tahun {{year}} polis jatuh tempo, dan membayar {{cash}}.',
  ],
  beforeDebt: [
    'The values above are before the loan: any debt comes off the benefit.',
    'Nilai di atas belum dikurangi pinjaman: setiap utang dipotong dari santunan.',
  ],
  notYet: [
    'At year {{year}} the policy has no cash value. Its first is in year {{first}}.',
    'Pada tahun {{year}} polis belum bernilai tunai. Nilai tunai pertama ada pada tahun {{first}}.',
  ],
  none: ['At year {{year}} the policy has no cash value.', 'Pada tahun {{year}} polis tidak bernilai tunai.'],
  rule: ['Rule', 'Aturan'],
  loanRate: ['Loan rate', 'Bunga pinjaman'],
  balance: ['Existing loan', 'Pinjaman berjalan'],
  adjustedPremium: ['Adjusted premium', 'Premi disesuaikan'],
  cashValue: ['Cash value', 'Nilai tunai'],
  surrenderCharge: ['Surrender charge', 'Biaya penebusan'],
  paidUp: ['Reduced paid-up', 'Santunan bebas premi'],
  extendedTerm: ['Extended term', 'Perpanjangan berjangka'],
  span: ['{{years}} y {{days}} d', '{{years}} th {{days}} hr'],
  years: ['{{count}} years', '{{count}} tahun'],
  years_one: ['1 year', '1 tahun'],
  days: ['{{count}} days', '{{count}} hari'],
  days_one: ['1 day', '1 hari'],
  pureEndowment: ['Pure endowment', 'Dwiguna murni'],
  andEndowment: ['and a pure endowment of {{amount}}', 'dan dwiguna murni sebesar {{amount}}'],
  loan: ['Premium loan', 'Pinjaman premi'],
  allowed: ['Allowed', 'Boleh'],
  refused: ['Not allowed', 'Tidak boleh'],
  noPremium: ['No premium to borrow', 'Tidak ada premi untuk dipinjam'],
  debt: [
    'Borrowing this premium would make the debt {{debt}}, which is more than the cash value.',
    'Meminjam premi ini akan membuat utangnya {{debt}}, melebihi nilai tunai.',
  ],
  runsOut: [
    'Borrowing this premium makes the debt {{debt}}. An automatic loan runs out at year {{year}}.',
    'Meminjam premi ini membuat utangnya {{debt}}. Pinjaman otomatis habis pada tahun {{year}}.',
  ],
  lasts: [
    'Borrowing this premium makes the debt {{debt}}. An automatic loan can pay every remaining premium.',
    'Meminjam premi ini membuat utangnya {{debt}}. Pinjaman otomatis dapat menutup semua sisa premi.',
  ],
  runsOutAt: ['Loan runs out', 'Pinjaman habis'],
  againstReserve: ['Cash value against reserve', 'Nilai tunai dan cadangan premi'],
  amount: ['Amount', 'Jumlah'],
  table: ['Cash values by year', 'Nilai tunai per tahun'],
});
