import type { Phrases } from './phrases';

/** `{{at}}` is a place such as "Row 12, cell B12", put together from the details `row`, `cell` and `sheet`. */
export const FILE_PROBLEMS = {
  at: ['Row {{row}}, cell {{cell}}', 'Baris {{row}}, sel {{cell}}'],
  atSheet: ['Sheet "{{sheet}}", row {{row}}, cell {{cell}}', 'Lembar "{{sheet}}", baris {{row}}, sel {{cell}}'],

  emptyFile: ['The file is empty.', 'Berkasnya kosong.'],
  unreadable: [
    'The file could not be read. It may have been moved or changed.',
    'Berkas tidak dapat dibaca. Mungkin sudah dipindah atau diubah.',
  ],
  jobFailed: [
    'The work stopped before it was done. The browser may have run out of memory.',
    'Proses berhenti sebelum selesai. Mungkin memori peramban habis.',
  ],
  stopped: ['Cancelled.', 'Dibatalkan.'],
  fileTooLarge: [
    'The file is {{size}} MB, past the limit of {{limit}} MB.',
    'Ukuran berkas {{size}} MB, melewati batas {{limit}} MB.',
  ],
  workbookTooLarge: [
    'The workbook unpacks to more than the limit of {{limit}} MB.',
    'Isi buku kerja ini melewati batas {{limit}} MB setelah dibuka.',
  ],
  tooManyTables: [
    'The file has more than the limit of {{limit}} separate runs of figures. Copy the table that you need into a file of its own.',
    'Berkas ini memuat lebih dari {{limit}} deret angka terpisah. Salin tabel yang diperlukan ke berkas tersendiri.',
  ],
  tooManyLines: ['The file has more than the limit of {{limit}} lines.', 'Berkas ini melewati batas {{limit}} baris.'],
  rowTooLong: [
    'Line {{row}} is longer than the limit of {{limit}} characters. A table has a line for each age.',
    'Baris {{row}} melewati batas {{limit}} karakter. Tabel seharusnya satu baris per usia.',
  ],
  inputTooLarge: ['The input is larger than the limit of {{limit}} MB.', 'Masukan melewati batas {{limit}} MB.'],
  tooManyCells: [
    'The file spreads over more than the limit of {{limit}} cells.',
    'Berkas ini melewati batas {{limit}} sel.',
  ],
  badWorkbook: [
    'This is not a workbook that can be opened. It may be damaged, or locked with a password.',
    'Buku kerja ini tidak dapat dibuka. Mungkin rusak, atau dikunci dengan kata sandi.',
  ],
  notText: [
    'This is no table: the file is neither text nor a workbook. A PDF or a picture cannot be read.',
    'Ini bukan tabel: berkasnya bukan teks maupun buku kerja. PDF dan gambar tidak dapat dibaca.',
  ],
  xmlEntities: [
    'The XML declares entities, which are not allowed.',
    'XML ini mendeklarasikan entitas, dan itu tidak diizinkan.',
  ],
  badXml: ['The XML is damaged or cut short, at line {{line}}.', 'XML ini rusak atau terpotong, pada baris {{line}}.'],
  notXtbml: ['This XML holds no XTbML table of rates by age.', 'XML ini tidak memuat tabel XTbML menurut usia.'],

  noTable: [
    'No mortality table was found. It needs a column of ages, and one of qx, px or lx.',
    'Tabel mortalitas tidak ditemukan. Perlu satu kolom usia, dan satu kolom qx, px atau lx.',
  ],
  notANumber: ['{{at}}: "{{text}}" is not a number.', '{{at}}: "{{text}}" bukan angka.'],
  notAnAge: [
    '{{at}}: "{{text}}" is not a whole age from 0 to 150.',
    '{{at}}: "{{text}}" bukan usia bulat 0 sampai 150.',
  ],
  blankRate: ['{{at}}: the rate for age {{age}} is missing.', '{{at}}: nilai untuk usia {{age}} kosong.'],
  blankCount: [
    '{{at}}: the cell is empty. Type 0 where there were no deaths, or no exposure.',
    '{{at}}: sel ini kosong. Ketik 0 jika tidak ada kematian atau eksposur.',
  ],
  countsAbove: [
    '{{at}}: at age {{age}}, {{deaths}} deaths are more than an exposure of {{exposure}} allows.',
    '{{at}}: pada usia {{age}}, {{deaths}} kematian terlalu banyak untuk eksposur {{exposure}}.',
  ],
  rateOutside: [
    '{{at}}: the rate at age {{age}} is {{value}}, outside 0 to {{max}}.',
    '{{at}}: peluang pada usia {{age}} adalah {{value}}, di luar 0 sampai {{max}}.',
  ],
  risingSurvivors: [
    '{{at}}: lx rises from {{before}} to {{value}} at age {{age}}. Survivors can only fall.',
    '{{at}}: lx naik dari {{before}} ke {{value}} pada usia {{age}}. Jumlah yang hidup hanya boleh turun.',
  ],
  missingAge: [
    '{{at}}: age {{missing}} is missing. The ages jump from {{before}} to {{age}}.',
    '{{at}}: usia {{missing}} hilang. Usia melompat dari {{before}} ke {{age}}.',
  ],
  repeatedAge: ['{{at}}: age {{age}} is repeated.', '{{at}}: usia {{age}} muncul dua kali.'],
  wrongLocale: [
    '{{at}}: "{{text}}" looks wrecked by a wrong locale: a decimal mark was lost, or the number became a date. Export the file again from its source.',
    '{{at}}: "{{text}}" tampak rusak karena setelan wilayah: tanda desimalnya hilang, atau angkanya menjadi tanggal. Ekspor ulang dari sumbernya.',
  ],
  splitDecimals: [
    '{{at}}: decimal commas have split the numbers, since commas also separate the columns. Save the file with semicolons, or with decimal points.',
    '{{at}}: koma desimal memecah angkanya, karena koma juga memisahkan kolom. Simpan dengan titik koma, atau dengan titik desimal.',
  ],
  notAFactor: [
    '{{at}}: "{{text}}" is not a discount factor, which lies between 0 and about 1.',
    '{{at}}: "{{text}}" bukan faktor diskonto, yang nilainya antara 0 dan sekitar 1.',
  ],
  monthlyRates: [
    '{{at}}: these are monthly rates, or rates for parts of a year. A table needs one-year rates, one row per age.',
    '{{at}}: ini peluang bulanan atau untuk sebagian tahun. Tabel memerlukan peluang satu tahun, satu baris per usia.',
  ],
  severalYears: [
    '{{at}}: "{{label}}" holds probabilities over several years at every age, not one-year rates.',
    '{{at}}: "{{label}}" berisi peluang beberapa tahun pada tiap usia, bukan peluang satu tahun.',
  ],
  centralRates: [
    '{{at}}: "{{label}}" holds central death rates (mx), which are not probabilities (qx).',
    '{{at}}: "{{label}}" berisi laju kematian sentral (mx), bukan peluang meninggal (qx).',
  ],
  notMortality: [
    '{{at}}: "{{label}}" holds factors, improvement rates or other figures, not mortality rates.',
    '{{at}}: "{{label}}" berisi faktor, laju perbaikan atau angka lain, bukan peluang meninggal.',
  ],

  noHistory: [
    'No rate history was found. It needs a column of dates, and one of rates.',
    'Riwayat suku bunga tidak ditemukan. Perlu satu kolom tanggal, dan satu kolom suku bunga.',
  ],
  noCurve: [
    'No yield curve was found. It needs terms, down or across, and a rate for each.',
    'Kurva imbal hasil tidak ditemukan. Diperlukan deretan tenor, menurun atau mendatar, beserta suku bunganya.',
  ],
  notATerm: [
    '{{at}}: "{{text}}" is not a term, but has a rate beside it.',
    '{{at}}: "{{text}}" bukan tenor, padahal ada suku bunga di sebelahnya.',
  ],
  termsOutOfOrder: [
    '{{at}}: the term "{{text}}" does not follow the one before. Terms must rise, to 1,000 years at most.',
    '{{at}}: tenor "{{text}}" tidak berurutan. Tenor harus naik, paling lama 1.000 tahun.',
  ],
  isPolicies: ['This is a list of policies.', 'Berkas ini berisi daftar polis.'],
  isCurve: [
    'This is a yield curve: rates by term, not by date or age.',
    'Berkas ini berisi kurva imbal hasil: suku bunga menurut tenor, bukan menurut tanggal atau usia.',
  ],
  isTable: ['This is a mortality table.', 'Berkas ini berisi tabel mortalitas.'],
  isHistory: ['This is a history of interest rates.', 'Berkas ini berisi data historis suku bunga.'],
  notADate: ['{{at}}: "{{text}}" is not a date.', '{{at}}: "{{text}}" bukan tanggal.'],
  repeatedDate: ['{{at}}: {{date}} has two different rates.', '{{at}}: {{date}} punya dua suku bunga yang berbeda.'],
  historyOutside: [
    '{{at}}: {{value_percent}} is outside the limits, {{min_percent}} to {{max_percent}}.',
    '{{at}}: {{value_percent}} di luar batas {{min_percent}} sampai {{max_percent}}.',
  ],

  noFigures: [
    'No figures were found. Give one a row, with or without its year before it.',
    'Tidak ada angka. Tulis satu angka per baris, boleh didahului tahunnya.',
  ],
  notAYear: [
    '{{at}}: "{{text}}" is not a policy year from 0 to 151.',
    '{{at}}: "{{text}}" bukan tahun polis 0 sampai 151.',
  ],
  repeatedYear: ['{{at}}: year {{year}} is repeated.', '{{at}}: tahun {{year}} muncul dua kali.'],
  manyColumns: [
    'There are {{found}} columns of figures. Give only the year and one figure in each row.',
    'Ada {{found}} kolom angka. Berikan hanya tahun dan satu angka pada tiap baris.',
  ],

  missingColumns: ['No column was found for: {{columns}}.', 'Tidak ada kolom untuk: {{columns}}.'],
  noPolicies: ['The file has a header, but no policies.', 'Berkas ini punya judul kolom, tetapi tidak berisi polis.'],
  tooManyRows: ['The file has more than the limit of {{limit}} rows.', 'Berkas ini melewati batas {{limit}} baris.'],
  unclosedQuote: [
    'Line {{line}}: a cell opens with a quotation mark that is not closed at its end. Remove the mark, or close it.',
    'Baris {{line}}: ada sel yang dibuka dengan tanda kutip tetapi tidak ditutup di ujungnya. Hapus tanda itu, atau tutup.',
  ],
  lineTooLong: [
    'Line {{line}} runs on for more than {{limit}} MB, so this is no list of policies.',
    'Baris {{line}} lebih panjang dari {{limit}} MB, jadi ini bukan daftar polis.',
  ],
  stressesNeedEstimate: [
    'Stresses need a basis with a best estimate.',
    'Uji stres memerlukan asumsi dengan estimasi terbaik.',
  ],
  movementNeedsDates: [
    'A movement needs the date of each valuation. Save both with their dates.',
    'Analisis pergerakan memerlukan tanggal kedua valuasi. Simpan keduanya beserta tanggalnya.',
  ],
  noSuchLabel: ['No label in the file holds "{{text}}".', 'Tidak ada label di berkas ini yang memuat "{{text}}".'],
  needsBasis: [
    'A list of policies needs a basis, or a saved valuation.',
    'Daftar polis memerlukan asumsi atau valuasi tersimpan.',
  ],
  notStrict: ['A strict reading allows no remark. {{text}}', 'Pembacaan ketat tidak mengizinkan catatan. {{text}}'],
  notReproduced: [
    'This is the saved valuation’s own file, but its totals are not met. Saved: {{saved}}. Found: {{found}}.',
    'Berkas ini sama dengan berkas valuasi tersimpan, tetapi totalnya berbeda. Tersimpan: {{saved}}. Hasil: {{found}}.',
  ],
  needsDate: [
    'The policies have issue dates, so a valuation date is needed.',
    'Polisnya memakai tanggal terbit, jadi perlu tanggal valuasi.',
  ],
  noSuchSheet: [
    'The layout names a sheet "{{name}}", which the file does not have.',
    'Susunan kolom menyebut lembar "{{name}}", yang tidak ada di berkas ini.',
  ],
  noSuchColumn: [
    'The layout names a column "{{heading}}", which the file does not have.',
    'Susunan kolom menyebut kolom "{{heading}}", yang tidak ada di berkas ini.',
  ],
  sheetLacksColumn: [
    'The sheet "{{name}}" has no column "{{heading}}".',
    'Lembar "{{name}}" tidak memiliki kolom "{{heading}}".',
  ],
  badCell: ['{{column}}: "{{text}}" cannot be read.', '{{column}}: "{{text}}" tidak dapat dibaca.'],
  noValue: [
    '{{column}} is a formula with no stored value. Open the workbook in a spreadsheet program, and save it.',
    '{{column}} berupa rumus yang belum punya nilai. Buka berkasnya di Excel, lalu simpan kembali.',
  ],
  blankCell: ['{{column}} is empty.', '{{column}} kosong.'],
  cellOutside: [
    '{{column}}: {{text}} must be from {{min}} to {{max}}.',
    '{{column}}: {{text}} harus dari {{min}} sampai {{max}}.',
  ],
  partYear: [
    '{{column}}: {{text}} is no whole number of years, and only term cover can run for a part of one.',
    '{{column}}: {{text}} bukan tahun bulat, padahal hanya asuransi berjangka yang boleh demikian.',
  ],
  impliedOutside: [
    '{{column}}: {{text}} gives a number of years outside {{min}} to {{max}}.',
    '{{column}}: {{text}} menghasilkan jumlah tahun di luar {{min}} sampai {{max}}.',
  ],
  placeholderDate: [
    '{{column}}: {{text}} stands in for a date that is not known.',
    '{{column}}: {{text}} hanya pengisi untuk tanggal yang tidak diketahui.',
  ],
  unknownProduct: ['The product "{{text}}" is not defined.', 'Produk "{{text}}" belum didefinisikan.'],
  noRate: ['There is no exchange rate for "{{text}}".', 'Kurs untuk "{{text}}" belum diisi.'],
  summaryRow: ['It is a row of totals, not a policy.', 'Baris ini berisi jumlah, bukan polis.'],
  notAPolicy: [
    'It is a line of words, not a policy: "{{text}}".',
    'Baris ini berisi keterangan, bukan polis: "{{text}}".',
  ],
  laterPart: [
    'It is under headings, a scale or a currency that differ from the first.',
    'Baris ini berada di bawah judul kolom, satuan, atau mata uang yang berbeda dari yang pertama.',
  ],
  tooManyGroups: [
    '"{{heading}}" has more than {{limit}} different values, which is too many to group by.',
    'Kolom "{{heading}}" memiliki lebih dari {{limit}} nilai berbeda, terlalu banyak untuk dikelompokkan.',
  ],
  datesReversed: [
    'The period would run from {{from}} to {{to}}. The earlier date must come first.',
    'Periodenya akan berjalan dari {{from}} sampai {{to}}. Tanggal yang lebih awal harus lebih dulu.',
  ],
  needsIds: [
    'A movement matches policies by their ids, so both files need a column of ids.',
    'Pergerakan mencocokkan polis menurut nomornya, jadi kedua berkas harus memiliki kolom nomor polis.',
  ],
  noCommonIds: [
    'The two files have no id in common: one starts with "{{one}}", and the other with "{{other}}". Check the columns of ids, and any leading zeros.',
    'Tidak ada nomor polis yang sama di kedua berkas: yang satu dimulai dengan "{{one}}", yang lain dengan "{{other}}". Periksa kolom nomor polis dan angka nol di depannya.',
  ],
  studyNeedsDates: [
    'A study needs each policy’s issue date, and this file gives durations.',
    'Studi pengalaman memerlukan tanggal terbit tiap polis, sedangkan berkas ini memuat durasi.',
  ],
  studyNeedsExits: [
    'A study needs the policies that ended, with a column for the date of exit and one for its cause. The status column may give the cause.',
    'Studi pengalaman memerlukan polis yang sudah berakhir, dengan kolom tanggal keluar dan kolom sebabnya. Kolom status boleh dipakai sebagai sebab.',
  ],
  noExits: [
    'The file has no exit from {{from}} to {{to}}. If it lists only policies in force, it can show no experience.',
    'Tidak ada polis yang keluar antara {{from}} dan {{to}}. Jika berkas hanya memuat polis aktif, pengalamannya tidak dapat dihitung.',
  ],
  pastedCell: [
    'Row {{line}}, "{{text}}" under "{{heading}}": {{why}}',
    'Baris {{line}}, "{{text}}" pada kolom "{{heading}}": {{why}}',
  ],
  pastedDate: [
    'Write a year, or a date that reads only one way, such as 2019-12-31.',
    'Tulis tahun, atau tanggal yang hanya dapat dibaca satu cara, misalnya 2019-12-31.',
  ],
  notABackup: [
    'This is not a backup from Reserve Explorer, or it is damaged.',
    'Berkas ini bukan salinan data Reserve Explorer, atau sudah rusak.',
  ],
  pastedNeedsHeader: [
    'Paste a row of headings, and under it a row for each product or rule.',
    'Tempel satu baris judul, lalu di bawahnya satu baris untuk tiap produk atau aturan.',
  ],
  ruleNeedsDates: [
    'A rule by date of issue needs a column of issue dates or years.',
    'Aturan menurut tanggal terbit memerlukan kolom tanggal atau tahun terbit.',
  ],
  tooWide: [
    'The sheet has {{found}} columns, and the limit is {{limit}}.',
    'Lembar ini memiliki {{found}} kolom, padahal batasnya {{limit}}.',
  ],
  noSuchCells: [
    'The sheet has {{rows}} rows and {{columns}} columns, and the cells chosen are not among them.',
    'Lembar ini memiliki {{rows}} baris dan {{columns}} kolom; sel yang dipilih berada di luarnya.',
  ],
  parTooHigh: [
    'No spot rate gives these par yields at {{years}} years.',
    'Tidak ada suku bunga spot yang sesuai dengan par yield ini pada tenor {{years}} tahun.',
  ],
  badExit: ['The date on which it ended cannot be read.', 'Tanggal berakhirnya polis ini tidak terbaca.'],
  paidUpRefund: [
    'A paid-up policy with a refund cannot be valued: the premiums that were paid are not known.',
    'Polis bebas premi dengan pengembalian premi tidak dapat dinilai, karena jumlah premi yang sudah dibayar tidak diketahui.',
  ],
  badBenefit: [
    '{{column}}: {{text}} must be above 0 and at most 10¹⁵.',
    '{{column}}: {{text}} harus di atas 0 dan paling besar 10¹⁵.',
  ],
  extraCells: [
    'The row has more cells than the {{max}} headings. A comma inside a number may have split it.',
    'Sel pada baris ini lebih banyak daripada {{max}} judul kolomnya. Mungkin ada angka yang terpecah oleh koma.',
  ],
  notJson: [
    'This is not a saved scenario, layout or valuation: it is not valid JSON, from line {{row}}.',
    'Ini bukan skenario, susunan kolom, atau valuasi yang tersimpan: isinya bukan JSON yang sah, mulai baris {{row}}.',
  ],
  historyMissing: [
    'The link only names the history "{{name}}". Upload that file to see its fit.',
    'Tautan hanya menyebut nama data historis "{{name}}". Unggah berkas itu untuk melihat estimasinya.',
  ],
  notSavedValuation: ['This file is not a saved valuation.', 'Berkas ini bukan valuasi tersimpan.'],
  notALecture: [
    'This is not a lecture that was saved here, or it is damaged.',
    'Ini bukan berkas kuliah yang disimpan dari halaman ini, atau berkasnya rusak.',
  ],
  notHomework: [
    'This is not a homework set that was saved here, or it is damaged.',
    'Ini bukan berkas tugas yang disimpan dari halaman ini, atau berkasnya rusak.',
  ],
  lectureElsewhere: [
    'This lecture is kept in another browser. Ask for its link or its file.',
    'Kuliah ini tersimpan di peramban lain. Mintalah tautan atau berkasnya.',
  ],
  questionLacksFigure: [
    'No policy that was drawn has the figure of question {{question}}. Set that figure up in the explorer, and take the explorer’s basis.',
    'Tidak ada polis undian yang memiliki besaran pada soal {{question}}. Siapkan besaran itu pada tab Polis, lalu pakai asumsinya di sini.',
  ],
  drawFailsTest: [
    'No policy that was drawn meets the test of the method in question {{question}}. Change the plans or ranges, or allow both kinds.',
    'Tidak ada polis undian yang memenuhi syarat metode pada soal {{question}}. Ubah jenis asuransi atau rentangnya, atau izinkan keduanya.',
  ],
  nothingToDraw: [
    'The ranges leave nothing to draw: premium years and the year asked must fit within a term.',
    'Rentangnya tidak menyisakan pilihan: masa bayar dan tahun yang ditanyakan harus berada dalam jangka waktu.',
  ],
  damagedHandIn: [
    'It has no whole hand-in code. The code may have been cut short or changed.',
    'Tidak ada kode pengumpulan yang utuh. Kodenya mungkin terpotong atau berubah.',
  ],
  otherHomework: [
    'Student {{student}} answered another homework, or another version of this one.',
    'Mahasiswa {{student}} mengerjakan tugas lain, atau versi lain dari tugas ini.',
  ],
  damagedLink: ['This link is damaged or cut short.', 'Tautan ini rusak atau terpotong.'],
  linkTooLarge: [
    'This link unpacks to more than the limit of {{limit}} MB.',
    'Isi tautan ini melewati batas {{limit}} MB.',
  ],
} satisfies Phrases;

export type FileCode = keyof typeof FILE_PROBLEMS;
