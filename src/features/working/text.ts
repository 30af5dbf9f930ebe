import { phrasebook } from '../../text/phrases';

export const text = phrasebook({
  working: ['Working', 'Langkah perhitungan'],
  commutation: ['Commutation form', 'Bentuk komutasi'],
  copy: ['Copy as LaTeX', 'Salin sebagai LaTeX'],
  trail: ['Steps opened', 'Langkah yang dibuka'],
  parts: ['Its parts', 'Bagian-bagiannya'],
  given: ['This is given: it has no parts.', 'Nilai ini diketahui: tidak ada bagiannya.'],
});
