import { proxy, type Remote } from 'comlink';
import { startTransition, useEffect, useRef, useState } from 'react';
import type { Outcome } from '../../engine/problem';
import type { JobState } from '../../ui/use-job';
import type { Book } from './book';
import type { PortfolioWork } from './portfolio.worker';
import type { OnProgress } from './progress';

export type Query<T> = (work: Remote<PortfolioWork>, onProgress: OnProgress) => Promise<Outcome<T>>;

/** Asks the book's worker one query at a time. One that is overtaken, as in a drag, is dropped or broken off. While `waiting`, it is not put. */
export function useAnswer<T>({ job }: Book, query: Query<T>, waiting = false): JobState<T> & { slow: boolean } {
  const [answer, setAnswer] = useState<{ job: unknown; query: unknown; outcome: Outcome<T> }>();
  const [progress, setProgress] = useState<{ query: unknown; share: number }>();
  const [cancelled, setCancelled] = useState<{ query: unknown }>();
  const queue = useRef({ job, last: Promise.resolve() });
  const stopped = cancelled?.query === query;
  useEffect(() => {
    if (waiting) return;
    let wanted = !stopped;
    const onProgress = (share: number): boolean => (setProgress({ query, share }), wanted);
    const ask = async (): Promise<void> => {
      if (!wanted) return;
      const outcome = await job.call((work) => query(work, proxy(onProgress)));
      if (outcome.ok || wanted) startTransition(() => setAnswer({ job, query, outcome }));
    };
    queue.current = { job, last: queue.current.job === job ? queue.current.last.then(ask) : ask() };
    return () => void (wanted = false);
  }, [job, query, stopped, waiting]);
  const status = answer?.job === job && answer.query === query ? 'done' : stopped ? 'cancelled' : 'running';
  return {
    outcome: answer?.job === job ? answer.outcome : undefined,
    status,
    share: progress?.share ?? 0,
    slow: status !== 'running' || progress?.query === query,
    cancel: () => setCancelled({ query }),
    restart: () => setCancelled(undefined),
  };
}
