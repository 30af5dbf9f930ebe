import { createContext, use, type ReactNode } from 'react';
import { DefaultZIndexes, ZIndexLayer } from 'recharts';
import { xOf, type Marker, type Series } from './series';

export interface Drawing {
  series: Series[];
  marker?: Marker;
  cursor?: number;
  /** From data to pixels, and the plot's edges. */
  toX: (x: number) => number;
  toY: (y: number) => number;
  box: Record<'top' | 'right' | 'bottom' | 'left', number>;
  fontSize: number;
}

export const DrawingContext = createContext<Drawing | undefined>(undefined);

const written = new Map<number, string>();

/** To a tenth of a pixel. Writing a fraction is the slowest step of a drag, and a chart has only so many. */
function round(pixels: number): string {
  const tenths = Math.round(pixels * 10) + 0;
  let text = written.get(tenths);
  if (text === undefined && Math.abs(tenths) < 40_000) written.set(tenths, (text = String(tenths / 10)));
  return text ?? String(tenths / 10);
}

function pathOf(series: Series, { toX, toY, fontSize }: Drawing): string {
  const { y, low, kind } = series;
  const point = (index: number, value: number, shift = 0): string =>
    `${round(toX(xOf(series, index) + shift))},${round(toY(value))}`;
  const half = 0.45 * (xOf(series, 1) - xOf(series, 0));
  const radius = fontSize / 4;
  let path = '';
  y.forEach((value, index) => {
    if (value === undefined) return;
    const start = y[index - 1] === undefined ? 'M' : 'L';
    if (kind === 'dots')
      path += `M${point(index, value)}m${-radius},0a${radius},${radius} 0 1,0 ${2 * radius},0a${radius},${radius} 0 1,0 ${-2 * radius},0`;
    else if (kind === 'bars')
      path += `M${point(index, 0, -half)}L${point(index, value, -half)}L${point(index, value, half)}L${point(index, 0, half)}Z`;
    else if (kind === 'steps') path += `${start}${point(index, value, -1)}L${point(index, value)}`;
    else path += start + point(index, value);
  });
  return low
    ? `${path}${low
        .map((value, index) => `L${point(index, value)}`)
        .reverse()
        .join('')}Z`
    : path;
}

export const isFilled = ({ kind }: Series): boolean => kind === 'band' || kind === 'bars' || kind === 'dots';

function MarkerLine({ marker, drawing: { toX, toY, box, fontSize } }: { marker: Marker; drawing: Drawing }): ReactNode {
  const x = toX(marker.x);
  const reach = 0.28 * fontSize * marker.label.length;
  return (
    <g>
      <line x1={x} x2={x} y1={box.top} y2={box.bottom} stroke="var(--muted)" strokeDasharray="2 3" />
      <text
        x={Math.max(box.left + reach, Math.min(x, box.right + fontSize - reach))}
        y={box.top - fontSize * 0.8}
        textAnchor="middle"
        fontSize={fontSize}
        fontWeight={600}
        fill="var(--ink)"
      >
        {marker.label}
      </text>
      {marker.y !== undefined && (
        <circle
          cx={x}
          cy={toY(marker.y)}
          r={fontSize * 0.42}
          fill="var(--surface)"
          stroke="var(--ink)"
          strokeWidth={fontSize / 8}
        />
      )}
    </g>
  );
}

export function Marks(): ReactNode {
  const drawing = use(DrawingContext);
  if (!drawing) return null;
  const { series, marker, cursor, toX, toY, box, fontSize } = drawing;
  const stroke = fontSize / 5.5;
  const dots = (each: Series, index: number): ReactNode => {
    const value =
      cursor === undefined || isFilled(each) || each.kind === 'steps'
        ? undefined
        : each.y[each.x ? each.x.indexOf(cursor) : cursor];
    return (
      value !== undefined && (
        <circle key={index} cx={round(toX(cursor ?? 0))} cy={round(toY(value))} r={stroke * 1.6} fill={each.colour} />
      )
    );
  };
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.line}>
      {series.map((each, index) =>
        isFilled(each) ? (
          <path key={index} className="curve" d={pathOf(each, drawing)} fill={each.colour} opacity={each.opacity} />
        ) : (
          <path
            key={index}
            className="curve"
            d={pathOf(each, drawing)}
            fill="none"
            stroke={each.colour}
            opacity={each.opacity}
            strokeWidth={stroke}
            strokeDasharray={each.dash?.replace(/\d+/g, (length) => String((Number(length) * fontSize) / 12))}
            strokeLinecap="round"
            strokeLinejoin="round"
          />
        ),
      )}
      {marker && <MarkerLine marker={marker} drawing={drawing} />}
      {cursor !== undefined && (
        <g data-cursor="">
          <line
            x1={toX(cursor)}
            x2={toX(cursor)}
            y1={box.top}
            y2={box.bottom}
            stroke="var(--accent)"
            opacity={0.55}
            strokeWidth={stroke / 2}
          />
          {series.map(dots)}
        </g>
      )}
    </ZIndexLayer>
  );
}
