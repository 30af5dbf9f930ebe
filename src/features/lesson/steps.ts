/** The lesson: what each step says, and how it sets the page. Its figures are those of the page at that moment. */
import type { Policy } from '../../engine/scenario';
import { METHOD_IDS, type MethodId } from '../../engine/valuation';
import type { View } from '../../state/document';
import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  lesson: ['Lesson', 'Pelajaran'],
  step: ['{{at}} of {{of}}', '{{at}} dari {{of}}'],
  back: ['Back', 'Kembali'],
  next: ['Next', 'Lanjut'],
  finish: ['Finish', 'Selesai'],
  leave: ['Leave the lesson', 'Keluar dari pelajaran'],

  strayed: [
    'With your change Illinois follows another rule, so this step does not describe the page.',
    'Dengan perubahan Anda, Illinois mengikuti aturan lain, sehingga langkah ini tidak lagi sesuai dengan halaman.',
  ],
  again: ["Back to the step's policy", 'Kembali ke polis langkah ini'],

  whyTitle: ['Why a reserve exists', 'Mengapa ada cadangan'],
  why: [
    "The premium stays at {{premium}}, but the first year's claims cost only {{cost}}. The rest is saved, with interest, for the dearer years and the maturity. That fund is the reserve. Click along the curve to watch it grow.",
    'Premi tetap {{premium}}, padahal klaim tahun pertama hanya berbiaya {{cost}}. Sisanya ditabung, berbunga, untuk tahun-tahun yang lebih mahal dan untuk jatuh tempo. Dana itulah cadangan premi. Klik sepanjang kurva untuk melihatnya tumbuh.',
  ],
  strainTitle: ['The first-year strain', 'Beban tahun pertama'],
  strain: [
    'Commission, underwriting and issuing the policy all fall in year 1. Yet the net level method wants {{reserve}} in reserve by the end of that year: all that claims leave of the premium. The insurer must pay those costs from its own capital.',
    'Komisi, seleksi risiko dan penerbitan polis semuanya jatuh pada tahun pertama. Namun metode premi bersih datar menuntut cadangan {{reserve}} pada akhir tahun itu: seluruh sisa premi setelah klaim. Perusahaan harus menutup biaya itu dari modalnya sendiri.',
  ],
  borrowTitle: ['What Illinois borrows and repays', 'Yang dipinjam dan dilunasi Illinois'],
  borrow: [
    'Illinois counts only α = {{alpha}} in year 1, which frees {{relief}} for costs. It repays that with a higher β = {{beta}} in the years that follow, and then returns to P. The gap on the right is the loan still owed.',
    'Illinois hanya memperhitungkan α = {{alpha}} pada tahun pertama, sehingga {{relief}} bebas untuk biaya. Pinjaman itu dilunasi dengan β = {{beta}} yang lebih tinggi pada tahun-tahun berikutnya, lalu premi kembali ke P. Grafik selisih adalah sisa pinjamannya.',
  ],
  meetTitle: ['Why it meets at min(h, 20)', 'Mengapa bertemu pada min(h, 20)'],
  meet: [
    'Only premiums can repay the loan, and the rule allows at most 20 of them. With h = {{premiumYears}} premium years the curves meet at year {{year}}. Drag Premium years past 20: the meeting year rises, then holds.',
    'Hanya premi yang dapat melunasi pinjaman, dan aturannya mengizinkan paling banyak 20 premi. Dengan h = {{premiumYears}} tahun premi, kurva bertemu pada tahun {{year}}. Geser Masa bayar premi melewati 20: tahun bertemunya naik, lalu tertahan.',
  ],
  fallTitle: ['When it falls back', 'Kapan metode ini beralih'],
  fall: [
    "Illinois is for policies dearer than 20-pay life. This policy is cheaper, at {{premium}} against {{yardstick}}, so the same allowance would leave α below the first year's claims. Full preliminary term is used: α just meets those claims, and the first reserve is 0.",
    'Illinois ditujukan untuk polis yang lebih mahal daripada seumur hidup 20 kali bayar. Polis ini lebih murah, yaitu {{premium}} terhadap {{yardstick}}, sehingga kelonggaran yang sama akan membuat α lebih kecil daripada klaim tahun pertama. Yang dipakai adalah berjangka awal penuh: α pas menutup klaim itu, dan cadangan pertamanya 0.',
  ],
  othersTitle: ['How the other methods differ', 'Perbedaan dengan metode lain'],
  others: [
    'Every method makes two choices: how much to borrow, and how long to take over repaying it. In the gap chart, the depth at year 1 is the first, and the year of return to 0 is the second. Commissioners and Ohio take every premium year, and New Jersey only 20.',
    'Setiap metode membuat dua pilihan: berapa yang dipinjam, dan berapa lama melunasinya. Pada grafik selisih, kedalaman di tahun pertama adalah pilihan pertama, dan tahun kembalinya ke 0 adalah pilihan kedua. Commissioners dan Ohio memakai seluruh masa bayar, sedangkan New Jersey hanya 20 tahun.',
  ],
});

export interface LessonStep {
  id: 'why' | 'strain' | 'borrow' | 'meet' | 'fall' | 'others';
  policy?: Partial<Policy>;
  view?: Partial<View>;
  /** The rule that its words take Illinois to be using; by default its own. */
  rule?: MethodId;
}

const LEVEL_ONLY: Partial<View> = { methods: ['net-level'], method: 'net-level' };

export const STEPS: LessonStep[] = [
  { id: 'why', view: { ...LEVEL_ONLY, year: 15, columns: ['age', 'premium', 'insurance', 'savings'] } },
  { id: 'strain', view: LEVEL_ONLY },
  { id: 'borrow', view: { firstChart: 'premiums' } },
  { id: 'meet', policy: { premiumYears: 12 }, view: { year: 12 } },
  { id: 'fall', rule: 'fpt', policy: { plan: 'whole-life', term: undefined, premiumYears: undefined } },
  { id: 'others', view: { methods: [...METHOD_IDS], comparing: true } },
];
