import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { usePreferences } from '../state/preferences';
import { setStage, useStage } from '../state/stage';
import { useView } from '../state/store';
import type { Work } from '../state/work';
import { decimalsFor, formatFixed, type Language } from '../text/numbers';
import type { Phrasebook, Say } from '../text/phrases';
import { terms, type Term } from '../text/terms';

export const useLanguage = (): Language => usePreferences(({ language }) => language);
export const useSay = <Key>(book: Phrasebook<Key>): Say<Key> => book(useLanguage());
export const useTerms = (): Say<Term> => useSay(terms);

/** The width below which the styles put the form above the results. */
const NARROW = matchMedia('screen and (width < 900px)');

function watchWidth(listener: () => void): () => void {
  NARROW.addEventListener('change', listener);
  return () => NARROW.removeEventListener('change', listener);
}

export function useNarrow(): boolean {
  const printing = useStage((stage) => stage.printing);
  return useSyncExternalStore(watchWidth, () => NARROW.matches) && !printing;
}
export interface Amounts {
  /** Multiplies an amount into the unit that the user has chosen. */
  scale: number;
  /** A list in that unit, with a gap where it has no amount. */
  scaled: (amounts: (number | null | undefined)[]) => (number | undefined)[];
  /** Writes an amount that is already scaled. */
  write: (scaled: number) => string;
  /** Scales and writes. */
  show: (amount: number) => string;
  /** To follow a title: empty, or " (per 1,000)". */
  unit: string;
}

/** Amounts with the user's decimals, as they are or per 1,000 of this benefit. */
export function useAmounts(benefit: number): Amounts {
  const [language, decimals, perThousand] = [useLanguage(), useView('decimals'), useView('perThousand')];
  return useMemo(() => {
    const scale = perThousand ? 1000 / benefit : 1;
    const write = (scaled: number): string =>
      formatFixed(scaled, language, decimals ?? decimalsFor(perThousand ? 1000 : benefit));
    return {
      scale,
      scaled: (amounts) => amounts.map((amount) => (typeof amount === 'number' ? scale * amount : undefined)),
      write,
      show: (amount) => write(amount * scale),
      unit: perThousand ? ` (per ${formatFixed(1000, language, 0)})` : '',
    };
  }, [benefit, language, decimals, perThousand]);
}

/** Gives Undo to this work while the component is in sight. */
export function useUndoOf<Inputs>(work: Work<Inputs>): void {
  useEffect(() => {
    setStage({ work: work as Work<unknown> });
    return () => setStage({ work: undefined });
  }, [work]);
}
