import type { ReactNode } from 'react';
import { isFilled, type Pen, type Series } from './series';

/** A sample of a series' pen, for a legend. */
export function Swatch({ of }: { of: Pen & Partial<Series> }): ReactNode {
  const { colour, dash, kind, opacity } = of;
  return (
    <svg className="swatch" viewBox="0 0 26 10" aria-hidden="true">
      {isFilled({ label: '', y: [], ...of }) ? (
        <rect
          x={kind === 'dots' ? 9 : 4}
          y={1}
          width={kind === 'dots' ? 8 : 18}
          height={8}
          rx={kind === 'dots' ? 4 : 1}
          fill={colour}
          opacity={opacity}
        />
      ) : (
        <path
          d="M1.5 5h23"
          stroke={colour}
          opacity={opacity}
          strokeDasharray={dash}
          strokeWidth={2.4}
          strokeLinecap="round"
        />
      )}
    </svg>
  );
}
