import {
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  type Ref,
} from 'react';
import { createStore } from 'zustand';
import { useStage } from '../../state/stage';
import { useLanguage } from '../hooks';
import { useSize } from '../use-size';
import { Caption } from './Caption';
import { canBeMoved, DragLayer, type Moved } from './DragLayer';
import { insetsOf, type Frame, type Plotted } from './frame';
import { Plot } from './Plot';
import { drawnCharts, type ChartProps } from './props';
import { extentsOf, holds, linearScale, logScale, type Extent, type Scale } from './scales';
import { xOf, type Series } from './series';
import { Swatch } from './Swatch';

const NOISE = 1e-5;
/** On paper a chart has a size of its own, whatever the window's, so that its type can be read. */
const PRINTED = { width: 340, height: 210, fontSize: 10 };

/** While a slider is held the scale only grows, so that the curves move against still axes. */
function useHeldScale(dragging: boolean, extent: Extent, scaleOf: (extent: Extent) => Scale): Scale {
  const held = useRef<Scale>(undefined);
  const before = dragging ? held.current : undefined;
  if (!before) held.current = scaleOf(extent);
  else if (!holds(before, extent))
    held.current = scaleOf([Math.min(extent[0], before.min), Math.max(extent[1], before.max)]);
  return held.current ?? scaleOf(extent);
}

/** While a slider is held, recharts is given a new plot only when more than the heights of its curves has changed. */
function useHeldPlot(isMoving: boolean, latest: Plotted): Plotted {
  const { frame, series, marker, cursor } = latest;
  const look = JSON.stringify([
    frame,
    series.map(({ label, colour }) => label + colour),
    marker?.x,
    marker?.label,
    cursor,
  ]);
  const held = useRef({ look, plotted: latest });
  if (!isMoving || held.current.look !== look) held.current = { look, plotted: latest };
  return held.current.plotted;
}

function nearestX(series: Series[], x: number): number | undefined {
  let nearest: number | undefined;
  for (const each of series) {
    each.y.forEach((value, index) => {
      if (value !== undefined && (nearest === undefined || Math.abs(xOf(each, index) - x) < Math.abs(nearest - x)))
        nearest = xOf(each, index);
    });
  }
  return nearest;
}

/** Moves a chart's curves with no render. It returns false, and does nothing, if the axes or the marker's year would change. */
export type Move = (to: Pick<ChartProps, 'series' | 'marker'>) => boolean;

export function Chart({ ref, ...props }: ChartProps & { ref?: Ref<Move> }): ReactNode {
  const {
    title,
    xTitle,
    yTitle,
    write,
    marker,
    cursor,
    onPick,
    categories,
    xStyle = 'plain',
    yStyle = 'short',
    log = false,
  } = props;
  const language = useLanguage();

  const [size, watch] = useSize();
  const figure = useRef<HTMLElement>(null);
  const [moved] = useState(() => createStore<Moved | undefined>(() => undefined));
  const [dragLayer] = useState(() => <DragLayer figure={figure} moved={moved} />);
  const printing = useStage((stage) => stage.printing);
  const dragging = useStage((stage) => stage.dragging);
  const alone = printing && !figure.current?.parentElement?.matches('.pair:not(.with-working)');
  const { width, height, fontSize } = printing || !size ? { ...PRINTED, width: PRINTED.width * (alone ? 2 : 1) } : size;

  const all = log
    ? props.series.map((each) => ({ ...each, y: each.y.map((value) => (value && value >= 1e-9 ? value : undefined)) }))
    : props.series;
  const series = all.filter(({ concealed }) => !concealed);
  const extents = extentsOf(all, log);
  // Figures that all print as 0 are rounding noise, which must not fill the plot.
  const blank = !log && extents.y.every((end) => Math.abs(end) < NOISE && write(end) === write(0));
  const yExtent: Extent = blank
    ? [0, 0]
    : log || props.floating
      ? extents.y
      : [Math.min(0, extents.y[0]), Math.max(0, extents.y[1])];
  const y = useHeldScale(dragging, yExtent, (extent) =>
    log ? logScale(extent) : linearScale(extent, Math.max(3, Math.min(6, height / fontSize / 3.2)), true),
  );
  const x = categories
    ? { min: -0.5, max: categories.length - 0.5, ticks: categories.map((_, index) => index) }
    : linearScale(extents.x, Math.max(3, width / fontSize / 5.5), false, props.fractional ? 0 : 1);
  const frame: Frame = { width, height, x, y, xTitle, yTitle, xStyle, yStyle, categories, log, fontSize, language };

  const latest: Plotted = {
    frame,
    series,
    write,
    marker: marker && marker.x >= x.min && marker.x <= x.max ? marker : undefined,
    cursor: cursor !== undefined && cursor >= x.min && cursor <= x.max ? cursor : undefined,
  };
  const isMoving = dragging && canBeMoved(latest);
  const plotted = useHeldPlot(isMoving, latest);
  useLayoutEffect(() => moved.setState(isMoving ? latest : undefined, true));

  useImperativeHandle(ref, (): Move => (to) => {
    const reach = extentsOf(to.series, log);
    const alike = to.series.length === all.length && to.marker?.label === marker?.label && to.marker?.x === marker?.x;
    if (!isMoving || log || blank || !alike || reach.x.join() !== extents.x.join() || !holds(y, reach.y)) return false;
    moved.setState({ ...latest, marker: to.marker, series: to.series.filter(({ concealed }) => !concealed) }, true);
    return true;
  });

  function pick(event: PointerEvent<HTMLElement>): void {
    if (event.buttons !== 1) return;
    const { left, right } = insetsOf(frame);
    const share = (event.clientX - event.currentTarget.getBoundingClientRect().left - left) / (width - right - left);
    const at = nearestX(series, x.min + share * (x.max - x.min));
    if (at !== undefined) onPick?.(at);
  }

  function step(event: KeyboardEvent): void {
    const to = (cursor ?? 0) + ({ ArrowLeft: -1, ArrowRight: 1 }[event.key] ?? NaN);
    if (!(to >= x.min && to <= x.max)) return;
    event.preventDefault();
    onPick?.(to);
  }

  useEffect(() => void (figure.current && drawnCharts.set(figure.current, { ...props, series })));

  return (
    <figure ref={figure} className="chart" aria-label={title}>
      <Caption title={title} tools={props.tools} figure={figure} />
      <div
        ref={watch}
        className={onPick ? 'plot pickable' : 'plot'}
        role="img"
        aria-label={[title, marker?.label].filter(Boolean).join('. ')}
        tabIndex={onPick && cursor !== undefined ? 0 : undefined}
        onPointerDown={pick}
        onPointerMove={pick}
        onKeyDown={step}
      >
        {size && <Plot plotted={plotted}>{dragLayer}</Plot>}
        {props.prompt && <p className="prompt">{props.prompt}</p>}
      </div>
      {(series.length > 1 || props.nameLoneCurve) && (printing || !props.noLegend) && (
        <ul className="legend">
          {series
            .filter(({ label }) => label)
            .map((each, index) => (
              <li key={index}>
                <Swatch of={each} /> {each.label}
              </li>
            ))}
        </ul>
      )}
    </figure>
  );
}
