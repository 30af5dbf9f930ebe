import type { Change, Explanation } from '../engine/check/explain';
import type { SuspectId } from '../engine/check/suspects';
import type { Scenario } from '../engine/scenario';
import { describeMortality } from './describe';
import { formatPlain, type Language } from './numbers';
import { phrasebook, type Phrases } from './phrases';
import { terms, type Term } from './terms';

/** What each suspect is called in the list of what was tried. */
export const suspectNames = phrasebook({
  age: ['age off by one', 'usia selisih satu'],
  term: ['term off by one', 'jangka waktu selisih satu'],
  premiumYears: ['premium years off by one', 'masa bayar selisih satu'],
  sex: ['the other sex', 'jenis kelamin lain'],
  claims: ['claim timing', 'waktu pembayaran klaim'],
  premiumMode: ['premium mode', 'cara bayar premi'],
  fractionalAges: ['the fractional-age assumption', 'asumsi usia pecahan'],
  method: ['another method', 'metode lain'],
  testSkipped: ["the method's test skipped", 'syarat metode dilewati'],
  shift: ['years shifted by one', 'tahun bergeser satu'],
  afterPremium: ['the reserve after the premium', 'cadangan setelah premi'],
  perUnit: ['amounts per 1 or per 1,000', 'nilai per 1 atau per 1.000'],
  table: ['another table', 'tabel lain'],
  rounded: ['a rounded premium', 'premi yang dibulatkan'],
  interest: ['another interest rate', 'tingkat bunga lain'],
  claimFactor: ['another claim factor', 'faktor klaim lain'],
  benefit: ['another benefit', 'santunan lain'],
  multiple: ['a mortality multiple', 'pengali mortalitas'],
  zillmerRate: ['another Zillmer rate', 'tingkat Zillmer lain'],
} satisfies Record<SuspectId, Phrases[string]>);

const words = phrasebook({
  age: ['the issue age is {{to}}, not {{from}}', 'usia masuknya {{to}}, bukan {{from}}'],
  term: ['the term is {{to}} years, not {{from}}', 'jangka waktunya {{to}} tahun, bukan {{from}}'],
  premiumYears: ['there are {{to}} premium years, not {{from}}', 'masa bayar preminya {{to}} tahun, bukan {{from}}'],
  sex: ['the sex is {{to}}', 'jenis kelaminnya {{to}}'],
  claims: ['claims are paid {{to}}', 'klaim dibayar pada {{to}}'],
  premiumMode: ['premiums are paid {{to}}', 'premi dibayar {{to}}'],
  fractionalAges: ['the assumption between birthdays is {{to}}', 'asumsi usia pecahannya {{to}}'],
  method: ['they are read as the series "{{to}}"', 'angkanya dibaca sebagai deret "{{to}}"'],
  testSkipped: [
    "the method's test is skipped, and its formula used anyway",
    'syarat metodenya dilewati, dan rumusnya tetap dipakai',
  ],
  testApplied: ["the method's test is applied", 'syarat metodenya diterapkan'],
  shift: [
    'the years are shifted, so that your year 1 is our year {{to}}',
    'tahunnya digeser, sehingga tahun 1 Anda adalah tahun {{to}} kami',
  ],
  afterPremium: [
    'each reserve is taken just after the premium then due',
    'tiap cadangan diambil tepat setelah premi saat itu dibayar',
  ],
  perUnit: ['they are amounts per {{to}} of benefit', 'angkanya adalah nilai per {{to}} santunan'],
  table: ['the table is {{to}}', 'tabelnya {{to}}'],
  rounded: [
    'the premium is rounded to the nearest {{to}} before use',
    'preminya dibulatkan ke kelipatan {{to}} sebelum dipakai',
  ],
  interest: ['the interest rate is {{to_percent}}', 'tingkat bunganya {{to_percent}}'],
  claimFactor: ['claims are raised by {{to}}', 'klaim dikalikan {{to}}'],
  benefit: ['the benefit is {{to}}', 'santunannya {{to}}'],
  multiple: ['mortality is multiplied by {{to}}', 'mortalitas dikalikan {{to}}'],
  zillmerRate: ['the Zillmer rate is {{to_percent}}', 'tingkat Zillmernya {{to_percent}}'],
  root: [', which is √{{growth}}', ', yaitu √{{growth}}'],
  ratio: [', which is i/δ at {{ratio_percent}}', ', yaitu i/δ pada {{ratio_percent}}'],
  shouldBeRoot: ['At {{rate_percent}} it should be √{{growth}}.', 'Pada {{rate_percent}} seharusnya √{{growth}}.'],
  shouldBeRatio: ['It should be i/δ at {{rate_percent}}.', 'Seharusnya i/δ pada {{rate_percent}}.'],
  and: [' and ', ' dan '],
  matchIf: ['Your figures match if {{changes}}.', 'Angka Anda cocok jika {{changes}}.'],
  onlySlips: [
    'Your figures match ours in all but a few years.',
    'Angka Anda cocok dengan kami kecuali pada beberapa tahun.',
  ],
  slips: [
    'Years {{years}} still differ: likely typing slips.',
    'Tahun {{years}} tetap berbeda: kemungkinan salah ketik.',
  ],
  slips_one: [
    'Year {{years}} still differs: likely a typing slip.',
    'Tahun {{years}} tetap berbeda: kemungkinan salah ketik.',
  ],
  weak: [
    'This is weak: it rests on too few figures, and could be chance.',
    'Ini lemah: angkanya terlalu sedikit, dan bisa saja kebetulan.',
  ],
});

function wordChange({ id, details }: Change, scenario: Scenario, language: Language): string {
  const say = words(language);
  const term = (key: unknown): string => terms(language)(key as Term);
  const { to, root, ratio } = details;
  switch (id) {
    case 'sex':
    case 'claims':
    case 'fractionalAges':
      return say(id, { to: term(to).toLowerCase() });
    case 'premiumMode':
      return say(id, { to: term(`every${to}`).toLowerCase() });
    case 'method':
      return say(id, { to: term(to) });
    case 'testSkipped':
      return say(to === 'yes' ? id : 'testApplied');
    case 'shift':
      return say(id, { to: 1 + Number(to) });
    case 'table':
      return say(id, { to: describeMortality({ ...scenario.mortality, multiple: undefined }, language) });
    case 'claimFactor':
      return (
        say(id, { to: formatPlain(Number(to), language, 7) }) +
        (root ? say('root', { growth: 1 + Number(root) }) : ratio ? say('ratio', details) : '')
      );
    default:
      return say(id, details);
  }
}

export function wordExplanation(
  { changes, trial: { scenario }, slips, weak }: Explanation,
  language: Language,
): string {
  const say = words(language);
  const list = changes.map((change) => wordChange(change, scenario, language)).join(say('and'));
  const sentences = [list ? say('matchIf', { changes: list }) : say('onlySlips')];
  const { root, ratio } = changes.find(({ id }) => id === 'claimFactor')?.details ?? {};
  if ((root ?? ratio) && 'rate' in scenario.interest && (root ?? ratio) !== scenario.interest.rate) {
    const { rate } = scenario.interest;
    sentences.push(say(root ? 'shouldBeRoot' : 'shouldBeRatio', { rate, growth: 1 + rate }));
  }
  if (slips.length > 0) sentences.push(say('slips', { years: slips.join(', '), count: slips.length }));
  if (weak) sentences.push(say('weak'));
  return sentences.join(' ');
}
