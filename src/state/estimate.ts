import type { BestEstimate } from '../engine/scenario';
import { currentModel } from './model';
import { currentDocument, editScenario } from './store';

/** What was last switched off, to be given back. */
let putAway: BestEstimate | undefined;

/** Expenses are shares of the benefit, so that they are sensible in any currency. */
export const usualEstimate = (): BestEstimate =>
  putAway ?? {
    discount: { rate: Number((currentModel()?.contract.basis.i[0] ?? 0.05).toFixed(6)) },
    lapses: [0.1, 0.05, 0.03],
    surrender: [0, 0.5, 0.8],
    expenses: {
      initial: { ofBenefit: 0.002 },
      yearly: { ofBenefit: 0.0005 },
      commission: [0.3, 0.05, 0],
      inflation: 0.03,
    },
  };

export function toggleEstimate(on: boolean): void {
  const bestEstimate = on ? usualEstimate() : undefined;
  putAway = currentDocument().scenario.bestEstimate;
  editScenario({ bestEstimate });
}
