import type { BestEstimate } from '../engine/scenario';
import { firstRate, type Editor } from './editor';

/** What each form last switched off, to be given back. */
const putAway = new WeakMap<Editor, BestEstimate | undefined>();

/** Expenses are shares of the benefit, so that they are sensible in any currency. */
export const usualEstimate = (editor: Editor): BestEstimate =>
  putAway.get(editor) ?? {
    discount: { rate: firstRate(editor) },
    lapses: [0.1, 0.05, 0.03],
    surrender: [0, 0.5, 0.8],
    expenses: {
      initial: { ofBenefit: 0.002 },
      yearly: { ofBenefit: 0.0005 },
      commission: [0.3, 0.05, 0],
      inflation: 0.03,
    },
  };

export function toggleEstimate(editor: Editor, on: boolean): void {
  const bestEstimate = on ? usualEstimate(editor) : undefined;
  putAway.set(editor, editor.scenario().bestEstimate);
  editor.edit({ bestEstimate });
}
