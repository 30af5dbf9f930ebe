import type { ReactNode } from 'react';
import { lastAgeOf } from '../../engine/mortality/extend';
import { agesOf, ratioAt } from '../../engine/recipe/rates';
import type { Rates } from '../../engine/scenario';
import { formatPercent } from '../../text/numbers';
import { Chart } from '../../ui/chart/Chart';
import { MUTED, type Pen, type Series } from '../../ui/chart/series';
import { useLanguage, useTerms } from '../../ui/hooks';

/** Each table's rates over the reference's, on a plain scale, where a loading is easy to see. */
export function RatioChart({
  title,
  reference,
  tables,
  basis,
}: {
  title: string;
  reference: Rates;
  tables: { label: string; pen: Pen; rates: Rates }[];
  basis: string[];
}): ReactNode {
  const [term, language] = [useTerms(), useLanguage()];
  const curves = tables.map(({ label, pen, rates }): Series => ({
    label,
    ...pen,
    x: agesOf(rates),
    y: agesOf(rates).map((age) => ratioAt(rates, reference, age)),
  }));
  const level: Series = { label: '', ...MUTED, x: [reference.firstAge, lastAgeOf(reference)], y: [1, 1] };
  return (
    <Chart
      floating
      title={title}
      xTitle={term('age')}
      yTitle="q ÷ q"
      yStyle="percent"
      basis={basis}
      series={[level, ...curves]}
      write={(ratio) => formatPercent(ratio, language, 4)}
    />
  );
}
