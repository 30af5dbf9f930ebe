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
    'The chapter has its working as editable equations, with numbered tables and charts, for: {{methods}}.',
    'Bab ini memuat langkah perhitungan dalam persamaan yang dapat disunting, beserta tabel dan grafik bernomor, untuk: {{methods}}.',
  ],
  withCases_one: ['It has your one case.', 'Ada satu kasus di dalamnya.'],
  policyAlone: [
    'A scenario file holds the policy alone. To keep your cases and the pin too, copy the link.',
    'Berkas skenario hanya memuat polis. Untuk menyimpan kasus dan pembanding juga, salin tautannya.',
  ],
  withCases: ['It has your {{count}} cases.', 'Ada {{count}} kasus di dalamnya.'],
  noCases: [
    'To compare cases, make them under Sensitivity first.',
    'Untuk membandingkan kasus, buatlah dahulu di tab Sensitivitas.',
  ],
  outline: ['Outline', 'Kerangka'],
  writing: ['Writing', 'Menulis'],
  years: ['Years to work in full', 'Tahun yang diuraikan'],
  badYears: [
    'Type up to 20 years from 0 to {{last}}, such as 1, 2, 10.',
    'Ketik paling banyak 20 tahun, dari 0 sampai {{last}}. Contoh: 1, 2, 10.',
  ],
  download: ['Download', 'Unduh'],
  export: ['Export', 'Ekspor'],
  workbook: ['Workbook with formulas (XLSX)', 'Excel dengan rumus (XLSX)'],
  print: ['Print a report', 'Cetak laporan'],
  save: ['Save scenario file', 'Simpan berkas skenario'],
  open: ['Open scenario file', 'Buka berkas skenario'],

  scenario: ['Scenario', 'Skenario'],
  reserves: ['Reserves', 'Cadangan premi'],
});
