import type { Change, Explanation } from '../engine/check/explain';
import { SUSPECT_NAMES } from '../engine/check/suspect-names';
import type { Scenario } from '../engine/scenario';
import { describeMortality } from './describe';
import { formatPlain, type Language } from './numbers';
import { phrasebook } from './phrases';
import { terms, type Term } from './terms';

/** What each suspect is called in the list of what was tried. */
export const suspectNames = phrasebook(SUSPECT_NAMES);

const words = phrasebook({
  age: ['the issue age is {{to}}, not {{from}}', 'usia masuknya {{to}}, bukan {{from}}'],
  term: ['the term is {{to}} years, not {{from}}', 'jangka waktunya {{to}} tahun, bukan {{from}}'],
  termMonths: ['the term is {{to}} months, not {{from}}', 'jangka waktunya {{to}} bulan, bukan {{from}}'],
  thirdAge: ['the third life’s age is {{to}}, not {{from}}', 'usia tertanggung ketiga {{to}}, bukan {{from}}'],
  secondAge: ['the second life’s age is {{to}}, not {{from}}', 'usia tertanggung kedua {{to}}, bukan {{from}}'],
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
    'tahunnya digeser, sehingga tahun 1 Anda adalah tahun ke-{{to}} di sini',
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
  interest: ['the interest rate is {{to_percent}}', 'suku bunganya {{to_percent}}'],
  claimFactor: ['claims are raised by {{to}}', 'klaim dikalikan {{to}}'],
  benefit: ['the benefit is {{to}}', 'santunannya {{to}}'],
  multiple: ['mortality is multiplied by {{to}}', 'mortalitas dikalikan {{to}}'],
  zillmerRate: ['the Zillmer rate is {{to_percent}}', 'tingkat Zillmernya {{to_percent}}'],
  floored: ['negative reserves are shown as 0', 'cadangan negatif ditulis 0'],
  'arrears:all': [
    'the premium annuity is taken in arrears, a in place of ä',
    'anuitas premi dihitung sebagai anuitas akhir a, bukan anuitas awal ä',
  ],
  'arrears:reserve': [
    'the reserve takes its annuity in arrears, a in place of ä',
    'rumus cadangannya memakai anuitas akhir a, bukan anuitas awal ä',
  ],
  added: [
    'the allowance still to be repaid is added to the net level reserve, not taken off',
    'sisa penyisihan biaya ditambahkan pada cadangan prospektif, padahal seharusnya dikurangkan',
  ],
  'period:kept': [
    'β is kept for all the premium years, though it should give way to P after year {{year}}',
    'β dipakai selama seluruh masa bayar, padahal setelah tahun ke-{{year}} seharusnya kembali ke P',
  ],
  'period:afterwards': [
    'β is still used from year {{year}} on, where the reserve should be the net level one, with P',
    'β masih dipakai mulai tahun ke-{{year}}, padahal cadangannya seharusnya sudah prospektif, dengan P',
  ],
  'period:forwards': [
    'β is still paid in after year {{year}} as the reserve is carried forward, though it should give way to P',
    'β masih disetor setelah tahun ke-{{year}} dalam rumus rekursif, padahal seharusnya kembali ke P',
  ],
  'period:spreading': [
    'β is found and used over all the premium years, though the method allows only {{year}}',
    'β dihitung dan dipakai untuk seluruh masa bayar, padahal metode ini membatasinya {{year}} tahun',
  ],
  missingRow: [
    'the figure for year {{year}} is missing, so that each later one stands a year early',
    'angka tahun ke-{{year}} terlewat, sehingga angka sesudahnya maju satu tahun',
  ],
  plan: ['the plan is {{to}}', 'jenis asuransinya {{to}}'],
  anyPremiumYears: ['there are {{to}} premium years', 'masa bayar preminya {{to}} tahun'],
  zillmerBase: ['Zillmer’s rate is taken of {{to}}', 'tingkat Zillmer dikalikan dengan {{to}}'],
  zillmerYears: ['Zillmer’s allowance is repaid over {{to}} years', 'masa Zillmernya {{to}} tahun'],
  'slip:ignored': ['the pattern of "{{stream}}" is left out', 'pola "{{stream}}" diabaikan'],
  'slip:early': ['the pattern of "{{stream}}" runs a year early', 'pola "{{stream}}" dimulai setahun lebih awal'],
  'slip:late': ['the pattern of "{{stream}}" runs a year late', 'pola "{{stream}}" terlambat setahun'],
  'slip:simple': [
    '"{{stream}}" grows by equal steps, not by compounding',
    '"{{stream}}" naik secara aritmetik, bukan geometrik',
  ],
  'slip:compound': [
    '"{{stream}}" compounds, where it should move by equal steps',
    '"{{stream}}" berubah secara geometrik, bukan aritmetik',
  ],
  'slip:straight': [
    '"{{stream}}" falls in a straight line, not as a loan’s balance',
    '"{{stream}}" turun linear, bukan mengikuti sisa pinjaman',
  ],
  'slip:beforeSurvival': [
    'each reserve is taken just before the survival payment then due',
    'tiap cadangan dihitung sebelum santunan hidup tahun itu dibayar',
  ],
  'slip:noRefund': ['the refund is left out', 'pengembalian premi diabaikan'],
  'slip:noRefundInterest': ['the refund earns no interest', 'pengembalian premi dihitung tanpa bunga'],
  'slip:planMaturity': [
    'the maturity amount is the plan’s usual one',
    'santunan akhir kontraknya mengikuti jenis asuransi standar',
  ],
  'slip:fairPremium': [
    'the premium is solved for, not the one charged',
    'preminya dihitung dari prinsip ekuivalensi, bukan premi yang ditagih',
  ],
  'slip:inAdvance': ['the annuity is paid in advance', 'anuitasnya dibayar di awal periode'],
  'slip:inArrears': ['the annuity is paid in arrears', 'anuitasnya dibayar di akhir periode'],
  'slip:firstDeath': ['cover ends at the first death', 'statusnya joint life'],
  'slip:lastDeath': ['cover lasts until the last death', 'statusnya last survivor'],
  'slip:oneLife': ['the second life is left out', 'tertanggung kedua diabaikan'],
  'slip:noLaterExpenses': ['there are no expenses once premiums have ended', 'biaya setelah masa bayar diabaikan'],
  'slip:sameLaterExpenses': [
    'γ goes on after premiums, in place of γ′',
    'γ tetap dipakai setelah masa bayar, bukan γ′',
  ],
  'cause:undiscounted': [
    'That is 1 + i: your Cₓ is built with vˣ, and needs vˣ⁺¹.',
    'Itu sama dengan 1 + i: Cₓ Anda dihitung dengan vˣ, seharusnya vˣ⁺¹.',
  ],
  'cause:twice': [
    'That is v: your claims are discounted for one year too many.',
    'Itu sama dengan v: klaim Anda terdiskonto satu tahun lebih lama.',
  ],
  'cause:divided': [
    'That is 1/√(1 + i): you divided by the factor that should multiply.',
    'Itu sama dengan 1/√(1 + i): faktornya dibagi, padahal seharusnya dikalikan.',
  ],
  'cause:force': [
    'That is the force δ at {{rate_percent}}, used as i.',
    'Itu laju bunga δ untuk {{rate_percent}}, yang terpakai sebagai i.',
  ],
  'cause:fromForce': [
    'That is {{rate_percent}} taken as a force δ.',
    'Itu berarti {{rate_percent}} terpakai sebagai laju bunga δ.',
  ],
  'cause:discount': [
    'That is the discount rate d at {{rate_percent}}, used as i.',
    'Itu tingkat diskonto d untuk {{rate_percent}}, yang terpakai sebagai i.',
  ],
  'cause:asDiscount': [
    'That is v taken as 1 − {{rate_percent}}.',
    'Itu berarti v dihitung sebagai 1 − {{rate_percent}}.',
  ],
  'cause:monthly': [
    'That is {{rate_percent}} compounded monthly.',
    'Itu berarti {{rate_percent}} dimajemukkan bulanan.',
  ],
  likely: ['You would get this if {{changes}}.', 'Hasil ini diperoleh jika {{changes}}.'],
  root: [', which is √{{growth}}', ', yaitu √{{growth}}'],
  ratio: [', which is i/δ at {{ratio_percent}}', ', yaitu i/δ pada {{ratio_percent}}'],
  shouldBeRoot: ['At {{rate_percent}} it should be √{{growth}}.', 'Pada {{rate_percent}} seharusnya √{{growth}}.'],
  shouldBeRatio: ['It should be i/δ at {{rate_percent}}.', 'Seharusnya i/δ pada {{rate_percent}}.'],
  and: [' and ', ' dan '],
  matchIf: ['Your figures match if {{changes}}.', 'Angka Anda cocok jika {{changes}}.'],
  onlySlips: ['Your figures match ours in all but a few years.', 'Angka Anda cocok, kecuali pada beberapa tahun.'],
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
    'Dugaan ini lemah, karena angkanya terlalu sedikit.',
  ],
});

type Words = Parameters<ReturnType<typeof words>>[0];

const causesOf = (changes: Change[], language: Language): string[] =>
  changes.flatMap(({ details }) => (details.cause ? words(language)(`cause:${details.cause}` as Words, details) : []));
function wordChange({ id, details }: Change, scenario: Scenario, language: Language): string {
  const say = words(language);
  const term = (key: unknown): string => terms(language)(key as Term);
  const { to, root, ratio } = details;
  switch (id) {
    case 'sex':
    case 'plan':
    case 'claims':
    case 'fractionalAges':
      return say(id, { to: term(to).toLowerCase() });
    case 'arrears':
      return say(to === 'all' ? 'arrears:all' : 'arrears:reserve');
    case 'period':
      return say(`period:${details.slip}` as Words, details);
    case 'zillmerBase':
      return say(id, { to: term(`of:${to}`).toLowerCase() });
    case 'contract':
      return say(`slip:${details.slip}` as Words, { stream: term(`${details.stream}Stream`) ?? '' });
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
  sentences.push(...causesOf(changes, language));
  const { root, ratio } = changes.find(({ id }) => id === 'claimFactor')?.details ?? {};
  if ((root ?? ratio) && 'rate' in scenario.interest && (root ?? ratio) !== scenario.interest.rate) {
    const { rate } = scenario.interest;
    sentences.push(say(root ? 'shouldBeRoot' : 'shouldBeRatio', { rate, growth: 1 + rate }));
  }
  if (slips.length > 0) sentences.push(say('slips', { years: slips.join(', '), count: slips.length }));
  if (weak) sentences.push(say('weak'));
  return sentences.join(' ');
}

/** For one wrong answer. */
export const wordSlip = ({ changes, trial }: Explanation, language: Language): string =>
  [
    words(language)('likely', { changes: wordChange(changes[0], trial.scenario, language) }),
    ...causesOf(changes, language),
  ].join(' ');
