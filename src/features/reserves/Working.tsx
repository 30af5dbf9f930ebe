import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import type { WorkingTarget } from '../../state/document';
import { useYear } from '../../state/model';
import { look } from '../../state/store';
import Steps from '../../ui/Steps';
import { workingOf } from '../../working/working';

export default function Working({ model, target }: { model: Model; target: WorkingTarget }): ReactNode {
  const year = useYear(model);
  return (
    <Steps
      source="policy"
      target={target}
      first={(commutation) =>
        workingOf(model, target, Math.min(target.year ?? year, model.contract.lastYear), commutation)
      }
      benefit={model.contract.benefit}
      onClose={() => look({ working: undefined })}
    />
  );
}
