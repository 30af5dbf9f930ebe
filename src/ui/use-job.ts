import { isEqual } from 'es-toolkit';
import { startTransition, useEffect, useRef, useState } from 'react';
import type { Outcome } from '../engine/problem';
import type { Answer, Job, LastingJob } from './job';
import type { Queries } from './serve';

export interface JobState<Result> {
  /** The latest answer, which is an earlier query's until `status` is `done`. `value` is there if it is no refusal. */
  outcome?: Outcome<Result>;
  value?: Result;
  status: 'running' | 'done' | 'cancelled';
  share: number;
  /** The query is over, or has run long enough to report. */
  slow: boolean;
  cancel: () => void;
  restart: () => void;
}

/** Asks a job one query at a time, whenever what it is `given` changes. One that is overtaken is dropped. While `waiting`, none is put. */
export function useJob<Work extends Queries, Name extends keyof Work>(
  job: Job<Work> | LastingJob<Work>,
  name: Name,
  given: Parameters<Work[Name]>,
  waiting = false,
): JobState<Answer<Work, Name>> {
  const held = useRef(given);
  if (!isEqual(held.current, given)) held.current = given;
  const query = held.current;
  const [answer, setAnswer] = useState<{ job: unknown; query: unknown; outcome: Outcome<Answer<Work, Name>> }>();
  const [progress, setProgress] = useState<{ query: unknown; share: number }>();
  const [cancelled, setCancelled] = useState<unknown>();
  const queue = useRef({ job, last: Promise.resolve() });
  const isCancelled = cancelled === query;
  useEffect(() => {
    if (waiting || isCancelled) return undefined;
    const stopper = new AbortController();
    const { signal } = stopper;
    async function ask(): Promise<void> {
      if (signal.aborted) return;
      const outcome = await job.ask(name, query, { onProgress: (share) => setProgress({ query, share }), signal });
      if (outcome.ok || !signal.aborted) startTransition(() => setAnswer({ job, query, outcome }));
    }
    queue.current = { job, last: queue.current.job === job ? queue.current.last.then(ask) : ask() };
    return () => stopper.abort();
  }, [job, name, query, isCancelled, waiting]);
  const outcome = answer?.job === job ? answer.outcome : undefined;
  const status = outcome && answer?.query === query ? 'done' : isCancelled ? 'cancelled' : 'running';
  return {
    outcome,
    value: outcome?.ok ? outcome.value : undefined,
    status,
    share: progress?.query === query ? progress.share : 0,
    slow: status !== 'running' || progress?.query === query,
    cancel: () => setCancelled(query),
    restart: () => setCancelled(undefined),
  };
}
