import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  emptyLead: [
    'Do your figures differ from ours? Give them here, and we will look for why.',
    'Angka Anda berbeda dari hasil kami? Masukkan di sini, dan kami akan mencari sebabnya.',
  ],
  setUp: [
    'Set the policy and basis as you meant them first. Then paste a column of reserves, with or without their years.',
    'Atur dulu polis dan asumsinya sesuai maksud Anda. Lalu tempel satu kolom cadangan, dengan atau tanpa tahunnya.',
  ],
  kind: ['What you have', 'Yang Anda punya'],
  reserve: ['Reserves', 'Cadangan'],
  premium: ['One premium', 'Satu premi'],
  series: ['They should be', 'Seharusnya'],
  whichPremium: ['It should be', 'Seharusnya'],
  figures: ['Your reserves', 'Cadangan Anda'],
  yourPremium: ['Your premium', 'Premi Anda'],
  upload: ['Upload figures', 'Unggah angka'],
  searching: ['Searching', 'Mencari'],
  match: [
    'All {{count}} of your figures match ours, to the precision that you gave.',
    'Semua {{count}} angka Anda cocok dengan hasil kami, sesuai ketelitian yang Anda berikan.',
  ],
  match_one: [
    'Your figure matches ours, to the precision that you gave.',
    'Angka Anda cocok dengan hasil kami, sesuai ketelitian yang Anda berikan.',
  ],
  differ: [
    'Your figures first differ in year {{year}}: {{yours}} against our {{ours}}.',
    'Angka Anda mulai berbeda pada tahun {{year}}: {{yours}}, sedangkan hasil kami {{ours}}.',
  ],
  beyond: [
    'Your figures first differ in year {{year}}, which is past the end of this policy.',
    'Angka Anda mulai berbeda pada tahun {{year}}, yang melewati akhir polis ini.',
  ],
  premiumDiffers: [
    'Your premium is {{yours}}, and ours is {{ours}}.',
    'Premi Anda {{yours}}, sedangkan hasil kami {{ours}}.',
  ],
  explanations: ['Explanations', 'Penjelasan'],
  apply: ['Apply', 'Terapkan'],
  nothing: [
    'Nothing that we tried reproduces your figures, so we offer no explanation.',
    'Tidak satu pun yang kami coba menghasilkan angka Anda, sehingga kami tidak memberi penjelasan.',
  ],
  tried: ['Tried, alone and in pairs: {{list}}.', 'Yang dicoba, sendiri-sendiri dan berpasangan: {{list}}.'],
  adjusted: ['Ours are taken your way: {{list}}.', 'Hasil kami disesuaikan dengan cara Anda: {{list}}.'],
  reset: ['Take them the usual way', 'Kembalikan ke cara biasa'],
  chart: ['Your figures over our curve', 'Angka Anda pada kurva kami'],
  yours: ['Yours', 'Angka Anda'],
  ours: ['Ours', 'Hasil kami'],
  difference: ['Yours less ours', 'Angka Anda dikurangi hasil kami'],
  agrees: ['Agrees', 'Cocok'],
  first: ['First differs: year {{year}}', 'Mulai berbeda: tahun {{year}}'],
  table: ['Year by year', 'Tahun demi tahun'],
});
