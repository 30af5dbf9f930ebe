import { memo, useLayoutEffect, useRef, type ReactNode, type Ref } from 'react';
import { pathOf, type Drawing } from './path';
import type { Marker, Series } from './series';

export const isFilled = ({ kind }: Pick<Series, 'kind'>): boolean =>
  kind === 'band' || kind === 'bars' || kind === 'dots';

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

type Look = Pick<Series, 'colour' | 'dash' | 'kind' | 'opacity'>;

/** The paths, with no shape. Their pens are on groups, so that a new shape leaves those styles alone. */
const Pens = memo(function Pens({
  json,
  fontSize,
  ref,
}: {
  json: string;
  fontSize: number;
  ref: Ref<SVGGElement>;
}): ReactNode {
  const scaled = (dash?: string): string | undefined =>
    dash?.replace(/\d+/g, (length) => String((Number(length) * fontSize) / 12));
  return (
    <g ref={ref} strokeWidth={fontSize / 5.5} strokeLinecap="round" strokeLinejoin="round">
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

/** Methods often agree, and then share their path. */
function drawCurves(pens: SVGGElement, drawing: Drawing): void {
  const paths: string[] = [];
  drawing.series.forEach((each, index, all) => {
    const twin = all.findIndex((other) => other === each || isAlike(other, each));
    paths.push(paths[twin] ?? pathOf(each, drawing));
    const curve = pens.children[index].firstElementChild;
    if (curve?.getAttribute('d') !== paths[index]) curve?.setAttribute('d', paths[index]);
  });
}

const isAlike = (one: Series, other: Series): boolean =>
  one.kind === other.kind &&
  one.x === other.x &&
  one.low === other.low &&
  one.y.length === other.y.length &&
  one.y.every((value, index) => value === other.y[index]);

/** Where each curve crosses the cursor. A dot that another would cover is left out. */
function dotsOf({ series, toY }: Drawing, cursor: number): [y: number, colour: string][] {
  const dots = new Map<number, string>();
  for (const each of series) {
    const value =
      isFilled(each) || each.kind === 'steps' ? undefined : each.y[each.x ? each.x.indexOf(cursor) : cursor];
    if (value !== undefined) dots.set(Math.round(2 * toY(value)) / 2, each.colour);
  }
  return [...dots];
}

export function Marks({ drawing }: { drawing: Drawing }): ReactNode {
  const { series, marker, cursor, toX, box, fontSize } = drawing;
  const stroke = fontSize / 5.5;
  const pens = useRef<SVGGElement>(null);
  useLayoutEffect(() => void (pens.current && drawCurves(pens.current, drawing)));
  const looks = series.map(({ colour, dash, kind, opacity }): Look => ({ colour, dash, kind, opacity }));
  return (
    <>
      <Pens ref={pens} json={JSON.stringify(looks)} fontSize={fontSize} />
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
          {dotsOf(drawing, cursor).map(([y, colour], index) => (
            <circle key={index} cx={toX(cursor)} cy={y} r={stroke * 1.6} fill={colour} />
          ))}
        </g>
      )}
    </>
  );
}
