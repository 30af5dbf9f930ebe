import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { look, useView } from '../../state/store';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { useSay } from '../../ui/hooks';
import { CasesView } from './CasesView';
import { GridView } from './GridView';
import { PinView } from './PinView';
import { SweepView } from './SweepView';
import { text } from './text';

const VIEWS = { sweep: SweepView, grid: GridView, cases: CasesView, pin: PinView };

export default function SensitivityTab({ model }: { model: Model }): ReactNode {
  const [say, whatIf] = [useSay(text), useView('whatIf')];
  const View = VIEWS[whatIf];
  return (
    <>
      <div className="row no-print">
        <Segments
          label={say('kind')}
          value={whatIf}
          options={optionsOf(['sweep', 'grid', 'cases', 'pin'] as const, say)}
          onChange={(to) => look({ whatIf: to })}
        />
      </div>
      <View model={model} />
    </>
  );
}
