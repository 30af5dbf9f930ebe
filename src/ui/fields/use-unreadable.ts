import { useEffect, useEffectEvent, useId } from 'react';
import { dismiss } from '../../state/messages';
import { setStage, useStage } from '../../state/stage';

/** While a field's text cannot be read, the result is marked as out of date. Undo calls `discard`. */
export function useUnreadable(label: string, unreadable: boolean, onDiscard: () => void): void {
  const id = useId();
  const discard = useEffectEvent(onDiscard);
  useEffect(() => {
    if (!unreadable) return undefined;
    setStage({ unreadable: [...useStage.getState().unreadable, { id, label, discard: () => discard() }] });
    return () => {
      setStage({ unreadable: useStage.getState().unreadable.filter((other) => other.id !== id) });
      dismiss('export');
    };
  }, [unreadable, id, label]);
}
