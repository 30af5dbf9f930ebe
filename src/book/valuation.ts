/** A valuation is one whole value. A pin and last period's valuation are copies of it. */
import { pick } from 'es-toolkit';
import type { Day } from '../engine/dates';
import type { StressSizes } from '../engine/estimate/stress';
import type { Scenario } from '../engine/scenario';
import type { Layout } from './read/layout/layout';

/** The list of policies that a valuation was set up for. */
export interface Source {
  name: string;
  size: number;
  /** The page works it out only when the valuation is saved or kept. */
  sha256?: string;
}

/** All that a book's totals rest on, but the policies themselves. */
export interface BookValuation {
  basis: Scenario;
  /** How the file is read, with its products, rules and rates of exchange. */
  layout: Layout;
  /** A list of durations needs none. */
  date?: Day;
  stresses?: StressSizes;
  /** Without one, the valuation is meant for whichever file it is given. */
  source?: Source;
}

/** A valuation that is to be put to a file, and what the user has said of that file alone. */
export interface Opening {
  valuation: BookValuation;
  /** These two take the place of the valuation's own. */
  basis?: Scenario;
  date?: Day;
  /** They are laid over the valuation's layout. */
  answers?: Layout;
}

/** The parts of a valuation that can change without the file being read again. */
export interface Valuing {
  basis: Scenario;
  date: Day;
}

/** The period of a study. It ends by default at the valuation date. */
export interface StudyPeriod {
  from: Day;
  to?: Day;
}

/** Last period's extract, for a movement. */
export interface Earlier extends Opening {
  /** The name of its file. */
  name?: string;
  /** It came with no saved valuation, so its `valuation` began as a copy of this period's. */
  isCopy?: boolean;
}

/** The valuation alone, from something that holds more. */
export const wholeOf = (more: BookValuation): BookValuation =>
  pick(more, ['basis', 'layout', 'date', 'stresses', 'source']);

/** On another file a pin keeps its assumptions. How that file is read, its date and its rates of exchange are the file's. */
export const assumptionsOf = ({ basis, layout: { products, rules = [] } }: BookValuation): BookValuation => ({
  basis,
  layout: { products, rules },
});

/** The effect of an answer on the total is found from no more of a file than this. */
export const LINES_TRIED = 10_000;
