import type { ReactNode } from 'react';
import { ReserveCharts } from '../features/reserves/ReserveCharts';
import { CasesCharts } from '../features/sensitivity/CasesView';
import type { ChartsProps } from '../features/share/WordDialog';

export default function WordCharts({ model, withCases }: ChartsProps): ReactNode {
  return (
    <>
      <ReserveCharts model={model} />
      {withCases && <CasesCharts model={model} />}
    </>
  );
}
