import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  practice: ['Practice', 'Latihan'],
  setUp: ['Set practice for a class', 'Buat latihan untuk kelas'],
  about: [
    'Each student’s number gives them a policy of their own, on this basis, which was copied from the explorer.',
    'Setiap nomor mahasiswa mendapat polis sendiri, dengan asumsi berikut, yang disalin dari tab Cadangan.',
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
  close: [
    'Very close. The cause is rounding: keep every digit until the last step.',
    'Hampir tepat. Penyebabnya pembulatan: simpan semua angka sampai langkah terakhir.',
  ],
  otherBasis: [
    'The explorer now has another basis ({{changes}}).',
    'Asumsi di tab Cadangan kini berbeda ({{changes}}).',
  ],
  copyBasis: ['Use the explorer’s basis', 'Pakai asumsi dari tab Cadangan'],
  unsuited: [
    '{{plans}}: with no death benefit, Illinois, Commissioners, Canadian and Ohio do not apply. Those students get another of your methods, or only P and the net level reserve.',
    '{{plans}}: tanpa santunan kematian, metode Illinois, Commissioners, Canadian, dan Ohio tidak berlaku. Mahasiswanya mendapat metode lain yang Anda pilih, atau hanya P dan cadangan prospektif.',
  ],
  tolerance: ['An answer is right', 'Jawaban dianggap benar'],
  lastDigit: ['To its last digit', 'Sampai angka terakhirnya'],
  within: ['Within {{share_percent}}', 'Jika selisihnya ≤ {{share_percent}}'],
  classList: ['Student numbers for the key, if not 1, 2, 3…', 'Daftar NIM untuk kunci, jika bukan 1, 2, 3…'],
  listRead: ['Students read: {{count}}, from {{first}}.', 'Terbaca {{count}} mahasiswa, mulai dari {{first}}.'],
  tooMany: ['A key has at most {{most}} students.', 'Kunci memuat paling banyak {{most}} mahasiswa.'],
  zeros: [
    'A leading zero counts: 01 gets another policy than 1. Type the number as it stands on the class list.',
    'Nol di depan ikut dihitung: 01 mendapat polis yang berbeda dari 1. Ketik NIM persis seperti pada daftar kelas.',
  ],
  explore: ['Open my policy in the explorer', 'Buka polis saya di tab Cadangan'],
  rightWithin: ['Right.', 'Benar.'],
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
