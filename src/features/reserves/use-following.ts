import { useEffect, useRef, useState } from 'react';
import { useStore } from '../../state/store';

/** With a frame's wait and its painting, the text stays within 150 ms of the pointer. */
const PAUSE_MS = 110;

/** The value itself, except during a drag, when it is renewed only now and then. Text costs more to paint than curves do. */
export function useFollowing<Value>(value: Value): Value {
  const dragging = useStore(({ gesture }) => gesture !== undefined && !gesture.startsWith('type'));
  const [shown, setShown] = useState(value);
  const latest = useRef(value);
  if (!dragging && shown !== value) setShown(value);
  useEffect(() => {
    latest.current = value;
  });
  const behind = shown !== value;
  useEffect(() => {
    const timer = behind ? setTimeout(() => setShown(latest.current), PAUSE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [behind, shown]);
  return dragging ? shown : value;
}
