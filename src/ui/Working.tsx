import type { ReactNode } from 'react';
import type { AccountFigure } from '../engine/accounts/figures';
import type { Model } from '../engine/model';
import { OPEN_FIGURES, type WorkingSource } from '../state/document';
import { look, useView } from '../state/store';
import { lazyPart } from './Part';

const OpenSteps = lazyPart(() => import('./OpenSteps'));

/** For the `onClick` of a figure of the accounts. */
export const opening = (accountWorking: AccountFigure) => (): void => look({ accountWorking });

interface Props {
  model: Model;
  source?: WorkingSource;
  /** Without it, the place is for any figure of the source. */
  among?: readonly string[];
}

/** The place for a figure's working, while one is open. */
export function Working({ model, source = 'account', among }: Props): ReactNode {
  const figure = useView(OPEN_FIGURES[source]);
  return figure && (!among || among.includes(String(figure))) && <OpenSteps model={model} source={source} />;
}
