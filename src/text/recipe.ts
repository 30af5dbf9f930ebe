/** A recipe and its tests of fit in words, for the page, the workbook and the command. */
import type { Details } from '../engine/problem';
import type { FitTests } from '../engine/recipe/fit-tests';
import type { ByAge } from '../engine/recipe/rates';
import type { Followed, RecipeNotice } from '../engine/recipe/recipe';
import { partsOfStep, settingOf, type RecipeStep, type Setting, type StepId } from '../engine/recipe/steps';
import type { Mortality } from '../engine/scenario';
import { describeMortality } from './describe';
import { formatFixed, formatPlain, type Language } from './numbers';
import { phrasebook } from './phrases';
import { shifted } from './read-number';

export const recipeText = phrasebook({
  graduate: ['Graduate', 'Graduasi'],
  relate: ['Relate to a standard', 'Kaitkan dengan standar'],
  extend: ['Extend', 'Perpanjang'],
  blend: ['Blend', 'Campur'],
  times: ['Multiply', 'Kalikan'],
  improve: ['Improve', 'Perbaikan mortalitas'],
  shift: ['Shift the ages', 'Geser usia'],
  close: ['Close by Kannisto’s law', 'Tutup dengan hukum Kannisto'],

  'setting:order': ['Order', 'Orde'],
  'setting:smoothing': ['Smoothing λ', 'Pemulusan λ'],
  'setting:to': ['Standard', 'Tabel standar'],
  'setting:with': ['With', 'Dengan tabel'],
  'setting:credibility': ['Credibility', 'Kredibilitas'],
  'setting:fade': ['Fade over (years)', 'Peralihan (tahun)'],
  'setting:weight': ['Its weight', 'Bobotnya'],
  'setting:rate': ['Rate a year', 'Laju per tahun'],
  'setting:years': ['Years', 'Banyak tahun'],
  'setting:fit': ['Ages fitted', 'Usia acuan'],
  'setting:lastAge': ['Last age', 'Usia terakhir'],
  'setting:times': ['Multiple', 'Pengali'],
  'setting:shift': ['Years older', 'Tambahan usia'],

  'found:graduate': [
    'With λ = {{smoothing}}, the curve is worth {{parameters}} parameters.',
    'Dengan λ = {{smoothing}}, kurvanya setara {{parameters}} parameter.',
  ],
  'found:relate': [
    '{{actual}} deaths against {{expected}} expected. At a credibility of {{credibility_percent}}, the standard is multiplied by {{multiple}}.',
    '{{actual}} kematian dibanding {{expected}} yang diharapkan. Dengan kredibilitas {{credibility_percent}}, tabel standar dikalikan {{multiple}}.',
  ],
  'found:extend': ['Ages added: {{added}}.', 'Usia yang ditambahkan: {{added}}.'],
  'found:close': [
    'The rates above age {{to}} come from the law, beyond the ages that it was fitted to.',
    'Peluang di atas usia {{to}} berasal dari hukum ini, di luar usia acuannya.',
  ],

  'ultimate-rates': [
    'Step {{step}} uses the ultimate rates, so the select rates end there.',
    'Langkah {{step}} memakai peluang ultimat, sehingga peluang seleksi tidak diteruskan.',
  ],
  'multiples-left-out': [
    'Multiples by policy year are no part of a table by age, and are left out.',
    'Pengali per tahun polis bukan bagian dari tabel menurut usia, sehingga tidak disertakan.',
  ],
  'open-end': [
    'The table stops at age {{age}} with lives left. Extend it or close it, for cover beyond that age.',
    'Tabel berhenti pada usia {{age}} saat masih ada yang hidup. Perpanjang atau tutup tabelnya untuk pertanggungan setelah usia itu.',
  ],

  tests: ['Tests of fit', 'Uji kecocokan'],
  chiSquare: [
    'χ² is {{value}} on {{freedom}} degrees of freedom (p = {{chance}}): the deaths differ from the rates no more than chance would make them.',
    'χ² = {{value}} dengan derajat bebas {{freedom}} (p = {{chance}}): selisih kematian dari tabel masih wajar karena kebetulan.',
  ],
  chiSquare_fails: [
    'χ² is {{value}} on {{freedom}} degrees of freedom (p = {{chance}}): the deaths differ from the rates more than chance explains.',
    'χ² = {{value}} dengan derajat bebas {{freedom}} (p = {{chance}}): selisih kematian dari tabel terlalu besar untuk disebut kebetulan.',
  ],
  signs: [
    'Signs: {{positive}} ages lie above and {{negative}} below (p = {{chance}}), so the rates lean neither way.',
    'Uji tanda: {{positive}} usia di atas dan {{negative}} di bawah (p = {{chance}}), jadi tabel tidak condong ke satu sisi.',
  ],
  signs_fails: [
    'Signs: {{positive}} ages lie above and {{negative}} below (p = {{chance}}), so the rates lean to one side.',
    'Uji tanda: {{positive}} usia di atas dan {{negative}} di bawah (p = {{chance}}), jadi tabel condong ke satu sisi.',
  ],
  runs: [
    'Runs: the ages above fall into {{groups}} groups (p = {{chance}}), so no stretch of ages is missed.',
    'Uji runtun: usia yang di atas membentuk {{groups}} kelompok (p = {{chance}}), jadi tidak ada rentang usia yang meleset.',
  ],
  runs_fails: [
    'Runs: the ages above fall into only {{groups}} groups (p = {{chance}}), so the shape is off over a stretch of ages.',
    'Uji runtun: usia yang di atas hanya membentuk {{groups}} kelompok (p = {{chance}}), jadi bentuk kurva meleset pada suatu rentang usia.',
  ],
  deviations: [
    '{{beyond}} of {{all}} standardised deviations lie beyond ±2, where chance gives about {{usual}}.',
    '{{beyond}} dari {{all}} simpangan terstandar berada di luar ±2; secara kebetulan biasanya sekitar {{usual}}.',
  ],
  falls: [
    'The finished table’s rates never fall with adult age.',
    'Peluang meninggal pada tabel akhir tidak pernah turun pada usia dewasa.',
  ],
  falls_fails: [
    'The finished table’s rates fall at these adult ages, which is worth a look: {{ages}}.',
    'Peluang meninggal pada tabel akhir turun pada usia dewasa berikut, dan perlu diperiksa: {{ages}}.',
  ],

  deaths: ['Deaths', 'Kematian'],
  exposure: ['Exposure', 'Eksposur'],
  initial: ['Initial', 'Awal'],
  central: ['Central', 'Sentral'],
  crude: ['Crude rate', 'Peluang kasar'],
  source: ['Source', 'Sumber'],
  expected: ['Expected', 'Harapan'],
  actualOverExpected: ['Actual ÷ expected', 'Aktual ÷ harapan'],
  deviation: ['Standardised deviation', 'Simpangan terstandar'],
  low: ['95% from', '95% dari'],
  high: ['95% to', '95% sampai'],
  ages: ['Ages', 'Usia'],
  recipe: ['Recipe', 'Resep'],
  rates: ['Rates', 'Peluang'],
});

export const wordRecipeNotice = ({ code, ...details }: RecipeNotice, language: Language): string =>
  recipeText(language)(code, details);

export const settingName = (id: StepId, { key }: Setting, language: Language): string =>
  recipeText(language)(`setting:${key ?? (id === 'times' ? id : 'shift')}`);

const rounded = (values: Record<string, number>): Details =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      Number.isInteger(value) ? value : Number(value.toPrecision(4)),
    ]),
  );

export function wordFound({ step, found }: Followed['stages'][number], language: Language): string {
  const isWorded = step === 'graduate' || step === 'relate' || step === 'extend' || step === 'close';
  return isWorded ? recipeText(language)(`found:${step}`, rounded(found ?? {})) : '';
}

/** Such as "110", or "40: 120; 80: 105". Percentages are written without their sign. */
export function writeByAge(byAge: ByAge, language: Language): string {
  const percent = (share: number): string => formatPlain(shifted(share, 2), language);
  return typeof byAge === 'number'
    ? percent(byAge)
    : byAge.map(([age, share]) => `${age}: ${percent(share)}`).join('; ');
}

export function describeStep(step: RecipeStep, language: Language): string {
  const { id, entry } = partsOfStep(step);
  const settings = entry.settings.flatMap((setting) => {
    const value = settingOf(step, setting);
    if (value === undefined) return [];
    const written = {
      standard: () => describeMortality(value as Mortality, language),
      ages: () => (value as number[]).join('–'),
      percent: () => `${writeByAge(value as ByAge, language)} (%)`,
      count: () => formatPlain(value as number, language),
      decimal: () => formatPlain(value as number, language),
    }[setting.kind]();
    return `${settingName(id, setting, language)}: ${written}`;
  });
  return [recipeText(language)(id), ...settings].join('. ');
}

const SIGNIFICANT = 0.05;

/** A sentence on what each test says. */
export function wordTests(
  { chiSquare, signs, runs, deviations, fallsAt }: FitTests,
  language: Language,
): { sentence: string; passes: boolean }[] {
  const say = recipeText(language);
  const test = (
    key: 'chiSquare' | 'signs' | 'runs' | 'deviations' | 'falls',
    passes: boolean,
    details: Details,
  ): { sentence: string; passes: boolean } => ({
    passes,
    sentence: say(key, { ...details, context: passes ? '' : 'fails' }),
  });
  const byChance = (
    key: 'chiSquare' | 'signs' | 'runs',
    { chance, ...details }: { chance: number },
  ): ReturnType<typeof test> =>
    test(key, chance >= SIGNIFICANT, { ...rounded(details), chance: formatFixed(chance, language, 4) });
  const observed = deviations.filter((deviation) => deviation !== null);
  const [beyond, usual] = [observed.filter((deviation) => Math.abs(deviation) > 2).length, 0.0455 * observed.length];
  const groups = { chance: runs.chance, groups: runs.count };
  return [
    byChance('chiSquare', chiSquare),
    byChance('signs', signs),
    byChance('runs', groups),
    test('deviations', beyond <= usual + 2 * Math.sqrt(usual), {
      beyond,
      all: observed.length,
      usual: Math.round(usual),
    }),
    test('falls', fallsAt.length === 0, { ages: fallsAt.join(', ') }),
  ];
}
