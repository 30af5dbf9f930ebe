import type { ReactNode } from 'react';
import type { Model } from '../engine/model';
import { OPEN_FIGURES, type View, type WorkingSource } from '../state/document';
import { heldIn, methodOf } from '../state/model';
import { riskSettingsOf } from '../state/risk';
import { look, useStore } from '../state/store';
import { accountStep } from '../working/accounts/account-steps';
import { CashSteps } from '../working/cash-steps';
import { riskWorking } from '../working/risk-figures';
import type { Step } from '../working/step';
import { workingOf } from '../working/working';
import Steps from './Steps';

interface Props {
  model: Model;
  source: WorkingSource;
}

function stepIn(model: Model, view: View, source: WorkingSource, commutation: boolean): Step | undefined {
  const { working, cashWorking, riskWorking: ofRisk, accountWorking, duration } = view;
  const within = (year: number): number => Math.min(year, model.contract.lastYear);
  if (source === 'policy') return working && workingOf(model, working, within(working.year ?? view.year), commutation);
  if (source === 'cash') return cashWorking && new CashSteps(model, commutation, within(view.year))[cashWorking];
  if (source === 'risk') return ofRisk && riskWorking(model, ofRisk, riskSettingsOf(model, view), commutation);
  const method = methodOf(model, view.method);
  const settings = { method, year: view.year, duration, held: heldIn(model, { held: view.held, method }) };
  return accountWorking && accountStep(model, accountWorking, settings, commutation);
}

/** The working of the explorer's open figure. Heavy: load it lazily. */
export default function OpenSteps({ model, source }: Props): ReactNode {
  const view = useStore(({ document }) => document.view);
  const key = OPEN_FIGURES[source];
  const plain = stepIn(model, view, source, false);
  return (
    plain && (
      <Steps
        source={source}
        target={view[key]}
        first={(commutation) => (commutation && stepIn(model, view, source, true)) || plain}
        benefit={model.contract.benefit}
        onClose={() => look({ [key]: undefined })}
      />
    )
  );
}
