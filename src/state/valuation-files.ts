/** How a valuation changes when it is given a file: a list of policies, or a saved valuation. */
import type { Setup } from '../book/read/read-policies';
import type { SavedValuation } from '../book/saved-valuation';
import { assumptionsOf } from '../book/valuation';
import { hasCurve } from '../book/value/basis';
import { mapScenarioTables } from '../engine/mortality/tables-in';
import type { Scenario } from '../engine/scenario';
import { bookBasisOf } from './book-tables';
import type { KeptBook } from './kept-book';
import { adoptTablesOf } from './library';
import { identified } from './link';
import { currentDocument } from './store';
import { firstBasis, valuation, type ValuationInputs } from './valuation';

/** The whole set-up goes on to another list, whose date and curve have to be confirmed. */
export function withAnotherFile(
  before: ValuationInputs,
  file: File,
  { given, offered }: Pick<Setup, 'given' | 'offered'>,
): ValuationInputs {
  const basis = before.basis ?? firstBasis();
  const carried = before.source !== undefined;
  return {
    ...before,
    basis,
    method: before.basis ? before.method : currentDocument().view.method,
    file,
    source: { name: file.name, size: file.size },
    layout: given,
    offered,
    pin: carried && before.pin ? assumptionsOf(before.pin) : before.pin,
    date: carried ? undefined : before.date,
    unconfirmed: before.unconfirmed ?? (carried && hasCurve(basis) ? 'curve' : undefined),
    totals: undefined,
    wasValued: false,
  };
}

/** A file may give its rates no ids, and the form tells tables apart by them. */
const forTheForm = (basis: Scenario): Scenario => bookBasisOf(mapScenarioTables(basis, identified));

/** The valuation's own tables join the library, so that they can be seen and chosen again. */
export function inputsOfSaved(saved: SavedValuation): ValuationInputs {
  const { pin, layout } = saved;
  const basis = forTheForm(saved.basis);
  const parts = [...Object.values(layout.products ?? {}), ...(layout.rules ?? []).map(({ use }) => use)];
  for (const part of [basis, ...parts]) if (part) adoptTablesOf(part, saved.source?.name ?? '');
  return {
    ...saved,
    wasValued: saved.totals !== undefined,
    basis,
    pin: pin && { ...pin, basis: forTheForm(pin.basis) },
    method: valuation.inputs().method,
  };
}

/** A book that was kept with no basis takes that of an older link. With none, the user must say before any total is shown. */
export function inputsOfKept({
  file,
  saved,
  layout,
  earlier,
  isFromFirstRelease: wasValued,
}: KeptBook): ValuationInputs {
  const now = valuation.inputs();
  const source = { name: file.name, size: file.size };
  if (!saved)
    return {
      ...now,
      file,
      source,
      layout,
      wasValued,
      unconfirmed: now.source || !now.basis ? (now.basis ? now.unconfirmed : 'basis') : undefined,
    };
  return { ...inputsOfSaved(saved), file, earlierFile: earlier?.file, ...(wasValued && { wasValued }) };
}
