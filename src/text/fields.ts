/** The fields of a list of policies, in words. */
import type { Language } from './numbers';
import { phrasebook, type Phrases } from './phrases';

const names = phrasebook<Phrases>({
  id: ['Id', 'Nomor polis'],
  plan: ['Product', 'Produk'],
  sex: ['Sex', 'Jenis kelamin'],
  age: ['Issue age', 'Usia masuk'],
  birth_date: ['Date of birth', 'Tanggal lahir'],
  current_age: ['Current age', 'Usia saat ini'],
  term: ['Term', 'Jangka waktu'],
  end_date: ['End date', 'Tanggal berakhir'],
  end_age: ['Age at the end', 'Usia akhir kontrak'],
  remaining_term: ['Remaining term', 'Sisa jangka waktu'],
  premium_years: ['Premium years', 'Masa bayar premi'],
  premium_end_age: ['Age when premiums end', 'Usia akhir bayar premi'],
  premium_end_date: ['Date when premiums end', 'Tanggal akhir bayar premi'],
  benefit: ['Benefit', 'Santunan'],
  issue_date: ['Issue date', 'Tanggal terbit'],
  duration: ['Duration', 'Durasi berjalan'],
  issue_year: ['Issue year', 'Tahun terbit'],
  count: ['Number of policies', 'Banyak polis'],
  status: ['Status', 'Status'],
  mode: ['Premium mode', 'Cara bayar'],
  premium: ['Yearly premium', 'Premi tahunan'],
  instalment: ['Premium instalment', 'Premi per pembayaran'],
  currency: ['Currency', 'Mata uang'],
  booked: ['Booked reserve', 'Cadangan yang dibukukan'],
});

export const fieldName = (field: string, language: Language): string => names(language)(field) ?? field;
