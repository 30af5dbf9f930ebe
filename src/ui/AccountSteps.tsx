import type { ReactNode } from 'react';
import type { AccountFigure } from '../engine/accounts/figures';
import type { Model } from '../engine/model';
import { heldIn, useMethod } from '../state/model';
import { look, useView } from '../state/store';
import { accountStep } from '../working/accounts/account-steps';
import Steps from './Steps';

/** The open working of a figure of the accounts. Heavy: load it lazily. */
export default function AccountSteps({ model, figure }: { model: Model; figure: AccountFigure }): ReactNode {
  const [method, year, duration, held] = [useMethod(model), useView('year'), useView('duration'), useView('held')];
  const settings = { method, year, duration, held: heldIn(model, { held, method }) };
  const step = accountStep(model, figure, settings, false);
  if (!step) return null;
  return (
    <Steps
      source="account"
      target={figure}
      first={(commutation) => (commutation && accountStep(model, figure, settings, true)) || step}
      benefit={model.contract.benefit}
      onClose={() => look({ accountWorking: undefined })}
    />
  );
}
