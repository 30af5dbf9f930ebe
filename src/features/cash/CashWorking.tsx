import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { useYear } from '../../state/model';
import { look } from '../../state/store';
import Steps from '../../ui/Steps';
import { CashSteps, type CashFigure } from '../../working/cash-steps';

export default function CashWorking({ model, figure }: { model: Model; figure: CashFigure }): ReactNode {
  const year = useYear(model);
  return (
    <Steps
      source="cash"
      target={figure}
      first={(commutation) => new CashSteps(model, commutation, year)[figure]}
      benefit={model.contract.benefit}
      onClose={() => look({ cashWorking: undefined })}
    />
  );
}
