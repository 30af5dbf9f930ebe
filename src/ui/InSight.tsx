import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { useStage } from '../state/stage';

interface Props<Shown> {
  model: Shown;
  /** It must be the same function from one render to the next. */
  draw: (model: Shown) => ReactNode;
  className?: string;
}

/** A part that sits a drag out while it is beyond the window. It catches up when it is scrolled to, or the slider is let go. */
export function InSight<Shown>({ model, draw, className }: Props<Shown>): ReactNode {
  const [seen, setSeen] = useState(true);
  const [shown, setShown] = useState(model);
  const resting = useStage((stage) => stage.dragging) && !seen;
  if (!resting && shown !== model) setShown(model);
  const watch = useCallback((element: HTMLDivElement) => {
    const observer = new IntersectionObserver((entries) => setSeen(entries[entries.length - 1].isIntersecting));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return (
    <div ref={watch} className={className} data-resting={resting}>
      {useMemo(() => draw(shown), [draw, shown])}
    </div>
  );
}
