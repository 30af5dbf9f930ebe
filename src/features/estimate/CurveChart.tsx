import type { ReactNode } from 'react';
import type { Curve } from '../../engine/scenario';
import { formatPercent } from '../../text/numbers';
import { Chart } from '../../ui/chart/Chart';
import { ACCENT } from '../../ui/chart/series';
import { useLanguage } from '../../ui/hooks';
import { text } from './text';

export function CurveChart({ curve, name }: { curve: Curve; name?: string }): ReactNode {
  const language = useLanguage();
  const say = text(language);
  return (
    <Chart
      title={say('curve')}
      xTitle={say('term')}
      yTitle={say('spot')}
      yStyle="percent"
      fractional
      floating
      basis={name ? [name] : undefined}
      write={(rate) => formatPercent(rate, language, 5)}
      series={[
        {
          label: say('spot'),
          ...ACCENT,
          kind: curve.length > 1 ? 'line' : 'dots',
          x: curve.map(([years]) => years),
          y: curve.map(([, rate]) => rate),
        },
      ]}
    />
  );
}
