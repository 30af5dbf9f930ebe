/** Saving a valuation to a file, and keeping it with its policies on this computer. */
import { create } from 'zustand';
import type { SavedTotals, SavedValuation } from '../../book/saved-valuation';
import {
  adoptKept,
  bookNotKept,
  forgetBook,
  isAdopted,
  keepBook,
  recallBook,
  useRestored,
  type KeptBook,
} from '../../state/kept-book';
import { dismiss, tell } from '../../state/messages';
import {
  currentBasis,
  editValuation,
  inputsFor,
  useLinked,
  valuation,
  type ValuationInputs,
} from '../../state/valuation';
import { inputsOfKept } from '../../state/valuation-files';
import { madeUp, useBook, type Book } from './book';
import { fingerprintOf } from './fingerprint';
import { text } from './text';

interface Keeping {
  /** The user has asked for the book to be kept. */
  wanted: boolean;
  /** A kept book that this tab has not opened, because it was working on another. */
  waiting?: KeptBook;
  /** While totals are on show, these export them. */
  exports?: { workbook: () => void; valuation: () => void };
}

export const useKeeping = create<Keeping>(() => ({ wanted: false }));

/** Waits for the file's fingerprint, which the inputs keep from then on. */
export async function savedValuationOf(
  { file, setup }: Book,
  inputs: ValuationInputs,
  totals: SavedTotals,
): Promise<SavedValuation> {
  const sha256 = await fingerprintOf(file);
  if (!inputs.source?.sha256)
    valuation.amend((each) =>
      each.file === file && each.source ? { ...each, source: { ...each.source, sha256 } } : each,
    );
  const source = inputs.source && { ...inputs.source, sha256 };
  return { ...inputsFor('saved', inputs), basis: currentBasis(), layout: setup.layout, source, totals };
}

/** One write follows another, so that the latest is the one that stays. */
let writes = Promise.resolve();

/** This tab's work is not the kept book's, and must not be written over it unless the user ticks the box again. */
function leaveKept(kept: KeptBook, reason: 'changedElsewhere' | 'linkOverKept' | 'restoredWaits'): void {
  useKeeping.setState({ wanted: false });
  tell({
    topic: 'storage',
    kind: 'note',
    text: (language) => text(language)(reason),
    action: {
      label: (language) => text(language)('openKept', { name: kept.file.name }),
      run: () => {
        adoptKept(kept);
        valuation.commit(inputsOfKept(kept));
        useKeeping.setState({ wanted: true, waiting: undefined });
      },
    },
  });
}

/** Only a book that has given totals is kept, so a wrong file cannot displace the kept one. */
export function noteTotals(book: Book, inputs: ValuationInputs, totals: SavedTotals): void {
  writes = writes.then(async () => {
    const saved = await savedValuationOf(book, inputs, totals);
    if (!useKeeping.getState().wanted) return;
    const before = await recallBook();
    if (before && !isAdopted(before)) return leaveKept(before, 'changedElsewhere');
    const written = (await keepBook({ file: book.file, layout: saved.layout, saved })) && (await recallBook());
    if (written) return adoptKept(written);
    useKeeping.setState({ wanted: false });
    tell({ topic: 'storage', kind: 'error', text: (language) => text(language)('notKept') });
  });
}

/** Ticking the box puts this tab's book in the place of any other. Clearing it deletes only this tab's own. */
export function setKept(wanted: boolean): void {
  useKeeping.setState({ wanted, waiting: undefined });
  dismiss('storage');
  writes = writes.then(async () => {
    const kept = await recallBook();
    if (kept && wanted) adoptKept(kept);
    else if (kept && isAdopted(kept)) await forgetBook();
  });
}

export function openKept(kept: KeptBook): void {
  const before = valuation.inputs();
  const isSame = before.source?.sha256 !== undefined && before.source.sha256 === kept.saved?.source?.sha256;
  useKeeping.setState({ wanted: true, waiting: undefined });
  // After a reload the tab has its own inputs, and needs only the file.
  if (isSame) {
    valuation.reset({ ...before, file: kept.file });
    if (!isAdopted(kept)) leaveKept(kept, 'changedElsewhere');
    return;
  }
  adoptKept(kept);
  valuation[before.source?.sha256 ? 'commit' : 'reset'](inputsOfKept(kept));
  // An older link brought a basis of its own, which opens over the kept one, as a step to undo.
  if (kept.saved && before.basis && !before.source) {
    editValuation({ basis: before.basis, date: before.date, stresses: before.stresses, pin: before.pin });
    leaveKept(kept, 'linkOverKept');
  }
  const name = bookNotKept();
  if (name)
    tell({
      topic: 'storage',
      kind: 'note',
      text: (language) => text(language)('olderKept', { name, kept: kept.file.name }),
    });
}

addEventListener('beforeunload', (event) => {
  const { file } = valuation.inputs();
  if (file && !useKeeping.getState().wanted && !madeUp.has(file)) event.preventDefault();
});

/** Opens a kept book, unless this tab is working on another. Says whether it did. */
function offer(kept: KeptBook): boolean {
  const { file, source } = valuation.inputs();
  const isBusy = file || useBook.getState().loading || (source?.sha256 && source.sha256 !== kept.saved?.source?.sha256);
  if (isBusy) useKeeping.setState({ waiting: kept });
  else openKept(kept);
  return !isBusy;
}

void recallBook().then((kept) => kept && offer(kept));

// An older link may also be pasted into a tab that has the kept book open.
useLinked.subscribe(() => {
  if (!useKeeping.getState().wanted) return;
  useKeeping.setState({ wanted: false });
  void recallBook().then((kept) => kept && leaveKept(kept, 'linkOverKept'));
});

useRestored.subscribe(({ book }) => {
  // The book in this tab must not be written over the one that was restored.
  useKeeping.setState({ wanted: false });
  if (book && !offer(book)) leaveKept(book, 'restoredWaits');
});
