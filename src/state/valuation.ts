/** The valuation of a book: all that its totals rest on. Nothing here follows the explorer once it has been copied. */
import { pick } from 'es-toolkit';
import { create } from 'zustand';
import { ANY_POLICY } from '../book/book';
import type { SavedValuation } from '../book/saved-valuation';
import { parseBasis } from '../book/value/basis';
import { onceFor } from '../engine/once-for';
import { attempt } from '../engine/problem';
import type { Scenario } from '../engine/scenario';
import type { MethodId } from '../engine/valuation';
import { bookBasisOf, editedForBook, withoutMultiples } from './book-tables';
import { editorOf } from './editor';
import { currentDocument, useStore } from './store';
import { createWork } from './work';

export interface ValuationInputs extends Omit<SavedValuation, 'basis'> {
  /** There is none until a file is chosen or the form is edited. The explorer's table and interest are copied then. */
  basis?: Scenario;
  /** The list of policies, and last period's. A reload loses them unless they are kept, and remembers their names. */
  file?: File;
  earlierFile?: File;
  /** It was stored with figures, and its reading is unchanged. Those are shown beside any question that is new since then. */
  wasValued?: boolean;
  /** What is being looked at: the part of the valuation, and the method that the page speaks of. */
  part?: 'movement' | 'experience';
  method: MethodId;
}

/** Where an input goes: into a saved valuation, into what the browser keeps, and into the audit workbook. */
type Destination = 'saved' | 'kept' | 'exported';

/** The type checker holds this complete, so that a new input cannot be forgotten by any of the three. */
const DESTINATIONS = {
  basis: { saved: true, kept: true, exported: true },
  layout: { saved: true, kept: true, exported: true },
  date: { saved: true, kept: true, exported: true },
  stresses: { saved: true, kept: true, exported: true },
  source: { saved: true, kept: true, exported: true },
  pin: { saved: true, kept: true, exported: true },
  earlier: { saved: true, kept: true, exported: true },
  period: { saved: true, kept: true, exported: true },
  groupBy: { saved: true, kept: true, exported: true },
  picked: { saved: true, kept: true, exported: true },
  file: { saved: false, kept: true, exported: false },
  earlierFile: { saved: false, kept: true, exported: true },
  // A valuation is saved or exported only once nothing is in doubt, but it is kept at any time.
  offered: { saved: false, kept: true, exported: false },
  unconfirmed: { saved: false, kept: true, exported: false },
  // The totals of the saved valuation that was opened last only while its inputs are unchanged.
  totals: { saved: false, kept: false, exported: false },
  wasValued: { saved: false, kept: false, exported: false },
  part: { saved: false, kept: false, exported: false },
  method: { saved: false, kept: false, exported: false },
} as const satisfies Record<keyof ValuationInputs, Record<Destination, boolean>>;

type KeyFor<To extends Destination> = {
  [Key in keyof ValuationInputs]-?: (typeof DESTINATIONS)[Key][To] extends true ? Key : never;
}[keyof ValuationInputs];

export const keysFor = <To extends Destination>(to: To): KeyFor<To>[] =>
  Object.entries(DESTINATIONS).flatMap(([key, goes]) => (goes[to] ? (key as KeyFor<To>) : []));

export const inputsFor = <To extends Destination>(to: To, inputs: ValuationInputs): Pick<ValuationInputs, KeyFor<To>> =>
  pick(inputs, keysFor(to));

export const NO_VALUATION: ValuationInputs = { layout: {}, method: 'illinois' };
export const valuation = createWork(NO_VALUATION);

export const useValuation = <Key extends keyof ValuationInputs>(key: Key): ValuationInputs[Key] =>
  valuation.useStore(({ document }) => document[key]);

/** Counts the older links that have given the valuation their basis. */
export const useLinked = create(() => 0);

/** A copy that stays the same object until the explorer's scenario changes, as React needs. */
function copyOfExplorer(copy: (scenario: Scenario) => Scenario): () => Scenario {
  const basisFrom = onceFor((scenario: Scenario) => bookBasisOf(copy(scenario)));
  return () => basisFrom(currentDocument().scenario);
}

/** A new book takes the explorer's table and interest, and nothing that its form would not show. */
export const firstBasis = copyOfExplorer(({ mortality, interest }) => ({
  version: 1,
  policy: ANY_POLICY,
  mortality: withoutMultiples(mortality),
  interest,
}));

/** The explorer's whole basis, for a user who asks for it. A second life belongs to the explorer's one policy. */
export const explorersBasis = copyOfExplorer((scenario) => ({
  ...scenario,
  policy: { ...scenario.policy, secondLife: undefined, thirdLife: undefined },
}));

export const currentBasis = (): Scenario => valuation.inputs().basis ?? firstBasis();

export const editValuation = (change: Partial<ValuationInputs>): void =>
  valuation.commit({ ...valuation.inputs(), totals: undefined, ...change });

/** A new basis answers any question about the old one. */
export const setBasis = (basis: Scenario): void => editValuation({ basis, unconfirmed: undefined });

export const checkBasis = onceFor((basis: Scenario) => attempt(() => parseBasis(basis)));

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
    const asked = unconfirmed === 'curve' ? 'discount' : 'surrender';
    const answered = unconfirmed !== 'basis' && basis.bestEstimate?.[asked] !== before.bestEstimate?.[asked];
    editValuation({ basis, unconfirmed: answered ? undefined : unconfirmed });
  },
});

export const lookAt = (change: Partial<Pick<ValuationInputs, 'method' | 'part' | 'groupBy'>>): void =>
  valuation.amend((inputs) => ({ ...inputs, ...change }));

export const chooseMethod = (method: MethodId): void => lookAt({ method });
