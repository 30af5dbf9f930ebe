import { useEffect, useRef, useState } from 'react';
import { attemptAsync, type Outcome } from '../engine/problem';

const SLICE_MS = 30;

export interface Slices {
  /** It is there only while work is running. */
  share?: number;
  /** Gives nothing if the work was cancelled, or other work was started. */
  run: <Result>(steps: Generator<number, Result>) => Promise<Outcome<Awaited<Result>> | undefined>;
  cancel: () => void;
}

/** Work on the page's own thread that yields its progress. The page is drawn between slices of it. */
export function useSlices(): Slices {
  const [share, setShare] = useState<number>();
  const latest = useRef<object>(undefined);
  useEffect(() => () => (latest.current = undefined), []);

  async function run<Result>(steps: Generator<number, Result>): Promise<Outcome<Awaited<Result>> | undefined> {
    latest.current = steps;
    const outcome = await attemptAsync<Awaited<Result>>(async (): Promise<Awaited<Result>> => {
      let [next, since] = [steps.next(), -Infinity];
      for (; !next.done && latest.current === steps; next = steps.next()) {
        if (performance.now() - since < SLICE_MS) continue;
        setShare(next.value);
        await new Promise((resolve) => setTimeout(resolve));
        since = performance.now();
      }
      return next.value as Awaited<Result>;
    });
    if (latest.current !== steps) return undefined;
    setShare(undefined);
    return outcome;
  }

  return { share, run, cancel: () => ((latest.current = undefined), setShare(undefined)) };
}
