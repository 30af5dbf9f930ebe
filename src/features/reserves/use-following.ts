import { useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from '../../state/store';

/** Text that is this far behind is renewed straight after the next frame, where it holds up no input. */
const SOON_MS = 60;
/** If no frame comes, this keeps it within 150 ms of the pointer, painting included. */
const LATEST_MS = 120;

function afterFrame(run: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => (port1.close(), run());
  requestAnimationFrame(() => port2.postMessage(0));
}

/** The value itself, except during a drag, when it is renewed only now and then. Text costs more to paint than curves do. */
export function useFollowing<Value>(value: Value): Value {
  const dragging = useStore(({ gesture }) => gesture !== undefined && !gesture.startsWith('type'));
  const [shown, setShown] = useState(value);
  const behindSince = useRef<number>(undefined);
  const latest = useRef(value);
  if (!dragging && shown !== value) setShown(value);
  useEffect(() => {
    latest.current = value;
    if (shown === value) return void (behindSince.current = undefined);
    const waited = performance.now() - (behindSince.current ??= performance.now());
    function renew(): void {
      behindSince.current = undefined;
      flushSync(() => setShown(latest.current));
    }
    if (waited >= SOON_MS) return afterFrame(renew);
    const timer = setTimeout(renew, LATEST_MS - waited);
    return () => clearTimeout(timer);
  }, [value, shown]);
  return dragging ? shown : value;
}
