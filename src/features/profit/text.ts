import { ACCOUNT_WORDS } from '../../text/accounts';
import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  ...ACCOUNT_WORDS,
  invitation: [
    'A new policy costs more in its first year than it brings in. See that strain in the accounts, and how much of it each method spares.',
    'Pada tahun pertama, biaya polis baru melebihi pemasukannya. Lihat beban itu dalam laporan laba, dan berapa yang diringankan tiap metode.',
  ],
  restsOn: [
    'The profit test uses the best estimate’s assumptions, which are on the form.',
    'Uji laba memakai asumsi estimasi terbaik, yang ada pada formulir.',
  ],
  start: ['Start the profit test', 'Mulai uji laba'],
  tryExample: ['Try it with made-up expenses', 'Coba dengan biaya rekaan'],
  stop: ['Remove the profit test', 'Hapus uji laba'],
  loss: [
    'With the initial expenses of year 0, year 1 loses {{amount}} under net level.',
    'Bersama biaya awal pada tahun ke-0, tahun pertama merugi {{amount}} dengan cadangan prospektif.',
  ],
  gain: [
    'With the initial expenses of year 0, year 1 makes {{amount}} under net level.',
    'Bersama biaya awal pada tahun ke-0, tahun pertama berlaba {{amount}} dengan cadangan prospektif.',
  ],
  spares: ['{{method}} spares it {{amount}}.', '{{method}} meringankannya sebesar {{amount}}.'],
  several: ['Several', 'Lebih dari satu'],
  yearZero: [
    'Year 0 is not split: its initial expenses count under the valuation basis.',
    'Tahun ke-0 tidak dirinci: biaya awalnya dicatat pada dasar valuasi.',
  ],
  options: ['Order of the gains, and your own reserves', 'Urutan sumber laba, dan cadangan Anda sendiri'],
  changed: ['Change {{place}}', 'Perubahan ke-{{place}}'],
  ownReserves: ['Your own reserves, from year 0', 'Cadangan Anda, mulai tahun ke-0'],
  premium: ['Premium tested', 'Premi yang diuji'],
  held: ['Reserves held', 'Cadangan yang ditahan'],
  byYear: ['Profit by year, per policy issued', 'Laba per tahun, per polis terbit'],
  amount: ['Amount', 'Jumlah'],
  manyRates: [
    'There is no one rate of return: the value is 0 at each of {{rates}}.',
    'Tidak ada satu tingkat imbal hasil: nilainya 0 pada tiap tingkat {{rates}}.',
  ],
  cashValue: ['Cash value', 'Nilai tunai'],
  againstReserve: ['Asset share against the reserve', 'Bagian aset dan cadangan'],
  account: ['The account, per policy in force at the year’s start', 'Laporan per polis yang aktif pada awal tahun'],
  opening: ['Opening reserve', 'Cadangan awal'],
  premiums: ['Premiums', 'Premi'],
  costs: ['Costs', 'Biaya'],
  interest: ['Interest', 'Bunga'],
  benefits: ['Benefits', 'Manfaat'],
  closing: ['Held for survivors', 'Ditahan untuk yang hidup'],
});
