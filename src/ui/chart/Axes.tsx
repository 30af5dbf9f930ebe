import { memo, type ReactNode, type Ref } from 'react';
import { CartesianGrid, DefaultZIndexes, LineChart, XAxis, YAxis, ZIndexLayer } from 'recharts';
import { formatPercent, formatPlain, formatShort, type Language } from '../../text/numbers';

import type { Scale } from './scales';

export type TickStyle = 'plain' | 'short' | 'percent';

export interface Frame {
  width: number;
  height: number;
  x: Scale;
  y: Scale;
  xTitle: string;
  yTitle: string;
  xStyle: TickStyle;
  yStyle: TickStyle;
  /** Names for x = 0, 1, 2… in place of numbers. */
  categories?: string[];
  log: boolean;
  fontSize: number;
  language: Language;
}

export const writeTick = (value: number, style: TickStyle, language: Language): string =>
  style === 'percent'
    ? formatPercent(value, language, 4)
    : style === 'short'
      ? formatShort(value, language)
      : formatPlain(value, language, 6);

/** The room around the plot. */
export function insetsOf({
  fontSize,
  y,
  yStyle,
  language,
}: Frame): Record<'top' | 'right' | 'bottom' | 'left', number> {
  const letters = Math.max(4, ...y.ticks.map((tick) => writeTick(tick, yStyle, language).length));
  return { top: fontSize * 2, right: fontSize * 1.3, bottom: fontSize * 3.3, left: fontSize * (2.4 + 0.6 * letters) };
}

/**
 * recharts draws the axes, with a `layer` for `Marks` to draw the data in. Handing recharts new data costs more than a frame,
 * so this takes its frame as JSON, and is rendered again only when a scale or a title changes.
 */
export const Axes = memo(function Axes({ json, layer }: { json: string; layer: Ref<SVGGElement> }): ReactNode {
  const frame = JSON.parse(json) as Frame;
  const { width, height, x, y, fontSize, language, categories } = frame;
  const { top, right, bottom, left } = insetsOf(frame);
  const tick = { fill: 'var(--muted)', fontSize };
  const room = Math.floor((width - left) / (categories?.length ?? 1) / (0.55 * fontSize));
  const name = (text = ''): string => (text.length > room ? `${text.slice(0, Math.max(1, room - 1))}…` : text);
  return (
    <LineChart
      width={width}
      height={height}
      data={[
        { x: x.min, y: y.min },
        { x: x.max, y: y.max },
      ]}
      margin={{ top, right, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid vertical={false} stroke="var(--grid)" syncWithTicks />
      <XAxis
        dataKey="x"
        type="number"
        domain={[x.min, x.max]}
        ticks={x.ticks}
        interval={0}
        allowDataOverflow
        height={bottom}
        tickMargin={fontSize / 4}
        stroke="var(--rule)"
        tick={tick}
        tickFormatter={(value: number) =>
          categories ? name(categories[value]) : writeTick(value, frame.xStyle, language)
        }
      />
      <YAxis
        dataKey="y"
        type="number"
        scale={frame.log ? 'log' : 'linear'}
        domain={[y.min, y.max]}
        ticks={y.ticks}
        interval={0}
        allowDataOverflow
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
      <ZIndexLayer zIndex={DefaultZIndexes.line}>
        <g ref={layer} />
      </ZIndexLayer>
    </LineChart>
  );
});
