/** The loaded book. It is derived from the valuation's inputs, and stays in its worker while the user visits other places. */
import { proxy, transfer } from 'comlink';
import { create } from 'zustand';
import type { PageOptions } from '../../book/open-book';
import { merged, type Layout } from '../../book/read/layout/layout';
import { isSettled, type Setup } from '../../book/read/read-policies';
import { parseSavedValuation, type SavedTotals, type SavedValuation } from '../../book/saved-valuation';
import { wholeOf, type BookValuation } from '../../book/valuation';
import { lastMonthEnd, type Day } from '../../engine/dates';
import { attemptAsync, type Cause } from '../../engine/problem';
import { blobSource, type ByteSource } from '../../files/grid/byte-source';
import { readBlob } from '../../files/read-blob';
import { readJson } from '../../files/read-json';
import { tellRefusal } from '../../state/messages';
import { rememberedLayouts, rememberLayout } from '../../state/remembered-layouts';
import { currentBasis, valuation, type ValuationInputs } from '../../state/valuation';
import { inputsOfSaved, withAnotherFile } from '../../state/valuation-files';
import { startJob, type LastingJob } from '../../ui/job';
import { fingerprintOf } from './fingerprint';
import type { Loaded, PortfolioWork } from './portfolio.worker';

/** `layout` and `date` are the inputs that it was read on. */
export type Book = Pick<Loaded, 'setup' | 'size'> & {
  file: File;
  job: LastingJob<PortfolioWork>;
  layout: Layout;
  date: Day;
};

interface State {
  book?: Book;
  /** A file is read in a worker of its own, so that cancelling it, or its refusal, leaves the book as it was. */
  loading?: { job: LastingJob<PortfolioWork>; share: number };
  refused?: { cause: Cause; file: File };
  /** While totals are on show, these export them. */
  exports?: { workbook: () => void; valuation: () => void };
}

export const useBook = create<State>(() => ({}));

/** The made-up books that have been opened. They are no loss. */
export const madeUp = new WeakSet<File>();

const now = new Date();
/** It is only proposed. A list of durations, which has no date, takes it for the years of issue. */
export const PROPOSED_DATE = lastMonthEnd(now.getFullYear() * 10_000 + (now.getMonth() + 1) * 100 + now.getDate());

/** Ages and terms that count back from the valuation date have to be read again when it changes. */
export const isReadOn = (book: Book, { file, layout, date = book.date }: ValuationInputs): boolean =>
  book.file === file && book.layout === layout && (!book.setup.restsOnDate || book.date === date);

/** The valuation in hand. Once no question is open, its layout also has everything that was proposed. */
export function currentValuation(): BookValuation {
  const inputs = valuation.inputs();
  const { book } = useBook.getState();
  const isWhole = book && isReadOn(book, inputs) && isSettled(book.setup);
  return wholeOf({ ...inputs, basis: currentBasis(), layout: isWhole ? book.setup.layout : inputs.layout });
}

const startWorker = (): LastingJob<PortfolioWork> =>
  startJob(new Worker(new URL('./portfolio.worker.ts', import.meta.url), { type: 'module' }));

/** The first worker starts with the tab, while the user is still choosing a file. */
let spare: LastingJob<PortfolioWork> | undefined;

export function cancelLoading(): void {
  useBook.getState().loading?.job.stop();
  useBook.setState({ loading: undefined });
}

/** Bytes are fetched on this thread, which has time to spare while the worker parses the ones before. */
const readerOf =
  (file: File): ByteSource['read'] =>
  async (from, to) => {
    const bytes = await blobSource(file).read(from, to);
    return transfer(bytes, [bytes.buffer]);
  };

type Reading = Partial<Omit<BookValuation, 'basis'>> & Pick<PageOptions, 'offered' | 'remembered'>;

/** The inputs as they stand for their own file, which needs no recognising. */
const ownReading = ({ layout, offered, date }: ValuationInputs): Reading => ({ layout, offered, date });

/** Reads a file beside the book in hand, and replaces that only on success. `stepFor` then gives the step to undo. */
async function read(file: File, reading: Reading, stepFor?: (setup: Setup) => ValuationInputs): Promise<void> {
  cancelLoading();
  const job = spare ?? startWorker();
  spare = undefined;
  useBook.setState({ loading: { job, share: 0 } });
  const onProgress = (share: number): void =>
    useBook.setState(({ loading }) => (loading?.job === job ? { loading: { job, share } } : {}));
  const { layout = {}, date, source, offered, remembered } = reading;
  const opening = { valuation: { basis: currentBasis(), layout, date, source } };
  const page = { offered, remembered, usualDate: PROPOSED_DATE };
  const outcome = await job.ask('open', [{ name: file.name, size: file.size }, proxy(readerOf(file)), opening, page], {
    onProgress,
  });
  if (!outcome.ok) {
    cancelLoading();
    return useBook.setState({ refused: { file, cause: outcome.cause } });
  }
  const { setup, size } = outcome.value;
  const given = stepFor?.(setup);
  // The file's own date serves where none is given.
  const inputs = given && { ...given, date: given.date ?? setup.fileDates.at(0) };
  useBook.getState().book?.job.stop();
  useBook.setState({
    book: { file, job, date: setup.date, layout: inputs?.layout ?? layout, setup, size },
    loading: undefined,
    refused: undefined,
  });
  return inputs ? valuation.commit(inputs) : followInputs();
}

/** After Undo, or a new date, the book in hand is not that of the inputs. */
export function followInputs(): void {
  const [inputs, { book }] = [valuation.inputs(), useBook.getState()];
  if (book && isReadOn(book, inputs)) return;
  if (inputs.file) return void read(inputs.file, ownReading(inputs));
  book?.job.stop();
  useBook.setState({ book: undefined });
}

export function startBook(): void {
  spare = startWorker();
  valuation.useStore.subscribe(followInputs);
  followInputs();
}

/** The very file of the inputs joins them as they are. Any other takes what can be carried over, and asks about the rest. */
export async function openPolicies(
  file: File,
  onto?: ValuationInputs,
  answers: Partial<ValuationInputs> = {},
): Promise<void> {
  const before = onto ?? valuation.inputs();
  const { source } = before;
  if (source?.sha256 && source.size === file.size && source.sha256 === (await fingerprintOf(file)))
    return read(file, ownReading(before), () => ({ ...before, file, source: { ...source, name: file.name } }));
  // A saved valuation that names no list is meant for whichever has its columns.
  if (!source && Object.keys(before.layout).length > 0)
    return read(file, ownReading(before), () => ({
      ...before,
      file,
      source: { name: file.name, size: file.size },
      ...answers,
    }));

  // A made-up book says nothing of the user's own files.
  const inHand = before.file && madeUp.has(before.file) ? {} : onto ? onto.layout : currentValuation().layout;
  const layout = merged(before.offered ?? {}, inHand);
  return read(file, { layout, date: before.date, source, remembered: rememberedLayouts() }, (setup) => ({
    ...withAnotherFile(onto ?? valuation.inputs(), file, setup),
    ...answers,
  }));
}

/** Opens a file that was refused, with no more than its first row as headings. */
export function showCells(file: File): void {
  void read(file, { layout: { headerRow: 1 } }, (setup) => withAnotherFile(valuation.inputs(), file, setup));
}

/** The layout that the user last gave, and the reading that it started. */
let lastGiven: { layout: Layout; job: unknown } | undefined;

/** A change that is made while the file is being read again must build on the change before it. */
export function latestLayout(book: Book): Layout {
  const { loading } = useBook.getState();
  return loading && loading.job === lastGiven?.job ? lastGiven.layout : book.layout;
}

export function setLayout({ file }: Book, layout: Layout, offered?: Layout, totals?: SavedTotals): void {
  void read(file, { date: valuation.inputs().date, layout, offered }, (setup) => {
    rememberLayout(setup.headings, layout);
    return { ...valuation.inputs(), layout, offered, totals, wasValued: totals !== undefined };
  });
  lastGiven = { layout, job: useBook.getState().loading?.job };
}

export const changeLayout = (book: Book, ...changes: Layout[]): void =>
  setLayout(book, merged(latestLayout(book), ...changes), book.setup.offered);

/** To take a doubt as it is changes no figure, so the totals that the valuation was saved with still stand. */
export function answerDoubt(book: Book, sets: Layout): void {
  const { totals } = valuation.inputs();
  const changesNothing = Object.keys(sets).every((key) => key === 'accepted');
  setLayout(book, merged(latestLayout(book), sets), book.setup.offered, changesNothing ? totals : undefined);
}

export async function readSavedValuation(file: File): Promise<SavedValuation | undefined> {
  const saved = await attemptAsync(async () => parseSavedValuation(readJson(await readBlob(file))));
  if (!saved.ok) tellRefusal('open', saved.cause);
  return saved.ok ? saved.value : undefined;
}

/** It is put to the list in hand if that is its own, or if it names none. Otherwise it waits for a list. */
export async function openSavedValuation(file: File): Promise<void> {
  const saved = await readSavedValuation(file);
  if (!saved) return;
  const inputs = inputsOfSaved(saved);
  const policies = valuation.inputs().file;
  const isOwn = policies && (!inputs.source || inputs.source.sha256 === (await fingerprintOf(policies)));
  if (isOwn) await openPolicies(policies, inputs);
  else valuation.commit(inputs);
}
