import { proxy, type Remote } from 'comlink';
import { startTransition, useEffect, useState } from 'react';
import type { Outcome } from '../engine/problem';
import { startJob } from './job';

export type Task<Api, Result> = (api: Remote<Api>, onProgress: (share: number) => void) => Promise<Outcome<Result>>;

export interface JobState<Result> {
  /** The latest answer, which is an earlier task's until `status` is `done`. */
  outcome?: Outcome<Result>;
  status: 'running' | 'done' | 'cancelled';
  share: number;
  cancel: () => void;
  restart: () => void;
}

const SETTLE_MS = 250;

/** Runs `task` in a fresh worker once it has stopped changing. A newer task ends the one before. Both arguments must be stable. */
export function useJob<Api, Result>(createWorker: () => Worker, task: Task<Api, Result> | undefined): JobState<Result> {
  const [done, setDone] = useState<{ task: unknown; outcome: Outcome<Result> }>();
  const [cancelled, setCancelled] = useState<{ task: unknown }>();
  const [share, setShare] = useState(0);
  const wanted = cancelled?.task === task ? undefined : task;
  useEffect(() => {
    if (!wanted) return undefined;
    let stop = (): void => clearTimeout(timer);
    const timer = setTimeout(() => {
      const job = startJob<Api>(createWorker());
      stop = job.stop;
      setShare(0);
      void job
        .call((api) => wanted(api, proxy(setShare)))
        .then((outcome) => {
          job.stop();
          startTransition(() => setDone({ task: wanted, outcome }));
        });
    }, SETTLE_MS);
    return () => stop();
  }, [createWorker, wanted]);
  const status = done?.task === task ? 'done' : wanted ? 'running' : 'cancelled';
  return {
    outcome: done?.outcome,
    status,
    share,
    cancel: () => setCancelled({ task }),
    restart: () => setCancelled(undefined),
  };
}
