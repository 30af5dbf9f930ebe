import type { ReactNode } from 'react';
import { lossDistribution } from '../../engine/loss-distribution';
import type { Model } from '../../engine/model';
import { useYear } from '../../state/model';
import { chooseYear } from '../../state/store';
import { formatFixed, formatPercent, formatPlain } from '../../text/numbers';
import { phrasebook } from '../../text/phrases';
import { Fact, Facts, Lead } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, methodPen, type Series } from '../../ui/chart/series';
import { YearField } from '../../ui/fields/shared';
import { useAmounts, useLanguage, useTerms } from '../../ui/hooks';
import { DataTable } from '../../ui/table/DataTable';
import { histogramOf } from './histogram';

const text = phrasebook({
  lead: [
    'From year {{year}}, future benefits outweigh future net premiums with a chance of {{chance}}. The reserve is the average over gains and losses alike.',
    'Sejak tahun {{year}}, peluang santunan mendatang melebihi premi bersih mendatang adalah {{chance}}. Cadangan premi adalah rata-rata dari semua untung dan rugi.',
  ],
  withoutExpenses: [
    'This loss counts neither the expenses nor the loading that pays for them.',
    'Kerugian ini tidak memperhitungkan biaya maupun beban premi yang menutupnya.',
  ],
  expected: ['Expected loss', 'Ekspektasi kerugian'],
  deviation: ['Standard deviation', 'Simpangan baku'],
  variance: ['Variance', 'Variansi'],
  chancePositive: ['Chance of a positive loss', 'Peluang kerugian positif'],
  byYear: ['Standard deviation of the loss', 'Simpangan baku kerugian'],
  distribution: ['The loss at year {{year}}', 'Kerugian pada tahun {{year}}'],
  loss: ['Loss', 'Kerugian'],
  gain: ['Gain', 'Keuntungan'],
  chance: ['Chance', 'Peluang'],
  mean: ['Reserve', 'Cadangan'],
  table: ['Risk by year', 'Risiko per tahun'],
});

export default function RiskTab({ model }: { model: Model }): ReactNode {
  const [language, term, year] = [useLanguage(), useTerms(), useYear(model)];
  const say = text(language);
  const { contract, valuation } = model;
  const { scale, write, show, unit } = useAmounts(contract.benefit);
  const { reserves } = valuation.methods['net-level'];
  const deviations = valuation.lossDeviation.map((deviation) => scale * deviation);
  const distribution = lossDistribution(contract, year);
  const { middles, chances } = histogramOf(distribution, contract.benefit / 1000);
  const percent = (share: number): string => `${formatFixed(100 * share, language, 2)}%`;
  const bars = (label: string, colour: string, sign: number): Series => ({
    label,
    colour,
    kind: 'bars',
    x: middles.map((loss) => scale * loss),
    y: chances.map((chance, index) => (sign * middles[index] > 0 ? chance : undefined)),
  });
  const writeVariance = (variance: number): string =>
    variance < 1e6
      ? formatPlain(Number(variance.toFixed(12)), language, 6)
      : formatPlain(Math.round(variance), language, 14);
  return (
    <>
      <Lead>{say('lead', { year, chance: percent(distribution.chancePositive) })}</Lead>
      <div className="controls">
        <YearField model={model} />
        <Facts>
          <Fact label={say('expected') + unit} hint="loss" value={show(reserves[year])} />
          <Fact label={say('deviation')} hint="deviation" value={write(deviations[year])} />
          <Fact label={say('chancePositive')} value={percent(distribution.chancePositive)} />
        </Facts>
      </div>
      {valuation.gross && <p className="aside">{say('withoutExpenses')}</p>}
      <div className="pair">
        <Chart
          title={say('byYear')}
          xTitle={term('policyYear')}
          yTitle={say('deviation') + unit}
          write={write}
          cursor={year}
          onPick={chooseYear}
          series={[{ label: say('deviation'), ...ACCENT, y: deviations }]}
        />
        <Chart
          title={say('distribution', { year })}
          xTitle={say('loss') + unit}
          yTitle={say('chance')}
          xStyle="short"
          yStyle="percent"
          fractional
          write={(chance) => formatPercent(chance, language, 3)}
          marker={{ x: scale * reserves[year], label: say('mean') }}
          series={[bars(say('gain'), 'var(--series-2)', -1), bars(say('loss'), 'var(--series-1)', 1)]}
        />
      </div>
      <DataTable
        title={say('table') + unit}
        size={reserves.length}
        chosen={year}
        onChoose={chooseYear}
        columns={[
          { header: term('year'), value: (row) => row },
          { header: term('net-level'), pen: methodPen('net-level'), value: (row) => scale * reserves[row], write },
          { header: say('deviation'), value: (row) => deviations[row], write },
          { header: say('variance'), value: (row) => deviations[row] ** 2, write: writeVariance },
        ]}
      />
    </>
  );
}
