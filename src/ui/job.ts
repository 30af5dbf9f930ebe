import { proxy, wrap } from 'comlink';
import { delay } from 'es-toolkit';
import type { Outcome } from '../engine/problem';
import type { FileCode } from '../text/file-problems';
import type { Queries, Report } from './serve';
import type { Watch } from './slices';

export type Answer<Work extends Queries, Name extends keyof Work> = Awaited<ReturnType<Work[Name]>>;

/** The queries that a worker serves, asked by name. */
export interface Job<Work extends Queries> {
  ask<Name extends keyof Work>(
    name: Name,
    given: Parameters<Work[Name]>,
    watch?: Partial<Watch>,
  ): Promise<Outcome<Answer<Work, Name>>>;
}

/** After `stop`, queries in progress never answer. */
export interface LastingJob<Work extends Queries> extends Job<Work> {
  stop: () => void;
}

const failure = (code: FileCode): Outcome<never> => ({ ok: false, cause: { code, field: '', details: {} } });

/** One worker, which keeps what it has read from one query to the next. */
export function startJob<Work extends Queries>(worker: Worker): LastingJob<Work> {
  const ask = wrap<(name: keyof Work, report: Report, ...given: unknown[]) => unknown>(worker) as (
    ...given: unknown[]
  ) => Promise<Outcome<never>>;
  const crashed = new Promise<Outcome<never>>((resolve) =>
    worker.addEventListener('error', () => resolve(failure('jobFailed'))),
  );
  return {
    ask(name, given, { onProgress, signal } = {}) {
      const report: Report = async (share) => (onProgress?.(share), !signal?.aborted);
      const answer = ask(name, proxy(report), ...given).catch((error: Error) =>
        failure(/^Not(Readable|Found)Error$/.test(error.name) ? 'unreadable' : 'jobFailed'),
      );
      return Promise.race([answer, crashed]);
    },
    stop: () => worker.terminate(),
  };
}

/** A fresh worker for each query, which can be ended at once. A query waits `settleMs`, in case the user is still typing. */
export const freshJob = <Work extends Queries>(createWorker: () => Worker, settleMs = 0): Job<Work> => ({
  async ask(name, given, watch = {}) {
    const stopped = new Promise<Outcome<never>>((resolve) =>
      watch.signal?.addEventListener('abort', () => resolve(failure('stopped'))),
    );
    if (await Promise.race([delay(settleMs), stopped])) return stopped;
    const job = startJob<Work>(createWorker());
    return Promise.race([job.ask(name, given, watch), stopped]).finally(job.stop);
  },
});

export const SETTLE_MS = 250;
