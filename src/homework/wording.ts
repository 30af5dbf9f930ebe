import type { Ask, Variant } from '../engine/practice';
import type { Scenario } from '../engine/scenario';
import type { Language } from './numbers';
import { phrasebook } from './phrases';
import { terms } from './terms';

export const practiceText = phrasebook({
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
  rates: ['The rates of {{name}}', 'Isi tabel {{name}}'],
  'short:premium': ['P', 'P'],
  'short:alpha': ['α', 'α'],
  'short:beta': ['β', 'β'],
  'short:reserve': ['A reserve', 'Cadangan'],
  'short:meetingYear': ['The meeting year', 'Tahun bertemu'],
});

export const wordAsk = ({ method, year }: Variant, ask: Ask, language: Language): string =>
  practiceText(language)(ask, { method: terms(language)(method), year });

/** What a student needs besides the inputs themselves: how a model of interest gives each year's rate. */
export const hintsFor = ({ interest }: Scenario, language: Language): string[] =>
  'model' in interest
    ? [practiceText(language)('expectedRate', { time: interest.indexBy === 'age' ? '(x + t)' : 't' })]
    : [];

/** An uploaded table is in no book, so the questions come with its rates: a row for each age, then any select rows. */
export function ownRateRows({ mortality }: Scenario, language: Language): (string | number | undefined)[][] {
  if (!('q' in mortality)) return [];
  const { firstAge, q, select } = mortality;
  const years = Array.from({ length: Math.max(0, ...(select?.q.map((row) => row.length) ?? [])) }, (_, year) => year);
  const first = Math.min(firstAge, select?.firstAge ?? firstAge);
  const ages = Array.from({ length: firstAge + q.length - first }, (_, place) => first + place);
  return [
    [terms(language)('age'), 'q', ...years.map((year) => `q[x]+${year}`)],
    ...ages.map((age) => [
      age,
      q[age - firstAge],
      ...years.map((year) => select?.q[age - select.firstAge]?.[year] ?? undefined),
    ]),
  ];
}
