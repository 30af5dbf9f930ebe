/** A fit of a law in words, for the page, Word and the command line. */
import type { FitNotice, FitRequest, LawFit } from '../engine/mortality/fit-law';
import { symbolOf } from '../engine/mortality/law-rates';
import { describeMortality } from './describe';
import { formatPercent, type Language } from './numbers';
import { phrasebook } from './phrases';
import { terms } from './terms';

export const lawFitText = phrasebook({
  fit: ['Fit a law', 'Estimasi parameter hukum mortalitas'],
  'least-squares': ['Least squares', 'Kuadrat terkecil'],
  likelihood: ['Maximum likelihood', 'Maximum likelihood'],
  summary: [
    '{{law}}, fitted to {{table}}, over ages {{from}} to {{to}} by {{estimator}}, misses q by {{mape}} on average (MAPE).',
    '{{law}}, diestimasi dari {{table}} pada usia {{from}} sampai {{to}} dengan metode {{estimator}}, memiliki MAPE q sebesar {{mape}}.',
  ],
  'how:least-squares': [
    'The parameters make least the sum, over the ages, of (ŷ − y)², where y = ln(−ln(1 − q)) and ŷ is the same for the law’s rate.',
    'Parameter dipilih agar jumlah (ŷ − y)² atas semua usia sekecil mungkin, dengan y = ln(−ln(1 − q)) dan ŷ nilai yang sama untuk peluang menurut hukum itu.',
  ],
  'how:likelihood': [
    'The parameters make greatest the sum, over the ages, of dₓ·ln q̂ₓ + lₓ₊₁·ln(1 − q̂ₓ), where l and d are built from the table’s rates.',
    'Parameter dipilih agar jumlah dₓ·ln q̂ₓ + lₓ₊₁·ln(1 − q̂ₓ) atas semua usia sebesar mungkin, dengan l dan d disusun dari peluang pada tabel.',
  ],
  numerically: [
    'They have no closed form, and are found numerically.',
    'Tidak ada bentuk tertutupnya, sehingga parameter dicari secara numerik.',
  ],
  byAge: ['The fit, age by age', 'Hasil estimasi tiap usia'],
  observed: ['The table’s q', 'q pada tabel'],
  fitted: ['The law’s q', 'q menurut hukum'],
  residual: ['Law over table, less 1', 'Galat relatif'],
  'rates-left-out': [
    'Rates of 0 or 1 are left out, at these ages: {{ages}}.',
    'Peluang 0 atau 1 tidak disertakan, yaitu pada usia {{ages}}.',
  ],
  'on-bound': [
    '{{parameter}} rests on its bound, {{value}}: the best fit would take it further.',
    '{{parameter}} berhenti pada batasnya, {{value}}: estimasi terbaik tanpa batas akan melewatinya.',
  ],
  'no-effect': [
    '{{parameter}} does not change these rates, so it stays at {{value}}.',
    '{{parameter}} tidak memengaruhi peluang ini, sehingga tetap {{value}}.',
  ],
});

export function wordFitNotice(notice: FitNotice, { mortality }: LawFit, language: Language): string {
  const say = lawFitText(language);
  if (notice.code === 'rates-left-out') return say(notice.code, { ages: notice.ages.join(', ') });
  return say(notice.code, { parameter: symbolOf(mortality, notice.parameter), value: notice.value });
}

export function wordFit(
  { table, from, to, estimator }: FitRequest,
  { mortality, mape }: LawFit,
  language: Language,
): string {
  const say = lawFitText(language);
  return say('summary', {
    law: terms(language)(mortality.law),
    table: describeMortality({ ...table, multiples: undefined }, language),
    from,
    to,
    estimator: say(estimator).toLowerCase(),
    mape: formatPercent(Number(mape.toFixed(8)), language, 3),
  });
}
