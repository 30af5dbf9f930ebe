import type { ReactNode } from 'react';
import { ratesOf } from '../../engine/mortality/life';
import { LIMITS, type Mortality } from '../../engine/scenario';
import { describeMortality } from '../../text/describe';
import { formatPlain } from '../../text/numbers';
import { useLanguage, useTerms } from '../hooks';
import { uiText } from '../text';
import { Chart } from './Chart';
import { pen, type Series } from './series';

/** Any rates of mortality by age, on a log scale. */
export function RatesChart({ series, basis }: { series: Series[]; basis: string[] }): ReactNode {
  const [language, term] = [useLanguage(), useTerms()];
  return (
    <Chart
      log
      title={uiText(language)('mortalityCurve')}
      xTitle={term('age')}
      yTitle="q"
      yStyle="plain"
      series={series}
      basis={basis}
      write={(q) => formatPlain(q, language, 6)}
    />
  );
}

/** Tables' ultimate rates. */
export function MortalityChart({ tables, basis }: { tables: Mortality[]; basis: string[] }): ReactNode {
  const language = useLanguage();
  const series = tables.map((table, index): Series => {
    const { firstAge, q } = ratesOf(table);
    const y = q
      .slice(0, LIMITS.age + 1 - firstAge)
      .map((rate) => (rate < 0 ? undefined : rate === 1 ? 1 : Math.min(1, rate * (table.multiple ?? 1))));
    return { label: describeMortality(table, language), ...pen(index), x: y.map((_, t) => firstAge + t), y };
  });
  return <RatesChart series={series} basis={basis} />;
}
