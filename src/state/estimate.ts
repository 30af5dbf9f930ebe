import type { BestEstimate } from '../engine/scenario';
import { firstRate, type Editor } from './editor';

/** What each form last switched off, to be given back. */
const putAway = new WeakMap<Editor, BestEstimate | undefined>();

/** It starts with no lapses, commission or expenses, since any that the user has not given would be made up. */
export const usualEstimate = (editor: Editor): BestEstimate =>
  putAway.get(editor) ?? { discount: { rate: firstRate(editor) } };

export function toggleEstimate(editor: Editor, on: boolean): void {
  const bestEstimate = on ? usualEstimate(editor) : undefined;
  putAway.set(editor, editor.scenario().bestEstimate);
  // A profit test cannot stand without the estimate's assumptions.
  editor.edit({ bestEstimate, ...(!on && { profitTest: undefined }) });
}
