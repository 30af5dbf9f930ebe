/** The parts of a contract beyond a level plan, in words. */
import { expenseYears } from '../engine/cash-flows';
import { claimsOf } from '../engine/estimate/years';
import type { Alteration, BestEstimate, Expenses, Pattern, Refund, YearExpenses } from '../engine/scenario';
import { formatPercent, formatPlain, type Language } from './numbers';
import { phrasebook } from './phrases';
import { terms, type Term } from './terms';
import { writeYears } from './year-ranges';

const text = phrasebook({
  growth: ['growing by {{growth_percent}} a year', 'tumbuh {{growth_percent}} per tahun'],
  step: [
    'changing by {{step_percent}} of the first year’s each year',
    'berubah {{step_percent}} dari nilai awal tiap tahun',
  ],
  loanRate: ['the balance of a loan at {{loanRate_percent}}', 'sisa pinjaman berbunga {{loanRate_percent}}'],
  monthlyLoan: [
    'the monthly balance of a loan at {{loanRate_percent}}',
    'sisa pinjaman bulanan berbunga {{loanRate_percent}}',
  ],
  onDeath: ['{{share_percent}} on death', '{{share_percent}} saat meninggal'],
  within: [
    '{{share_percent}} on death within {{years}} years',
    '{{share_percent}} jika meninggal dalam {{years}} tahun',
  ],
  atTerm: ['{{share_percent}} at the end', '{{share_percent}} di akhir kontrak'],
  curve: [
    'a curve of {{points}} points, {{first_percent}} to {{last_percent}}',
    'kurva {{points}} titik, {{first_percent}} sampai {{last_percent}}',
  ],
  alteredAt: ['at year {{at}}, carrying over {{carry}}', 'pada tahun ke-{{at}}, dengan mengalihkan {{carry}}'],
  charge: ['charge {{charge}}', 'biaya {{charge}}'],
  find: ['to find: {{find}}', 'dicari: {{find}}'],
  discount: ['discount', 'diskonto'],
  lapses: ['lapses', 'lapse'],
  surrender: ['on lapse', 'nilai tebus'],
  'cash-value': ['the cash value', 'nilai tunai'],
  commission: ['commission', 'komisi'],
  initial: ['initial expenses', 'biaya awal'],
  yearly: ['yearly expenses', 'biaya tahunan'],
  inflation: ['inflation', 'inflasi'],
  ofPremium: ['of the premium', 'dari premi'],
  yearlyTiming: ['expenses at a year’s start, lapses at its end', 'biaya di awal tahun, lapse di akhirnya'],
  'month-start': ['claims at month start', 'klaim di awal bulan'],
  'mid-month': ['claims mid-month', 'klaim di tengah bulan'],
  'month-end': ['claims at month end', 'klaim di akhir bulan'],
  'year-end': ['claims at year end', 'klaim di akhir tahun polis'],
  interest: ['with {{interest_percent}} interest', 'dengan bunga {{interest_percent}}'],
});

export function describePattern(pattern: Pattern, language: Language): string {
  const say = text(language);
  if (Array.isArray(pattern)) return writeYears(pattern, (share) => formatPercent(share, language)).join('; ');
  if ('loanRate' in pattern) return say(pattern.monthly ? 'monthlyLoan' : 'loanRate', { loanRate: pattern.loanRate });
  return say('growth' in pattern ? 'growth' : 'step', pattern);
}

export function describeRefund({ onDeath, years, atTerm, interest }: Refund, language: Language): string {
  const say = text(language);
  const parts = [
    onDeath && (years === undefined ? say('onDeath', { share: onDeath }) : say('within', { share: onDeath, years })),
    atTerm && say('atTerm', { share: atTerm }),
    interest && say('interest', { interest }),
  ];
  return parts.filter(Boolean).join(', ') || terms(language)('none');
}

export function describeExpenses(expenses: Expenses, language: Language): string {
  const { byYear, afterPremiums, perClaim } = expenses;
  const say = (term: Term): string => terms(language)(term).toLowerCase();
  const year = ({ ofPremium = 0, perPolicy = 0, ofBenefit = 0 }: YearExpenses): string =>
    `${formatPercent(ofPremium, language)} ${terms(language)('ofPremium').toLowerCase()} + ${formatPlain(perPolicy, language)} ${terms(language)('perPolicy').toLowerCase()}` +
    (ofBenefit ? ` + ${formatPercent(ofBenefit, language)} ${say('ofBenefit')}` : '');
  const years = expenseYears(expenses).map(year);
  return [
    ...(byYear ? writeYears(years, String) : [`${say('firstYear')} ${years[0]}`, `${say('renewal')} ${years[1]}`]),
    ...(afterPremiums ? [`${say('afterPremiums')} ${year(afterPremiums)}`] : []),
    ...(perClaim ? [`${say('perClaim')} ${formatPlain(perClaim, language)}`] : []),
  ].join('; ');
}

/** Its mortality is left to the caller. */
export function describeEstimate(
  { discount, mortalityTimes, lapses, surrender, expenses = {}, claims, timing }: Partial<BestEstimate>,
  language: Language,
  statedOnly = false,
): string[] {
  const [say, term] = [text(language), terms(language)];
  const percents = (shares: number[]): string => shares.map((share) => formatPercent(share, language)).join(' / ');
  const costs = ({ perPolicy = 0, ofBenefit, ofPremium }: YearExpenses): string =>
    formatPlain(perPolicy, language) +
    (ofPremium ? ` + ${percents([ofPremium])} ${say('ofPremium')}` : '') +
    (ofBenefit ? ` + ${percents([ofBenefit])} ${term('ofBenefit').toLowerCase()}` : '');
  function paidOnLapse(paid: NonNullable<BestEstimate['surrender']>): string {
    if (paid === 'cash-value') return say(paid);
    return Array.isArray(paid) ? percents(paid) : `${percents(paid.ofBenefit)} ${term('ofBenefit').toLowerCase()}`;
  }
  const { initial, yearly, commission, perClaim, inflation } = expenses;
  return [
    discount &&
      `${say('discount')} ${'rate' in discount ? percents([discount.rate]) : say('curve', { points: discount.curve.length, first: discount.curve[0][1], last: discount.curve[discount.curve.length - 1][1] })}`,
    mortalityTimes && `${term('mortalityTimes').toLowerCase()} ${formatPlain(mortalityTimes, language, 12)}`,
    lapses && `${say('lapses')} ${percents(lapses)}`,
    surrender && `${say('surrender')} ${paidOnLapse(surrender)}`,
    commission && `${say('commission')} ${percents(commission)}`,
    initial && `${say('initial')} ${costs(initial)}`,
    yearly && `${say('yearly')} ${costs(yearly)}`,
    perClaim && `${term('perClaim').toLowerCase()} ${formatPlain(perClaim, language)}`,
    inflation && `${say('inflation')} ${percents([inflation])}`,
    timing === 'yearly' && say('yearlyTiming'),
    (claims || !statedOnly) && say(claimsOf({ claims, timing })),
  ].flatMap((part) => part || []);
}

export function describeAlteration(
  { at, carry = 'net-level', charge, policy = {}, premium, find = 'premium' }: Alteration,
  language: Language,
): string {
  const [say, term] = [text(language), terms(language)];
  const numbers = {
    benefit: policy.benefit,
    termYears: policy.term,
    premiumYears: policy.premiumYears,
    maturity: policy.maturity,
    premium,
  };
  return [
    say('alteredAt', { at, carry: carry === 'cash-value' ? say(carry) : term(carry) }),
    charge && say('charge', { charge }),
    policy.plan && term(policy.plan).toLowerCase(),
    ...Object.entries(numbers).map(
      ([name, value]) =>
        value !== undefined && `${term(name as Term).toLowerCase()} ${formatPlain(value, language, 16)}`,
    ),
    say('find', { find: term(find).toLowerCase() }),
  ]
    .filter(Boolean)
    .join(', ');
}
