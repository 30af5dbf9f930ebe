/** How the curves that are not methods are drawn and named. */
import type { Model } from '../../engine/model';
import { loadingsOf } from '../../engine/sufficiency';
import { statesOf, type StateId } from '../../engine/valuation';
import { stateName } from '../../text/describe';
import type { Language } from '../../text/numbers';
import type { Term } from '../../text/terms';
import type { Pen } from '../../ui/chart/series';

export const GROSS_PEN = { colour: 'var(--muted)', dash: '12 3' };

export const ESTIMATE_PEN = { colour: 'var(--accent)', dash: '16 3 3 3' };
const STATE_PENS: Record<StateId, Pen> = {
  all: { colour: 'var(--series-2)', dash: '1 3' },
  both: { colour: 'var(--series-3)', dash: '2 2' },
  firstAndThird: { colour: 'var(--series-6)', dash: '6 2' },
  secondAndThird: { colour: 'var(--series-7)', dash: '12 3 2 3' },
  first: { colour: 'var(--series-4)', dash: '9 2 2 2 2 2' },
  second: { colour: 'var(--series-5)', dash: '5 5' },
  third: { colour: 'var(--muted)', dash: '8 6' },
};

/** A last-survivor policy's states, from everyone alive down. */
export const statesDrawn = ({ valuation }: Model, language: Language): { state: StateId; name: string; pen: Pen }[] =>
  (Object.keys(STATE_PENS) as StateId[])
    .filter((state) => statesOf(valuation).includes(state))
    .map((state) => ({ state, name: stateName(state, valuation, language), pen: STATE_PENS[state] }));

export const grossName = ({ scenario }: Model): Term => (loadingsOf(scenario.expenses) ? 'sufficiency' : 'gross');
