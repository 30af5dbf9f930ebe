/**
 * Moves the paths that recharts has drawn, while a slider is dragged. Handing recharts new data takes two to three frames,
 * and this takes less than one. When the drag ends, recharts draws the chart again from the real series.
 */
import { area, curveLinear, curveStepBefore, line } from 'd3-shape';
import { useLayoutEffect, type RefObject } from 'react';
import { useXAxisScale, useYAxisScale } from 'recharts';
import type { StoreApi } from 'zustand';
import type { Plotted } from './frame';
import { pointsOf, valueAt, type Point } from './series';

export type Moved = Pick<Plotted, 'series' | 'marker' | 'cursor'>;

export const canBeMoved = ({ series }: Moved): boolean =>
  series.every(({ kind = 'line', fixed }) => fixed || (kind !== 'bars' && kind !== 'dots'));

interface Props {
  figure: RefObject<HTMLElement | null>;
  /** It holds nothing while the chart is at rest. */
  moved: StoreApi<Moved | undefined>;
}

export function DragLayer({ figure, moved }: Props): null {
  const toX = useXAxisScale();
  const toY = useYAxisScale();
  useLayoutEffect(() => {
    const set = (selector: string, name: string, value?: string | number | null): void => {
      if (value !== undefined) figure.current?.querySelector(selector)?.setAttribute(name, String(value ?? ''));
    };
    const path = line<Point>(
      ({ x }) => toX?.(x) ?? 0,
      ({ y }) => toY?.(y) ?? 0,
    )
      .defined(({ y }) => y !== undefined)
      .digits(1);

    const band = area<Point>(
      ({ x }) => toX?.(x) ?? 0,
      ({ low }) => toY?.(low) ?? 0,
      ({ y }) => toY?.(y) ?? 0,
    ).digits(1);

    function move(to?: Moved): void {
      to?.series.forEach((each, place) => {
        if (each.fixed) return;
        const shape = each.low ? band : path.curve(each.kind === 'steps' ? curveStepBefore : curveLinear);
        set(`.series-${place} path`, 'd', shape(pointsOf(each)));
        if (each.tag) set(`.tag-${place} text`, 'y', toY?.(valueAt(each, each.tag.x)));
        if (to.cursor !== undefined) set(`.dot-${place} circle`, 'cy', toY?.(valueAt(each, to.cursor)));
      });
      if (to?.marker) set('.meeting circle', 'cy', toY?.(to.marker.y));
    }
    move(moved.getState());
    return moved.subscribe(move);
  }, [figure, moved, toX, toY]);
  return null;
}
