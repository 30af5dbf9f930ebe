import { useMemo, type ReactNode } from 'react';
import type { Fit, History } from '../../engine/interest/fit';
import { expectedRate } from '../../engine/interest/rates';
import { forecastBand } from '../../engine/interest/simulate';
import { describeInterest } from '../../text/describe';
import { formatPercent } from '../../text/numbers';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT, pen, type Series } from '../../ui/chart/series';
import { useLanguage, useTerms } from '../../ui/hooks';
import { text } from './text';

const FORECAST_YEARS = 10;

export function FitChart({ history, fit, basis }: { history: History; fit?: Fit; basis: string[] }): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  const say = text(language);
  const x = history.rates.map((_, index) => (history.firstMonth + index * history.monthsApart) / 12);
  const band = useMemo(
    () =>
      fit && !(fit.interest.model === 'cir' && fit.interest.mean < 0) ? forecastBand(fit.interest, FORECAST_YEARS) : [],
    [fit],
  );
  const ahead = band.map((_, year) => x[x.length - 1] + year);
  const series: Series[] = [{ label: say('history'), ...pen(0), x, y: history.rates }];
  if (fit) {
    series.push(
      { label: say('oneStep'), ...pen(1), x: x.slice(1), y: fit.forecasts },
      { label: say('forecast'), ...ACCENT, x: ahead, y: ahead.map((_, year) => expectedRate(fit.interest, year)) },
    );
    series.push({
      label: '5–95%',
      ...ACCENT,
      kind: 'band',
      opacity: 0.16,
      x: ahead,
      low: band.map(([low]) => low),
      y: band.map(([, high]) => high),
    });
  }
  return (
    <Chart
      floating
      title={say('fitChart')}
      xTitle={term('year')}
      yTitle={term('interestRate')}
      yStyle="percent"
      series={series}
      write={(rate) => formatPercent(rate, language, 4)}
      basis={[...basis, ...(fit ? [describeInterest(fit.interest, language)] : [])]}
    />
  );
}
