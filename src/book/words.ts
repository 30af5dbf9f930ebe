/** The words of a book's results, on the page and in its workbook. */
import type { StressCase } from '../engine/estimate/stress';
import { PLAN_IDS, SEXES, type Product } from '../engine/scenario';
import { describeProduct } from '../text/describe';
import { formatPercent, type Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { terms } from '../text/terms';
import type { Grouping } from './value/tally';

export const bookText = phrasebook({
  where: ['Where {{conditions}}', 'Jika {{conditions}}'],
  allRows: ['Every row', 'Semua baris'],
  is: ['{{heading}} is {{codes}}', '{{heading}} berisi {{codes}}'],
  blank: ['blank', 'kosong'],
  or: ['or', 'atau'],
  and: ['and', 'dan'],
  issuedFrom: ['issued from {{date}}', 'terbit sejak {{date}}'],
  issuedUntil: ['issued until {{date}}', 'terbit sampai {{date}}'],
  summary: ['Summary', 'Ringkasan'],
  source: ['Source', 'Sumber'],
  file: ['File', 'Berkas'],
  fingerprint: ['Fingerprint (SHA-256)', 'Sidik berkas (SHA-256)'],
  date: ['Valuation date', 'Tanggal valuasi'],
  reconciliation: ['Reconciliation', 'Rekonsiliasi'],
  rowsRead: ['Rows read', 'Baris dibaca'],
  rejected: ['Set aside', 'Disisihkan'],
  ended: ['Ended', 'Berakhir'],
  matured: ['Matured', 'Jatuh tempo'],
  notIssued: ['Not yet issued', 'Belum terbit'],
  inForce: ['Rows in force', 'Baris aktif'],
  count: ['Policies in force', 'Polis aktif'],
  benefits: ['Benefits', 'Total santunan'],
  ages: ['Issue ages', 'Usia masuk'],
  dates: ['Issue dates', 'Tanggal terbit'],
  durations: ['Durations', 'Durasi'],
  negative: ['Of which negative', 'Bagian negatif'],
  fellBack: ['Fell back', 'Beralih ke FPT'],
  floored: ['Best estimate, negatives as 0', 'Estimasi terbaik, minimal 0'],
  newBusiness: ['Best estimate, not yet issued', 'Estimasi terbaik, polis belum terbit'],
  booked: ['Booked', 'Dibukukan'],
  basis: ['Basis', 'Asumsi'],
  notes: ['Notes', 'Catatan'],
  breakdown: ['Breakdown', 'Rincian'],
  product: ['Product', 'Produk'],
  plan: ['Plan', 'Jenis asuransi'],
  sex: ['Sex', 'Jenis kelamin'],
  issueYear: ['Issue year', 'Tahun terbit'],
  unstated: ['Not stated', 'Tidak disebut'],
  before: ['Before', 'Sebelum'],
  change: ['Change', 'Perubahan'],
  stresses: ['Stresses', 'Uji stres'],
  stress: ['Stress', 'Skenario'],
  'stress:mortality': ['Mortality', 'Mortalitas'],
  'stress:lapses': ['Lapses', 'Lapse'],
  'stress:expenses': ['Expenses', 'Biaya'],
  'stress:curve': ['Curve, in points', 'Kurva, dalam poin'],
  cashFlows: ['Cash flows', 'Arus kas'],
  presentValue: ['Present value', 'Nilai sekarang'],
  policies: ['Policies', 'Polis'],
  line: ['Line', 'Baris'],
  cause: ['Cause', 'Sebab'],
  layout: ['Layout', 'Susunan kolom'],
});

export function nameOfGroup(by: Grouping, key: string, language: Language): string {
  const known = [...PLAN_IDS, ...SEXES].find((id) => id === key);
  if (known) return terms(language)(known);
  return by === 'sex' || key === '' ? bookText(language)('unstated') : key;
}

export const nameOfStress = ({ name, size }: StressCase, language: Language): string =>
  `${bookText(language)(`stress:${name}`)} ${size < 0 ? '' : '+'}${formatPercent(size, language)}`;

/** What a rule names, and what it gives: "KD_ROKOK is S: Mortality × 1.8". */
export function describeRule(
  {
    when = {},
    issued = {},
    use,
  }: { when?: Record<string, string[]>; issued?: { from?: string; until?: string }; use: Product },
  language: Language,
): string {
  const say = bookText(language);
  const conditions = [
    ...Object.entries(when).map(([heading, codes]) =>
      say('is', { heading, codes: codes.map((code) => code || say('blank')).join(` ${say('or')} `) }),
    ),
    issued.from && say('issuedFrom', { date: issued.from }),
    issued.until && say('issuedUntil', { date: issued.until }),
  ].filter(Boolean);
  return `${conditions.length > 0 ? say('where', { conditions: conditions.join(` ${say('and')} `) }) : say('allRows')}: ${describeProduct(use, language)}`;
}
