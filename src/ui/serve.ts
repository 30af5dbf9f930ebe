/** A worker's side of a `Job`. */
import { expose } from 'comlink';
import { attemptAsync } from '../engine/problem';
import type { Watch } from './slices';

export type Queries = Record<string, (...given: never[]) => unknown>;

/** Told the share that is done, the page says whether to go on. */
export type Report = (share: number) => Promise<boolean>;

const REPORT_EVERY_MS = 200;

/** Answers each query with its outcome as data, since an error would lose its code on the way to the page. */
export function serve(queriesFor: (watch: Watch) => Queries): void {
  expose((name: string, report: Report, ...given: never[]) => {
    const stopper = new AbortController();
    let reported = performance.now();
    function onProgress(share: number): void {
      if (performance.now() - reported < REPORT_EVERY_MS) return;
      reported = performance.now();
      void report(share).then((goesOn) => goesOn || stopper.abort());
    }
    return attemptAsync(async () => queriesFor({ onProgress, signal: stopper.signal })[name](...given));
  });
}
