/** The loaded book, which stays in its worker while the user visits other tabs. */
import { proxy } from 'comlink';
import { create } from 'zustand';
import type { Day } from '../../engine/portfolio/dates';
import type { Cause } from '../../engine/problem';
import type { Layout, PolicyOptions } from '../../files/portfolio/read-policies';
import { startJob, type Job } from '../../ui/job';
import type { Loaded, PortfolioWork } from './portfolio.worker';

export interface Source {
  file: File;
  options: PolicyOptions;
}

export type Book = Source & Loaded & { job: Job<PortfolioWork> };

interface State {
  book?: Book;
  /** A new file is read in a worker of its own, so that cancelling it, or its refusal, leaves the book as it was. */
  loading?: { job: Job<PortfolioWork>; share: number };
  refused?: Source & { cause: Cause; layout?: Layout };
  date: Day;
}

const now = new Date();
export const useBook = create<State>(() => ({
  date: now.getFullYear() * 10_000 + (now.getMonth() + 1) * 100 + now.getDate(),
}));

export function cancelLoading(): void {
  useBook.getState().loading?.job.stop();
  useBook.setState({ loading: undefined });
}

export async function loadBook(file: File, options: PolicyOptions = {}): Promise<void> {
  cancelLoading();
  const job = startJob<PortfolioWork>(
    new Worker(new URL('./portfolio.worker.ts', import.meta.url), { type: 'module' }),
  );
  useBook.setState({ loading: { job, share: 0 } });
  const onProgress = proxy((share: number) =>
    useBook.setState(({ loading }) => (loading?.job === job ? { loading: { job, share } } : {})),
  );
  const outcome = await job.call((work) => work.load(file, options, onProgress));
  if (outcome.ok) {
    useBook.getState().book?.job.stop();
    useBook.setState({ book: { file, options, job, ...outcome.value }, loading: undefined, refused: undefined });
    return;
  }
  const layout =
    outcome.cause.code === 'missingColumns' || options.mapping
      ? await job.call((work) => work.layout(file, options))
      : undefined;
  cancelLoading();
  useBook.setState({ refused: { file, options, cause: outcome.cause, layout: layout?.ok ? layout.value : undefined } });
}
