import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { look } from '../../state/store';
import Steps from '../../ui/Steps';
import { riskWorking, type RiskFigure, type RiskSettings } from '../../working/risk-figures';

export default function RiskWorking({
  model,
  figure,
  settings,
}: {
  model: Model;
  figure: RiskFigure;
  settings: RiskSettings;
}): ReactNode {
  const plain = riskWorking(model, figure, settings, false);
  return (
    plain && (
      <Steps
        source="risk"
        target={figure}
        first={(commutation) => (commutation && riskWorking(model, figure, settings, true)) || plain}
        benefit={model.contract.benefit}
        onClose={() => look({ riskWorking: undefined })}
      />
    )
  );
}
