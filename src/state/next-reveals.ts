/** On the stage, Next first shows whatever the slide is holding back, so that a clicker alone gives a whole lecture. */
import { useEffect, useEffectEvent } from 'react';
import { create } from 'zustand';

export const useReveal = create<{ reveal?: () => void }>(() => ({}));

/** A slide passes what the next press should show, or nothing once all is shown. */
export function useNextReveals(reveal: (() => void) | false): void {
  const run = useEffectEvent(() => reveal && reveal());
  const hasMore = reveal !== false;
  useEffect(() => {
    if (!hasMore) return undefined;
    useReveal.setState({ reveal: () => run() });
    return () => useReveal.setState({ reveal: undefined });
  }, [hasMore]);
}
