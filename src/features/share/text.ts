import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  share: ['Share', 'Bagikan'],
  embed: ['Embed…', 'Sematkan…'],
  link: ['Link', 'Tautan'],
  about: [
    'The link holds this scenario, its methods, tab, year and seed. Nothing is sent to a server.',
    'Tautan memuat skenario beserta tampilan saat ini. Tidak ada data yang dikirim ke server.',
  ],
  withRates: ['Include the rates of {{names}}', 'Sertakan isi tabel {{names}}'],
  named: [
    'The link only names your table. Its receiver needs the same table to see the figures.',
    'Tautan hanya menyebut nama tabel Anda. Penerimanya memerlukan tabel yang sama untuk melihat angkanya.',
  ],
  included: [
    'Anyone with the link can read these rates.',
    'Siapa pun yang memegang tautan dapat membaca isi tabel ini.',
  ],
  word: ['Chapter for Word (DOCX)', 'Bab untuk Word (DOCX)'],
  wordTitle: ['Export to Word', 'Ekspor ke Word'],
  wordAbout: [
    'The file has the policy and basis, the commutation rows, the working as editable equations, the tables of the ticked methods, and these charts.',
    'Berkas memuat data polis dan asumsi, simbol komutasi, langkah perhitungan dalam persamaan yang dapat disunting, tabel untuk metode yang dipilih, dan grafik berikut.',
  ],
  years: ['Years to work in full', 'Tahun yang diuraikan'],
  badYears: [
    'Type up to 20 years from 0 to {{last}}, such as 1, 2, 10.',
    'Ketik paling banyak 20 tahun, dari 0 sampai {{last}}. Contoh: 1, 2, 10.',
  ],
  withCash: ['Cash values', 'Nilai tunai'],
  withRisk: ['Risk', 'Risiko'],
  withCases: ['Include the table of cases', 'Sertakan tabel kasus'],
  download: ['Download', 'Unduh'],
  export: ['Export', 'Ekspor'],
  workbook: ['Workbook with formulas (XLSX)', 'Excel dengan rumus (XLSX)'],
  print: ['Print a report', 'Cetak laporan'],
  save: ['Save scenario file', 'Simpan berkas skenario'],
  open: ['Open scenario file', 'Buka berkas skenario'],

  scenario: ['Scenario', 'Skenario'],
  reserves: ['Reserves', 'Cadangan premi'],
});
