import { useEffect, useId } from 'react';
import { setStage, useStage } from '../../state/stage';

/** While a field's text cannot be read, the result is marked as out of date. */
export function useUnreadable(unreadable: boolean): void {
  const id = useId();
  useEffect(() => {
    if (!unreadable) return undefined;
    setStage({ unreadable: [...useStage.getState().unreadable, id] });
    return () => setStage({ unreadable: useStage.getState().unreadable.filter((other) => other !== id) });
  }, [unreadable, id]);
}
