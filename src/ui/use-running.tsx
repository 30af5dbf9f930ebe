import { useRef, useState, type ReactNode } from 'react';
import { attemptAsync, type Outcome } from '../engine/problem';
import { tellRefusal } from '../state/messages';
import { Progress } from './blocks';
import { inSlices, type Watch } from './slices';

/** Work in a worker, or steps to take in slices on the page's own thread. */
type Running<Result> = ((watch: Watch) => Promise<Outcome<Result>>) | Generator<number, Result | Promise<Result>>;

interface Runner {
  /** The bar and its Cancel, which are there only while work runs. */
  progress: ReactNode;
  /** Gives nothing if the work was cancelled or overtaken, or was refused, which the user is told. */
  run: <Result>(work: Running<Result>) => Promise<Result | undefined>;
  cancel: () => void;
}

/** Long work that a user starts, such as writing a file. */
export function useRunning(label: string): Runner {
  const [share, setShare] = useState<number>();
  const latest = useRef<AbortController>(undefined);
  const [cancel] = useState(() => (): void => (latest.current?.abort(), setShare(undefined)));
  async function run<Result>(work: Running<Result>): Promise<Result | undefined> {
    cancel();
    const { signal } = (latest.current = new AbortController());
    const watch: Watch = { signal, onProgress: (done) => signal.aborted || setShare(done) };
    setShare(0);
    const outcome = await (typeof work === 'function'
      ? work(watch)
      : attemptAsync(async () => await inSlices(work, watch)));
    if (signal.aborted) return undefined;
    cancel();
    if (!outcome.ok) tellRefusal('export', outcome.cause);
    return outcome.ok ? outcome.value : undefined;
  }
  return { progress: share !== undefined && <Progress label={label} share={share} onCancel={cancel} />, run, cancel };
}
