import { proxy, type Remote } from 'comlink';
import { useState, type ReactNode } from 'react';
import type { Outcome } from '../../engine/problem';
import { tellRefusal } from '../../state/messages';
import { Progress } from '../../ui/blocks';
import { download } from '../../ui/files';
import { useSay } from '../../ui/hooks';
import type { Book } from './book';
import type { PortfolioWork } from './portfolio.worker';
import { text } from './text';

interface Props {
  book: Book;
  label: string;
  fileName: string;
  write: (work: Remote<PortfolioWork>, onProgress: (share: number) => void) => Promise<Outcome<Blob | undefined>>;
}

/** A CSV that the worker writes, with progress and cancel. */
export function Download({ book: { job }, label, fileName, write }: Props): ReactNode {
  const say = useSay(text);
  const [running, setRunning] = useState(false);
  const [share, setShare] = useState(0);
  async function start(): Promise<void> {
    setShare(0);
    setRunning(true);
    const outcome = await job.call((work) => write(work, proxy(setShare)));
    setRunning(false);
    if (!outcome.ok) tellRefusal('portfolio', outcome.cause);
    else if (outcome.value) download(fileName, 'csv', outcome.value);
  }
  if (running)
    return (
      <Progress label={say('writing')} share={share} onCancel={() => void job.call((work) => work.stopWriting())} />
    );
  return (
    <button type="button" className="link" onClick={() => void start()}>
      {label}
    </button>
  );
}
