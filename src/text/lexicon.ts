/**
 * The words that files use, in English and Indonesian, by concept. A phrase is written without its spaces. A word may stand
 * under several concepts, as "dob" does under `date` and `birth`. Phrases that are matched whole are in `cell-lexicon.ts`.
 */
import { SCALE_WORDS } from './scale-words';

export const LEXICON = {
  // Units
  year: 'year years yr yrs tahun thn th',
  halfYear: 'halfyear halfyears semester semesters smt',
  quarter: 'quarter quarters quarterly triwulanan kuartal kwartal triwulan',
  month: 'month months monthly bulanan mth mths mo mos mon bulan bln',
  week: 'week weeks wk wks minggu',
  day: 'day days hari hr',
  ...SCALE_WORDS,
  percent: '% percent pct persen prozent',
  points: 'bp bps basispoint basispoints basispoin',
  unit: 'unit uom scale satuan skala',
  money: 'rp idr rupiah usd eur gbp rm myr',

  // A list of policies
  policy: 'policy pol plcy polis contract kontrak certificate cert sertifikat nopol',
  policies: 'policies pols lives contracts',
  person: 'life member lifeassured tertanggung ttg peserta nasabah debitur',
  id: 'id ref reference',
  number: 'no nr num nbr nb number nomor nomer nopol',
  point: 'point modelpoint',
  plan: 'plan program',
  product: 'product prod prd produk',
  type: 'type typ kind tipe jenis jns',
  name: 'name names nama nm',
  insurance: 'insurance asuransi ass',
  cover: 'cover coverage cov pertanggungan ptg pert',
  sex: 'sex sx gender gndr kelamin kel klm jk jenkel mf lp pw',
  age: 'age ages usia umur usi',
  issue:
    'issue issued iss entry ent start inception incept commencement commence comm effective eff doc doi rcd tglberlaku tanggalberlaku underwriting uw 0 masuk msk terbit penerbitan mulai mli akad efektif realisasi pencairan',
  first: 'awal',
  date: 'date dates dt dte dob doc doi dod rcd tanggal tgl tglberlaku tanggalberlaku',
  birth: 'birth born dob lahir lhr kelahiran',
  birthday: 'birthday nextbirthday lastbirthday nearestbirthday alb anb',
  current:
    'current attained att present now today latest revised saatini kini sekarang dicapai terkini statusakhir statusterakhir',
  valuation: 'valuation val asat asof cutoff valuasi posisi',
  term: 'term terms trm period tenor tenors deferral limitedpay ppt ppp pterm mpp mbp masa ms jangka jangkawaktu jw jkw lama periode',
  duration: 'duration dur durasi',
  end: 'end maturity maturities mat expiry expiration expire exp cease cessation stop to until jatuhtempo jthtempo jtempo akhir berakhir habis selesai sampai sd hingga',
  remaining:
    'remaining remain rem outstanding os unexpired residual left torun togo tomaturity toexpiry ttm sisa tersisa',
  completed: 'completed complete curtate penuh',
  elapsed: 'elapsed inforce if berjalan',
  premium: 'premium premiums prem prm ppt ppp pterm mpp mbp ape contribution premi iuran kontribusi',
  pay: 'pay paying payment payments payable paybl limitedpay pmt billing bayar byr pembayaran setor',
  sum: 'sum amount amt value uang nilai nominal',
  many: 'jumlah jml',
  assured: 'assured insured assd ins',
  benefit: 'benefit ben deathbenefit face capital santunan manfaat',
  sumAssured: 'sa si up jup jua',
  count: 'count cnt qty quantity banyak cacah',
  weight: 'weight wgt bobot',
  status: 'status sts stat statusakhir statusterakhir',
  active: 'active aktif',
  frequency: 'frequency freq frekuensi frek premiumsperyear',
  mode: 'mode cara moda cb',
  annual: 'annual ann annualised annualized yearly pa ape peryear ayear tahunan setahun pertahun disetahunkan',
  instalment: 'instalment installment modal perpayment angsuran cicilan berkala perbayar',
  currency: 'currency ccy cur curr matauang valuta mu',
  reserve: 'reserve reserves res rsv cadangan cad',
  booked: 'booked held company reported system teknis dibukukan tercatat perusahaan',
  exit: 'exit lapse lapsed surrender surrendered termination terminated cancel cancelled cancellation canc canx claim keluar batal tebus klaim berhenti',
  death: 'death died deceased dod meninggal wafat kematian',
  cause: 'cause reason sebab alasan penyebab',
  second: 'second spouse partner joint pasangan psg kedua',
  extra: 'extra loading rating substandard em ekstra',
  multiple: 'multiple multiplier factor faktor pengali rating',
  mortality: 'mortality mort em mortalita mortalitas',
  loan: 'loan credit pinjaman pinj kredit plafon plafond',
  total: 'total tot aggregate sumof akumulasi seluruh',
  risk: 'risk risiko',
  /** Of someone or something else, so that a heading with one of these is no field. */
  elsewhere:
    'rider agent agen holder policyholder owner payer payor beneficiary max min reins reinsurance reas reasuransi retention ceded marital smoker smoking print report extract last next paid accum accumulated pemegang waris nikah kawin pernikahan perkawinan rokok perokok cetak laporan terakhir',
  /** Of things that no valuation uses. */
  bystander:
    'branch channel region city address phone zip occupation row line index note notes cabang cab wilayah kota alamat pekerjaan catatan urut',
  filler:
    'of the at in per s code cd basic main original orig initial init gross office pp record time dalam kode kd dasar utama saat waktu bruto kotor',

  // Rates of interest
  rate: 'rate rates suku tingkat taux zins repo',
  interest: 'interest int bunga',
  yield: 'yield yields imbalhasil',
  spot: 'spot zero zc zcyc zcy kuponnol tanpakupon',
  par: 'par ytm yieldtomaturity',
  forward: 'forward fwd',
  bond: 'coupon price kupon harga',
  discount: 'discount df diskonto',
  sideCurve: 'real shock shocked stress stressed down riil',
  earlier: 'prior previous prev yesterday old kemarin lalu sebelumnya',
  notInterest:
    'change chg diff spread inflation cpi gdp growth unemployment exchange perubahan selisih inflasi ihk pdb kurs',
  continuous: 'continuous continuously contcomp nacc kontinu',
  halfYearly: 'semiannual semiannually halfyear halfyearly bey nacs bondequivalent semester semesteran',
} as const;

export type Concept = keyof typeof LEXICON;

/** How many of each unit make a year. */
export const A_YEAR = { month: 12, week: 52, day: 365, quarter: 4, halfYear: 2, year: 1 } as const;

const BY_WORD = new Map<string, Concept[]>();
for (const [concept, words] of Object.entries(LEXICON) as [Concept, string][])
  for (const word of words.split(' ')) BY_WORD.set(word, [...(BY_WORD.get(word) ?? []), concept]);

export const conceptsOfWord = (word: string): Concept[] | undefined => BY_WORD.get(word);

/** The entry of a table such as `SCALES` for the first of its concepts that is among these. */
export function entryFor<Value>(
  table: Partial<Record<Concept, Value>>,
  concepts: Iterable<Concept> = [],
): Value | undefined {
  const present = new Set(concepts);
  return (Object.entries(table) as [Concept, Value][]).find(([concept]) => present.has(concept))?.[1];
}
