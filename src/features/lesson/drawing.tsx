import { clamp, range } from 'es-toolkit';
import type { PointerEvent, ReactNode } from 'react';
import { linearScale, type Extent } from '../../ui/chart/scales';
import { useSize } from '../../ui/use-size';

/** What the scenes' pictures are drawn with. All is in pixels, so that type keeps its size on any screen. */

export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** The size of type, by which margins go. */
  em: number;
}

export interface Plot extends Area {
  x: (value: number) => number;
  y: (value: number) => number;
  /** Where a label stands: at these values, and so many ems further down and to the right. */
  at: (x: number, y: number, down?: number, right?: number) => { x: number; y: number };
  /** The values at a point. */
  valuesAt: (x: number, y: number) => [x: number, y: number];
}

/** In ems, clockwise from the top. */
export const inset = (area: Area, top: number, right: number, bottom: number, left: number): Area => ({
  em: area.em,
  top: area.top + top * area.em,
  right: area.right - right * area.em,
  bottom: area.bottom - bottom * area.em,
  left: area.left + left * area.em,
});

export const isNarrow = ({ left, right, em }: Area): boolean => right - left < 34 * em;

export function stacked(area: Area, share: number): [Area, Area] {
  const middle = area.top + share * (area.bottom - area.top);
  return [
    { ...area, bottom: middle },
    { ...area, top: middle },
  ];
}

/** Side by side, or on an upright screen one above the other. */
export function paired(area: Area, share: number, uprightShare = share): [Area, Area] {
  if (area.right - area.left < 1.35 * (area.bottom - area.top)) return stacked(area, uprightShare);
  const middle = area.left + share * (area.right - area.left);
  return [
    { ...area, right: middle - area.em },
    { ...area, left: middle + area.em },
  ];
}

export function plotOf(area: Area, [x0, x1]: Extent, [y0, y1]: Extent): Plot {
  const [perX, perY] = [(area.right - area.left) / (x1 - x0), (area.bottom - area.top) / (y1 - y0 || 1)];
  const x = (value: number): number => area.left + (value - x0) * perX;
  const y = (value: number): number =>
    area.bottom - ((Number.isFinite(value) ? value : clamp(value, y0, y1)) - y0) * perY;
  return {
    ...area,
    x,
    y,
    at: (across, up, down = 0, right = 0) => ({ x: x(across) + right * area.em, y: y(up) + down * area.em }),
    valuesAt: (left, top) => [x0 + (left - area.left) / perX, y0 + (area.bottom - top) / perY],
  };
}

const at = (value: number): string => value.toFixed(1);

export const lineOf = (plot: Plot, values: number[], first = 0): string =>
  values.map((value, t) => `${t ? 'L' : 'M'}${at(plot.x(first + t))} ${at(plot.y(value))}`).join('');

export const boxOf = ({ x, y }: Plot, from: number, to: number, low: number, high: number): string =>
  `M${at(x(from))} ${at(y(low))}H${at(x(to))}V${at(y(high))}H${at(x(from))}Z`;

/** A block for each of so many years, the first from 0 to 1. `span` gives its foot and its head, or nothing. */
export const blocksOf = (plot: Plot, years: number, span: (t: number) => Extent | false): string =>
  range(years)
    .map((t) => {
      const ends = span(t);
      return ends ? boxOf(plot, t + 0.08, t + 0.92, ...ends) : '';
    })
    .join('');

interface LabelProps {
  x: number;
  y: number;
  anchor?: 'start' | 'middle' | 'end';
  className?: string;
  children: string;
}

export function Label({ x, y, anchor, className, children }: LabelProps): ReactNode {
  return (
    <text x={Math.round(x)} y={Math.round(y)} textAnchor={anchor} className={className}>
      {children.split('\n').map((line, place) => (
        <tspan key={place} x={Math.round(x)} dy={place ? '1.15em' : undefined}>
          {line}
        </tspan>
      ))}
    </text>
  );
}

export const Title = ({ area, children }: { area: Area; children: string }): ReactNode => (
  <Label x={area.left} y={area.top + area.em} className="title">
    {children}
  </Label>
);

/** The line at 0, with every fifth or tenth year under the plot. A year's number stands at its end. */
export function YearAxis({
  plot,
  last,
  first = 0,
  name,
}: {
  plot: Plot;
  last: number;
  first?: number;
  name: string;
}): ReactNode {
  const step = [5, 10, 20].find((each) => plot.x(each) - plot.x(0) > 2.2 * plot.em) ?? 50;
  const years = range(0, last + 1, step).filter((year) => year >= first);
  return (
    <g className="muted">
      <path className="axis" d={`M${at(plot.left)} ${at(plot.y(0))}H${at(plot.right)}`} />
      {years.map((year) => (
        <Label key={year} x={plot.x(year)} y={plot.bottom + 1.2 * plot.em} anchor="middle">
          {String(year)}
        </Label>
      ))}
      <Label x={(plot.left + plot.right) / 2} y={plot.bottom + 2.3 * plot.em} anchor="middle">
        {name}
      </Label>
    </g>
  );
}

/** A few round amounts, each on a faint line. */
export function AmountLines({
  plot,
  extent,
  write,
}: {
  plot: Plot;
  extent: Extent;
  write: (amount: number) => string;
}): ReactNode {
  const ticks = linearScale(extent, plot.bottom - plot.top > 12 * plot.em ? 4 : 2.4, false).ticks.filter(
    (tick) => tick !== 0 && tick <= extent[1] && tick >= extent[0],
  );
  return ticks.map((tick) => (
    <g key={tick} className="muted">
      <path className="faint" d={`M${at(plot.left)} ${at(plot.y(tick))}H${at(plot.right)}`} />
      <Label x={plot.left} y={plot.y(tick) - 3} className="small">
        {write(tick)}
      </Label>
    </g>
  ));
}

interface GripProps {
  plot: Plot;
  x: number;
  y: number;
  way: 'across' | 'up';
  /** Given the values under the pointer. */
  onDrag: (x: number, y: number) => void;
}

/** A handle in the picture, for a pointer. The slider under the picture does the same, for any hand or key. */
export function Grip({ plot, x, y, way, onDrag }: GripProps): ReactNode {
  function drag({ currentTarget, pointerId, clientX, clientY }: PointerEvent<SVGGElement>): void {
    const box = currentTarget.ownerSVGElement?.getBoundingClientRect();
    if (box && currentTarget.hasPointerCapture(pointerId))
      onDrag(...plot.valuesAt(clientX - box.left, clientY - box.top));
  }
  return (
    <g
      className={`grip ${way}`}
      transform={`translate(${at(x)} ${at(y)}) rotate(${way === 'up' ? 90 : 0})`}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={drag}
    >
      <circle r={24} className="reach" />
      <circle r={11} />
      <path d="M-3-4l-4 4 4 4M3-4l4 4-4 4" />
    </g>
  );
}

/** Fills the room that it is given, and draws once that is known. */
export function Picture({ label, children }: { label: string; children: (area: Area) => ReactNode }): ReactNode {
  const [size, watch] = useSize();
  const area = size && { left: 0, top: 0, right: size.width, bottom: size.height, em: size.fontSize };
  return (
    <div ref={watch} className="picture">
      <svg
        role="img"
        aria-label={label}
        width={area?.right}
        height={area?.bottom}
        viewBox={area && `0 0 ${area.right} ${area.bottom}`}
      >
        {area && children(area)}
      </svg>
    </div>
  );
}
