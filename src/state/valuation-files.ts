/** How a valuation changes when it is given a file: a list of policies, or a saved valuation. */
import type { Layout } from '../book/read/layout/layout';
import type { Setup } from '../book/read/read-policies';
import type { SavedTotals, SavedValuation } from '../book/saved-valuation';
import { hasCurve } from '../book/value/basis';
import { mapScenarioTables } from '../engine/mortality/tables-in';
import type { Scenario } from '../engine/scenario';
import { bookBasisOf } from './book-tables';
import type { KeptBook } from './kept-book';
import { identified } from './link';
import { currentDocument } from './store';
import { explorersBasis, valuation, type ValuationInputs } from './valuation';

/** The basis, and the layout as far as it fits, go on to another list. Its date and its curve have to be confirmed. */
export function withAnotherFile(
  before: ValuationInputs,
  file: File,
  { given, offered }: Pick<Setup, 'given' | 'offered'>,
): ValuationInputs {
  const basis = before.basis ?? explorersBasis();
  const carried = before.source !== undefined;
  return {
    ...before,
    basis,
    method: before.basis ? before.method : currentDocument().view.method,
    file,
    source: { name: file.name, size: file.size },
    layout: given,
    offered,
    earlier: undefined,
    earlierFile: undefined,
    period: undefined,
    part: undefined,
    date: carried ? undefined : before.date,
    unconfirmed: before.unconfirmed ?? (carried && hasCurve(basis) ? 'curve' : undefined),
    savedTotals: undefined,
  };
}

/** A file may give its rates no ids, and the form tells tables apart by them. */
const forTheForm = (basis: Scenario): Scenario => bookBasisOf(mapScenarioTables(basis, identified));

export function inputsOfSaved({
  basis,
  layout,
  date,
  source,
  totals,
  stresses,
  pinned,
  picked,
}: SavedValuation): ValuationInputs {
  const { method } = valuation.inputs();
  return {
    basis: forTheForm(basis),
    layout,
    date,
    source,
    savedTotals: totals,
    stresses,
    pinned: pinned && forTheForm(pinned),
    picked,
    method,
  };
}

/** `layout` is the whole of it, with what was proposed. */
export function savedOfInputs(
  inputs: ValuationInputs,
  layout: Layout,
  sha256: string,
  totals: SavedTotals,
): SavedValuation {
  const { basis = explorersBasis(), date, source, stresses, pinned, picked } = inputs;
  return { basis, layout, date, source: source && { ...source, sha256 }, totals, stresses, pinned, picked };
}

/** A book that was kept with no basis takes that of an older link. With none, the user must say before any total is shown. */
export function inputsOfKept({ file, saved, layout }: KeptBook): ValuationInputs {
  const now = valuation.inputs();
  const source = { name: file.name, size: file.size };
  if (!saved)
    return {
      ...now,
      file,
      source,
      layout,
      unconfirmed: now.source || !now.basis ? (now.basis ? now.unconfirmed : 'basis') : undefined,
    };
  return { ...inputsOfSaved(saved), file };
}
