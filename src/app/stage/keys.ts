/** A clicker sends Page Down, or an arrow. A field, slider or table takes the arrows only when Tab has reached it. */
import { useEffect, useEffectEvent } from 'react';

const STEPS: Partial<Record<string, 1 | -1>> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

export function useClicker(onStep: (step: 1 | -1) => void, onEscape: () => void): void {
  const step = useEffectEvent(onStep);
  const escape = useEffectEvent(onEscape);
  useEffect(() => {
    let isTabbing = false;
    let tabbedTo: EventTarget | null = null;

    function press(event: KeyboardEvent): void {
      const { key, target } = event;
      // Enter on a question's answer hands the focus to the scene's slider.
      isTabbing = key === 'Tab' || key === 'Enter';
      if (document.querySelector('dialog[open], .popup') || event.altKey || event.ctrlKey || event.metaKey) return;
      if (key === 'Escape') escape();
      const takesArrows =
        target instanceof Element &&
        target.matches(
          target === tabbedTo ? 'input, select, textarea, .plot, .scroller' : '[type=text], select, textarea',
        );
      const way = STEPS[key];
      if (!way || (takesArrows && key.startsWith('Arrow'))) return;
      event.preventDefault();
      event.stopPropagation();
      step(way);
    }

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('keydown', press, options);
    addEventListener('focusin', ({ target }) => (tabbedTo = isTabbing ? target : null), options);
    addEventListener(
      'pointerdown',
      () => {
        isTabbing = false;
        tabbedTo = null;
      },
      options,
    );
    return () => listening.abort();
  }, []);
}
