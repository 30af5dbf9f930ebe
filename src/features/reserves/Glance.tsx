import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { MethodChips } from './MethodChips';
import { ReserveCharts } from './ReserveCharts';
import { Sentence } from './Sentence';

/** On a narrow screen the sentence and one chart come before the form, and stay in view beside its sliders. */
export function Glance({ model, stale }: { model: Model; stale: boolean }): ReactNode {
  return (
    <>
      <div className={stale ? 'glance stale' : 'glance'}>
        <Sentence model={model} />
        <ReserveCharts model={model} only="gap" />
      </div>
      <MethodChips />
    </>
  );
}
