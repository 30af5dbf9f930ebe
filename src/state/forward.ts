/** Sends a file that was put in the wrong place to the right one. */
import { useEffect } from 'react';
import type { Cause } from '../engine/problem';
import type { Language } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { setStage, uploadTable, useStage } from './stage';
import { look } from './store';

const text = phrasebook({
  isPolicies: ['Open it in Portfolio', 'Buka di tab Portofolio'],
  isHistory: ['Open it in Interest', 'Buka di tab Suku bunga'],
  isTable: ['Use it as a mortality table', 'Pakai sebagai tabel mortalitas'],
  isCurve: ['Use it as a yield curve', 'Pakai sebagai kurva imbal hasil'],
});

export function toTab(to: 'portfolio' | 'interest', file: File): void {
  setStage({ forwarded: { to, file } });
  look({ tab: to });
}

const WAYS = {
  isPolicies: (file: File) => toTab('portfolio', file),
  isHistory: (file: File) => toTab('interest', file),
  isTable: uploadTable,
  isCurve: (file: File) => setStage({ curveUpload: { name: file.name, content: file } }),
};

/** The way onward, if this refusal says that the file is of another kind. */
export function forwardOf(
  { code }: Pick<Cause, 'code'>,
  file: File,
): { label: (language: Language) => string; run: () => void } | undefined {
  const kind = (Object.keys(WAYS) as (keyof typeof WAYS)[]).find((each) => each === code);
  return kind && { label: text.later(kind), run: () => WAYS[kind](file) };
}

/** Gives `take` each file that is sent on to this tab. */
export function useForwarded(to: 'portfolio' | 'interest', take: (file: File) => unknown): void {
  const forwarded = useStage((stage) => stage.forwarded);
  useEffect(() => {
    if (forwarded?.to !== to) return;
    setStage({ forwarded: undefined });
    take(forwarded.file);
  }, [forwarded, to, take]);
}
