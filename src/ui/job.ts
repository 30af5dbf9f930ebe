import { wrap, type Remote } from 'comlink';
import type { Outcome } from '../engine/problem';

/** Work in a worker. After `stop`, calls in progress never answer. */
export interface Job<Api> {
  call: <T>(work: (api: Remote<Api>) => Promise<Outcome<T>>) => Promise<Outcome<T>>;
  stop: () => void;
}

const failure = (code: 'jobFailed' | 'unreadable'): Outcome<never> => ({
  ok: false,
  cause: { code, field: '', details: {} },
});

export function startJob<Api>(worker: Worker): Job<Api> {
  const api = wrap<Api>(worker);
  const crashed = new Promise<Outcome<never>>((resolve) =>
    worker.addEventListener('error', () => resolve(failure('jobFailed'))),
  );
  return {
    call: (work) =>
      Promise.race([
        work(api).catch((error: Error) =>
          failure(/^Not(Readable|Found)Error$/.test(error.name) ? 'unreadable' : 'jobFailed'),
        ),
        crashed,
      ]),
    stop: () => worker.terminate(),
  };
}
