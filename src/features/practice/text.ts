import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  practice: ['Practice', 'Latihan'],
  setUp: ['Set practice for a class', 'Buat latihan untuk kelas'],
  about: [
    'Each student’s number gives them a policy of their own, on this page’s table, interest and timings.',
    'Setiap nomor mahasiswa mendapat polis sendiri, dengan tabel, suku bunga, dan waktu pembayaran di halaman ini.',
  ],
  noExam: [
    'This is practice, not an exam: the page can compute every answer.',
    'Ini latihan, bukan ujian: semua jawabannya dapat dihitung oleh halaman ini.',
  ],
  plans: ['Plans', 'Jenis asuransi'],
  methods: ['Methods', 'Metode'],
  asks: ['Ask for', 'Yang ditanyakan'],
  ownRates: [
    'The link holds the rates of your table, which students need.',
    'Tautan memuat isi tabel Anda, karena mahasiswa memerlukannya.',
  ],
  link: ['Link for students', 'Tautan untuk mahasiswa'],
  tryIt: ['Try it as a student', 'Coba sebagai mahasiswa'],
  variants: ['Variants', 'Banyak paket'],
  toWord: ['Export to Word, with the key', 'Ekspor ke Word, beserta kunci'],
  lead: ['Type your student number to get your own policy.', 'Ketik NIM Anda untuk mendapatkan soal.'],
  leadAsked: ['Work out these figures for your policy.', 'Hitunglah nilai berikut untuk polis Anda.'],
  isOther: ['That is the answer to: {{ask}}.', 'Itu jawaban untuk: {{ask}}.'],
  student: ['Student number', 'NIM'],
  policy: ['Your policy', 'Polis Anda'],
  check: ['Check', 'Periksa'],
  right: ['Right, to the precision that you gave.', 'Benar, sesuai ketelitian yang Anda tulis.'],
  rough: [
    'That is close, but too rough to mark. Give more digits.',
    'Sudah mendekati, tetapi terlalu kasar untuk dinilai. Tambahkan angkanya.',
  ],
  wrong: ['Not right.', 'Belum benar.'],
  noSlip: ['None of the usual slips gives your answer.', 'Jawaban Anda tidak cocok dengan kekeliruan yang umum.'],
  nearly: [
    'It is within 0.1%, so a step was probably rounded too early.',
    'Selisihnya di bawah 0,1%; kemungkinan ada langkah yang terlalu cepat dibulatkan.',
  ],
  'slip:term': [
    'That is the term. Only premiums can repay the allowance.',
    'Itu jangka waktu polis. Penyisihan biaya hanya dapat dilunasi selama premi dibayar.',
  ],
  'slip:premiumYears': [
    'That is the number of premium years, but this method stops sooner.',
    'Itu masa bayar premi, padahal modifikasi pada metode ini berakhir lebih awal.',
  ],
  'slip:twenty': [
    'Twenty years is only a cap, and not every method has it.',
    'Dua puluh tahun hanyalah batas atas, dan tidak berlaku pada semua metode.',
  ],
  showWorking: ['Show the working', 'Lihat langkahnya'],
  meets: [
    'With {{premiumYears}} premium years, the rule of {{method}} runs to year {{year}}.',
    'Dengan masa bayar {{premiumYears}} tahun, modifikasi {{method}} berlaku sampai tahun ke-{{year}}.',
  ],
  leave: ['Leave practice', 'Keluar dari latihan'],
});
