import type { Remote } from 'comlink';
import { startTransition, useEffect, useRef, useState } from 'react';
import type { Outcome } from '../../engine/problem';
import type { Book } from './book';
import type { PortfolioWork } from './portfolio.worker';

export type Question<T> = (work: Remote<PortfolioWork>) => Promise<Outcome<T>>;

/** Asks the book's worker one question at a time. Those that are overtaken while they wait, as in a drag, are never asked. */
export function useAnswer<T>({ job }: Book, question: Question<T>): { outcome?: Outcome<T>; stale: boolean } {
  const [answer, setAnswer] = useState<{ job: unknown; question: unknown; outcome: Outcome<T> }>();
  const queue = useRef({ job, last: Promise.resolve() });
  useEffect(() => {
    let wanted = true;
    const ask = async (): Promise<void> => {
      if (!wanted) return;
      const outcome = await job.call(question);
      startTransition(() => setAnswer({ job, question, outcome }));
    };
    queue.current = { job, last: queue.current.job === job ? queue.current.last.then(ask) : ask() };
    return () => void (wanted = false);
  }, [job, question]);
  return { outcome: answer?.job === job ? answer.outcome : undefined, stale: answer?.question !== question };
}
