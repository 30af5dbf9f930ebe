import { phrasebook } from '../../text/phrases';

export const wordText = phrasebook({
  title: ['Calculation of policy reserves', 'Perhitungan Cadangan Premi'],
  table: ['Table', 'Tabel'],
  figure: ['Figure', 'Gambar'],
  basis: ['Policy and basis', 'Data polis dan asumsi'],
  input: ['Input', 'Keterangan'],
  value: ['Value', 'Nilai'],
  commutation: ['Commutation columns', 'Simbol komutasi'],
  rowsUsed: ['The commutation rows that the working uses', 'Nilai simbol komutasi yang dipakai dalam perhitungan'],
  amounts: ['What is paid in each policy year', 'Pembayaran tiap tahun polis'],
  sums: [
    'Z sums the discounted benefits from an age on: each year’s death benefit times C, its annuity times D, and its survival payment or maturity amount times the next D. W sums w·D in the same way. Each is worked for one year, and rests on the next. A prime leaves out refunds, and R marks the refunds of a premium of 1.',
    'Z adalah jumlah santunan terdiskonto sejak suatu usia: santunan kematian tiap tahun dikali C, anuitasnya dikali D, serta santunan hidup atau santunan akhir kontrak dikali D tahun berikutnya. Dengan cara yang sama, W adalah jumlah w·D. Keduanya diuraikan untuk satu tahun dan bertumpu pada tahun berikutnya. Tanda aksen berarti tanpa pengembalian premi, dan R menandai pengembalian untuk premi sebesar 1.',
  ],
  premiums: ['Premiums', 'Perhitungan premi'],
  premiumsByMethod: ['Premiums by method', 'Premi modifikasi tiap metode'],
  reserves: ['Reserves', 'Perhitungan cadangan'],
  atYear: ['Year {{year}}', 'Tahun ke-{{year}}'],
  byYear: ['Reserves by year', 'Cadangan per tahun'],
  states: ['Reserves by who is alive', 'Cadangan menurut siapa yang masih hidup'],
  aboutStates: [
    'Each state keeps the pair’s own premiums. With both alive, the reserve is the two single ones less that on first-death rates.',
    'Setiap status memakai premi yang sama dengan premi pasangan. Jika keduanya hidup, cadangannya adalah jumlah kedua cadangan tunggal dikurangi cadangan status joint life.',
  ],
  cases: ['Cases', 'Perbandingan kasus'],
  continued: ['{{title}} (continued)', '{{title}} (lanjutan)'],
  charts: ['Charts', 'Grafik'],
  rounding: [
    'Figures are rounded for print. Each result is computed from the unrounded ones.',
    'Angka dibulatkan untuk penyajian. Setiap hasil dihitung dari angka yang belum dibulatkan.',
  ],
  practice: ['Practice set', 'Soal Latihan'],
  variant: ['Variant {{number}}', 'Paket {{number}}'],
  key: ['Answer key', 'Kunci jawaban'],
  number: ['No.', 'Paket'],
  seeded: [
    'Variant N is the policy that the practice link gives to student number N.',
    'Paket N sama dengan polis yang diberikan tautan latihan kepada nomor mahasiswa N.',
  ],
});
