import { lazy, Suspense, type ReactNode } from 'react';
import type { AccountFigure } from '../engine/accounts/figures';
import type { Model } from '../engine/model';
import { look, useView } from '../state/store';

const AccountSteps = lazy(() => import('./AccountSteps'));

/** For a figure's `onClick`. */
export const opening = (accountWorking: AccountFigure) => (): void => look({ accountWorking });

/** The place for the working of these figures, while one of them is open. */
export function AccountWorking({ model, among }: { model: Model; among: readonly AccountFigure[] }): ReactNode {
  const figure = useView('accountWorking');
  return <Suspense>{figure && among.includes(figure) && <AccountSteps model={model} figure={figure} />}</Suspense>;
}
