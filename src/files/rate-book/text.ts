import type { Combination } from '../../engine/rate-book';
import type { MethodId } from '../../engine/valuation';
import type { Language } from '../../text/numbers';
import { phrasebook } from '../../text/phrases';
import { terms } from '../../text/terms';

export const rateBookText = phrasebook({
  title: ['Rate book', 'Buku tarif'],
  basis: ['Basis', 'Dasar'],
  rows: ['Rows', 'Baris'],
  per: ['Figures are per', 'Angka per'],
  premiums: ['Premiums', 'Premi'],
  skipped: ['Not valued', 'Tidak dihitung'],
  cash_value: ['Cash value', 'Nilai tunai'],
  paid_up: ['Reduced paid-up', 'Santunan bebas premi'],
  age: ['age {{age}}', 'usia {{age}}'],
  term: ['term {{term}}', 'jangka {{term}}'],
  premiumYears: ['{{premiumYears}} premium years', 'masa bayar {{premiumYears}}'],
});

export function describeCombination(
  { sex, age, term, premiumYears }: Partial<Combination>,
  language: Language,
): string {
  const say = rateBookText(language);
  const numbers = Object.entries({ age, term, premiumYears }).flatMap(([key, value]) =>
    value === undefined ? [] : say(key as 'age', { [key]: value }),
  );
  return [...(sex ? [terms(language)(sex)] : []), ...numbers].join(', ');
}

export function figureName(column: string, language: Language): string {
  if (column === 'cash_value' || column === 'paid_up') return rateBookText(language)(column);
  return terms(language)(
    column === 'net_premium' ? 'netPremium' : column === 'gross_premium' ? 'grossPremium' : (column as MethodId),
  );
}
