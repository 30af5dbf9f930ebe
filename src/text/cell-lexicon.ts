/**
 * The words and phrases that cells use, by what they mean, parted by commas. A space stands for any one mark, or none. A * stands for
 * any letters, and .. for anything at all. They are matched against text in lower case with no accents.
 */
export const CELL_WORDS = {
  // A policy's status, and why it ended
  inForce: 'in force, active, aktif, berlaku, berjalan, live, premium paying',
  paidUp: 'paid up, bebas premi',
  surrender: 'surrender*, surender*, tebus, ditebus',
  death: 'dead, death, died, deceased, meninggal, wafat',
  lapse: 'laps*, cancel*, forfeit*, batal, batalkan, dibatal, dibatalkan, kadaluarsa, kadaluwarsa',
  maturity: 'matur*, expir*, habis, jatuh tempo',
  otherEnd:
    'claim*, klaim, terminat*, void*, closed, inactive, not in force, not active, not taken, berakhir, putus, tidak aktif, tdk aktif, non aktif, tidak berlaku, tdk berlaku, non berlaku',
  /** Beside a word of ending, these say that the policy goes on. */
  undone:
    'partial, reject, declin, denied, disab, waiver, reinstated, revived, to date, sebagian, tolak, tahapan, cacat, pulih',
  /** These leave a status as sure as it was. */
  besideStatus: 'policy, premium, reduced, rpu, paid, up, full, in, by, on, due, to, of, polis, premi, kontrak, dunia',

  /** Short codes, which are only ever a guess. */
  paidUpCode: 'p, pu, pup, bp, lunas, fully paid',
  endedCode: 'l, s, k, d, m, c, t, x, e, n, b, 0, la, lp, lps, sr, su, sur, dt, dth, mt, mat, no, false, tidak',
  inForceCode: 'a, i, y, 1, if, ak, ac, act, akt, inf, pp, yes, ya, true',
  yes: 'y, ya, yes, 1, true, x, v',
  no: 'n, no, t, tidak, 0, false',
  not: 'no, not, non, never, un, pre, belum, tidak, tanpa, bukan',
  /** What a line over a section of a list has beside its status, and what makes it no such line. */
  besideSection: 'policy, policies, polis, business, contract, contracts, list of, daftar, status, yang',
  notASection: 'total, jumlah, excl, tanpa, termasuk',

  // The names of products. The codes are only ever a guess.
  creditLife: 'decreasing, credit, mortgage, menurun, kredit, krd, ajk, kpr, dta',
  returnOfPremium: 'rop, return of premium, pengembalian premi',
  pureEndowment: 'pure endow, pure endowment, dwiguna murni, endowmen murni, endowment murni, pe',
  annuity: 'annuity, life annuity, immediate annuity, immediate life annuity, anuitas, anuitas hidup, anuitas segera',
  deferredAnnuity:
    'deferred annuity, deferred life annuity, anuitas ditunda, anuitas tertunda, anuitas tunda, anuitas hidup ditunda, anuitas hidup tertunda, anuitas hidup tunda, da',
  endowment: 'endowment, endowmen, dwi guna, endow, endw, endo, end',
  endowmentCode: 'dwg, dw, edw',
  wholeLife: 'whole, whole life, whole of life, seumur hidup, wl, wol',
  wholeLifeCode: 'shd, sh, life pay, pay life',
  termCover: 'term, term life, berjangka, ekawarsa, temporary',
  termCode: 'trm, bjk, tl, lta',
  /** These need a schedule that no name gives, or are beyond the engine. */
  otherProduct:
    'unit, link, linked, ul, universal, variable, increasing, education, pendidikan, beasiswa, rider, health, accident',
  besideProduct: 'asuransi, jiwa, insurance, assurance, plan, policy, level, year, years, yr, yrs, y, tahun, th, thn',

  // The headings of mortality tables, which are published in many languages
  male: 'male, males, men, man, boy, boys, laki laki, laki, laki2, lelaki, pria, mannlich, manner, mannen, homme, hommes, masculin*, hombre, hombres, varones, homens, homem, maschi, uomini, mezczyzni',
  female:
    'female, females, women, woman, girl, girls, perempuan, wanita, weiblich, frauen, vrouwen, femme, femmes, feminin*, femenin*, mujer, mujeres, mulher, mulheres, femmine, donne, kobiety',
  age: 'age, ages, usia, umur, alter, altersjahr*, edad, edades, idade, idades, eta, leeftijd, wiek, alder, anb, alb',
  byAge: '*prob*, *surviv*, *expect*, *deaths*, dying, living, *number*, jumlah, population, exposure*',
  notMortality:
    '*improv*, scale, *factor*, *faktor*, facteur*, fator*, *trend*, reduction*, perbaikan, lapse*, withdrawal*, termination*, incidence*, morbid*, recovery, g2, g2x, g2y, aa, aax, aay',
  otherFigure:
    'ratio, rasio, se, *std*, standard error*, variance, lower*, upper*, exposure*, interest*, bunga, discount*, premi, premium, annuity value*, policy no*, policy id, policy num*, polis no*, contract no*, contract id, contract num*, no. polis, no polis, nomor polis, sum assured, sum insured',
  otherDecrement: 'tpd, ci, adb, cacat, cacat tetap, cacat total, cacat tetap total, critical illness, penyakit kritis',
  cumulativeDeaths:
    'cumulative..death*, cumulative..dying, cumulative..mortal*, kumulatif..mortal*, kematian..kumulatif, meninggal..kumulatif',
  centralRate:
    'central rate*, central death*, central mortal*, tingkat sentral, laju sentral, angka sentral, kematian sentral, mortalita* sentral, force of mort*, hazard*, deathrate*, sterbeziffer*, sterberate*',
  yearsLived: 'person years, years lived, durchlebte*, *expecta*, lifexp, pylived, harapan, *erwartung, espera*',
  survivalChance:
    'prob..surviv*, prob..survie, prob..sobreviv*, prob..supervi*, surviv* prob*, surviv* rate*, peluang hidup, peluang bertahan hidup, uberlebenswahr*, overlevingskans*',
  deathChance:
    'prob..de*, prob..dy*, prob..mort*, prob..muerte, death prob*, mortality prob*, rate of mort*, peluang, tingkat kematian, tingkat mortalita*, sterbewahr*, quotient*, sterftekans*, riesgo de muerte',
  /** These may name q, or a central rate. */
  deathRate: 'death rate*, mortality rate*, taux de mort*, tasa de mort*, taxa de mort*',
  survivors:
    '*survivors*, *surviving*, survivants, *living, *alive, lives, uberlebende*, sobrevivientes, sobreviventes, supervivientes, sopravviventi, levenden, jumlah hidup, yang hidup, orang hidup',
  deathCount: '*deaths*, number dying, gestorbene*, obitos, deces, defunciones, jumlah kematian, jumlah meninggal',
  actualDeaths: '*death*, died, dead, claim, claims, actual, meninggal, kematian, wafat, klaim, aktual, d, dx',
  expected: 'expected, harapan, ekspektasi',
  exposure:
    'expos*, eksposur*, paparan, terpapar, tahun polis terpapar, at risk, person years, life years, policy years, ec, ex, e x, population, penduduk, populasi',
  initialExposure: 'initial, awal, inisial',
  centralExposure: 'central, sentral, person years, life years, mid year, popula*, penduduk',
  studentNumber:
    'nim, npm, nrp, nis, nisn, nomor induk, no induk, no. induk, stambuk, matric*, student no*, student num*, student id, id number, sis user id, nomor mahasiswa',
  contact:
    '*phone*, tel, telp*, telepon, mobile, hp, wa, whatsapp, e-mail, email, surel, nik, *birth*, lahir, tanggal, date, timestamp, angkatan, year, tahun, kelas, class, semester, nilai, mark*, score',
  counter: 'no, no., nr, nr., nomor, num, num., #, id, index, row, baris, urut',
  selectYear: 'dur, duration, durasi, duree, policy year, tahun polis, select year',
  partOfYear:
    'month, months, monthly, bulan, bulanan, monat, monatlich*, mois, mensuel*, mensual*, mensal, mensais, mensile, mensili, maandelijks*, quarterly, triwulan',
  oneYear: 'annual, yearly, one year, 1 year, per year, per annum, per tahun, setahun, satu tahun, tahunan',

  // How often premiums are paid
  single: 'single, lump, lump sum, sekaligus, tunggal',
  regular: 'regular, reguler, berkala',
  halfYearly: 'semi, half, semester',
  quarterly: 'quarter, triwulan, kuartal, kwartal',
  yearly: 'annual, year, tahun',
  monthly: 'month, bulan',

  forLife: 'life, for life, whole life, lifetime, seumur hidup',
  currency: 'idr, usd, eur, gbp, sgd, aud, jpy, myr, cny, hkd, chf, cad, rp, rp., rupiah, dollar, us$, $, €, £',
  note: 'note, notes, nb, remark, remarks, source, catatan, keterangan, sumber',
  /** These start a row that sums up the others. */
  summary: 'total, totals, sub total, grand total, sum, average, mean, jumlah, rata rata, rerata',
} as const;

export type CellMeaning = keyof typeof CELL_WORDS;
