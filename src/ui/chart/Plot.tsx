/** A chart's axes, series, reference lines and tooltip, all drawn by recharts. */
import { lazy, memo, Suspense, type ReactElement, type ReactNode } from 'react';
import { Area, CartesianGrid, ComposedChart, Line, ReferenceDot, ReferenceLine, Tooltip, XAxis, YAxis } from 'recharts';
import { insetsOf, writeTick, type Frame, type Plotted } from './frame';
import { Readout } from './Readout';
import { pointsOf, valueAt, type Marker, type Series } from './series';

/** No chart of the first screen has bars. */
const Bar = lazy(() => import('./Bar'));

type Row = Record<string, number | [low: number, high: number] | undefined>;

/** A row for each x, in which a series is known by its place. */
function rowsOf(series: Series[]): Row[] {
  const rows = new Map<number, Row>();
  series.forEach((each, place) => {
    for (const { x, y, low } of pointsOf(each)) {
      const row = rows.get(x) ?? { x };
      rows.set(x, Object.assign(row, { [`y${place}`]: low === undefined || y === undefined ? y : [low, y] }));
    }
  });
  return [...rows].sort(([a], [b]) => a - b).map(([, row]) => row);
}

function markOf(
  { label, colour, dash, opacity, kind = 'line', x }: Series,
  place: number,
  fontSize: number,
): ReactNode {
  const shared = { dataKey: `y${place}`, name: label, className: `series-${place}`, opacity, isAnimationActive: false };
  if (kind === 'bars')
    return (
      <Suspense key={place}>
        <Bar {...shared} fill={colour} stackId="bars" />
      </Suspense>
    );
  if (kind === 'band')
    return <Area key={place} {...shared} fill={colour} fillOpacity={1} stroke="none" activeDot={false} connectNulls />;
  return (
    <Line
      key={place}
      {...shared}
      type={kind === 'steps' ? 'stepBefore' : 'linear'}
      stroke={kind === 'dots' ? 'none' : colour}
      strokeWidth={fontSize / 5.5}
      strokeLinecap="round"
      strokeLinejoin="round"
      strokeDasharray={dash?.replace(/\d+/g, (length) => String((Number(length) * fontSize) / 12))}
      dot={kind === 'dots' && { r: fontSize / 4, fill: colour, stroke: 'none' }}
      activeDot={false}
      connectNulls={x !== undefined}
    />
  );
}

/** The marker's words stand over its line, and move inwards where they would pass the chart's edge. */
function markerOf({ x, y, label }: Marker, frame: Frame): ReactNode {
  const { fontSize, width } = frame;
  const { left, top } = insetsOf(frame);
  const reach = 0.28 * fontSize * label.length;
  const words = ({ viewBox }: { viewBox: { x: number } }): ReactElement => (
    <text
      x={Math.max(left + reach, Math.min(viewBox.x, width - reach))}
      y={top - fontSize * 0.8}
      textAnchor="middle"
      fontSize={fontSize}
      fontWeight={600}
      fill="var(--ink)"
    >
      {label}
    </text>
  );
  const ring = { r: fontSize * 0.42, fill: 'var(--surface)', stroke: 'var(--ink)', strokeWidth: fontSize / 8 };
  return (
    <>
      <ReferenceLine x={x} stroke="var(--muted)" strokeDasharray="2 3" label={words} />
      {y !== undefined && <ReferenceDot className="meeting" x={x} y={y} {...ring} />}
    </>
  );
}

const TAG_PLACES = {
  'upper-right': { dx: '0.4em', dy: '-0.6em', textAnchor: 'start' },
  'upper-left': { dx: '-0.4em', dy: '-0.4em', textAnchor: 'end' },
  'lower-right': { dx: '0.2em', dy: '1.3em', textAnchor: 'start' },
} as const;

function tagOf(series: Series, place: number, fontSize: number): ReactNode {
  const { tag, colour } = series;
  const y = tag && valueAt(series, tag.x);
  if (!tag || y === undefined) return null;
  const words = ({ cx, cy }: { cx?: number; cy?: number }): ReactElement<SVGElement> => (
    <text x={cx} y={cy} {...TAG_PLACES[tag.side ?? 'upper-right']} fill={colour} fontSize={fontSize} fontWeight={600}>
      {tag.text}
    </text>
  );
  return <ReferenceDot key={place} className={`tag-${place}`} x={tag.x} y={y} shape={words} />;
}

function cursorOf(x: number, series: Series[], fontSize: number): ReactNode {
  return (
    <>
      <ReferenceLine className="cursor" x={x} stroke="var(--accent)" opacity={0.55} strokeWidth={fontSize / 11} />
      {series.map((each, place) => {
        const y = (each.kind ?? 'line') === 'line' ? valueAt(each, x) : undefined;
        const look = { className: `cursor dot-${place}`, r: fontSize * 0.29, fill: each.colour, stroke: 'none' };
        return y !== undefined && <ReferenceDot key={place} x={x} y={y} {...look} />;
      })}
    </>
  );
}

export const Plot = memo(function Plot({ plotted, children }: { plotted: Plotted; children: ReactNode }): ReactNode {
  const { frame, series, marker, cursor } = plotted;
  const { width, height, x, y, fontSize, language, categories } = frame;
  const { top, right, bottom, left } = insetsOf(frame);
  const tick = { fill: 'var(--muted)', fontSize };
  const room = Math.floor((width - left) / (categories?.length ?? 1) / (0.55 * fontSize));
  const name = (text = ''): string => (text.length > room ? `${text.slice(0, Math.max(1, room - 1))}…` : text);
  return (
    <ComposedChart
      width={width}
      height={height}
      data={rowsOf(series)}
      margin={{ top, right, bottom: 0, left: 0 }}
      barCategoryGap="5%"
      accessibilityLayer={false}
    >
      <CartesianGrid vertical={false} stroke="var(--grid)" syncWithTicks />
      <XAxis
        dataKey="x"
        type="number"
        domain={[x.min, x.max]}
        ticks={x.ticks}
        interval={0}
        height={bottom}
        tickMargin={fontSize / 4}
        stroke="var(--rule)"
        tick={tick}
        tickFormatter={(value: number) =>
          categories ? name(categories[value]) : writeTick(value, frame.xStyle, language)
        }
      />
      <YAxis
        type="number"
        scale={frame.log ? 'log' : 'linear'}
        domain={[y.min, y.max]}
        ticks={y.ticks}
        interval={0}
        width={left}
        axisLine={false}
        tickLine={false}
        tick={tick}
        tickFormatter={(value: number) => writeTick(value, frame.yStyle, language).replaceAll(' ', '\u00a0')}
      />
      <text x={(left + width - right) / 2} y={height - fontSize * 0.35} textAnchor="middle" {...tick}>
        {frame.xTitle}
      </text>
      <text
        transform={`translate(${fontSize} ${(top + height - bottom) / 2}) rotate(-90)`}
        textAnchor="middle"
        {...tick}
      >
        {frame.yTitle}
      </text>
      {series.map((each, place) => markOf(each, place, fontSize))}
      {series.map((each, place) => tagOf(each, place, fontSize))}
      {marker && markerOf(marker, frame)}
      {cursor !== undefined && cursorOf(cursor, series, fontSize)}
      <Tooltip
        cursor={false}
        isAnimationActive={false}
        position={{ y: top }}
        content={({ label }) => <Readout x={Number(label)} plotted={plotted} />}
      />
      {children}
    </ComposedChart>
  );
});
