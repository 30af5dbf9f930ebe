import { useEffect, useState } from 'react';
import type { Answer, Question } from '../../../files/detect/question';
import { merged, type Layout } from '../../../files/portfolio/layout';
import { changeLayout, isSettled, setLayout, type Book } from '../book';

export type Decision = Question<Layout>;

const keyOf = ({ code, key, details }: Decision): string => `${code} ${key} ${details.heading} ${details.text}`;

export interface Picks {
  /** What the user has picked for a decision, or else what is proposed. */
  answerTo: (decision: Decision) => Answer<Layout> | undefined;
  pick: (decision: Decision, answer: Answer<Layout>) => void;
  /** Reads the file again, with every pick and with these changes. */
  apply: (...changes: Layout[]) => void;
  /** The same, for a change that takes something out of the layout. */
  replace: (change: (layout: Layout) => Layout) => void;
}

const PAUSE_MS = 500;

/** Picks wait to be accepted while questions are open. Once totals are on show, they take effect after a short pause. */
export function usePicks(book: Book): Picks {
  const [pending, setPending] = useState({ book, picks: new Map<string, Answer<Layout>>() });
  const picks = pending.book === book ? pending.picks : undefined;
  const picked = [...(picks?.values() ?? [])].map(({ sets }) => sets);
  const replace: Picks['replace'] = (change) =>
    setLayout(book, change(merged(book.layout, ...picked)), book.setup.offered);
  const apply: Picks['apply'] = (...changes) => replace((layout) => merged(layout, ...changes));

  const isWaiting = picked.length > 0 && isSettled(book);
  useEffect(() => {
    if (!isWaiting) return undefined;
    const timer = setTimeout(
      () => changeLayout(book, ...[...pending.picks.values()].map(({ sets }) => sets)),
      PAUSE_MS,
    );
    return () => clearTimeout(timer);
  }, [book, isWaiting, pending]);

  return {
    answerTo: (decision) => picks?.get(keyOf(decision)) ?? decision.answers[decision.proposed],
    pick: (decision, answer) => setPending({ book, picks: new Map(picks).set(keyOf(decision), answer) }),
    apply,
    replace,
  };
}
