import { useEffect, useId } from 'react';
import { dismiss } from '../../state/messages';
import { setStage, useStage } from '../../state/stage';

/** While a field's text cannot be read, the result is marked as out of date. */
export function useUnreadable(label: string, unreadable: boolean): void {
  const id = useId();
  useEffect(() => {
    if (!unreadable) return undefined;
    setStage({ unreadable: [...useStage.getState().unreadable, { id, label }] });
    return () => {
      setStage({ unreadable: useStage.getState().unreadable.filter((other) => other.id !== id) });
      dismiss('export');
    };
  }, [unreadable, id, label]);
}
