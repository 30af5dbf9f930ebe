/** What can be wrong with a recipe or a rate book. */
export const RECIPE_PROBLEMS = {
  countsDiffer: [
    'There are {{deaths}} counts of deaths, but {{exposures}} exposures.',
    'Ada {{deaths}} angka kematian, tetapi {{exposures}} angka eksposur.',
  ],
  deathsAboveExposure: [
    'At age {{age}}, {{deaths}} deaths are more than an exposure of {{exposure}} allows.',
    'Pada usia {{age}}, {{deaths}} kematian terlalu banyak untuk eksposur {{exposure}}.',
  ],
  noDeaths: [
    'There are no deaths at all, so no rate can be estimated.',
    'Tidak ada kematian sama sekali, sehingga peluangnya tidak dapat diestimasi.',
  ],
  noExposure: [
    'Age {{age}} has no exposure, and so no crude rate. Graduate the counts, or relate them to a standard.',
    'Usia {{age}} tidak memiliki eksposur, sehingga tidak ada peluang kasarnya. Lakukan graduasi, atau kaitkan dengan tabel standar.',
  ],
  kannistoAges: [
    'Ages {{from}} to {{to}} cannot be fitted. Give two rising ages from {{first}} to {{last}}.',
    'Usia {{from}} sampai {{to}} tidak dapat dipakai. Isi dua usia yang naik, antara {{first}} dan {{last}}.',
  ],
  kannistoForce: [
    'At age {{age}}, q is {{q}}. Kannisto’s law needs a force above 0 and below 1, which is a q below 0.632. Fit other ages.',
    'Pada usia {{age}}, q bernilai {{q}}. Hukum Kannisto memerlukan laju kematian di atas 0 dan di bawah 1, yaitu q di bawah 0,632. Pilih usia lain.',
  ],
  standardLacksAge: [
    'The standard has no rate at age {{age}}. It runs from {{first}} to {{last}}.',
    'Tabel standar tidak memuat usia {{age}}. Usianya dari {{first}} sampai {{last}}.',
  ],
  cannotGraduate: [
    'The deaths fall at too few ages for a graduation of order {{order}}. Lower the order, or relate them to a standard.',
    'Kematian terjadi pada terlalu sedikit usia untuk graduasi orde {{order}}. Turunkan ordenya, atau kaitkan dengan tabel standar.',
  ],
  nothingExpected: [
    'The standard expects no deaths at these ages.',
    'Tabel standar tidak memperkirakan kematian pada usia-usia ini.',
  ],
  oneStep: [
    'A step has exactly one of these keys: {{expected}}.',
    'Tiap langkah harus memuat tepat satu kunci berikut: {{expected}}.',
  ],
  agesMustRise: ['The ages must rise.', 'Usianya harus berurutan naik.'],
  noAgesLeft: ['No age is left in the table.', 'Tidak ada usia yang tersisa dalam tabel.'],
  needsCounts: [
    'This step fits deaths and exposures, so it must come first, in a recipe that starts from them.',
    'Langkah ini mengolah data kematian dan eksposur, jadi harus menjadi langkah pertama pada data tersebut.',
  ],
  noCombination: [
    'There is nothing to value: every premium term is longer than every term.',
    'Tidak ada yang dapat dihitung: semua masa bayar lebih panjang daripada jangka waktunya.',
  ],
  bookTooLarge: [
    'A rate book has at most {{most}} rows and {{policies}} policies. Ask for fewer ages or terms.',
    'Buku tarif memuat paling banyak {{most}} baris dan {{policies}} polis. Kurangi usia atau jangka waktunya.',
  ],
  noSuchSex: [
    'The table has rates for one sex only. Give a table for each, as mortalityBySex.',
    'Tabel ini hanya untuk satu jenis kelamin. Berikan tabel untuk masing-masing, sebagai mortalityBySex.',
  ],
  pastTableEnd: [
    'The cover runs past age {{age}}, where the table ends with many lives left. Extend the table, or agree to close it there.',
    'Pertanggungan melewati usia {{age}}, padahal tabel berakhir di sana saat banyak orang masih hidup. Perpanjang tabelnya, atau setujui penutupannya.',
  ],
} as const;
