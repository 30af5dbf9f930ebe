import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useCallback, type ReactNode } from 'react';

/** Typeset mathematics. Heavy: load it lazily. */
export function Tex({ children }: { children: string }): ReactNode {
  const render = useCallback(
    (element: HTMLElement | null) => void (element && katex.render(children, element)),
    [children],
  );
  return <span ref={render} />;
}
