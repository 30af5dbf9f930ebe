import type { Details } from '../engine/problem';
import type { Language } from './numbers';
import { phrasebook, type Phrases } from './phrases';
import { withPlace } from './problems';

const FILE_NOTICES = {
  'not-closed': [
    'The table does not close: its last rate, at age {{age}}, is {{q}}. Valuations add one more age with q = 1.',
    'Tabel ini tidak tertutup: peluang terakhirnya, pada usia {{age}}, adalah {{q}}. Valuasi menambah satu usia dengan q = 1.',
  ],
  'ends-early': [
    'The rate at age {{age}} is 1, so lives end there, though the table goes on.',
    'Peluang pada usia {{age}} adalah 1, jadi hidup berakhir di sana walau tabelnya berlanjut.',
  ],
  outlier: [
    'The rate at age {{age}}, {{q}}, is far from its neighbours. It was kept as it is.',
    'Peluang pada usia {{age}}, {{q}}, jauh dari tetangganya. Nilainya dibiarkan apa adanya.',
  ],
  'unlike-mortality': [
    'This curve does not look like one-year mortality. It may be an improvement scale, factors, monthly rates or another unit.',
    'Kurva ini tidak mirip mortalitas satu tahun. Mungkin ini skala perbaikan, faktor, peluang bulanan atau satuan lain.',
  ],
  'suspect-title': [
    'The title, "{{title}}", suggests that these may not be mortality rates.',
    'Judulnya, "{{title}}", mengisyaratkan bahwa ini mungkin bukan peluang meninggal.',
  ],
  abridged: [
    'The table is abridged. Each probability over up to {{years}} years was spread to single ages at a constant force, so the rates multiply back to it.',
    'Tabel ini ringkas. Tiap peluang untuk paling lama {{years}} tahun disebar ke usia tunggal dengan laju konstan, sehingga hasil kalinya kembali sama.',
  ],
  interpolated: [
    'One-year rates are given only every {{years}} years. The ages between were filled in geometrically.',
    'Peluang satu tahun hanya ada tiap {{years}} tahun. Usia di antaranya diisi secara geometris.',
  ],
  'guessed-unit': [
    'The unit is a guess. From their size, the rates were read as per {{per}}.',
    'Satuannya hasil tebakan. Dari besarnya, angkanya dibaca per {{per}}.',
  ],
  banded: [
    'Each one-year rate is given for a band of up to {{years}} ages, and is used for every age in it.',
    'Setiap peluang satu tahun diberikan untuk kelompok hingga {{years}} usia, dan dipakai untuk setiap usia di dalamnya.',
  ],
  cumulative: [
    'These chances of survival only fall, so they were read as survival from the first age, like lx, and not over one year.',
    'Peluang hidup ini terus menurun, sehingga dibaca sebagai peluang hidup sejak usia pertama, seperti lx, bukan untuk satu tahun.',
  ],
  'years-lived': [
    'This Lx looks like years lived, not the survivors lx. Rates from it are for half an age later.',
    'Lx ini tampaknya tahun yang dijalani, bukan banyak yang hidup lx. Peluang darinya berlaku untuk setengah tahun lebih tua.',
  ],
  zeros: [
    'The rates at ages {{from}} to {{to}} are 0, so nobody dies then. If they are only padding, leave those rows out.',
    'Peluang pada usia {{from}} sampai {{to}} bernilai 0, sehingga tidak ada yang meninggal. Jika hanya pengisi, keluarkan baris-baris itu.',
  ],
  'no-ages': [
    'There is no age column. The first rate was taken to be that of age {{age}}.',
    'Tidak ada kolom usia. Angka pertama dianggap untuk usia {{age}}.',
  ],
  'guessed-ages': [
    'A column with no age heading, counting from {{age}}, was taken as the ages. It may be row numbers.',
    'Kolom tanpa judul usia, mulai dari {{age}}, dianggap sebagai usia. Mungkin itu nomor baris.',
  ],
  'starts-later': [
    'There is no rate before age {{age}}, though the ages start earlier.',
    'Tidak ada nilai sebelum usia {{age}}, walau kolom usia mulai lebih awal.',
  ],
  'skipped-row': [
    '{{at}}: "{{text}}" is not an age, so the row was left out.',
    '{{at}}: "{{text}}" bukan usia, jadi barisnya dilewati.',
  ],
  'skipped-column': [
    '"{{label}}" could not be read, and was left out: see row {{row}}, cell {{cell}}.',
    '"{{label}}" tidak terbaca dan dilewati: lihat baris {{row}}, sel {{cell}}.',
  ],
  'no-ultimate': [
    'No ultimate rates were found, so those of the last select year serve as ultimate.',
    'Peluang ultimat tidak ditemukan, jadi tahun seleksi terakhir dipakai sebagai ultimat.',
  ],
  'over-initial': [
    'These are crude rates: the deaths divided by the exposure, which is taken to be the initial one.',
    'Ini tingkat kematian kasar: jumlah kematian dibagi eksposur, yang dianggap sebagai eksposur awal.',
  ],
  'banded-counts': [
    'The deaths are in bands of ages, so each band’s crude rate serves all of its ages. Graduating needs them by single age. To extend these rates, use the table and then make one from it.',
    'Kematian tercatat per kelompok usia, jadi peluang kasar tiap kelompok dipakai untuk semua usianya. Graduasi memerlukan data per usia. Untuk memperpanjangnya, pakai tabel ini lalu buat tabel darinya.',
  ],
  'no-exposure': [
    'Age {{age}} has no exposure, so its crude rate of 0 means nothing. Graduate the counts.',
    'Usia {{age}} tidak memiliki eksposur, jadi peluang kasar 0 di sana tidak bermakna. Lakukan graduasi.',
  ],
  'over-central': [
    'These are crude rates: the deaths divided by the central exposure plus half of the deaths.',
    'Ini tingkat kematian kasar: jumlah kematian dibagi eksposur sentral yang ditambah separuh jumlah kematian.',
  ],
  'not-offered': [
    '"{{label}}" is not offered, since it does not look like a table of mortality rates by age.',
    '"{{label}}" tidak ditawarkan karena tidak tampak seperti tabel mortalitas menurut usia.',
  ],
  'not-offered_notMortality': [
    '"{{label}}" is not offered, since its words name factors or other figures.',
    '"{{label}}" tidak ditawarkan karena judulnya menyebut faktor atau angka lain.',
  ],
  'not-offered_centralRates': [
    '"{{label}}" is not offered, since it holds central rates (mx).',
    '"{{label}}" tidak ditawarkan karena berisi laju kematian sentral (mx).',
  ],
  'not-offered_monthlyRates': [
    '"{{label}}" is not offered, since its rates are for parts of a year.',
    '"{{label}}" tidak ditawarkan karena peluangnya untuk sebagian tahun.',
  ],
  'from-central': [
    'Central rates were turned into probabilities by q = 1 − e^(−m).',
    'Laju sentral diubah menjadi peluang dengan q = 1 − e^(−m).',
  ],

  resampled: [
    'The dates are daily, irregular or have gaps. Each month takes its last rate, and a month with none carries the one before.',
    'Tanggalnya harian, tidak teratur atau berlubang. Tiap bulan memakai suku bunga terakhirnya, dan bulan yang kosong meneruskan bulan sebelumnya.',
  ],
  'missing-values': ['Dates with no rate, left out: {{found}}.', 'Tanggal tanpa suku bunga, dilewati: {{found}}.'],
  'guessed-percent': [
    'The file names no unit, and no rate is above 1. They were read as percentages: {{value}} is {{value}}%.',
    'Berkas tidak menyebut satuan, dan tidak ada angka di atas 1. Angkanya dibaca sebagai persen: {{value}} berarti {{value}}%.',
  ],
  'guessed-fraction': [
    'The file names no unit. The rates were read as fractions: {{value}} is {{value_percent}}.',
    'Berkas tidak menyebut satuan. Angkanya dibaca sebagai pecahan: {{value}} berarti {{value_percent}}.',
  ],
  'many-series': [
    'The file has several columns of numbers. "{{label}}" was used.',
    'Berkas ini punya beberapa kolom angka. Yang dipakai "{{label}}".',
  ],
  'history-jump': [
    'The rate jumps from {{from_percent}} to {{to_percent}} on {{date}}, far more than elsewhere. It may be a slip or a change of unit, and was kept as it is.',
    'Bunga melonjak dari {{from_percent}} ke {{to_percent}} pada {{date}}, jauh melebihi perubahan lainnya. Mungkin salah ketik atau ganti satuan; nilainya dibiarkan.',
  ],
  'also-curve': [
    'The file has terms too, so it may be a yield curve. One term was read as a history.',
    'Berkas ini juga memuat tenor, jadi mungkin kurva imbal hasil. Satu tenor dibaca sebagai data historis.',
  ],
  'history-gap': [
    'There is no rate between {{from}} and {{to}}. One of these dates may be mistyped.',
    'Tidak ada data antara {{from}} dan {{to}}. Mungkin salah satu tanggal ini salah ketik.',
  ],
  'weak-reversion': [
    'The slope is within two standard errors of 1. These rates may not revert at all, so θ means little.',
    'Selisih koefisien regresinya dari 1 kurang dari dua galat baku. Suku bunga ini mungkin tidak kembali ke rata-rata, sehingga θ kurang bermakna.',
  ],

  'second-life': [
    'The basis has a second life, so every policy is valued jointly with a life aged {{age}} at its issue.',
    'Asumsi memuat tertanggung kedua, sehingga setiap polis dinilai bersama seorang berusia {{age}} saat terbit.',
  ],
  'multiple-not-expected': [
    'A product or rule has a table with its own multiple. That does not reach the best estimate’s table. To load both, use "Mortality ×" (mortalityTimes).',
    'Ada produk atau aturan yang tabelnya memakai pengali sendiri. Pengali itu tidak berlaku pada tabel estimasi terbaik. Agar berlaku pada keduanya, pakai "Mortalitas ×" (mortalityTimes).',
  ],
  crude: [
    'These are crude rates, deaths over exposure. They have not been smoothed, and an age with no deaths has 0.',
    'Ini peluang kasar, yaitu kematian dibagi eksposur. Angkanya belum dihaluskan, dan usia tanpa kematian bernilai 0.',
  ],
  'one-table': ['One table serves both sexes.', 'Satu tabel dipakai untuk kedua jenis kelamin.'],
  'counted-net-level': [
    'Rows with no early death benefit, or with uneven premiums: {{found}}. Illinois, Commissioners, Canadian and Ohio do not apply to them, and count their net level reserve.',
    'Ada {{found}} baris tanpa santunan kematian di tahun-tahun awal, atau dengan premi tidak tetap. Untuk baris itu, Illinois, Commissioners, Canadian, dan Ohio memakai cadangan prospektif.',
  ],
  'premiums-assumed': [
    'Rows that give no premium: {{found}}. Their best estimate takes the fair premium on the basis: the gross one if it has expenses, and otherwise the net one.',
    'Ada {{found}} baris tanpa premi. Estimasi terbaiknya memakai premi menurut asumsi: premi kotor jika ada biaya, selain itu premi bersih.',
  ],
  'lapses-forfeit': [
    'Lapses of these products get no surrender value: {{products}}. The insurer keeps their reserve, which lowers the best estimate.',
    'Polis yang lapse pada produk {{products}} tidak mendapat nilai tebus, sehingga cadangannya tetap pada perusahaan dan estimasi terbaik menjadi lebih rendah.',
  ],
  'set-aside': ['Rows set aside: {{rows}}.', 'Baris yang disisihkan: {{rows}}.'],
  guessed: [
    'This answer was guessed when the layout was written: {{text}}',
    'Jawaban ini hanya ditebak saat susunan kolom disimpan: {{text}}',
  ],
  'column-in-months': [
    'The column "{{label}}" is in months, and was turned into years.',
    'Kolom "{{label}}" dalam bulan, dan diubah menjadi tahun.',
  ],
  'column-scaled': ['The column "{{label}}" was multiplied by {{unit}}.', 'Kolom "{{label}}" dikalikan {{unit}}.'],
  'no-premium-years': [
    'No column of premium years was found, so premiums run for the whole term, or for life.',
    'Kolom masa bayar premi tidak ditemukan, sehingga premi dianggap dibayar selama jangka waktu, atau seumur hidup.',
  ],
  'as-at-date': [
    'Taken as at the valuation date: {{labels}}. If the list is from another day, make that the valuation date.',
    'Dianggap per tanggal valuasi: {{labels}}. Jika daftar ini dibuat pada tanggal lain, jadikan tanggal itu tanggal valuasi.',
  ],
  'unused-columns': ['These columns were not used: {{labels}}.', 'Kolom berikut tidak dipakai: {{labels}}.'],
} satisfies Phrases;

/** Something that the user should know about how a file was read. */
export type FileNotice = { code: keyof typeof FILE_NOTICES } & Details;

const notices = phrasebook(FILE_NOTICES);

export const wordFileNotice = (notice: FileNotice, language: Language): string =>
  notices(language)(notice.code, withPlace(notice, language));
