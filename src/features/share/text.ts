import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  share: ['Share', 'Bagikan'],
  link: ['Link', 'Tautan'],
  about: [
    'The link holds this scenario, its methods, tab, year and seed. Nothing is sent to a server.',
    'Tautan ini memuat skenario, metode, tab, tahun dan benih acaknya. Tidak ada yang dikirim ke server.',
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
  local: [
    'This address works only on this computer. On another, put the part from # onwards after its own address.',
    'Alamat ini hanya berlaku di komputer ini. Di komputer lain, tambahkan bagian mulai dari # di belakang alamatnya sendiri.',
  ],
  copy: ['Copy link', 'Salin tautan'],
  export: ['Export', 'Ekspor'],
  workbook: ['Workbook with formulas (XLSX)', 'Buku kerja dengan rumus (XLSX)'],
  bookWorkbook: ['The book’s workbook (XLSX)', 'Buku kerja portofolio (XLSX)'],
  noBook: [
    'There are no totals to export yet. Upload a list of policies, and answer its questions.',
    'Belum ada hasil untuk diekspor. Unggah daftar polis, lalu jawab pertanyaannya.',
  ],
  print: ['Print a report', 'Cetak laporan'],
  save: ['Save scenario file', 'Simpan berkas skenario'],
  open: ['Open scenario file', 'Buka berkas skenario'],
  opened: ['Opened "{{name}}".', '"{{name}}" telah dibuka.'],
  scenario: ['Scenario', 'Skenario'],
  reserves: ['Reserves', 'Cadangan premi'],
});
