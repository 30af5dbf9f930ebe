import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { look, useView } from '../../state/store';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { useSay } from '../../ui/hooks';
import { lazyPart } from '../../ui/Part';
import { CompareTables } from './CompareTables';
import { text } from './text';

const VIEWS = {
  compare: CompareTables,
  make: lazyPart(() => import('./make/MakeTable')),
  'rate-book': lazyPart(() => import('./rate-book/RateBookView')),
};

export default function TablesTab({ model }: { model: Model }): ReactNode {
  const say = useSay(text);
  const shown = useView('tablesView') ?? 'compare';
  const View = VIEWS[shown];
  return (
    <>
      <div className="row no-print">
        <Segments
          label={say('tables')}
          value={shown}
          options={optionsOf(['compare', 'make', 'rate-book'] as const, (each) => say(`view:${each}`))}
          onChange={(tablesView) => look({ tablesView })}
        />
      </div>
      <View model={model} />
    </>
  );
}
