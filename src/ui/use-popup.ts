import { useCallback, useState, type RefObject } from 'react';

interface Popup {
  open: boolean;
  setOpen: (open: boolean) => void;
  /** The ref for an element with the `popover` attribute. */
  popup: (element: HTMLElement | null) => (() => void) | undefined;
}

const MARGIN = 8;

/** Shows a popover beside its button and within the window. Escape, or a click or focus elsewhere, closes it. */
export function usePopup(anchor: RefObject<HTMLElement | null>): Popup {
  const [open, setOpen] = useState(false);
  const popup = useCallback(
    (element: HTMLElement | null) => {
      const button = anchor.current;
      if (!element || !button) return undefined;
      const place = (): void => {
        const { left, top, bottom } = button.getBoundingClientRect();
        const { offsetWidth: width, offsetHeight: height } = element;
        const below = bottom + height + MARGIN < innerHeight || top < height + MARGIN;
        element.style.left = `${Math.max(MARGIN, Math.min(left, document.documentElement.clientWidth - width - MARGIN))}px`;
        element.style.top = `${Math.max(MARGIN, below ? Math.min(bottom + 4, innerHeight - height - MARGIN) : top - height - 4)}px`;
      };
      const leave = ({ target }: Event): void => {
        if (target instanceof Node && !element.contains(target) && !button.contains(target)) setOpen(false);
      };
      const escape = (event: KeyboardEvent): void => {
        if (event.key !== 'Escape') return;
        event.preventDefault();
        setOpen(false);
        button.focus();
      };
      // Without the top layer it is an ordinary fixed box, which an isolated part of the page would keep under the next.
      if ((element as Partial<HTMLElement>).showPopover) element.showPopover();
      else {
        element.removeAttribute('popover');
        document.body.classList.add('no-top-layer');
      }
      place();
      element.querySelector('button')?.focus({ preventScroll: true });
      const listening = new AbortController();
      const options = { signal: listening.signal, capture: true };
      for (const type of ['pointerdown', 'focusin']) addEventListener(type, leave, options);
      for (const type of ['scroll', 'resize']) addEventListener(type, place, options);
      addEventListener('keydown', escape, options);
      return () => listening.abort();
    },
    [anchor],
  );
  return { open, setOpen, popup };
}
