import type { ReactNode } from 'react';
import { writeTick, type Plotted } from './frame';
import { valueAt } from './series';
import { Swatch } from './Swatch';

const MOST_SERIES = 10;

/** What the tooltip says of each series at one x. */
export function Readout({ x, plotted: { frame, series, write } }: { x: number; plotted: Plotted }): ReactNode {
  const lines = series.flatMap((each, place) => {
    const value = valueAt(each, x);
    const low = each.low && valueAt({ x: each.x, y: each.low }, x);
    if (value === undefined || !each.label) return [];
    return (
      <p key={place}>
        <Swatch of={each} /> {each.label} <span>{(low === undefined ? '' : `${write(low)} – `) + write(value)}</span>
      </p>
    );
  });
  return (
    lines.length > 0 && (
      <div className="readout">
        <b>{frame.categories?.[x] ?? `${frame.xTitle}: ${writeTick(x, frame.xStyle, frame.language)}`}</b>
        {lines.slice(0, MOST_SERIES)}
      </div>
    )
  );
}
