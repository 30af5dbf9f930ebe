import { startTransition, useCallback, useState, type RefCallback } from 'react';
import { useStage } from '../state/stage';

export interface Size {
  width: number;
  height: number;
  fontSize: number;
}

/** The room that an element has for a drawing, once it has any. While the page is printed it stays as it was. */
export function useSize(): [size: Size | undefined, watch: RefCallback<HTMLElement>] {
  const [size, setSize] = useState<Size>();
  const watch = useCallback((element: HTMLElement) => {
    const observer = new ResizeObserver(() => {
      const { clientWidth: width, clientHeight: height } = element;
      const fontSize = parseFloat(getComputedStyle(element).fontSize);
      // Drawing is slow, so React may break off from it to answer the user.
      if (width > 0 && !useStage.getState().printing) startTransition(() => setSize({ width, height, fontSize }));
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  return [size, watch];
}
