import { proxy } from 'comlink';
import { useRef, useState, type ReactNode } from 'react';
import { tellRefusal } from '../../state/messages';
import { Progress } from '../../ui/blocks';
import { download } from '../../ui/files';
import { useSay } from '../../ui/hooks';
import type { Book } from './book';
import { text } from './text';
import type { Query } from './use-answer';

/** A file that the worker writes. `progress` is there to be shown while it does. */
export function useDownload(
  { job }: Book,
  name: string,
  extension: string,
  write: Query<Blob>,
): { start: () => void; progress: ReactNode } {
  const say = useSay(text);
  const [share, setShare] = useState<number>();
  const running = useRef<object>(undefined);

  function stop(): void {
    running.current = undefined;
    setShare(undefined);
  }

  async function start(): Promise<void> {
    const run = (running.current = {});
    setShare(0);
    const outcome = await job.call((work) =>
      write(
        work,
        proxy((done: number) => running.current === run && (setShare(done), true)),
      ),
    );
    if (running.current !== run) return;
    stop();
    if (outcome.ok) download(name, extension, outcome.value);
    else tellRefusal('portfolio', outcome.cause);
  }

  return {
    start: () => void start(),
    progress: share !== undefined && <Progress label={say('writing')} share={share} onCancel={stop} />,
  };
}

export function Download({
  book,
  label,
  fileName,
  write,
}: {
  book: Book;
  label: string;
  fileName: string;
  write: Query<Blob>;
}): ReactNode {
  const { start, progress } = useDownload(book, fileName, 'csv', write);
  return (
    progress || (
      <button type="button" className="link" onClick={start}>
        {label}
      </button>
    )
  );
}
