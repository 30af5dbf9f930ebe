/** How the curves that are not methods are drawn and named. */
import type { Model } from '../../engine/model';
import { loadingsOf } from '../../engine/sufficiency';
import type { Term } from '../../text/terms';

export const GROSS_PEN = { colour: 'var(--muted)', dash: '12 3' };

export const ESTIMATE_PEN = { colour: 'var(--accent)', dash: '16 3 3 3' };
export const SURVIVOR_PENS = [
  ['both', { colour: 'var(--series-3)', dash: '2 2' }],
  ['first', { colour: 'var(--series-4)', dash: '9 2 2 2 2 2' }],
  ['second', { colour: 'var(--series-5)', dash: '5 5' }],
] as const;

export const grossName = ({ scenario }: Model): Term => (loadingsOf(scenario.expenses) ? 'sufficiency' : 'gross');
