import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { METHOD_IDS, reservesInState } from '../../engine/valuation';
import { useMethod, useYear } from '../../state/model';
import { focusMethod, look } from '../../state/store';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { statesDrawn } from './pens';
import { text } from './text';

/** A last-survivor policy's reserve in the chosen year, for every method, by who is alive. */
export default function States({ model }: { model: Model }): ReactNode {
  const [say, term, year, method] = [useSay(text), useTerms(), useYear(model), useMethod(model)];
  const { scale, write, unit } = useAmounts(model.contract.benefit);
  const language = useLanguage();
  const series = [...METHOD_IDS, 'gross' as const].filter((id) => model.valuation.states?.[1][id]);
  function figure(reserve: number | null): number | undefined {
    return reserve === null ? undefined : scale * reserve;
  }
  return (
    <DataTable
      title={say('states', { year }) + unit}
      size={series.length}
      chosen={series.indexOf(method)}
      onChoose={(row) => series[row] !== 'gross' && focusMethod(series[row])}
      columns={[
        { header: term('method'), text: true, value: (row) => term(series[row]) },
        ...statesDrawn(model, language).map(({ state: of, name }) => ({
          header: name,
          value: (row: number) => figure(reservesInState(model.valuation, of, series[row])[year]),
          write,
          onOpen: (row: number) => look({ working: { of, series: series[row] } }),
        })),
      ]}
    />
  );
}
