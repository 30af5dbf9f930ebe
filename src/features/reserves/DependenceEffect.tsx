import type { ReactNode } from 'react';
import { withoutDependence, type Model } from '../../engine/model';
import { resultOf } from '../../engine/valuation';
import { useMethod, useYear } from '../../state/model';
import { phrasebook } from '../../text/phrases';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { useAmounts, useSay, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import type { Column } from '../../ui/table/Row';

const text = phrasebook({
  title: ['Dependent and independent lives', 'Dengan dan tanpa dependensi'],
  dependent: ['Dependent', 'Dengan dependensi'],
  figure: ['Figure', 'Besaran'],
  difference: ['Difference', 'Selisih'],
  chart: ['{{method}} reserve: dependent less independent', 'Cadangan {{method}}: selisih karena dependensi'],
  reserve: ['{{method}}, year {{year}}', '{{method}}, tahun ke-{{year}}'],
});

/** What dependence between the two lives does to the premiums and the reserve. */
export default function DependenceEffect({ model }: { model: Model }): ReactNode {
  const [say, term, method, year] = [useSay(text), useTerms(), useMethod(model), useYear(model)];
  const { scale, write, unit } = useAmounts(model.contract.benefit);
  const axes = useYearAxes(model);
  const independent = withoutDependence(model);
  if (!independent) return null;
  const sides = [{ contract: model.contract, methods: model.valuation.methods }, independent];
  const [ours, theirs] = sides.map((side) => {
    const { alpha, beta, reserves } = resultOf(side, method);
    return {
      figures: [side.contract.benefits[0], side.contract.netPremium, alpha, beta, reserves[year] ?? 0],
      reserves,
    };
  });
  const names = [
    term('singlePremium'),
    term('netPremium'),
    term('alpha'),
    term('beta'),
    say('reserve', { method: term(method), year }),
  ];
  const differences = ours.reserves
    .slice(0, theirs.reserves.length)
    .map((own, t) => scale * (own - theirs.reserves[t]));
  const column = (header: string, figure: (row: number) => number): Column => ({
    header,
    write,
    value: (row) => scale * figure(row),
  });
  return (
    <div className="pair">
      <DataTable
        title={say('title') + unit}
        rows={[...names.keys()]}
        columns={[
          { header: say('figure'), text: true, value: (row) => names[row] },
          column(say('dependent'), (row) => ours.figures[row]),
          column(term('independent'), (row) => theirs.figures[row]),
        ]}
      />
      <Chart
        title={say('chart', { method: term(method) })}
        {...axes}
        yTitle={say('difference') + unit}

        series={[{ label: say('difference'), ...ACCENT, y: differences }]}
      />
    </div>
  );
}
