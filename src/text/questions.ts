/** The readers' questions, and their answers, in words. */
import type { Details } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import { describeProduct } from './describe';
import { fieldName } from './fields';
import { wordFileNotice, type FileNotice } from './file-notices';
import type { Language } from './numbers';
import { phrasebook, type Phrases } from './phrases';
import { withPlace } from './problems';

const QUESTIONS = {
  sheets: ['Which sheets hold the policies?', 'Lembar mana yang berisi polis?'],
  'hidden-rows': [
    'Rows that are hidden or filtered out: {{rows}}. Do they count?',
    'Ada {{rows}} baris yang disembunyikan atau tersaring. Apakah ikut dihitung?',
  ],
  blocks: [
    '{{found}} lists with the same headings stand side by side. Which are to be read?',
    'Ada {{found}} daftar berjudul sama yang bersebelahan. Mana yang dibaca?',
  ],
  column: ['Is "{{heading}}" the column for {{field}}?', 'Apakah kolom "{{heading}}" berisi {{field}}?'],
  unused: [
    '"{{heading}}" may be the column for {{field}}. Is it?',
    'Kolom "{{heading}}" mungkin berisi {{field}}. Benarkah?',
  ],
  'lost-column': [
    'The set-up takes {{field}} from the column "{{heading}}", which this file lacks. Where does it come from now?',
    'Menurut pengaturan, {{field}} diambil dari kolom "{{heading}}", tetapi kolom itu tidak ada di berkas ini. Dari mana diambil sekarang?',
  ],
  'lost-column_exits': [
    'The set-up takes dates of exit from the column "{{heading}}", which this file lacks.',
    'Menurut pengaturan, tanggal keluar diambil dari kolom "{{heading}}", tetapi kolom itu tidak ada di berkas ini.',
  ],
  'lost-column_rules': [
    'This file lacks the column "{{heading}}", without which these rules reach no row: {{numbers}}.',
    'Berkas ini tidak memiliki kolom "{{heading}}", sehingga aturan berikut tidak berlaku pada baris mana pun: {{numbers}}.',
  ],
  scale: ['In what unit are the amounts in "{{heading}}"?', 'Dalam satuan apa angka di kolom "{{heading}}"?'],
  'small-benefits': [
    'The premiums are larger than the benefits. In what unit is "{{heading}}"?',
    'Preminya lebih besar daripada santunannya. Dalam satuan apa kolom "{{heading}}"?',
  ],
  unit: ['What does "{{heading}}" count?', 'Apa satuan kolom "{{heading}}"?'],
  code: [
    'What does "{{text}}" mean in "{{heading}}"? Rows: {{rows}}.',
    'Apa arti "{{text}}" di kolom "{{heading}}"? Ada {{rows}} baris.',
  ],
  code_cause: [
    'Which cause of exit is "{{text}}" in "{{heading}}"? Rows: {{rows}}.',
    'Apa sebab berakhirnya polis berkode "{{text}}" di kolom "{{heading}}"? Ada {{rows}} baris.',
  ],
  'blank-code': [
    'What does a blank mean in "{{heading}}"? Rows: {{rows}}.',
    'Apa arti sel kosong di kolom "{{heading}}"? Ada {{rows}} baris.',
  ],
  'row-total': [
    'Is "{{heading}}" for each policy, or for all of a row’s policies together?',
    'Angka di kolom "{{heading}}" berlaku per polis, atau untuk seluruh polis dalam satu baris?',
  ],
  'exit-dates': [
    'Does "{{heading}}" give the dates on which policies ended?',
    'Apakah kolom "{{heading}}" berisi tanggal berakhirnya polis?',
  ],
  sections: [
    'Does the line "{{text}}" give the status of the policies under it? Rows: {{rows}}.',
    'Apakah baris "{{text}}" menyatakan status polis di bawahnya? Ada {{rows}} baris.',
  ],
  'later-part': [
    'At line {{line}} the file changes: "{{text}}". What becomes of the rows under it?',
    'Pada baris {{line}} isi berkas berubah: "{{text}}". Bagaimana baris-baris di bawahnya diperlakukan?',
  ],
  reinstated: [
    'Rows whose status is in force, though their date of exit has passed: {{rows}}. Which is right?',
    'Ada {{rows}} baris yang berstatus aktif, padahal tanggal keluarnya sudah lewat. Mana yang benar?',
  ],
  'blank-amounts': [
    'Rows in force with nothing under "{{heading}}": {{rows}}. What do they get?',
    'Ada {{rows}} baris aktif yang kolom "{{heading}}"-nya kosong. Diisi apa?',
  ],
  'booked-currency': ['In which currency is "{{heading}}"?', 'Dalam mata uang apa kolom "{{heading}}"?'],
  'rate-scale': [
    'Does "{{heading}}" hold percents or fractions?',
    'Apakah kolom "{{heading}}" berisi persen atau desimal?',
  ],
  'date-numbers': [
    'Dates are written as bare numbers. Which date is {{text}}?',
    'Tanggal ditulis sebagai bilangan. Tanggal berapakah {{text}}?',
  ],
  'no-sex': [
    'No column gives the sex. Whose rates do all rows take?',
    'Tidak ada kolom jenis kelamin. Tabel siapa yang dipakai untuk semua baris?',
  ],
  'no-start': [
    'No column gives an issue date or a duration. When did these policies start?',
    'Tidak ada kolom tanggal terbit atau durasi. Kapan polis-polis ini mulai?',
  ],
  'curve-kind': [
    'Are these spot rates or par yields? A published curve is often of par yields.',
    'Apakah ini suku bunga spot atau par yield? Kurva yang diterbitkan sering berupa par yield.',
  ],
  'curve-kind_discount': [
    'These figures start near 1 and fall. Are they discount factors?',
    'Angka-angka ini dimulai dekat 1 lalu menurun. Apakah ini faktor diskonto?',
  ],
  'left-out': [
    '{{at}}: "{{text}}" and what follows it were not read.',
    '{{at}}: "{{text}}" dan baris sesudahnya tidak dibaca.',
  ],
  'heading-changes': [
    '{{at}}: the heading changes to "{{text}}". The figures under it are read as more of the same. If they are not, point at the rows that you mean.',
    '{{at}}: judul kolom berubah menjadi "{{text}}". Angka di bawahnya dibaca sebagai lanjutan. Jika bukan, tunjuk baris yang dimaksud.',
  ],
  'which-curve': [
    'The file does not say which of its curves is meant. This is "{{name}}", and another is "{{text}}".',
    'Berkas ini tidak menyebut kurva mana yang dimaksud. Yang dipakai "{{name}}", dan pilihan lainnya antara lain "{{text}}".',
  ],
  'long-terms': [
    'The shortest term, "{{text}}", is read as {{years}} years, which is long for the start of a curve.',
    'Tenor terpendek, "{{text}}", dibaca sebagai {{years}} tahun, yang terlalu panjang untuk awal sebuah kurva.',
  ],
  'no-plan': [
    'No column gives the plan. What are these policies?',
    'Tidak ada kolom jenis asuransi. Apa jenis semua polis ini?',
  ],
  product: ['What is the product "{{text}}"? Rows: {{rows}}.', 'Produk apakah "{{text}}"? Ada {{rows}} baris.'],
  currency: [
    'What is 1 "{{text}}" worth in the currency of the totals? Rows: {{rows}}.',
    'Berapa kurs 1 "{{text}}" dalam mata uang laporan? Ada {{rows}} baris.',
  ],
  currency_carried: [
    'This rate for "{{text}}" was given for another file. What is 1 "{{text}}" worth at this file’s date? Rows: {{rows}}.',
    'Kurs "{{text}}" ini berasal dari berkas lain. Berapa kurs 1 "{{text}}" pada tanggal berkas ini? Ada {{rows}} baris.',
  ],
  'number-style': [
    'What does the "{{mark}}" in {{text}} mark, in "{{heading}}"?',
    'Apa arti tanda "{{mark}}" pada {{text}} di kolom "{{heading}}"?',
  ],
  m: ['What is the M in {{text}}?', 'Apa arti M pada {{text}}?'],
  dates: ['What comes first in dates such as {{text}}?', 'Apa yang ditulis lebih dulu pada tanggal seperti {{text}}?'],
  'file-date': [
    'The file is dated {{own}}, and is valued at {{date}}.',
    'Berkas ini bertanggal {{own}}, tetapi dinilai per {{date}}.',
  ],
  'earlier-date': [
    'The file is dated {{own}}, and is valued earlier, at {{date}}. Policies that ended in between may have been purged from it, and later alterations cannot be seen, so the totals may be too low.',
    'Berkas ini bertanggal {{own}}, tetapi dinilai lebih awal, per {{date}}. Polis yang berakhir di antaranya mungkin sudah dihapus dari berkas, dan perubahan polis tidak terlihat, sehingga totalnya dapat terlalu rendah.',
  ],
  'one-curve': [
    'The best estimate discounts these currencies alike: {{currencies}}. A rule can give each its own rate or curve.',
    'Estimasi terbaik memakai diskonto yang sama untuk mata uang {{currencies}}. Dengan aturan, tiap mata uang dapat diberi suku bunga atau kurvanya sendiri.',
  ],
  'after-term': [
    'Rows whose term ends before some of their product’s payments, which they then never get: {{rows}} ({{products}}).',
    'Ada {{rows}} baris yang jangkanya berakhir sebelum sebagian tahapan produknya, sehingga tahapan itu tidak dihitung ({{products}}).',
  ],
  'unread-column': [
    '"{{heading}}" seems to give the unit of another column ({{text}}), and is not read. Set that column’s unit, or write a unit in each of its cells, as in "100 jt" or "to age 60".',
    'Kolom "{{heading}}" tampaknya berisi satuan kolom lain ({{text}}), dan tidak dibaca. Atur satuan kolom itu, atau tulis satuannya di tiap sel, misalnya "100 jt" atau "s/d usia 60".',
  ],
  'unread-column_month': [
    '"{{heading}}" may be the month of issue, and is not read: each policy starts on 1 July of its year. To use it, give the year and month in one column, as in 2019-03.',
    'Kolom "{{heading}}" mungkin berisi bulan terbit, dan tidak dibaca: tiap polis dianggap mulai 1 Juli. Untuk memakainya, gabungkan tahun dan bulan dalam satu kolom, misalnya 2019-03.',
  ],
  'repeated-ids': [
    'Rows that repeat an earlier id: {{rows}}, such as {{ids}}. If the file has the same policies at several dates, the totals count them more than once.',
    'Ada {{rows}} baris yang mengulang nomor polis, misalnya {{ids}}. Jika berkas ini memuat polis yang sama pada beberapa tanggal, polis itu terhitung lebih dari sekali.',
  ],
  'rows-set-aside': [
    'Rows that may be in force, but were set aside and are in no total: {{rows}}, with benefits of {{benefit}}.',
    'Ada {{rows}} baris yang mungkin aktif tetapi disisihkan dan tidak ikut dihitung, dengan santunan {{benefit}}.',
  ],
  'rows-set-aside_unread': [
    'Rows that may be in force, but were set aside and are in no total: {{rows}}. Their benefits were not read.',
    'Ada {{rows}} baris yang mungkin aktif tetapi disisihkan dan tidak ikut dihitung. Santunannya tidak terbaca.',
  ],
  'purged-exits': [
    'The study starts on {{from}}, but the first exit is on {{first}}. Were older exits purged from the file? If so, start the study later.',
    'Studi dimulai {{from}}, tetapi polis pertama yang keluar tercatat {{first}}. Apakah data keluar yang lebih lama sudah dihapus? Jika ya, mulai studi lebih lambat.',
  ],
  'study-past-file': [
    'The study runs to {{to}}, past the valuation date, {{date}}. Exits after that may not be in the file.',
    'Studi berjalan sampai {{to}}, melewati tanggal valuasi {{date}}. Polis yang keluar sesudahnya mungkin belum tercatat.',
  ],
  'undated-exits': [
    'Ended rows with no date of exit, whose cause is {{cause}}: {{rows}}. If they ended within the study, leaving them out makes its ratios too low.',
    'Ada {{rows}} polis berakhir tanpa tanggal keluar, dengan sebab {{cause}}. Jika berakhirnya dalam masa studi, mengabaikannya membuat rasio terlalu rendah.',
  ],
  'uncaused-exits': [
    'Rows that ended within the study with no cause: {{rows}}. What were they?',
    'Ada {{rows}} polis yang berakhir dalam masa studi tanpa sebab. Apa sebabnya?',
  ],
  'no-valuation-date': [
    'The figures rest on the valuation date, and the file gives none. At what date is it valued?',
    'Hasilnya bergantung pada tanggal valuasi, yang tidak tercantum di berkas. Per tanggal berapa berkas ini dinilai?',
  ],
  'assumed-surrender': [
    'This valuation was saved with lapses and no surrender values, so a lapse forfeits its whole reserve. Is that meant?',
    'Valuasi ini disimpan dengan lapse tanpa nilai tebus, sehingga seluruh cadangan polis yang lapse hangus. Apakah memang demikian?',
  ],
  'whole-durations': [
    '"{{heading}}" gives only whole years. How far into its year is each policy?',
    'Kolom "{{heading}}" hanya berisi tahun bulat. Sudah sejauh mana tiap polis dalam tahun berjalannya?',
  ],
  'durations-differ': [
    'Rows in which "{{heading}}" is over a year from what the issue date gives: {{rows}}. Which is right?',
    'Pada {{rows}} baris, kolom "{{heading}}" berselisih lebih dari setahun dengan durasi menurut tanggal terbit. Mana yang benar?',
  ],
  'active-matured': [
    'Rows whose status is in force, though their term has run out: {{rows}}, with benefits of {{benefit}}. If a term or a date is wrong, correct the file.',
    'Ada {{rows}} baris berstatus aktif yang jangka waktunya sudah habis, dengan santunan {{benefit}}. Jika jangka atau tanggalnya salah, perbaiki berkasnya.',
  ],
  'active-not-issued': [
    'Rows whose status is in force, though they start after the valuation date: {{rows}}, with benefits of {{benefit}}. If a date is wrong, correct the file.',
    'Ada {{rows}} baris berstatus aktif yang baru mulai setelah tanggal valuasi, dengan santunan {{benefit}}. Jika tanggalnya salah, perbaiki berkasnya.',
  ],
  'idle-rule': [
    'These rules reach no row: {{numbers}}. Check their codes, whose capitals count, and the order of their dates.',
    'Aturan berikut tidak berlaku pada baris mana pun: {{numbers}}. Periksa kodenya, termasuk huruf besar dan kecil, serta urutan tanggalnya.',
  ],
  'table-closed': [
    'Rows whose cover runs past age {{age}}, where the table ends: {{rows}}. {{share_percent}} of those lives get there. Extend the table, or close it, so that all of them die in the next year.',
    'Pada {{rows}} baris, pertanggungan melewati usia {{age}}, yaitu akhir tabel. Sebanyak {{share_percent}} tertanggung mencapai usia itu. Perpanjang tabelnya, atau tutup sehingga semuanya dianggap meninggal pada tahun berikutnya.',
  ],
  'table-closed_policy': [
    'The table ends at age {{age}}, and this cover runs past it with {{share_percent}} of the lives still alive. Extend the table, or close it, so that all of them die in the next year.',
    'Tabel berakhir pada usia {{age}}, padahal pertanggungan masih berjalan dan {{share_percent}} tertanggung masih hidup. Perpanjang tabelnya, atau tutup sehingga semuanya dianggap meninggal pada tahun berikutnya.',
  ],
  'one-sex-table': [
    'Rows that would be valued on the other sex’s rates: {{rows}}. Give the basis a table for each sex, unless one is meant for both.',
    'Ada {{rows}} baris yang akan dihitung dengan tabel jenis kelamin lain. Isi tabel untuk tiap jenis kelamin, kecuali satu tabel memang dipakai untuk keduanya.',
  ],
  'exit-outside-cover': [
    'Deaths or lapses dated on or before the day of issue, or after the end of cover: {{rows}}. They are not counted as exits.',
    'Ada {{rows}} kematian atau lapse yang tanggalnya tidak sesudah tanggal terbit, atau melewati akhir pertanggungan. Semuanya tidak dihitung sebagai kejadian.',
  ],
  'rows-in-cell': [
    'Line {{line}} has a quoted cell that seems to hold whole rows, which are then not valued. If its quotation marks are strays, remove them from the file.',
    'Pada baris {{line}} ada sel berkutip yang tampaknya memuat baris-baris utuh, sehingga baris itu tidak dihitung. Jika tanda kutipnya salah ketik, hapus dari berkas.',
  ],
  encoding: [
    'Line {{line}} has "{{text}}", with a character that cannot be read. How is this file encoded?',
    'Baris {{line}} berisi "{{text}}", dengan huruf yang tidak terbaca. Apa pengodean berkas ini?',
  ],
  encoding_settled: ['How is this file encoded?', 'Apa pengodean berkas ini?'],
  'unmatched-ids': [
    'Rows whose id is blank, repeated, or on a row that was set aside: {{rows}}. They are in the line "Not analysed".',
    'Ada {{rows}} baris yang nomornya kosong, berulang, atau terdapat pada baris yang disisihkan. Semuanya masuk ke "Tidak dianalisis".',
  ],
  'carried-date': [
    'The date {{date}} was saved with another file. Is this one valued at it too?',
    'Tanggal {{date}} disimpan bersama berkas lain. Apakah berkas ini juga dinilai pada tanggal itu?',
  ],
  'carried-curve': [
    'The yield curve was set for another file. Does it hold for this one?',
    'Kurva imbal hasil ini ditetapkan untuk berkas lain. Apakah masih berlaku untuk berkas ini?',
  ],
  'mixed-dates': [
    'Dates are written both as {{text}} and as {{odd}}. A spreadsheet may have swapped day and month in the second kind, so check them in the file. What comes first in {{text}}?',
    'Tanggal ditulis dengan dua cara: {{text}} dan {{odd}}. Pada cara kedua, tanggal dan bulan mungkin tertukar oleh spreadsheet, jadi periksa berkasnya. Apa yang ditulis lebih dulu pada {{text}}?',
  ],
  'rate-unit': ['In what unit are rates such as {{text}}?', 'Dalam satuan apa angka seperti {{text}} ditulis?'],
  'term-unit': ['What do the terms count?', 'Apa satuan tenornya?'],
  'first-term': [
    'The terms count from 0. What is the first rate for?',
    'Tenor dimulai dari 0. Suku bunga pertama berlaku untuk tenor berapa?',
  ],
  compounding: ['How are these rates compounded?', 'Bagaimana suku bunga ini dimajemukkan?'],
  'not-spot': [
    'These look like forward rates, and a curve needs spot rates.',
    'Angka ini tampaknya suku bunga forward, padahal yang diperlukan suku bunga spot.',
  ],
  'no-term': [
    '{{at}}: {{text}} has no term that can be read, and is left out.',
    '{{at}}: tenor untuk {{text}} tidak terbaca, sehingga angka ini dilewati.',
  ],
  'no-date': [
    '{{at}}: {{text}} has no date that can be read, and is left out.',
    '{{at}}: tanggal untuk {{text}} tidak terbaca, sehingga angka ini dilewati.',
  ],
  'odd-rate': [
    '{{at}}: "{{text}}" is far from the rates beside it, and may be mistyped.',
    '{{at}}: "{{text}}" jauh berbeda dari suku bunga di sebelahnya, dan mungkin salah ketik.',
  ],
  'mixed-rows': [
    'These rows are in several currencies ({{text}}), and a curve is for one. Point at the rows of that one.',
    'Baris-baris ini memakai beberapa mata uang ({{text}}), padahal satu kurva hanya untuk satu mata uang. Tunjuk baris mata uang itu.',
  ],
  'rate-period': [
    'Are the rates under "{{heading}}" for a year or for a month?',
    'Apakah suku bunga pada kolom "{{heading}}" per tahun atau per bulan?',
  ],
  'extra-or-multiple': [
    'Under "{{heading}}", is 100% twice the table’s mortality, or the table’s own?',
    'Pada kolom "{{heading}}", apakah 100% berarti dua kali mortalitas tabel, atau sama dengan tabel?',
  ],
  'between-years': [
    '"{{heading}}" counts months. Only the figures at whole years are checked.',
    'Kolom "{{heading}}" dalam bulan. Hanya angka pada ulang tahun polis yang diperiksa.',
  ],
  'blank-term': [
    'The term {{text}} has no rate. It will be read off the line between its neighbours.',
    'Tenor {{text}} tidak punya suku bunga. Nilainya akan diinterpolasi dari tenor sebelum dan sesudahnya.',
  ],
  'blank-term_end': [
    'The term {{text}} has no rate. It takes that of the nearest term.',
    'Tenor {{text}} tidak punya suku bunga. Yang dipakai adalah suku bunga tenor terdekat.',
  ],
  'select-rows': [
    'In this select table, is a row the age at issue, or the age reached? The cells cannot show it, and it moves every rate.',
    'Pada tabel seleksi ini, apakah baris menyatakan usia masuk atau usia yang dicapai? Selnya tidak menunjukkan, padahal semua peluang ikut bergeser.',
  ],
  per: [
    'The file states no unit. Per how many lives are these rates?',
    'Berkas tidak menyebut satuan. Angka ini per berapa jiwa?',
  ],
  'exposure-kind': [
    'These are deaths and exposures. Which kind of exposure is it?',
    'Berkas ini berisi jumlah kematian dan eksposur. Eksposur jenis apa yang dipakai?',
  ],
  'rate-span': [
    'The ages skip years. How long is each rate for?',
    'Usianya melompat beberapa tahun. Tiap peluang berlaku untuk berapa lama?',
  ],
  midpoints: [
    'Are ages such as 2, 7 and 12 the middles of five-year bands?',
    'Apakah usia seperti 2, 7, dan 12 adalah titik tengah kelompok lima tahunan?',
  ],
  'first-age': [
    'There is no column of ages. What age is the first rate for?',
    'Tidak ada kolom usia. Peluang pertama untuk usia berapa?',
  ],
  'which-column': [
    'Several columns could be meant. Which one is it?',
    'Ada beberapa kolom yang mungkin. Kolom mana yang dimaksud?',
  ],
  'calendar-years': [
    'These are calendar years. Which policy year is {{text}}?',
    'Ini tahun kalender. Tahun {{text}} adalah tahun polis ke berapa?',
  ],
  'years-or-ages': [
    'What are the numbers beside the figures, from {{text}} on?',
    'Angka pendamping yang dimulai dari {{text}} menyatakan apa?',
  ],
  'blank-lines': [
    'Some lines are blank. Does each stand for a year?',
    'Ada baris kosong. Apakah tiap baris kosong mewakili satu tahun?',
  ],
  'not-a-figure': [
    '{{at}}: "{{text}}" was not read as a figure.',
    '{{at}}: "{{text}}" tidak dibaca sebagai angka cadangan.',
  ],
  'age-rule': ['Which birthday gives the issue age?', 'Usia masuk dihitung menurut ulang tahun yang mana?'],
} satisfies Phrases;

const ANSWERS = {
  named: ['{{name}}', '{{name}}'],
  read: ['Read them', 'Ikut dibaca'],
  skip: ['Leave them out', 'Dilewati'],
  all: ['All of them', 'Semuanya'],
  first: ['The first alone', 'Hanya yang pertama'],
  column: ['"{{heading}}": {{field}}', '"{{heading}}": {{field}}'],
  'no-column': ['No column gives it', 'Tidak ada kolomnya'],
  'go-without': ['Go on without it', 'Lanjutkan tanpa kolom itu'],
  'drop-rules': ['Drop those rules, and keep the rest', 'Hapus aturan itu, yang lain tetap'],
  exact: ['Exactly at an anniversary', 'Tepat pada ulang tahun polis'],
  completed: ['Completed years: half a year on', 'Tahun penuh: ditambah setengah tahun'],
  'policy-year': ['The current policy year: half a year back', 'Tahun polis berjalan: dikurangi setengah tahun'],
  'use-dates': ['The issue dates', 'Tanggal terbit'],
  'use-durations': ['The durations', 'Durasi'],
  'leave-them-out': ['Leave them out', 'Lanjutkan tanpa baris itu'],
  'count-each': ['Count each of the rows', 'Hitung semua barisnya'],
  'keep-rules': ['Keep those rules', 'Pertahankan aturan itu'],
  'no-reserve': ['They hold no reserve', 'Polis itu tanpa cadangan'],
  'close-table': ['Close the table there', 'Tutup tabel di usia itu'],
  'both-sexes': ['Use one table for both', 'Pakai satu tabel untuk keduanya'],
  'left-out': ['Leave them out of the study', 'Keluarkan dari studi'],
  within: ['They ended within the study, on average half way', 'Berakhir dalam masa studi, rata-rata di tengahnya'],
  unknown: ['Not known', 'Tidak diketahui'],
  'none-purged': ['None were purged', 'Tidak ada yang dihapus'],
  leave: ['No, leave it out', 'Bukan, abaikan'],
  'each-policy': ['For each policy', 'Per polis'],
  'whole-row': ['For the whole row', 'Untuk seluruh baris'],
  'ended-by-then': ['Yes: no reserve from that date', 'Ya: tanpa cadangan sejak tanggal itu'],
  'of-section': ['Yes, down to the next such line', 'Ya, sampai baris serupa berikutnya'],
  'as-written': ['As written', 'Apa adanya'],
  times: ['× {{times}}', '× {{times}}'],
  years: ['Years', 'Tahun'],
  months: ['Months', 'Bulan'],
  days: ['Days', 'Hari'],
  male: ['Male', 'Laki-laki'],
  female: ['Female', 'Perempuan'],
  'in-force': ['In force', 'Aktif'],
  'paid-up': ['Paid up', 'Bebas premi'],
  ended: ['Ended', 'Berakhir'],
  every1: ['Yearly', 'Tahunan'],
  every2: ['Half-yearly', 'Semesteran'],
  every4: ['Quarterly', 'Triwulanan'],
  every12: ['Monthly', 'Bulanan'],
  single: ['Single premium', 'Sekaligus'],
  'set-aside': ['Set its rows aside', 'Sisihkan barisnya'],
  product: ['{{name}}', '{{name}}'],
  rate: ['{{rate}}', '{{rate}}'],
  decimals: ['Decimals', 'Desimal'],
  thousands: ['Thousands', 'Pemisah ribuan'],
  million: ['A million', 'Juta'],
  miliar: ['A miliar: 1,000 million', 'Miliar'],
  'day-first': ['Day first (31/12)', 'Tanggal dulu (31/12)'],
  'month-first': ['Month first (12/31)', 'Bulan dulu (12/31)'],
  'year-first': ['Year first (25-12-31)', 'Tahun dulu (25-12-31)'],
  percent: ['Percents: 5 is 5%', 'Persen: 5 berarti 5%'],
  fraction: ['Fractions: 0.05 is 5%', 'Desimal: 0,05 berarti 5%'],
  year: ['A year', 'Per tahun'],
  month: ['A month, to be compounded to a year', 'Per bulan, dimajemukkan menjadi per tahun'],
  extra: ['Twice: it is on top of the table', 'Dua kali: tambahan di atas tabel'],
  multiple: ['The table’s own: it is a multiple', 'Sama dengan tabel: angkanya pengali'],
  'first-period': ['A term of 1', 'Tenor 1'],
  'at-once': ['A term of 0', 'Tenor 0'],
  yearly: ['Yearly: they are effective rates', 'Tahunan (suku bunga efektif)'],
  'half-yearly': ['Half-yearly', 'Semesteran'],
  continuous: ['Continuously', 'Kontinu'],
  'issue-ages': ['The age at issue', 'Usia masuk'],
  'attained-ages': ['The age reached', 'Usia yang dicapai'],
  per: ['Per {{per}}', 'Per {{per}}'],
  'whole-step': ['Until the next age listed', 'Sampai usia berikutnya di tabel'],
  'initial-exposure': [
    'Initial: deaths count for a whole year',
    'Awal: yang meninggal dihitung sampai akhir tahun usianya',
  ],
  'central-exposure': ['Central: only the time lived counts', 'Sentral: hanya waktu selama hidup yang dihitung'],
  'one-year': ['One year', 'Satu tahun'],
  middles: ['Yes: 7 is ages 5 to 9', 'Ya: 7 berarti usia 5 sampai 9'],
  ages: ['Ages', 'Usia'],
  'year-missing': ['Yes, a year with no figure', 'Ya, tahun tanpa angka'],
  'as-first': ['Read them as the first rows are', 'Dibaca seperti baris-baris awal'],
  'count-as-zero': ['0', '0'],
  'basis-premium': ['The premium that the basis gives', 'Premi menurut asumsi'],
  'row-currency': ['Each row’s own', 'Mata uang tiap baris'],
  'totals-currency': ['That of the totals', 'Mata uang laporan'],
  'days-from': ['{{date}}: days from {{form}}', '{{date}}: hari sejak {{form}}'],
  digits: ['{{date}}: {{form}}', '{{date}}: {{form}}'],
  'all-new': ['All are new, at duration 0', 'Semuanya baru, durasi 0'],
  bps: ['Basis points: 500 is 5%', 'Basis poin: 500 berarti 5%'],
  spot: ['Spot rates', 'Suku bunga spot'],
  par: ['Par yields', 'Par yield'],
  discount: ['Discount factors', 'Faktor diskonto'],
  death: ['Death', 'Meninggal'],
  lapse: ['Lapse', 'Lapse'],
  surrender: ['Surrender', 'Tebus'],
  maturity: ['Maturity', 'Habis kontrak'],
  other: ['Another cause', 'Sebab lain'],
  anyway: ['Use it all the same', 'Tetap dipakai'],
  nearest: ['The nearest', 'Terdekat'],
  last: ['The last', 'Terakhir'],
  next: ['The next', 'Berikutnya'],
} satisfies Phrases;

/** A notice that stops a figure is a question too, in the notice's own words. */
export type QuestionCode = keyof typeof QUESTIONS | FileNotice['code'];
export type AnswerCode = keyof typeof ANSWERS;

const [questions, answers] = [phrasebook(QUESTIONS), phrasebook(ANSWERS)];

const worded = (details: Details, language: Language): Details => ({
  ...withPlace(details, language),
  ...(details.cause && { cause: answers(language)(details.cause as AnswerCode).toLowerCase() }),
  ...(details.field && { field: fieldName(String(details.field), language).toLowerCase() }),
});

const isQuestion = (code: QuestionCode): code is keyof typeof QUESTIONS => code in QUESTIONS;

export function wordQuestion({ code, details }: { code: QuestionCode; details: Details }, language: Language): string {
  if (isQuestion(code)) return questions(language)(code, worded(details, language));
  return wordFileNotice({ ...details, code }, language);
}

export function wordAnswer(
  { code, details = {} }: { code: AnswerCode; details?: Details },
  language: Language,
): string {
  if (code !== 'product') return answers(language)(code, worded(details, language));
  const product = (
    details.product ? JSON.parse(String(details.product)) : { policy: { plan: details.plan } }
  ) as Partial<Scenario>;
  return describeProduct(product, language);
}
