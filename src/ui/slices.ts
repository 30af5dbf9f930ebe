/** Long work on any thread, which says how far it is and can be stopped. */
import { refuseFile } from '../files/refuse';

export interface Watch {
  onProgress: (share: number) => void;
  signal: AbortSignal;
}

const SLICE_MS = 40;

/** Tells the share that is done, lets waiting messages and paints in, and refuses to go on if the work has been stopped. */
export async function pause({ onProgress, signal }: Watch, share: number): Promise<void> {
  onProgress(share);
  // A timer would wait at least 4 ms, and a whole second in a tab that is out of sight.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)));
  port1.close();
  if (signal.aborted) refuseFile('stopped');
}

export async function inSlices<Result>(steps: Generator<number, Result>, watch: Watch): Promise<Result> {
  let since = performance.now();
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - since < SLICE_MS) continue;
    await pause(watch, step.value);
    since = performance.now();
  }
}
