import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  useMine: ['Use my policy', 'Pakai polis saya'],
  useOpening: ['Use the opening policy', 'Pakai polis awal'],
  hideWords: ['Hide the words', 'Sembunyikan teks'],
  showWords: ['Show the words', 'Tampilkan teks'],
  guessFirst: ['Guess first.', 'Tebak dulu.'],
  yourGuess: ['Your guess', 'Tebakan Anda'],
  skip: ['Skip', 'Lewati'],
  policyYear: ['Policy year', 'Tahun polis'],
  inYear: ['In year {{year}}', 'Tahun ke-{{year}}'],

  openingInstead: ['This is the opening policy instead.', 'Sebagai gantinya ditampilkan polis awal.'],
  single: [
    'Your policy has too few later premiums to repay a loan from.',
    'Premi lanjutan polis Anda terlalu sedikit untuk melunasi pinjaman.',
  ],
  uneven: [
    'Your policy’s premiums are not level, or are refunded.',
    'Premi polis Anda tidak tetap, atau dikembalikan.',
  ],
  noIllinois: [
    'Illinois needs cover on death in the early years, which your policy lacks.',
    'Metode Illinois memerlukan santunan kematian pada tahun-tahun awal, yang tidak ada pada polis Anda.',
  ],
  tooCheap: [
    'Paid for over 20 years, your policy is too cheap for Illinois.',
    'Jika dibayar lebih dari 20 tahun, premi polis Anda terlalu kecil untuk Illinois.',
  ],
  tooShort: [
    'Your policy ends by year 20, so it always meets net level at h.',
    'Polis Anda berakhir paling lambat tahun ke-20, sehingga cadangannya selalu sama pada tahun ke-h.',
  ],
  notEndowment: [
    'This scene needs an endowment that a longer term makes cheaper than 20-pay life.',
    'Bagian ini memerlukan polis dwiguna yang, bila diperpanjang, lebih murah daripada seumur hidup 20 kali bayar.',
  ],
  nothingPaid: [
    'Your policy cannot be varied as this scene needs.',
    'Polis Anda tidak dapat diubah seperti yang diperlukan bagian ini.',
  ],

  peopleHeading: ['A thousand people', 'Seribu tertanggung'],
  people: [
    'A thousand people aged {{age}} each buy the same policy.',
    'Seribu orang berusia {{age}} tahun membeli polis yang sama.',
  ],
  people_couples: [
    'A thousand couples each buy the same policy. Here a couple lives until its policy pays.',
    'Seribu pasangan membeli polis yang sama. Di sini pasangan dianggap hidup sampai polisnya membayar.',
  ],
  paysBoth: [
    'It pays {{benefit}} on death, or after {{count}} years alive.',
    'Santunan {{benefit}} dibayar saat meninggal, atau setelah {{count}} tahun jika masih hidup.',
  ],
  paysOnDeath: ['It pays {{benefit}} on death.', 'Santunan {{benefit}} dibayar saat meninggal.'],
  paysAlive: [
    'It pays {{benefit}} after {{count}} years alive.',
    'Santunan {{benefit}} dibayar setelah {{count}} tahun jika masih hidup.',
  ],
  paysAnnuity: [
    'From year {{count}} on, it pays those alive {{benefit}} a year.',
    'Mulai tahun ke-{{count}}, yang masih hidup menerima {{benefit}} per tahun.',
  ],
  paysVarying: [
    'What it pays varies by year, from a benefit of {{benefit}}.',
    'Manfaatnya berubah menurut tahun, dengan dasar santunan {{benefit}}.',
  ],
  peoplePay: [
    'They pay premiums for {{count}} years, which do not rise with age. Move through the years.',
    'Preminya dibayar {{count}} tahun dan tidak naik menurut usia. Geser tahunnya untuk melihat perkembangannya.',
  ],
  peoplePay_one: [
    'They pay premiums in the first year alone. Move through the years.',
    'Preminya hanya dibayar pada tahun pertama. Geser tahunnya untuk melihat perkembangannya.',
  ],
  peopleAlive_couples: ['{{alive}} left: a dot is a couple', 'Sisa {{alive}}: satu titik, satu pasangan'],
  peopleAlive: ['{{alive}} alive: a dot is a person', '{{alive}} hidup: satu titik, satu orang'],
  peopleMoney: ['The whole group, each year', 'Seluruh kelompok, tiap tahun'],
  premiumsIn: ['Premiums in', 'Premi masuk'],
  claimsOut: ['Claims out', 'Klaim keluar'],
  'start:farMore': [
    'In year 1, premiums bring in {{premiums}} and claims take only {{claims}}. The rest must be saved.',
    'Pada tahun pertama, premi yang masuk {{premiums}}, sedangkan klaimnya hanya {{claims}}. Sisanya harus disimpan.',
  ],
  'start:more': [
    'In year 1, premiums bring in {{premiums}} and claims take {{claims}}. The rest is saved.',
    'Pada tahun pertama, premi yang masuk {{premiums}} dan klaimnya {{claims}}. Sisanya disimpan.',
  ],
  'start:less': [
    'In year 1, premiums bring in {{premiums}} and claims take {{claims}}, so there is little or nothing to save.',
    'Pada tahun pertama, premi yang masuk {{premiums}} dan klaimnya {{claims}}, sehingga hampir tidak ada yang dapat disimpan.',
  ],
  peoplePayUneven: [
    'They pay premiums for {{count}} years. Move through the years.',
    'Preminya dibayar {{count}} tahun. Geser tahunnya untuk melihat perkembangannya.',
  ],
  guessLow: ['Your guess left out the interest.', 'Tebakan Anda belum memperhitungkan bunga.'],
  guessRight: ['Your guess was right.', 'Tebakan Anda tepat.'],
  guessHigh: ['Your guess was too high.', 'Tebakan Anda terlalu besar.'],
  peopleYear: [
    'Year {{year}}: about {{died}} die. Premiums bring in {{premiums}}, and claims take {{claims}}.',
    'Tahun ke-{{year}}: sekitar {{died}} orang meninggal. Premi masuk {{premiums}}, klaim keluar {{claims}}.',
  ],
  peopleEnd: [
    'At the end the {{alive}} survivors are paid too: {{maturity}}. It has to come from what the early years saved.',
    'Di akhir kontrak, {{alive}} orang yang masih hidup juga dibayar: {{maturity}}. Dananya harus disisihkan sejak tahun-tahun awal.',
  ],
  year: ['Year', 'Tahun'],
  play: ['Play', 'Putar'],
  pause: ['Pause', 'Jeda'],

  fundHeading: ['The fund', 'Dana bersama'],
  fund: [
    'Premiums go into one fund, which earns interest and pays every claim. Find the net premium P: the one that leaves exactly 0 once everyone is paid.',
    'Premi dikumpulkan dalam satu dana, dibungakan, lalu dipakai membayar semua klaim. Carilah premi bersih P, yaitu premi yang membuat dana tepat habis setelah semua orang dibayar.',
  ],
  fundGuess: [
    'Which yearly premium, paid for {{count}} years, is nearest to enough for {{benefit}}?',
    'Premi tahunan mana, selama {{count}} tahun, yang paling mendekati cukup untuk santunan {{benefit}}?',
  ],
  fundGuess_one: [
    'Which single premium is nearest to enough for {{benefit}}?',
    'Premi tunggal mana yang paling mendekati cukup untuk santunan {{benefit}}?',
  ],
  fundTitle: ['The group’s fund', 'Dana kelompok'],
  shareTitle: ['Each survivor’s share of it', 'Dana per tertanggung yang masih hidup'],
  leftAtEnd: ['Once all are paid: {{left}}', 'Setelah semua dibayar: {{left}}'],
  paidToSurvivors: ['Paid to the survivors', 'Dibayar kepada yang hidup'],
  theReserve: ['The reserve', 'Cadangan'],
  fundShort: [
    'At {{premium}} the fund runs dry in year {{year}}, and ends {{left}} short. Raise the premium.',
    'Dengan premi {{premium}}, dana habis pada tahun ke-{{year}} dan kurang {{left}}. Naikkan preminya.',
  ],
  fundOver: [
    'At {{premium}} the fund ends with {{left}} that nobody is owed. Lower the premium.',
    'Dengan premi {{premium}}, dana masih tersisa {{left}}. Turunkan preminya.',
  ],
  fundExact: [
    'Exactly 0. This is the net premium, P = {{premium}}. Each survivor’s share of the fund is the net level reserve.',
    'Tepat nol. Inilah premi bersih tahunan, P = {{premium}}. Bagian dana tiap orang yang masih hidup disebut cadangan prospektif.',
  ],
  yearlyPremium: ['Yearly premium', 'Premi tahunan'],

  firstHeading: ['The first year', 'Tahun pertama'],
  first: [
    'The customer pays the net premium P, plus a fixed yearly extra for expenses: the loading. But commission and the cost of issuing the policy fall mostly in year 1. Drag those expenses.',
    'Nasabah membayar premi bersih P ditambah beban biaya yang besarnya tetap. Padahal komisi dan biaya penerbitan polis menumpuk pada tahun pertama. Geser biaya itu.',
  ],
  profitByYear: ['In the accounts: profit by year', 'Dalam pembukuan: laba per tahun'],
  strain: ['Year 1 loses\n{{short}}: the strain', 'Tahun pertama rugi\n{{short}}'],
  eachLater: ['then +{{spare}} a year', 'lalu +{{spare}} per tahun'],
  firstYear: ['Year 1', 'Tahun pertama'],
  laterYear: ['Each later year', 'Tiap tahun berikutnya'],
  netPremium: ['Net\npremium P', 'Premi\nbersih P'],
  claimsAndReserve: ['Claims and\nreserve', 'Klaim dan\ncadangan'],
  loading: ['Loading', 'Beban biaya'],
  expenses: ['Expenses', 'Biaya'],
  comesIn: ['Comes in', 'Diterima'],
  isNeeded: ['Is needed', 'Diperlukan'],
  short: ['Short by', 'Kurang'],
  spare: ['To spare', 'Lebih'],
  firstShort: [
    'Claims and the fund, which is the net level reserve, need all of P. So year 1 is {{short}} short, while each later year has {{spare}} to spare.',
    'Klaim dan dana, yaitu cadangan prospektif, memerlukan seluruh P. Akibatnya tahun pertama kurang {{short}}, sedangkan tiap tahun berikutnya lebih {{spare}}.',
  ],
  firstEven: [
    'With the same expenses every year, the loading just meets them, and nothing is short.',
    'Jika biaya sama setiap tahun, beban biaya tepat mencukupi dan tidak ada kekurangan.',
  ],
  firstExpenses: ['First-year expenses', 'Biaya tahun pertama'],

  borrowHeading: ['Borrow from the reserve', 'Meminjam dari cadangan'],
  borrow: [
    'Selling a policy costs more than its first premium can spare. So in year 1 the insurer puts less than the net premium P into the fund: call it α. Repay with a larger amount afterwards: β. The customer’s premium stays the same. This loan is yours to choose; Illinois’s comes next.',
    'Biaya tahun pertama tidak tertutup oleh premi pertama. Karena itu setoran ke dana pada tahun itu, α, dibuat lebih kecil daripada premi bersih P. Kekurangannya dicicil dengan setoran yang lebih besar, yaitu β. Premi nasabah tetap. Pinjaman ini bebas Anda atur; aturan Illinois menyusul.',
  ],
  borrowGuess: [
    'You borrow {{relief}}, and repay it from the next {{count}} premiums. By how much must each rise?',
    'Pinjaman {{relief}} dicicil dari {{count}} premi berikutnya. Berapa kenaikan tiap setoran?',
  ],
  premiumsTitle: ['Put into the fund each year', 'Setoran ke dana tiap tahun'],
  netPremiumP: ['P = {{premium}}', 'P = {{premium}}'],
  alphaLabel: ['α = {{alpha}} in year 1', 'α = {{alpha}}, tahun pertama'],
  betaLabel: ['β = {{beta}} while repaying', 'β = {{beta}} selama mencicil'],
  borrowedLabel: ['Borrowed: {{relief}}', 'Dipinjam: {{relief}}'],
  owedTitle: ['Still owed = net level − modified reserve', 'Sisa pinjaman = prospektif − disesuaikan'],
  firstOwed: ['{{owed}}, with interest', '{{owed}}, berikut bunga'],
  meets: ['Repaid in year {{year}}', 'Lunas tahun ke-{{year}}'],
  borrowed: [
    'The insurer borrows P − α = {{relief}}, and repays β − P = {{rise}} a year, with interest. Until year {{year}} its reserve is below net level: a modified reserve.',
    'Perusahaan meminjam P − α = {{relief}}, lalu mencicil β − P = {{rise}} per tahun, berikut bunga. Sebelum tahun ke-{{year}} cadangannya lebih kecil: inilah cadangan disesuaikan.',
  ],
  borrowTooMuch: [
    'α no longer covers the first year’s claims, so the first reserve is negative: you have borrowed more than was saved.',
    'α tidak lagi menutup klaim tahun pertama, sehingga cadangan tahun pertama negatif: pinjamannya melebihi simpanan.',
  ],
  borrowNothing: [
    'With α = P nothing is borrowed, and this is the net level reserve.',
    'Jika α = P, tidak ada pinjaman. Inilah cadangan prospektif.',
  ],
  firstPremium: ['First year, α', 'Tahun pertama, α'],
  repaidBy: ['Repaid by year', 'Lunas tahun ke'],

  meetingHeading: ['When must the loan be repaid?', 'Kapan pinjaman harus lunas?'],
  meeting: [
    'Lawmakers feared that costly policies would borrow too much. So Illinois takes a yardstick: 20-pay life, a common policy of the day, with cover for life and 20 premiums. No policy may have a larger β − α than the yardstick has, or take longer to repay.',
    'Agar polis berpremi mahal tidak meminjam berlebihan, aturan Illinois memakai pembanding: asuransi seumur hidup 20 kali bayar, yang lazim pada masanya. Selisih β − α dan lama mencicil tidak boleh melebihi pembanding itu.',
  ],
  meetingGuess: [
    'This policy pays premiums for {{years}} years. When does its reserve meet net level?',
    'Polis ini membayar premi selama {{years}} tahun. Kapan cadangannya sama dengan cadangan prospektif?',
  ],
  thisPolicyPays: ['This policy: h = {{years}} premiums', 'Polis ini: h = {{years}} kali premi'],
  twentyPayPays: ['20-pay life: 20 premiums', 'Pembanding: 20 kali premi'],
  bothPay: ['Both borrow, then repay until year {{years}}', 'Meminjam, lalu mencicil sampai tahun {{years}}'],
  traceTitle: ['When the reserves meet', 'Tahun pertemuan'],
  premiumYearsH: ['Premium years h (n in many papers)', 'Masa bayar h (sering ditulis n)'],
  meetsEarly: [
    'Only premiums can repay, and this policy’s stop first. So the reserves meet in year {{year}}. Now drag h past 20.',
    'Cicilan hanya bisa diambil dari premi, dan premi polis ini berhenti lebih dulu. Jadi cadangannya sama pada tahun ke-{{year}}. Geser h melewati 20.',
  ],
  meetsBoth: [
    'Both policies stop paying in year 20, so the reserves meet there.',
    'Kedua polis berhenti membayar pada tahun ke-20, sehingga cadangannya sama pada tahun itu.',
  ],
  meetsAtTwenty: [
    'The yardstick stops first, so the loan is due by year 20 however long this policy pays. The two reserves meet in year min({{years}}, 20) = {{year}}.',
    'Pembandingnya berhenti lebih dulu, jadi pinjaman harus lunas pada tahun ke-20. Kedua cadangan sama mulai tahun min({{years}}, 20) = {{year}}.',
  ],

  floorHeading: ['When Illinois does not apply', 'Jika Illinois tidak berlaku'],
  floor: [
    '20-pay life borrows all that it can: its α, with interest, just covers the first year’s claims. A policy cheaper than that cannot borrow as much. Lengthen the term, so that P falls, and watch α.',
    'Pembanding meminjam sebanyak mungkin: α-nya, berikut bunga, pas menutup klaim tahun pertama. Polis yang lebih murah tidak dapat meminjam sebanyak itu. Perpanjang jangka waktunya agar P turun, lalu amati α.',
  ],
  term: ['Term in years, with premiums throughout', 'Jangka waktu sekaligus masa bayar'],
  fpt: ['Full preliminary\nterm (FPT)', 'Full Preliminary\nTerm (FPT)'],
  twentyPayPremium: ['20-pay life’s premium', 'Premi pembanding'],
  floorLabel: ['First year’s claims', 'Klaim tahun pertama'],
  formulaAlpha: ['α, with the whole loan', 'α jika pinjamannya penuh'],
  floorAbove: [
    'P is above 20-pay life’s premium, {{twentyPay}}. After the loan, α still covers the claims, so Illinois applies.',
    'P lebih besar daripada premi pembanding, {{twentyPay}}. Setelah meminjam, α masih menutup klaim, jadi Illinois berlaku.',
  ],
  floorReached: [
    'P is below 20-pay life’s, so the whole loan would leave year 1’s claims unpaid. α stops at those claims: full preliminary term. The reserves now meet at h = {{term}}, not at 20.',
    'P di bawah premi pembanding, sehingga pinjaman penuh membuat klaim tahun pertama tak terbayar. α berhenti pada klaim itu: Full Preliminary Term. Cadangannya baru sama pada h = {{term}}, bukan 20.',
  ],

  methodsHeading: ['Every method is two choices', 'Setiap metode adalah dua pilihan'],
  methods: [
    'Each method chooses how much to borrow, and how long to take over repaying it. Your own loan is on the map too. Pick one to see its gap.',
    'Setiap metode memilih berapa yang dipinjam dan berapa lama dicicil. Pinjaman Anda tadi juga ada di peta ini. Pilih satu metode untuk melihat selisihnya.',
  ],
  mapTitle: ['Borrowed in year 1, P − α', 'Pinjaman tahun pertama, P − α'],
  gapTitle: ['The gap below net level', 'Selisih dari cadangan prospektif'],
  yearsToRepay: ['Repaid by year', 'Lunas pada tahun ke'],
  yours: ['Your loan', 'Pinjaman Anda'],
  methodIs: [
    '{{name}} borrows {{relief}}, and meets net level in year {{year}}.',
    '{{name}}: meminjam {{relief}}, dan sama dengan cadangan prospektif mulai tahun ke-{{year}}.',
  ],
  methodFalls: [
    '{{name}} does not apply to this policy, and gives way to full preliminary term. That borrows {{relief}} until year {{year}}.',
    'Syarat {{name}} tidak terpenuhi, sehingga dipakai Full Preliminary Term: meminjam {{relief}} sampai tahun ke-{{year}}.',
  ],
  belowFloor: [
    'It has no floor, so its first reserve is negative.',
    'Metode ini tanpa batas bawah, sehingga cadangan pertamanya negatif.',
  ],
  methodAhead: [
    '{{name}} borrows nothing here: year 1’s claims need {{relief}} more than P. It meets net level in year {{year}}.',
    '{{name}}: tidak meminjam, karena klaim tahun pertama memerlukan {{relief}} di atas P. Cadangannya sama mulai tahun ke-{{year}}.',
  ],
  methodNone: ['{{name}} borrows nothing, so it has no gap.', '{{name}}: tidak meminjam, sehingga tidak ada selisih.'],
  openPolicy: ['Open this policy', 'Buka polis ini'],

  quizHeading: ['Three questions', 'Tiga pertanyaan'],
  questionOf: ['Question {{at}} of {{of}}', 'Pertanyaan {{at}} dari {{of}}'],
  nextQuestion: ['Next question', 'Pertanyaan berikutnya'],
  otherQuestions: ['Three other questions', 'Tiga pertanyaan lain'],
  right: ['Right.', 'Benar.'],
  revealed: ['This is the answer.', 'Inilah jawabannya.'],
  wrong: ['Not quite.', 'Belum tepat.'],
  quizMeeting: [
    'An endowment of {{term}} years has premiums for {{years}} years, and Illinois applies. When does its reserve meet net level?',
    'Polis dwiguna {{term}} tahun dibayar selama {{years}} tahun, dan Illinois berlaku. Kapan cadangannya sama dengan cadangan prospektif?',
  ],
  becauseMin: [
    'The loan is due when this policy or 20-pay life first stops paying: min({{years}}, 20) = {{year}}.',
    'Pinjaman harus lunas saat premi polis ini atau pembandingnya berhenti lebih dulu: min({{years}}, 20) = {{year}}.',
  ],
  notPastTwenty: [
    'The loan must be repaid while 20-pay life is paying too, and that stops sooner.',
    'Pinjaman harus lunas selagi pembandingnya masih membayar, dan pembanding itu berhenti lebih dulu.',
  ],
  notPastPremiums: [
    'Only premiums can repay the loan, and this policy has none after year {{years}}.',
    'Cicilan hanya bisa diambil dari premi, padahal premi berhenti setelah tahun ke-{{years}}.',
  ],
  notTheTerm: [
    'That is when the cover ends. The loan is repaid from premiums, long before.',
    'Itu akhir masa pertanggungan. Pinjaman dicicil dari premi, jauh sebelum itu.',
  ],
  quizOrder: [
    'How do α, β and the net premium P compare under Illinois?',
    'Bagaimana urutan α, β, dan premi bersih P pada metode Illinois?',
  ],
  alphaFirst: ['α < P < β', 'α < P < β'],
  betaFirst: ['β < P < α', 'β < P < α'],
  bothBelow: ['α < β < P', 'α < β < P'],
  becauseBorrowed: [
    'Year 1 borrows, and the later years repay.',
    'Tahun pertama meminjam, dan tahun-tahun berikutnya mencicil.',
  ],
  notReversed: [
    'It is year 1 that is short of money, so α is the one that is lowered.',
    'Yang kekurangan dana adalah tahun pertama, jadi α yang diturunkan.',
  ],
  notBothBelow: [
    'With both below P the loan would never be repaid, and the fund would run dry.',
    'Jika keduanya di bawah P, pinjaman tidak pernah lunas dan dana akan habis.',
  ],
  quizSooner: [
    'The same loan is to be repaid by year {{to}}, not year {{from}}. What happens to β?',
    'Pinjaman yang sama harus lunas pada tahun ke-{{to}}, bukan ke-{{from}}. Apa yang terjadi pada β?',
  ],
  betaRises: ['It rises', 'Naik'],
  betaFalls: ['It falls', 'Turun'],
  betaStays: ['It stays the same', 'Tetap'],
  becauseFewer: ['Fewer premiums share the same debt.', 'Pinjaman yang sama dibagi ke premi yang lebih sedikit.'],
  notFalls: [
    'Less interest is paid in all, but there are fewer repayments, so each must be larger.',
    'Total bunganya memang berkurang, tetapi cicilannya lebih sedikit, jadi tiap cicilan harus lebih besar.',
  ],
  notStays: [
    'At the same β, part of the loan would still be owed in year {{to}}.',
    'Dengan β yang sama, pinjaman belum lunas pada tahun ke-{{to}}.',
  ],
  quizFund: [
    'The thousand people each pay {{share}}% less than P. How does their fund end?',
    'Seribu tertanggung membayar {{share}}% lebih kecil daripada P. Bagaimana akhir dananya?',
  ],
  fundRunsDry: ['It cannot pay everyone', 'Tidak cukup untuk membayar semua'],
  fundAtZero: ['At 0, thanks to interest', 'Tepat nol, karena ada bunga'],
  fundHasSurplus: ['With something left over', 'Masih bersisa'],
  becauseOnlyP: ['Only P brings the fund to exactly 0.', 'Hanya P yang membuat dana tepat habis.'],
  notAtZero: [
    'P already counts on the interest. Nothing makes up for a smaller premium.',
    'Bunga sudah diperhitungkan dalam P. Tidak ada yang menutup premi yang lebih kecil.',
  ],
  notSurplus: [
    'The fund is large in the middle years, but all of it is owed to later claims.',
    'Dana memang besar di tengah masa kontrak, tetapi seluruhnya diperlukan untuk klaim berikutnya.',
  ],
  quizCheap: [
    'A policy’s net premium is below 20-pay life’s, ₂₀Pₓ. Which reserve does the Illinois rule give it?',
    'Premi bersih sebuah polis lebih kecil daripada ₂₀Pₓ. Cadangan mana yang dipakai menurut aturan Illinois?',
  ],
  usesFpt: ['Full preliminary term', 'Full Preliminary Term'],
  usesIllinois: ['The Illinois formula, as usual', 'Rumus Illinois seperti biasa'],
  usesLevel: ['Net level', 'Cadangan prospektif'],
  becauseFloor: [
    'α stops at the first year’s claims, so the first reserve is 0.',
    'α berhenti pada klaim tahun pertama, sehingga cadangan tahun pertama nol.',
  ],
  notIllinois: [
    'The full loan would push α below the first year’s claims, and the reserve below 0.',
    'Pinjaman penuh akan membuat α di bawah klaim tahun pertama, sehingga cadangannya negatif.',
  ],
  notLevel: [
    'A cheap policy has first-year expenses too. It may still borrow all that year 1 saves.',
    'Polis murah juga punya biaya tahun pertama. Ia tetap boleh meminjam seluruh simpanan tahun itu.',
  ],
  quizBefore: [
    'A policy pays premiums for 25 years. In year {{year}}, how does its Illinois reserve compare with net level?',
    'Sebuah polis dibayar selama 25 tahun. Pada tahun ke-{{year}}, bagaimana cadangan Illinois dibandingkan cadangan prospektif?',
  ],
  isLower: ['It is lower', 'Lebih kecil'],
  isEqual: ['They are equal', 'Sama'],
  isHigher: ['It is higher', 'Lebih besar'],
  becauseOwed: ['The gap is the part of the loan that is still owed.', 'Selisihnya adalah pinjaman yang belum lunas.'],
  notEqualYet: [
    'They are equal only once the loan is repaid, in year 20.',
    'Keduanya baru sama setelah pinjaman lunas, pada tahun ke-20.',
  ],
  notHigher: [
    'β is above P, but the extra only repays what year 1 held back.',
    'β memang di atas P, tetapi kelebihannya hanya mencicil kekurangan tahun pertama.',
  ],
});
