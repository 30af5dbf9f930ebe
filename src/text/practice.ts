import type { Ask, Variant } from '../engine/practice';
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
  'short:premium': ['P', 'P'],
  'short:alpha': ['α', 'α'],
  'short:beta': ['β', 'β'],
  'short:reserve': ['A reserve', 'Cadangan'],
  'short:meetingYear': ['The meeting year', 'Tahun bertemu'],
});

export const wordAsk = ({ method, year }: Variant, ask: Ask, language: Language): string =>
  practiceText(language)(ask, { method: terms(language)(method), year });
