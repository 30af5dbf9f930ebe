import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  presentation: ['Presentation', 'Presentasi'],
  slides: ['Scenes', 'Bagian'],
  language: ['Language', 'Bahasa'],
  leave: ['Leave', 'Keluar'],
  back: ['Back', 'Kembali'],
  next: ['Next', 'Lanjut'],
  finish: ['Finish', 'Selesai'],
  reserveAt: ['Reserve at year {{year}}', 'Cadangan tahun ke-{{year}}'],
  oneByOne: ['Reveal one at a time', 'Tampilkan satu per satu'],
  showTable: ['Show the table', 'Tampilkan tabel'],
  showCharts: ['Show the charts', 'Tampilkan grafik'],
  reset: ['Reset', 'Kembalikan'],
  explore: ['Open in the explorer', 'Buka sebagai polis saya'],

  lead: ['Give a class, or learn at your own pace.', 'Mengajar di kelas, atau belajar sendiri.'],
  lesson: ['The lesson', 'Materi'],
  aboutLesson: [
    'What a reserve is, and why Illinois meets net level when it does. It takes about ten minutes.',
    'Apa itu cadangan, dan mengapa cadangan Illinois akhirnya sama dengan cadangan prospektif. Sekitar sepuluh menit.',
  ],
  start: ['Start the lesson', 'Mulai materi'],
  homework: ['Homework', 'Tugas'],
  aboutHomework: [
    'One link gives each student their own numbers, and you the answer key.',
    'Satu tautan memberi tiap mahasiswa soal dengan angkanya sendiri. Anda mendapat kunci jawabannya.',
  ],
  byTopic: ['Examples by topic', 'Contoh menurut topik'],
  byPaper: ['Examples by paper', 'Contoh menurut makalah'],
  methods: ['Modified reserves', 'Cadangan disesuaikan'],
  contracts: ['Contracts', 'Ragam produk'],
  whatIf: ['Assumptions', 'Pengaruh asumsi'],
  basics: ['Textbook basics', 'Dasar perhitungan'],
});
