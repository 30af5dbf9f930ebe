import { phrasebook } from '../text/phrases';

export const uiText = phrasebook({
  close: ['Close', 'Tutup'],
  cancel: ['Cancel', 'Batal'],
  explain: ['Explain', 'Jelaskan'],
  notANumber: ['"{{text}}" is not a number.', '"{{text}}" bukan angka.'],
  enterNumber: ['Enter a number.', 'Isi dengan angka.'],
  readAs: ['Read as {{value}}', 'Dibaca {{value}}'],
  exportOf: ['Export: {{title}}', 'Ekspor: {{title}}'],
  csv: ['Download CSV', 'Unduh CSV'],
  copy: ['Copy for a spreadsheet', 'Salin untuk lembar kerja'],
  svg: ['Download SVG', 'Unduh SVG'],
  png: ['Download PNG', 'Unduh PNG'],
  copied: ['Copied.', 'Tersalin.'],
  notCopied: ['The browser did not allow copying.', 'Peramban tidak mengizinkan penyalinan.'],
  chosenYear: ['Chosen year', 'Tahun terpilih'],
  builtIn: ['Built in', 'Bawaan'],
  yours: ['Your tables', 'Tabel Anda'],
  laws: ['Laws', 'Hukum mortalitas'],
  dayFirst: ['Day first (31/12)', 'Hari dulu (31/12)'],
  monthFirst: ['Month first (12/31)', 'Bulan dulu (12/31)'],
  template: ['Template', 'Templat'],
});
