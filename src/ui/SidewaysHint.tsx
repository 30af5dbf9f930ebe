import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSay } from './hooks';
import { uiText } from './text';

/** Stands just before a scroller, and says so when its content is wider than it. Many browsers show no scroll bar. */
export function SidewaysHint(): ReactNode {
  const say = useSay(uiText);
  const hint = useRef<HTMLParagraphElement>(null);
  const [overflows, setOverflows] = useState(false);
  useEffect(() => {
    const scroller = hint.current?.nextElementSibling;
    if (!scroller) return;
    const observer = new ResizeObserver(() => setOverflows(scroller.scrollWidth > scroller.clientWidth + 1));
    for (const each of [scroller, ...scroller.children]) observer.observe(each);
    return () => observer.disconnect();
  }, []);
  return (
    <p ref={hint} className="sideways aside no-print" hidden={!overflows}>
      {say('sideways')} <span aria-hidden="true">→</span>
    </p>
  );
}
