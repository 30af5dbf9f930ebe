import { phrasebook } from '../text/phrases';

export const text = phrasebook({
  views: ['Views', 'Tampilan'],
  reserves: ['Reserves', 'Cadangan'],
  cash: ['Cash values', 'Nilai tunai'],
  profit: ['Profit', 'Laba'],
  risk: ['Risk', 'Risiko'],
  sensitivity: ['Sensitivity', 'Sensitivitas'],
  interest: ['Interest', 'Suku bunga'],
  tables: ['Tables', 'Tabel'],
  portfolio: ['Portfolio', 'Portofolio'],
  check: ['Check my figures', 'Periksa hitungan'],
  skip: ['Skip to the results', 'Langsung ke hasil'],
  places: ['Places', 'Menu utama'],
  policy: ['Policy', 'Polis'],
  book: ['Portfolio', 'Portofolio'],
  teaching: ['Teaching', 'Pengajaran'],
  present: ['Present', 'Presentasi'],
  redo: ['Redo', 'Ulangi'],
  theme: ['Light or dark', 'Terang atau gelap'],
  stale: ['Out of date', 'Hasil lama'],
  staleHelp: [
    'This is the last good result. Mend the marked input to bring it up to date.',
    'Yang tampil adalah hasil terakhir yang valid. Perbaiki isian yang ditandai untuk memperbaruinya.',
  ],
  startOver: ['Start from the opening policy', 'Mulai dari polis awal'],
  notLoaded: [
    'A part of the page could not be loaded. Check the connection, and reload.',
    'Sebagian halaman tidak dapat dimuat. Periksa sambungan, lalu muat ulang.',
  ],
  update: [
    'A new version is ready. Your scenario and tables will be kept.',
    'Versi baru sudah siap. Skenario dan tabel Anda tetap tersimpan.',
  ],
  licences: ['Licences', 'Lisensi'],
  updateNow: ['Update', 'Perbarui'],
  messages: ['Messages', 'Pesan'],
});
