import { RECIPE_PROBLEMS } from './recipe/refusals';

/** Every reason for which the engine refuses, in English and in Indonesian. `text/problems` fills in the details. */
export const ENGINE_PROBLEMS = {
  ...RECIPE_PROBLEMS,
  unknownKey: ['Unknown key "{{key}}".', 'Kunci "{{key}}" tidak dikenal.'],
  thirdNeedsSecond: ['A third life needs a second one.', 'Tertanggung ketiga memerlukan tertanggung kedua.'],
  dependenceOfThree: [
    'Only two lives can depend on each other. Remove the dependence or the third life.',
    'Dependensi hanya untuk dua tertanggung. Hapus dependensinya atau tertanggung ketiga.',
  ],
  missingKey: ['A value is needed here.', 'Nilai ini wajib diisi.'],
  wrongType: ['Expected {{expected}}, but got {{value}}.', 'Seharusnya {{expected}}, bukan {{value}}.'],
  notOneOf: ['{{value}} is not one of {{expected}}.', '{{value}} bukan salah satu dari {{expected}}.'],
  outOfRange: [
    '{{value}} is outside the limits, {{min}} to {{max}}.',
    '{{value}} di luar batas {{min}} sampai {{max}}.',
  ],
  rateOutOfRange: [
    '{{value_percent}} is outside the limits, {{min_percent}} to {{max_percent}}.',
    '{{value_percent}} di luar batas {{min_percent}} sampai {{max_percent}}.',
  ],
  notWhole: ['{{value}} is not a whole number.', '{{value}} bukan bilangan bulat.'],
  notAbove: [
    'It must be above {{min}} and at most {{max}}, not {{value}}.',
    'Harus di atas {{min}} dan paling besar {{max}}, bukan {{value}}.',
  ],
  newerVersion: [
    'This is format version {{version}}, from a newer Reserve Explorer. This one reads version {{known}}.',
    'Ini format versi {{version}}, dari Reserve Explorer yang lebih baru. Yang ini membaca versi {{known}}.',
  ],
  listLength: ['Its length is {{value}}, and must be {{expected}}.', 'Panjangnya {{value}}, seharusnya {{expected}}.'],
  noRates: [
    'The rates of the table "{{name}}" are missing. Upload it, or choose another table.',
    'Isi tabel "{{name}}" tidak ada. Unggah tabelnya, atau pilih tabel lain.',
  ],
  tableTooLong: [
    'The table runs to age {{lastAge}}, past the limit of {{max}}.',
    'Tabel ini sampai usia {{lastAge}}, melewati batas {{max}}.',
  ],
  sexNeeded: [
    'The mortality table needs a sex: male or female.',
    'Tabel mortalitas ini memerlukan jenis kelamin: laki-laki atau perempuan.',
  ],
  premiumUnread: [
    'Its premium is not an amount of 0 or more, and this valuation needs it.',
    'Preminya bukan jumlah uang sebesar 0 atau lebih, padahal valuasi ini memerlukannya.',
  ],
  sexUnused: [
    'The table {{table}} is the same for both sexes. Leave the sex out.',
    'Tabel {{table}} sama untuk kedua jenis kelamin. Hapus jenis kelaminnya.',
  ],
  twoTerms: [
    'Give the term in years or in months, not both.',
    'Isi jangka waktu dalam tahun atau dalam bulan, jangan keduanya.',
  ],
  monthsNeedTerm: [
    'A term in months, or a loan that falls monthly, is only for the death benefit of term insurance with no maturity amount, survival payment or refund.',
    'Jangka waktu dalam bulan, atau pinjaman yang menurun bulanan, hanya untuk santunan kematian asuransi berjangka tanpa manfaat akhir kontrak, tahapan, atau pengembalian premi.',
  ],
  loanNeedsMonthly: [
    'A loan that falls yearly cannot run for {{months}} months. Let it fall monthly ("monthly": true).',
    'Pinjaman yang menurun tahunan tidak dapat berjangka {{months}} bulan. Jadikan menurun bulanan ("monthly": true).',
  ],
  termUnused: [
    'Whole life has no term, but {{term}} was given.',
    'Asuransi seumur hidup tidak berjangka, tetapi jangkanya diisi {{term}}.',
  ],
  ageOutsideTable: [
    "Age {{age}} is outside this table's ages, {{first}} to {{last}}.",
    'Usia {{age}} di luar usia tabel ini, {{first}} sampai {{last}}.',
  ],
  formulaEndsEarly: [
    'With these parameters nobody lives past age {{last}}, and the issue age is {{age}}. Set the parameters under the formula.',
    'Dengan parameter ini tidak ada yang hidup melewati usia {{last}}, padahal usia masuknya {{age}}. Atur parameter di bawah rumus.',
  ],
  noSelectRow: [
    'This select table has no row for age {{age}}. Its issue ages are {{first}} to {{last}}.',
    'Tabel seleksi ini tidak punya baris untuk usia {{age}}. Usia masuknya {{first}} sampai {{last}}.',
  ],
  formulaTooLong: [
    'A formula may have {{max}} characters, and this one has {{length}}.',
    'Rumus paling banyak {{max}} karakter, sedangkan rumus ini {{length}}.',
  ],
  formulaTooDeep: [
    'At character {{character}}, brackets and powers are nested more than {{max}} deep.',
    'Pada karakter ke-{{character}}, kurung dan pangkat bersusun lebih dari {{max}} tingkat.',
  ],
  formulaStray: [
    '"{{text}}" cannot stand at character {{character}}. Use numbers, x, parameters, + - * / ^, brackets, exp, ln and sqrt.',
    '"{{text}}" tidak boleh berada pada karakter ke-{{character}}. Gunakan angka, x, parameter, + - * / ^, kurung, exp, ln, dan sqrt.',
  ],
  formulaUnfinished: [
    'The formula ends too soon: a number, x or a parameter is needed at character {{character}}.',
    'Rumus belum selesai: perlu angka, x, atau parameter pada karakter ke-{{character}}.',
  ],
  formulaUnclosed: [
    'The bracket at character {{character}} is never closed.',
    'Kurung pada karakter ke-{{character}} belum ditutup.',
  ],
  formulaNeedsSign: [
    'A sign is missing before "{{text}}", at character {{character}}. To multiply, type *.',
    'Tanda operasi belum ada sebelum "{{text}}", pada karakter ke-{{character}}. Untuk perkalian, ketik *.',
  ],
  formulaNeedsBracket: [
    '{{text}}, at character {{character}}, needs brackets, as in {{text}}(x).',
    '{{text}} pada karakter ke-{{character}} harus diikuti kurung, misalnya {{text}}(x).',
  ],
  formulaFunction: [
    '"{{text}}", at character {{character}}, is not one of the functions exp, ln and sqrt. To multiply, type *.',
    '"{{text}}" pada karakter ke-{{character}} bukan fungsi exp, ln, atau sqrt. Untuk perkalian, ketik *.',
  ],
  formulaComma: [
    '"{{text}}", at character {{character}}, can be read in two ways. Use a point for decimals, and no thousands mark.',
    '"{{text}}" pada karakter ke-{{character}} dapat dibaca dua cara. Gunakan titik untuk desimal, tanpa pemisah ribuan.',
  ],
  formulaParameters: [
    'A formula may have {{max}} parameters. "{{text}}", at character {{character}}, is one more.',
    'Rumus paling banyak memiliki {{max}} parameter. "{{text}}" pada karakter ke-{{character}} melebihi batas itu.',
  ],
  formulaLacksAge: [
    'The formula must have the age in it, as a small x.',
    'Rumus harus memuat usia, ditulis dengan huruf x kecil.',
  ],
  formulaNeedsValue: [
    'The parameter "{{text}}", at character {{character}}, has no value.',
    'Parameter "{{text}}" pada karakter ke-{{character}} belum memiliki nilai.',
  ],
  fitAges: [
    'The ages {{from}} to {{to}} must rise, and lie within the table’s {{first}} to {{last}}.',
    'Usia {{from}} sampai {{to}} harus berurutan naik dan berada dalam rentang tabel, {{first}} sampai {{last}}.',
  ],
  tooFewAges: [
    'This law needs {{needed}} ages with a rate between 0 and 1, and the range has {{found}}.',
    'Hukum ini memerlukan {{needed}} usia dengan peluang antara 0 dan 1, sedangkan rentang ini hanya memuat {{found}}.',
  ],
  nothingToFit: ['The formula has no parameter to fit.', 'Rumus ini tidak memiliki parameter untuk diestimasi.'],
  badStart: [
    'With these starting values, the formula gives no rate between 0 and 1 at age {{age}}. Start from other values.',
    'Dengan nilai awal ini, rumus tidak menghasilkan peluang antara 0 dan 1 pada usia {{age}}. Coba nilai awal lain.',
  ],
  noFiniteFit: [
    'There is no finite best fit over ages {{from}} to {{to}}: a parameter runs off without end, or two cannot be told apart. Try other ages or starting values, or choose the law as the mortality table and type its parameters in.',
    'Tidak ada estimasi terbaik yang berhingga untuk usia {{from}} sampai {{to}}: ada parameter yang bergerak tanpa batas, atau dua parameter tidak dapat dibedakan. Coba usia atau nilai awal lain, atau pilih hukum ini sebagai tabel mortalitas lalu ketik parameternya.',
  ],
  noLomaxFit: [
    'Lomax has no finite best fit over ages {{from}} to {{to}}: its force of mortality falls with age, as no adult table’s does. To use it, choose it as the mortality table and type its parameters in.',
    'Lomax tidak memiliki estimasi terbaik yang berhingga untuk usia {{from}} sampai {{to}}: laju kematiannya turun menurut usia, tidak seperti tabel orang dewasa. Untuk memakainya, pilih Lomax sebagai tabel mortalitas lalu ketik parameternya.',
  ],
  fitStartsLate: [
    'The best fit is not a survival function before age {{age}}, where it is above 1.',
    'Estimasi terbaiknya bukan fungsi survival sebelum usia {{age}}, karena nilainya di atas 1.',
  ],
  notSurvival: [
    'This is not a survival function: at no age is it above 0 and at most 1.',
    'Ini bukan fungsi survival: tidak ada usia dengan nilai di atas 0 dan paling besar 1.',
  ],
  survivalRises: [
    'This is not a survival function: it rises from age {{age}} to the next.',
    'Ini bukan fungsi survival: nilainya naik dari usia {{age}} ke usia berikutnya.',
  ],
  missingRate: [
    'The table has no rate at age {{age}} for a life insured at {{issueAge}}.',
    'Tabel ini tidak punya peluang meninggal pada usia {{age}} untuk usia masuk {{issueAge}}.',
  ],
  termPastTable: [
    "Age {{age}} + term {{term}} passes this table's last age, {{lastAge}}.",
    'Usia {{age}} + jangka {{term}} melewati usia terakhir tabel ini, {{lastAge}}.',
  ],
  premiumsPastTerm: [
    '{{premiumYears}} premium years is more than the term, {{term}}.',
    'Masa bayar premi {{premiumYears}} tahun melebihi jangka waktu, {{term}} tahun.',
  ],
  premiumsPastTable: [
    "Age {{age}} + {{premiumYears}} premium years passes this table's last age, {{lastAge}}.",
    'Usia {{age}} + masa bayar {{premiumYears}} tahun melewati usia terakhir tabel ini, {{lastAge}}.',
  ],
  cirNegative: [
    'A CIR rate cannot be negative, and this is {{value_percent}}.',
    'Suku bunga CIR tidak boleh negatif, sedangkan ini {{value_percent}}.',
  ],
  expensesTooHigh: [
    'Expenses of {{first_percent}} of the first premium and {{renewal_percent}} of later ones leave nothing for the benefits.',
    'Biaya {{first_percent}} dari premi pertama dan {{renewal_percent}} dari premi lanjutan tidak menyisakan apa pun untuk santunan.',
  ],
  diverges: [
    'Over {{years}} years at this negative interest, the values grow too large to compute a reserve from.',
    'Selama {{years}} tahun dengan bunga negatif ini, nilainya terlalu besar untuk menghitung cadangan.',
  ],
  beyondPrecision: [
    'The amounts of this policy are too far apart in size to compute with. Look for a benefit or a premium that is nearly zero.',
    'Besaran pada polis ini terlalu jauh berbeda untuk dihitung. Periksa santunan atau premi yang hampir nol.',
  ],
  annuityOnly: [
    'Only an annuity can have this. Remove it, or choose an annuity.',
    'Ini hanya berlaku untuk anuitas. Hapus, atau pilih anuitas.',
  ],
  neverMatures: [
    'This cover is for life, so it has no end at which to pay.',
    'Pertanggungan ini seumur hidup, sehingga tidak ada pembayaran di akhir kontrak.',
  ],
  noPremium: [
    'No year has a premium. At least one must.',
    'Tidak ada premi pada tahun mana pun. Isi paling sedikit satu tahun.',
  ],
  noBenefit: [
    'This contract never pays anything. Give it a benefit in some year.',
    'Kontrak ini tidak pernah membayar apa pun. Isi santunan paling sedikit satu tahun.',
  ],
  growsTooFast: [
    'Over {{years}} years these amounts grow too large to compute a reserve from.',
    'Dalam {{years}} tahun nilainya menjadi terlalu besar untuk perhitungan cadangan.',
  ],
  refundsTooHigh: [
    'The refunds are worth {{share_percent}} of the premiums, so no premium can pay for the benefits too.',
    'Nilai sekarang pengembalian premi mencapai {{share_percent}} dari premi, sehingga tidak ada premi yang cukup untuk santunan.',
  ],
  curveOrder: [
    'The terms of a curve must rise, but {{years}} follows {{before}}.',
    'Tenor pada kurva harus naik, tetapi {{years}} muncul setelah {{before}}.',
  ],
  profitNeedsEstimate: [
    'A profit test uses the best estimate’s assumptions, and there are none.',
    'Uji profit memakai asumsi estimasi terbaik, tetapi asumsi itu belum diisi.',
  ],
  atOutside: [
    'A duration must lie from 0 to {{max}}, not at {{value}}.',
    'Durasi harus antara 0 dan {{max}}, bukan {{value}}.',
  ],
  atNeedsYears: [
    'The exact reserve between anniversaries needs a term in whole years.',
    'Cadangan eksak di antara ulang tahun polis memerlukan jangka waktu dalam tahun penuh.',
  ],
  alterationTooLate: [
    'An alteration must come before the end of cover, which is at year {{end}}. Year {{at}} does not.',
    'Perubahan polis harus terjadi sebelum akhir pertanggungan, yaitu tahun ke-{{end}}. Tahun ke-{{at}} sudah terlambat.',
  ],
  alterationOfRefund: [
    'A policy that refunds its premiums, or adds its reserve to a claim, cannot be altered here.',
    'Polis yang mengembalikan premi, atau menambahkan cadangan pada klaim, tidak dapat diubah di sini.',
  ],
  nothingToCarry: [
    'This policy has no such reserve to carry over.',
    'Polis ini tidak memiliki cadangan itu untuk dipindahkan.',
  ],
  nothingToFind: [
    'After year {{at}}, no premium or benefit of the kind to be found is left. Choose another figure under Find, or an earlier year.',
    'Setelah tahun ke-{{at}} tidak ada lagi premi atau santunan yang dicari itu. Pilih besaran lain, atau tahun yang lebih awal.',
  ],
  negativeAlteration: [
    'The answer would be negative: {{value}}. No such policy can be offered.',
    'Hasilnya negatif: {{value}}. Polis seperti ini tidak dapat ditawarkan.',
  ],
  notAnInput: ['The scenario has no number at "{{path}}".', 'Skenario tidak memiliki angka pada "{{path}}".'],
  notAFigure: ['The result has no figure at "{{path}}".', 'Hasil tidak memiliki angka pada "{{path}}".'],
  outOfReach: [
    'No value reaches {{target}}. The nearest is {{nearest}}, at {{value}}.',
    'Tidak ada nilai yang mencapai {{target}}. Yang terdekat {{nearest}}, pada nilai {{value}}.',
  ],
  needsSurrender: [
    'There are lapses, so say what share of its reserve a lapsed policy is paid. 0 means that it forfeits everything.',
    'Karena ada lapse, isi berapa bagian cadangan yang dibayarkan saat polis lapse. Angka 0 berarti seluruhnya hangus.',
  ],
  noCashValue: [
    'There is no cash value to pay. It needs a cash value rule, level premiums and a death benefit.',
    'Tidak ada nilai tunai untuk dibayarkan. Diperlukan aturan nilai tunai, premi tetap, dan santunan kematian.',
  ],
  pastEstimateTable: [
    'The policy runs past the last age of the best estimate’s table, {{lastAge}}.',
    'Masa polis melewati usia terakhir tabel estimasi terbaik, yaitu {{lastAge}}.',
  ],
  tooFewPoints: [
    'Too few points: a fit needs at least {{least}} rates, and there are {{found}}.',
    'Data terlalu sedikit: perlu paling tidak {{least}} suku bunga, yang ada {{found}}.',
  ],
  noMeanReversion: [
    'These rates show no mean reversion: the slope of each on the one before is {{slope}}, and must lie between 0 and 1.',
    'Data ini tidak kembali ke rata-rata: kemiringan tiap nilai terhadap nilai sebelumnya {{slope}}, seharusnya antara 0 dan 1.',
  ],
  flatHistory: [
    'The rate never moves, so there is no mean reversion to fit.',
    'Suku bunganya tidak pernah berubah, jadi tidak ada yang dapat ditaksir.',
  ],
  needsPositiveRates: [
    'CIR and the weighted estimator need rates above 0, and one is {{value_percent}}.',
    'CIR dan penaksir terboboti memerlukan suku bunga di atas 0, sedangkan ada yang {{value_percent}}.',
  ],
  methodLeftOut: [
    'This method needs level premiums, and a death benefit in the first ten years.',
    'Metode ini mensyaratkan premi tetap dan santunan kematian dalam sepuluh tahun pertama.',
  ],
  needsExpenses: [
    'Gross figures need expenses or a charged premium, and the scenario has neither.',
    'Premi kotor memerlukan biaya atau premi yang dibebankan, dan keduanya belum diisi.',
  ],
} as const;
