import type { ReactNode } from 'react';
import type { SeriesId } from '../../engine/check/trial';
import type { Model } from '../../engine/model';
import { METHOD_IDS, reservesInState } from '../../engine/valuation';
import { useMethod, useYear } from '../../state/model';
import { focusMethod, look } from '../../state/store';
import { Chart } from '../../ui/chart/Chart';
import { useYearAxes } from '../../ui/chart/year-axes';
import { useAmounts, useLanguage, useSay, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { statesDrawn } from './pens';
import { text } from './text';

/** A last-survivor policy's reserves by who is alive: the chosen method's in every year, and every method's in the chosen year. */
export default function States({ model }: { model: Model }): ReactNode {
  const [say, term, year, method] = [useSay(text), useTerms(), useYear(model), useMethod(model)];
  const { scaled, write, unit } = useAmounts(model.contract.benefit);
  const axes = useYearAxes(model);
  const language = useLanguage();
  const series = [...METHOD_IDS, 'gross' as const].filter((id) => model.valuation.states?.[1][id]);
  const states = statesDrawn(model, language);
  return (
    <>
      <Chart
        title={say('statesChart', { method: term(method) })}
        {...axes}

        series={states.map(({ state, name, pen }) => ({
          label: name,
          ...pen,
          y: scaled(reservesInState(model.valuation, state, method)),
        }))}
      />
      <DataTable
        title={say('states', { year }) + unit}
        rows={series}
        chosen={series.indexOf(method)}
        onChoose={(index) => series[index] !== 'gross' && focusMethod(series[index])}
        columns={[
          { header: term('method'), text: true, value: (row) => term(row) },
          ...states.map(({ state: of, name }) => ({
            header: name,
            value: (row: SeriesId) => scaled(reservesInState(model.valuation, of, row))[year],
            write,
            onOpen: (row: SeriesId) => look({ working: { of, series: row } }),
          })),
        ]}
      />
    </>
  );
}
