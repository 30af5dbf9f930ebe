import { phrasebook } from '../../text/phrases';

export const lectureText = phrasebook({
  lecture: ['Lecture', 'Kuliah'],
  give: ['Give it', 'Sajikan'],
  empty: [
    'Set up any view of a policy, then add it here or by Export → Add to lecture. The lesson’s scenes can be slides too.',
    'Atur tampilan polis, lalu tambahkan di sini atau lewat Ekspor → Tambahkan ke kuliah. Bagian materi juga dapat menjadi slide.',
  ],
  slides: ['Slides', 'Slide'],
  caption: ['Caption of slide {{number}}', 'Judul slide {{number}}'],
  show: ['Show', 'Tampilkan'],
  explore: ['Open in the explorer', 'Buka di tab Polis'],
  update: ['Update from the explorer', 'Perbarui dari tab Polis'],
  embed: ['Embed', 'Sematkan'],
  up: ['Move slide {{number}} up', 'Naikkan slide {{number}}'],
  down: ['Move slide {{number}} down', 'Turunkan slide {{number}}'],
  remove: ['Remove slide {{number}}', 'Hapus slide {{number}}'],
  ofLesson: ['A scene of the lesson', 'Bagian dari materi'],
  addView: ['Add the explorer’s view', 'Tambahkan tampilan tab Polis'],
  addScene: ['Add a scene of the lesson', 'Tambahkan bagian materi'],
  send: ['Send it', 'Kirimkan'],
  link: ['The lecture’s link', 'Tautan kuliah'],
  ownRates: [
    'The link and the file hold the rates of your uploaded tables.',
    'Tautan dan berkasnya memuat isi tabel unggahan Anda.',
  ],
  handout: ['Handout', 'Bahan cetak'],
  print: ['Print, a slide to a page', 'Cetak, satu slide per halaman'],
  word: ['For Word (DOCX)', 'Untuk Word (DOCX)'],
  drawing: ['Drawing the slides', 'Menggambar slide'],
});
