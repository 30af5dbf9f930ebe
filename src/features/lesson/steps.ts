/** The lesson: what each step says, and how it sets the page. Its figures are those of the page at that moment. */
import type { Policy } from '../../engine/scenario';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  lesson: ['Lesson', 'Materi'],
  step: ['{{at}} of {{of}}', '{{at}} dari {{of}}'],
  back: ['Back', 'Kembali'],
  next: ['Next', 'Lanjut'],
  finish: ['Finish', 'Selesai'],
  leave: ['Leave the lesson', 'Tutup materi'],

  strayed: [
    'With your change Illinois follows another rule, so this step does not describe the page.',
    'Setelah perubahan Anda, syarat metode Illinois berubah, sehingga penjelasan langkah ini tidak lagi sesuai.',
  ],
  again: ["Back to the step's policy", 'Kembali ke polis langkah ini'],

  whyTitle: ['Why a reserve exists', 'Mengapa cadangan diperlukan'],
  why: [
    "The premium stays at {{premium}}, but the first year's claims cost only {{cost}}. The rest is saved, with interest, for the dearer years and the maturity. That fund is the reserve. Click along the curve to watch it grow.",
    'Premi tahunan tetap sebesar {{premium}}, sedangkan risiko tahun pertama hanya {{cost}}. Kelebihannya disimpan dan dibungakan untuk menutup tahun-tahun berisiko tinggi serta santunan akhir kontrak. Simpanan inilah cadangan premi. Klik kurva untuk melihat pertumbuhannya.',
  ],
  strainTitle: ['The first-year strain', 'Biaya tahun pertama'],
  strain: [
    'Commission, underwriting and issuing the policy all fall in year 1. Yet the net level method wants {{reserve}} in reserve by the end of that year: all that claims leave of the premium. The insurer must pay those costs from its own capital.',
    'Komisi agen, seleksi risiko, dan penerbitan polis dibayar pada tahun pertama. Padahal metode prospektif mensyaratkan cadangan {{reserve}} pada akhir tahun itu, yaitu seluruh sisa premi. Akibatnya, biaya tersebut harus ditutup dari modal perusahaan.',
  ],
  borrowTitle: ['What Illinois borrows and repays', 'Premi modifikasi metode Illinois'],
  borrow: [
    'Illinois counts only α = {{alpha}} in year 1, which frees {{relief}} for costs. It repays that with a higher β = {{beta}} in the years that follow, and then returns to P. The gap on the right is the loan still owed.',
    'Metode Illinois hanya memperhitungkan premi α = {{alpha}} pada tahun pertama, sehingga tersedia {{relief}} untuk biaya. Kekurangan itu ditutup dengan premi β = {{beta}} pada tahun-tahun berikutnya, lalu premi kembali menjadi P. Grafik selisih menunjukkan bagian yang belum tertutup.',
  ],
  meetTitle: ['Why it meets at min(h, 20)', 'Mengapa sama mulai tahun min(h, 20)'],
  meet: [
    'Only premiums can repay the loan, and the rule allows at most 20 of them. With h = {{premiumYears}} premium years the curves meet at year {{year}}. Drag Premium years past 20: the meeting year rises, then holds.',
    'Kekurangan cadangan hanya dapat ditutup dari premi, paling banyak 20 kali. Dengan masa bayar h = {{premiumYears}} tahun, kedua cadangan sama mulai tahun ke-{{year}}. Geser Masa bayar premi sampai melebihi 20: tahun itu ikut naik, lalu berhenti di 20.',
  ],
  fallTitle: ['When it falls back', 'Jika syaratnya tidak terpenuhi'],
  fall: [
    "Illinois is for policies dearer than 20-pay life. This policy is cheaper, at {{premium}} against {{yardstick}}, so the same allowance would leave α below the first year's claims. Full preliminary term is used: α just meets those claims, and the first reserve is 0.",
    'Metode Illinois berlaku jika premi polis melebihi premi asuransi seumur hidup 20 kali bayar. Premi polis ini {{premium}}, di bawah {{yardstick}}, sehingga α akan lebih kecil daripada premi natural. Karena itu dipakai Full Preliminary Term: α sama dengan premi natural, dan cadangan tahun pertama nol.',
  ],
  othersTitle: ['How the other methods differ', 'Perbedaan dengan metode lain'],
  others: [
    'Every method makes two choices: how much to borrow, and how long to take over repaying it. In the gap chart, the depth at year 1 is the first, and the year of return to 0 is the second. Commissioners and Ohio take every premium year, and New Jersey only 20.',
    'Setiap metode menentukan dua hal: besar penyisihan biaya dan lama pelunasannya. Pada grafik selisih, keduanya tampak sebagai kedalaman di tahun pertama dan tahun kembalinya kurva ke nol. Commissioners dan Ohio memakai seluruh masa bayar premi, sedangkan New Jersey paling lama 20 tahun.',
  ],
});

export interface LessonStep {
  id: 'why' | 'strain' | 'borrow' | 'meet' | 'fall' | 'others';
  policy?: Partial<Policy>;
  methods?: MethodId[];
}

export const STEPS: LessonStep[] = [
  { id: 'why', methods: ['net-level'] },
  { id: 'strain', methods: ['net-level'] },
  { id: 'borrow' },
  { id: 'meet' },
  { id: 'fall', policy: { plan: 'whole-life', term: undefined, premiumYears: undefined } },
  { id: 'others', methods: [...METHOD_IDS] },
];
