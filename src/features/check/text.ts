import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  askingLead: [
    'Before these figures are checked, say how to read them.',
    'Sebelum angka ini diperiksa, pastikan dulu cara membacanya.',
  ],
  emptyLead: [
    'Do your figures differ from ours? Give them here, and we will look for why.',
    'Hasil perhitungan Anda berbeda? Masukkan angkanya untuk mencari penyebabnya.',
  ],
  setUp: [
    'Set the policy and basis as you meant them first. Then paste a column of reserves, with or without their years.',
    'Atur dulu polis dan asumsi yang Anda pakai. Lalu tempel kolom cadangan, dengan atau tanpa kolom tahun.',
  ],
  kind: ['What you have', 'Yang diperiksa'],
  reserve: ['Reserves', 'Cadangan'],
  premium: ['One premium', 'Satu premi'],
  series: ['They should be', 'Metode'],
  whichPremium: ['It should be', 'Jenis premi'],
  figures: ['Your reserves', 'Cadangan Anda'],
  yourPremium: ['Your premium', 'Premi Anda'],
  yearsColumn: ['Years', 'Tahun'],
  figuresColumn: ['Figures', 'Angka'],
  upload: ['Upload figures', 'Unggah angka'],
  searching: ['Searching', 'Mencari'],
  match: [
    'All {{count}} of your figures match ours, to the precision that you gave.',
    'Semua angka Anda ({{count}}) cocok dengan hasil aplikasi, sesuai ketelitian yang Anda berikan.',
  ],
  match_one: [
    'Your figure matches ours, to the precision that you gave.',
    'Angka Anda cocok dengan hasil aplikasi, sesuai ketelitian yang Anda berikan.',
  ],
  differ: [
    'Your figures first differ in year {{year}}: {{yours}} against our {{ours}}.',
    'Angka Anda mulai berbeda pada tahun ke-{{year}}: {{yours}}, sedangkan hasil aplikasi {{ours}}.',
  ],
  beyond: [
    'Your figures first differ in year {{year}}, which is past the end of this policy.',
    'Angka Anda mulai berbeda pada tahun ke-{{year}}, yang melewati akhir polis ini.',
  ],
  premiumDiffers: [
    'Your premium is {{yours}}, and ours is {{ours}}.',
    'Premi Anda {{yours}}, sedangkan hasil aplikasi {{ours}}.',
  ],
  explanations: ['Explanations', 'Penjelasan'],
  apply: ['Apply', 'Terapkan'],
  nothing: [
    'Nothing that we tried reproduces your figures, so we offer no explanation.',
    'Tidak ada kekeliruan umum yang menghasilkan angka Anda, sehingga penyebabnya belum dapat ditentukan.',
  ],
  tried: ['Tried, alone and in pairs: {{list}}.', 'Sudah dicoba, satu per satu maupun berpasangan: {{list}}.'],
  adjusted: ['Ours are taken your way: {{list}}.', 'Perhitungan di sini mengikuti cara Anda: {{list}}.'],
  reset: ['Take them the usual way', 'Kembalikan ke cara biasa'],
  chart: ['Your figures over our curve', 'Angka Anda dan hasil aplikasi'],
  yours: ['Yours', 'Angka Anda'],
  ours: ['Ours', 'Hasil aplikasi'],
  difference: ['Yours less ours', 'Selisih dari hasil aplikasi'],
  agrees: ['Agrees', 'Cocok'],
  first: ['First differs: year {{year}}', 'Mulai berbeda di tahun ke-{{year}}'],
  table: ['Year by year', 'Perbandingan per tahun'],
});
