/** The valuation of a book: all that its totals rest on. Nothing here follows the explorer once it has been copied. */
import { create } from 'zustand';
import type { Layout } from '../book/read/layout/layout';
import type { SavedValuation } from '../book/saved-valuation';
import type { Earlier, Source, StudyPeriod } from '../book/valuation';
import { parseBasis } from '../book/value/basis';
import type { Day } from '../engine/dates';
import type { StressSizes } from '../engine/estimate/stress';
import { attempt, type Outcome } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import type { MethodId } from '../engine/valuation';
import { bookBasisOf, editedForBook } from './book-tables';
import { editorOf } from './editor';
import { currentDocument, useStore } from './store';
import { createWork } from './work';

export interface ValuationInputs {
  /** There is none until a file is chosen or the form is edited. The explorer's is copied then. */
  basis?: Scenario;
  /** The list of policies. A reload loses the `file`, unless it is kept, and remembers the `source`. */
  file?: File;
  source?: Source;
  /** What the user has said of how the file is read, and what was carried over from another file and awaits their word. */
  layout: Layout;
  offered?: Layout;
  date?: Day;
  /** What must be confirmed before any total is shown. */
  unconfirmed?: 'basis' | 'curve';
  stresses?: StressSizes;
  pinned?: Scenario;
  /** The ids of the policies that the audit workbook recomputes, beside its usual sample. */
  picked?: string[];
  /** The last period's extract, for a movement. */
  earlier?: Earlier;
  earlierFile?: File;
  period?: StudyPeriod;
  /** What is being looked at: the part of the valuation, and the heading that its totals are grouped by. */
  part?: 'movement' | 'experience';
  groupBy?: string;
  /** The method that the page speaks of. */
  method: MethodId;
  /** The totals of a saved valuation, for as long as its inputs are unchanged. */
  savedTotals?: SavedValuation['totals'];
}

export const NO_VALUATION: ValuationInputs = { layout: {}, method: 'illinois' };
export const valuation = createWork(NO_VALUATION);

export const useValuation = <Key extends keyof ValuationInputs>(key: Key): ValuationInputs[Key] =>
  valuation.useStore(({ document }) => document[key]);

/** Counts the older links that have given the valuation their basis. */
export const useLinked = create(() => 0);

const copies = new WeakMap<Scenario, Scenario>();

/** The explorer's basis, as a book would take it. A second life belongs to the explorer's one policy, and stays behind. */
export function explorersBasis(): Scenario {
  const { scenario } = currentDocument();
  const basis =
    copies.get(scenario) ?? bookBasisOf({ ...scenario, policy: { ...scenario.policy, secondLife: undefined } });
  copies.set(scenario, basis);
  return basis;
}

export const currentBasis = (): Scenario => valuation.inputs().basis ?? explorersBasis();

export const editValuation = (change: Partial<ValuationInputs>): void =>
  valuation.commit({ ...valuation.inputs(), savedTotals: undefined, ...change });

/** A new basis answers any question about the old one. */
export const setBasis = (basis: Scenario): void => editValuation({ basis, unconfirmed: undefined });

const checked = new WeakMap<Scenario, Outcome<Scenario>>();

export function checkBasis(basis: Scenario): Outcome<Scenario> {
  const outcome = checked.get(basis) ?? attempt(() => parseBasis(basis));
  checked.set(basis, outcome);
  return outcome;
}

export const valuationEditor = editorOf({
  ofBook: true,
  subscribe(listener) {
    const stops = [valuation.useStore.subscribe(listener), useStore.subscribe(listener)];
    return () => stops.forEach((stop) => stop());
  },
  scenario: currentBasis,
  model: () => undefined,
  cause() {
    const outcome = checkBasis(currentBasis());
    return outcome.ok ? undefined : outcome.cause;
  },
  edit(change) {
    const [before, { unconfirmed }] = [currentBasis(), valuation.inputs()];
    const basis = editedForBook(before, change);
    const answered = unconfirmed === 'curve' && basis.bestEstimate?.discount !== before.bestEstimate?.discount;
    editValuation({ basis, unconfirmed: answered ? undefined : unconfirmed });
  },
});

export const lookAt = (change: Partial<Pick<ValuationInputs, 'method' | 'part' | 'groupBy'>>): void =>
  valuation.amend((inputs) => ({ ...inputs, ...change }));

export const chooseMethod = (method: MethodId): void => lookAt({ method });
