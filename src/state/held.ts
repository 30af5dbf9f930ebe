/**
 * In a drag, a tab may hold the model that the page is rendered from, and renew it only now and then. Text costs more to
 * render and paint than curves do. What must keep up with the pointer then watches the store for itself.
 */
import { flushSync } from 'react-dom';
import { create } from 'zustand';
import type { Model } from '../engine/model';
import { currentModel } from './model';
import { useStore } from './store';

/** A model that is this far behind is renewed straight after the next frame, where it holds up no input. */
const SOON_MS = 60;
/** If no frame comes, this keeps it within 150 ms of the pointer, painting included. */
const LATEST_MS = 120;

const useHeld = create<{ model?: Model }>(() => ({}));

export const useIsHeld = (): boolean => useHeld(({ model }) => model !== undefined);

export function useShownModel(): Model | undefined {
  const held = useHeld(({ model }) => model);
  return useStore(() => held ?? currentModel());
}

function afterFrame(run: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (port1.close(), run());
  requestAnimationFrame(() => port2.postMessage(0));
}

/** Holds the model until the function that it returns is called. */
export function holdModel(): () => void {
  let behind: { since: number; timer: number } | undefined;
  function renew(): void {
    if (!behind) return;
    clearTimeout(behind.timer);
    behind = undefined;
    flushSync(() => useHeld.setState({ model: currentModel() }));
  }
  useHeld.setState({ model: currentModel() });
  const stop = useStore.subscribe(() => {
    if (currentModel() === useHeld.getState().model) return;
    behind ??= { since: performance.now(), timer: window.setTimeout(renew, LATEST_MS) };
    if (performance.now() - behind.since >= SOON_MS) afterFrame(renew);
  });
  return () => {
    stop();
    behind = undefined;
    useHeld.setState({ model: undefined });
  };
}
