import { useEffect, useEffectEvent, useState } from 'react';
import { merged, type Layout } from '../../../book/read/layout/layout';
import { isSettled } from '../../../book/read/read-policies';
import { proposedAnswer, type Answer, type Question } from '../../../files/detect/question';
import { latestLayout, setLayout, type Book } from '../book';

export type Decision = Question<Layout>;

const keyOf = ({ code, key, details }: Decision): string => `${code} ${key} ${details.heading} ${details.text}`;

export interface Picks {
  /** The layout on show, with every pick. */
  layout: Layout;
  /** What the user has picked for a decision, or else what is proposed. */
  answerTo: (decision: Decision) => Answer<Layout> | undefined;
  pick: (decision: Decision, answer: Answer<Layout>) => void;
  /** Reads the file again, with every pick and with these changes. */
  apply: (...changes: Layout[]) => void;
  /** The same, for a change that takes something out of the layout. */
  replace: (change: (layout: Layout) => Layout) => void;
}

interface Pending {
  file: File;
  picks: Map<string, Answer<Layout>>;
  /** The book that was on show when they were applied. */
  sentFrom?: Book;
}

const PAUSE_MS = 500;

/** Picks wait to be accepted while questions are open. Once totals are on show, they take effect after a short pause. */
export function usePicks(book: Book): Picks {
  const [pending, setPending] = useState<Pending>({ file: book.file, picks: new Map() });
  // Picks outlast a reading that was already under way, but not the one that they were sent to.
  const stand = pending.file === book.file && (pending.sentFrom ?? book) === book;
  const picks = stand ? pending.picks : undefined;
  const picked = [...(picks?.values() ?? [])].map(({ sets }) => sets);
  const replace: Picks['replace'] = (change) => {
    setLayout(book, change(merged(latestLayout(book), ...picked)), book.setup.offered);
    setPending({ file: book.file, picks: new Map(picks), sentFrom: book });
  };
  const apply: Picks['apply'] = (...changes) => replace((layout) => merged(layout, ...changes));

  const isWaiting = picked.length > 0 && !pending.sentFrom && isSettled(book.setup);
  const applyLatest = useEffectEvent(() => apply());
  useEffect(() => {
    const timer = isWaiting ? setTimeout(() => applyLatest(), PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isWaiting, pending]);

  return {
    layout: merged(book.setup.layout, ...picked),
    answerTo: (decision) => picks?.get(keyOf(decision)) ?? proposedAnswer(decision),
    pick: (decision, answer) => setPending({ file: book.file, picks: new Map(picks).set(keyOf(decision), answer) }),
    apply,
    replace,
  };
}
