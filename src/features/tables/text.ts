import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  lead: [
    'On {{table}}, a life aged {{age}} can expect {{years}} more whole years.',
    'Menurut {{table}}, orang berusia {{age}} diharapkan hidup {{years}} tahun penuh lagi.',
  ],
  tables: ['Tables', 'Daftar tabel'],
  name: ['Name', 'Nama'],
  ages: ['Ages', 'Usia'],
  source: ['Source', 'Sumber'],
  actions: ['Actions', 'Tindakan'],
  uploaded: ['Yours, kept in this browser', 'Milik Anda, tersimpan di peramban ini'],
  select: ['select', 'seleksi'],
  inUse: ['In use', 'Dipakai'],
  use: ['Use', 'Pakai'],
  useTable: ['Use {{name}}', 'Pakai {{name}}'],
  compare: ['Compare', 'Bandingkan'],
  compareTable: ['Compare {{name}}', 'Bandingkan {{name}}'],
  download: ['Download {{name}}', 'Unduh {{name}}'],
  renameTable: ['Rename {{name}}', 'Ganti nama {{name}}'],
  rename: ['Rename', 'Ganti nama'],
  deleteTable: ['Delete {{name}}', 'Hapus {{name}}'],
  deleted: ['"{{name}}" was deleted.', '"{{name}}" telah dihapus.'],
  reserves: ['{{method}} reserve on each table', 'Cadangan {{method}} pada tiap tabel'],
  lifeTable: ['Life table and commutation columns at {{interest}}', 'Tabel hidup dan kolom komutasi pada {{interest}}'],
  expectation: ['Life expectancy eₓ', 'Harapan hidup eₓ'],
  selectNote: [
    'These columns are those of a life selected at the issue age.',
    'Kolom-kolom ini berlaku untuk orang yang diseleksi pada usia masuk.',
  ],
  varyingNote: [
    'Interest varies by year, so these columns start at the issue age, and discount from there.',
    'Bunga berubah tiap tahun, sehingga kolom-kolom ini dimulai pada usia masuk dan didiskonto dari sana.',
  ],
});
