import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  lead: [
    'On {{table}}, a life aged {{age}} can expect {{years}} more whole years.',
    'Menurut {{table}}, harapan hidup seseorang berusia {{age}} tahun adalah {{years}} tahun.',
  ],
  tables: ['Tables', 'Daftar tabel'],
  name: ['Name', 'Nama'],
  ages: ['Ages', 'Usia'],
  source: ['Source', 'Sumber'],
  actions: ['Actions', 'Tindakan'],
  onlyHere: ['Deleted; held for this policy', 'Dihapus; masih dipakai polis ini'],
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
  lifeTable: [
    'Life table and commutation columns at {{interest}}',
    'Tabel mortalitas dan simbol komutasi pada suku bunga {{interest}}',
  ],
  timedNote: [
    'The columns with a bar or a raised mark carry the policy’s timings. They are the ones that the working uses.',
    'Kolom bergaris atas atau berpangkat mengikuti waktu pembayaran polis ini. Kolom itulah yang dipakai dalam langkah perhitungan.',
  ],
  pairNote: [
    'These columns are those of the two lives together, by the first one’s age.',
    'Kolom ini berlaku untuk status gabungan kedua tertanggung, menurut usia tertanggung pertama.',
  ],
  selectNote: [
    'These columns are those of a life selected at the issue age.',
    'Kolom-kolom ini berlaku untuk orang yang diseleksi pada usia masuk.',
  ],
  varyingNote: [
    'Interest varies by year, so these columns start at the issue age, and discount from there.',
    'Bunga berubah tiap tahun, sehingga kolom-kolom ini dimulai pada usia masuk dan didiskonto dari sana.',
  ],
});
