import { ALTERATION_FIGURES } from '../engine/accounts/figures';
import { DEFAULT_ZILLMER_RATE } from '../engine/methods';
import type { Model } from '../engine/model';
import { USUAL_CASH_RULE, type Scenario } from '../engine/scenario';
import { heldName } from '../text/accounts';
import { describeInputs, describeInterest } from '../text/describe';
import { decimalsFor, formatFixed, formatPlain, LANGUAGES, type Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { terms } from '../text/terms';
import type { WorkedFigure } from '../working/figures';
import { nameOfStep } from '../working/names';
import type { Draw } from './random';
import { isWholeAnswer, methodAsked, type Asked, type StudentVariant } from './variant';

export const homeworkText = phrasebook({
  premium: ['Find the net level premium P.', 'Hitung premi bersih tahunan P.'],
  alpha: [
    'Find the first-year premium α under the {{method}} method.',
    'Hitung premi modifikasi tahun pertama α dengan metode {{method}}.',
  ],
  beta: [
    'Find the renewal premium β under the {{method}} method.',
    'Hitung premi modifikasi lanjutan β dengan metode {{method}}.',
  ],
  reserve: [
    'Find the {{method}} reserve at the end of year {{year}}.',
    'Hitung cadangan {{method}} pada akhir tahun ke-{{year}}.',
  ],
  meetingYear: [
    'From which year does the {{method}} reserve equal the net level one?',
    'Mulai tahun ke berapa cadangan {{method}} sama dengan cadangan prospektif?',
  ],
  expectedRate: [
    'Policy year t earns the rate θ + (r₀ − θ)·exp(−κ·{{time}}).',
    'Suku bunga tahun polis ke-t adalah θ + (r₀ − θ)·exp(−κ·{{time}}).',
  ],
  other: ['Find: {{figure}}.', 'Hitung: {{figure}}.'],
  asDecimal: ['Give it as a decimal.', 'Tulis dalam bentuk desimal.'],
  under: ['Method: {{method}}.', 'Metode: {{method}}.'],
  applyTest: [
    'Apply the method’s test first: a policy that fails it takes full preliminary term.',
    'Periksa dahulu syarat metodenya: polis yang tidak memenuhinya memakai Full Preliminary Term.',
  ],
  title: ['Homework', 'Tugas'],
  variant: ['Variant {{student}}', 'Paket {{student}}'],
  student: ['Student number', 'NIM'],
  policy: ['Policy', 'Polis'],
  key: ['Answer key', 'Kunci jawaban'],
  seeded: [
    'Variant N is the policy that the homework’s link gives to student number N.',
    'Paket N sama dengan polis yang diberikan tautan tugas kepada NIM N.',
  ],
  needed: ['The rates and commutation values that you need', 'Peluang dan simbol komutasi yang diperlukan'],
  marks: ['({{count}} marks)', '({{count}} poin)'],
  marks_one: ['(1 mark)', '(1 poin)'],
  isOther: ['That is the answer to question {{number}}.', 'Itu jawaban untuk soal {{number}}.'],
  'slip:term': [
    'That is the term. Only premiums can repay the allowance.',
    'Itu jangka waktu polis. Penyisihan biaya hanya dapat dilunasi selama premi dibayar.',
  ],
  'slip:premiumYears': [
    'That is the number of premium years, but this method stops sooner.',
    'Itu masa bayar premi, padahal modifikasi pada metode ini berakhir lebih awal.',
  ],
  'slip:twenty': [
    'Twenty years is only a cap, and not every method has it.',
    'Dua puluh tahun hanyalah batas atas, dan tidak berlaku pada semua metode.',
  ],
  'slip:failsTest': [
    'This policy fails the method’s test. So it takes full preliminary term, which has no cap of twenty years.',
    'Polis ini tidak memenuhi syarat metode, sehingga memakai Full Preliminary Term, yang tidak dibatasi dua puluh tahun.',
  ],
});

/** The blanks that a wording may have, in English and in Indonesian. */
export const BLANKS = [
  ['age', 'usia'],
  ['term', 'jangka'],
  ['premiumYears', 'masaBayar'],
  ['benefit', 'santunan'],
  ['interest', 'bunga'],
  ['plan', 'jenis'],
  ['method', 'metode'],
  ['year', 'tahun'],
  ['figure', 'besaran'],
] as const;

const BLANK = /\{(\w+)\}/g;
const blankNamed = (name: string): (typeof BLANKS)[number][0] | undefined =>
  BLANKS.find((names) => names.some((each) => each.toLowerCase() === name.toLowerCase()))?.[0];

export const unknownBlank = (wording: string): string | undefined =>
  [...wording.matchAll(BLANK)].find(([, name]) => !blankNamed(name))?.[0];

/** A question's words until the instructor changes them, with their blanks still open. */
export function usualWording(figure: WorkedFigure, language: Language): string {
  const blanks = Object.fromEntries(BLANKS.map((names) => [names[0], `{${names[LANGUAGES.indexOf(language)]}}`]));
  const say = homeworkText(language);
  if (figure.source === 'meeting') return say('meetingYear', blanks);
  const isPlain = figure.source === 'policy' && !figure.path?.length && figure.series !== 'gross';
  if (isPlain && figure.of === 'reserve') return say('reserve', blanks);
  if (isPlain && figure.of === 'premium')
    return say(figure.series === 'net-level' ? 'premium' : figure.year === 0 ? 'alpha' : 'beta', blanks);
  const namesMethod =
    figure.source === 'account' && !figure.held && !ALTERATION_FIGURES.some((each) => each === figure.of);
  return [say('other', blanks), ...(namesMethod ? [say('under', blanks)] : [])].join(' ');
}

export function wordQuestionOf(
  { model: { scenario, contract }, method, year }: Draw,
  { question: { figure, wording }, step, needsTest }: Asked,
  language: Language,
): string {
  const [say, term] = [homeworkText(language), terms(language)];
  const held = figure.source === 'account' && figure.held;
  const values = {
    age: String(scenario.policy.age),
    term: contract.lifelong && !scenario.policy.term ? term('forLife') : String(contract.term),
    premiumYears: String(contract.premiumYears),
    benefit: formatPlain(contract.benefit, language, 16),
    interest: describeInterest(scenario.interest, language),
    plan: term(scenario.policy.plan).toLowerCase(),
    method: term(methodAsked(figure, method)),
    year: String(figure.year ?? year),
    figure: nameOfStep(step, language) + (held ? ` (${heldName(held, language)})` : ''),
  };
  const filled = (wording?.trim() || usualWording(figure, language)).replace(BLANK, (whole, name: string) => {
    const blank = blankNamed(name);
    return blank ? values[blank] : whole;
  });
  const isShare = step.name === 'margin' || step.name === 'irr';
  return [filled, isShare && say('asDecimal'), needsTest && say('applyTest')].filter(Boolean).join(' ');
}

/** The policy, with whatever else of it the questions rest on. */
export function givensOf(
  { model: { scenario }, asked, method }: StudentVariant,
  language: Language,
): [name: string, value: string][] {
  const figures = asked.map(({ question }) => question.figure);
  const has = (source: WorkedFigure['source']): boolean => figures.some((figure) => figure.source === source);
  const isZillmer = figures.some((figure) => methodAsked(figure, method) === 'zillmer');
  const stated = {
    ...scenario,
    ...(isZillmer && { zillmer: { rate: DEFAULT_ZILLMER_RATE, of: 'benefit' as const, ...scenario.zillmer } }),
    ...(has('cash') && { nonforfeiture: scenario.nonforfeiture ?? { rule: USUAL_CASH_RULE } }),
    ...(!has('account') && { bestEstimate: undefined, profitTest: undefined, alteration: undefined }),
  } satisfies Scenario;
  return describeInputs(stated, language).map(([name, value]) => [terms(language)(name), value]);
}

export function writeAnswer({ step }: Asked, { contract }: Model, language: Language): string {
  return isWholeAnswer(step)
    ? String(step.value)
    : step.money
      ? formatFixed(step.value, language, decimalsFor(contract.benefit))
      : formatPlain(step.value, language, 8);
}

/** What a student needs besides the inputs themselves: how a model of interest gives each year's rate. */
export const hintsFor = ({ interest }: Scenario, language: Language): string[] =>
  'model' in interest
    ? [homeworkText(language)('expectedRate', { time: interest.indexBy === 'age' ? '(x + t)' : 't' })]
    : [];
