import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  policy: ['Policy', 'Polis'],
  basis: ['Basis', 'Asumsi'],
  more: ['More options', 'Opsi lainnya'],
  change: ['Change', 'Ubah'],
  yearlyBenefit: ['Benefit a year', 'Santunan per tahun'],
  timing: ['Timing', 'Model waktu'],
  discrete: ['Fully discrete', 'Diskret penuh'],
  semi: ['Semi-continuous', 'Semikontinu'],
  continuous: ['Fully continuous', 'Kontinu penuh'],
  mixed: ['Another mix', 'Gabungan lain'],
  secondAge: ['Second age', 'Usia kedua'],
  secondTable: ['Second table', 'Tabel kedua'],
  secondSex: ['Second sex', 'Kelamin kedua'],
  methods: ['Methods', 'Metode'],
  lives: ['Lives', 'Tertanggung'],
  payments: ['Payments', 'Pembayaran'],
  withExpenses: ['Include expenses', 'Sertakan biaya'],
});
