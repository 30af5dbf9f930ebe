import type { ReactNode } from 'react';
import { lossMoments } from '../../engine/loss';
import { lossDistribution } from '../../engine/loss-distribution';
import type { Model } from '../../engine/model';
import { useYear } from '../../state/model';
import { riskSettingsOf } from '../../state/risk';
import { editView, look, useStore } from '../../state/store';
import { formatFixed, formatPercent, formatPlain } from '../../text/numbers';
import { Disclosure, Fact, Facts, Lead } from '../../ui/blocks';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, type Series } from '../../ui/chart/series';
import { useYearAxes } from '../../ui/chart/year-axes';
import { binder } from '../../ui/fields/bind';
import { optionsOf, Segments } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { YearField } from '../../ui/fields/shared';
import { useAmounts, useLanguage } from '../../ui/hooks';
import { YearsTable } from '../../ui/table/YearsTable';
import { Working } from '../../ui/Working';
import type { RiskFigure } from '../../working/risk-figures';
import { BlockRisk } from './BlockRisk';
import { histogramOf } from './histogram';
import { text } from './text';

const open = (riskWorking: RiskFigure) => (): void => look({ riskWorking });

export default function RiskTab({ model }: { model: Model }): ReactNode {
  const [language, year] = [useLanguage(), useYear(model)];
  const say = text(language);
  const { contract, valuation } = model;
  const { scale, write, show, unit } = useAmounts(contract.benefit);
  const axes = useYearAxes(model);
  const view = useStore(({ document }) => document.view);
  const settings = riskSettingsOf(model, view);
  const { kind, share } = settings;
  const bind = binder(view, editView);
  const opened = view.riskWorking;
  const isOfBlock = opened === 'total' || opened === 'passes' || opened === 'premium';
  const working = <Working model={model} source="risk" />;
  const { mean, deviation } = lossMoments(contract, kind);
  const deviations = deviation.map((each) => scale * each);
  const reserves = mean.slice(0, deviations.length);
  const distribution = lossDistribution(contract, year, kind);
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
      <Lead>{say(kind, { year, chance: percent(distribution.chancePositive) })}</Lead>
      <div className="controls">
        <YearField model={model} />
        <NumberField
          label={say('percentile')}
          kind="percent"
          within={[1e-6, 1 - 1e-6]}
          {...bind('percentile', share)}
        />
        {valuation.gross && (
          <Segments
            label={say('kind')}
            options={optionsOf(['net', 'gross'] as const, (each) => say(`kind:${each}`))}
            {...bind('loss', kind)}
          />
        )}
      </div>
      <Facts>
        <Fact label={say('expected') + unit} hint="loss" value={show(reserves[year])} onClick={open('mean')} />
        <Fact label={say('deviation')} hint="deviation" value={write(deviations[year])} onClick={open('deviation')} />
        <Fact
          label={say('chancePositive')}
          value={percent(distribution.chancePositive)}
          onClick={open('chancePositive')}
        />
        <Fact
          label={say('atPercentile', { share })}
          value={show(distribution.percentile(share))}
          onClick={open('percentile')}
          under={
            year > 0
              ? say('atIssue', { amount: show(lossDistribution(contract, 0, kind).percentile(share)) })
              : undefined
          }
        />
      </Facts>
      {!isOfBlock && working}
      <div className="pair">
        <Chart
          title={say('byYear')}
          {...axes}
          yTitle={say('deviation') + unit}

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
      <Disclosure title={say('block')} open={view.block !== undefined || isOfBlock}>
        <BlockRisk model={model} settings={settings} open={open} />
        {isOfBlock && working}
      </Disclosure>
      <YearsTable
        title={say('table') + unit}
        years={reserves.length}
        columns={[
          { header: say('expected'), value: (row) => scale * reserves[row], write },
          { header: say('deviation'), value: (row) => deviations[row], write },
          { header: say('variance'), value: (row) => deviations[row] ** 2, write: writeVariance },
        ]}
      />
    </>
  );
}
