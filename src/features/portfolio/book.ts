/** The loaded book, which stays in its worker while the user visits other tabs. */
import { proxy, transfer } from 'comlink';
import { create } from 'zustand';
import type { Day } from '../../engine/portfolio/dates';
import type { Cause } from '../../engine/problem';
import { blobSource, type ByteSource } from '../../files/portfolio/batches';
import { merged, type Layout } from '../../files/portfolio/layout';
import { headingsKey } from '../../files/portfolio/top';
import { keepBook, recallBook, rememberedLayouts, rememberLayout } from '../../state/kept-book';
import { tell } from '../../state/messages';
import { currentDocument, look, useView } from '../../state/store';
import { startJob, type Job } from '../../ui/job';
import type { Loaded, PortfolioWork } from './portfolio.worker';
import { text } from './text';

export type Book = Loaded & { file: File; job: Job<PortfolioWork>; date: Day };

interface State {
  book?: Book;
  /** A file is read in a worker of its own, so that cancelling it, or its refusal, leaves the book as it was. */
  loading?: { job: Job<PortfolioWork>; share: number };
  refused?: { cause: Cause; file: File };
  kept: boolean;
}

export const useBook = create<State>(() => ({ kept: false }));

const now = new Date();
const TODAY = now.getFullYear() * 10_000 + (now.getMonth() + 1) * 100 + now.getDate();

export const useDate = (): Day => useView('date') ?? TODAY;

const startWorker = (): Job<PortfolioWork> =>
  startJob(new Worker(new URL('./portfolio.worker.ts', import.meta.url), { type: 'module' }));

/** The first worker starts with the tab, while the user is still choosing a file. */
let spare: Job<PortfolioWork> | undefined = startWorker();

export function cancelLoading(): void {
  useBook.getState().loading?.job.stop();
  useBook.setState({ loading: undefined });
}

export async function setKept(kept: boolean): Promise<void> {
  const { book } = useBook.getState();
  useBook.setState({ kept });
  if ((await keepBook(kept && book ? { file: book.file, layout: book.setup.given } : undefined)) || !kept) return;
  useBook.setState({ kept: false });
  tell({ topic: 'storage', kind: 'error', text: (language) => text(language)('notKept') });
}

/** Bytes are fetched on this thread, which has time to spare while the worker parses the ones before. */
const readerOf =
  (file: File): ByteSource['read'] =>
  async (from, to) => {
    const bytes = await blobSource(file).read(from, to);
    return transfer(bytes, [bytes.buffer]);
  };

/** Without a `layout`, the one remembered for these headings is used. */
export async function loadBook(file: File, layout?: Layout): Promise<void> {
  cancelLoading();
  const job = spare ?? startWorker();
  spare = undefined;
  useBook.setState({ loading: { job, share: 0 } });
  const onProgress = proxy((share: number) =>
    useBook.setState(({ loading }) => (loading?.job === job ? { loading: { job, share } } : {})),
  );
  const date = currentDocument().view.date ?? TODAY;
  const outcome = await job.call((work) =>
    work.load(
      { name: file.name, size: file.size },
      proxy(readerOf(file)),
      { layout, remembered: layout ? undefined : rememberedLayouts(), date, preferDates: true },
      onProgress,
    ),
  );
  if (!outcome.ok) {
    cancelLoading();
    return useBook.setState({ refused: { file, cause: outcome.cause } });
  }
  const { setup } = outcome.value;
  useBook.getState().book?.job.stop();
  useBook.setState({ book: { file, job, date, ...outcome.value }, loading: undefined, refused: undefined });
  // Today is written down, so that a reload tomorrow shows the same figures.
  if ((setup.dated || setup.restsOnDate) && !currentDocument().view.date) look({ date });
  if (layout) rememberLayout(headingsKey(setup.headings), layout);
  if (useBook.getState().kept) await setKept(true);
}

export const changeLayout = ({ file, setup }: Book, ...changes: Layout[]): void =>
  void loadBook(file, changes.reduce(merged, setup.given));

/** Ages and terms that count back from the valuation date have to be read again. */
export function followDate(book: Book, date: Day): void {
  if (book.setup.restsOnDate && book.date !== date) changeLayout(book);
}

/** A made-up book is no loss. */
export const madeUp = new WeakSet<File>();

addEventListener('beforeunload', (event) => {
  const { book, kept } = useBook.getState();
  if (book && !kept && !madeUp.has(book.file)) event.preventDefault();
});

void recallBook().then(async (kept) => {
  const { book, loading } = useBook.getState();
  if (!kept || book || loading) return;
  await loadBook(kept.file, kept.layout);
  useBook.setState((state) => ({ kept: state.book?.file === kept.file }));
});
