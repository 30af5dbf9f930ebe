import { memo, useLayoutEffect, type ReactNode } from 'react';
import { draw } from './draw';
import type { Drawing } from './path';
import { isFilled, type Marker, type Series } from './series';

function MarkerLine({ marker, drawing: { toX, box, fontSize } }: { marker: Marker; drawing: Drawing }): ReactNode {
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
          className="meeting"
          cx={x}
          r={fontSize * 0.42}
          fill="var(--surface)"
          stroke="var(--ink)"
          strokeWidth={fontSize / 8}
        />
      )}
    </g>
  );
}

type Look = Pick<Series, 'colour' | 'dash' | 'kind' | 'opacity'>;

/** The paths, with no shape. Their pens are on groups, so that a new shape leaves those styles alone. */
const Pens = memo(function Pens({ json, fontSize }: { json: string; fontSize: number }): ReactNode {
  const scaled = (dash?: string): string | undefined =>
    dash?.replace(/\d+/g, (length) => String((Number(length) * fontSize) / 12));
  return (
    <g strokeWidth={fontSize / 5.5} strokeLinecap="round" strokeLinejoin="round">
      {(JSON.parse(json) as Look[]).map((look, index) => (
        <g
          key={index}
          opacity={look.opacity}
          {...(isFilled(look)
            ? { fill: look.colour }
            : { fill: 'none', stroke: look.colour, strokeDasharray: scaled(look.dash) })}
        >
          <path className="curve" />
        </g>
      ))}
    </g>
  );
});

/** `layer` is the group that they are rendered into. */
export function Marks({ drawing, layer }: { drawing: Drawing; layer: Element }): ReactNode {
  const { series, marker, cursor, toX, box, fontSize } = drawing;
  useLayoutEffect(() => draw(layer, drawing));
  const looks = series.map(({ colour, dash, kind, opacity }): Look => ({ colour, dash, kind, opacity }));
  return (
    <>
      <Pens json={JSON.stringify(looks)} fontSize={fontSize} />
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
            strokeWidth={fontSize / 11}
          />
          <g className="dots" />
        </g>
      )}
    </>
  );
}
