import { phrasebook } from '../../../text/phrases';

export const text = phrasebook({
  lead: [
    '{{method}}, year {{year}}: how the reserve at year {{before}} becomes the next one.',
    '{{method}}, tahun ke-{{year}}: bagaimana cadangan tahun ke-{{before}} menjadi cadangan berikutnya.',
  ],
  table: ['From one reserve to the next', 'Dari satu cadangan ke cadangan berikutnya'],
  opening: ['Opening reserve', 'Cadangan awal'],
  premium: ['+ Premium', '+ Premi'],
  annuity: ['− Annuity', '− Anuitas'],
  interest: ['+ Interest', '+ Bunga'],
  risk: ['− Cost of the risk', '− Biaya risiko'],
  survival: ['− Paid to the living', '− Tahapan'],
  floor: ['+ Floor at 0', '+ Batas bawah 0'],
  closing: ['= Closing reserve', '= Cadangan akhir'],
  amountAtRisk: ['Amount at risk', 'Jumlah berisiko'],
  riskPremium: ['Risk premium', 'Premi risiko'],
  savingsPremium: ['Savings premium', 'Premi tabungan'],
  between: ['Between anniversaries', 'Di antara ulang tahun polis'],
  duration: ['Duration in years', 'Durasi (tahun)'],
  thiele: ['Thiele’s equation here', 'Persamaan Thiele di sini'],
  onChart: ['Draw the sawtooth on the reserve chart', 'Gambar gerigi ini pada grafik cadangan'],
  exact: ['Exact', 'Eksak'],
  interpolated: ['Interpolated', 'Interpolasi'],
});
