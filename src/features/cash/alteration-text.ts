import { phrasebook } from '../../text/phrases';

export const alterationText = phrasebook({
  title: ['An alteration', 'Perubahan polis'],
  about: [
    'What is carried over and the premiums to come must pay for the new benefits. Years count from issue.',
    'Dana yang dialihkan dan premi mendatang harus membiayai manfaat yang baru. Tahun dihitung sejak polis terbit.',
  ],
  start: ['Alter this policy', 'Ubah polis ini'],
  remove: ['Remove the alteration', 'Hapus perubahan'],
  at: ['At year', 'Pada tahun ke-'],
  carry: ['Carry over', 'Yang dialihkan'],
  'cash-value': ['The cash value', 'Nilai tunai'],
  charge: ['Charge', 'Biaya perubahan'],
  find: ['Find', 'Yang dicari'],
  new: ['{{input}}, new', '{{input}} baru'],
  same: ['Same', 'Tetap'],
  carried: ['Carried over', 'Dana yang dialihkan'],
  premium: ['Premium afterwards', 'Premi sesudahnya'],
  benefit: ['Benefit afterwards', 'Santunan sesudahnya'],
  maturity: ['Maturity amount afterwards', 'Santunan akhir sesudahnya'],
  reserveAt: ['Reserve at year {{year}}', 'Cadangan tahun ke-{{year}}'],
  chart: ['The reserve before and after', 'Cadangan sebelum dan sesudah'],
  before: ['Unaltered', 'Tanpa perubahan'],
  after: ['Altered', 'Dengan perubahan'],
});
