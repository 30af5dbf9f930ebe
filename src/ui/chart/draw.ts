/** The marks that move with the figures. They are set by hand, so that a drag can move them with no render. */
import { pathOf, type Drawing } from './path';
import { isFilled, type Series } from './series';

function set(element: Element | null, name: string, value: string | number): void {
  if (element && element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
}

const isAlike = (one: Series, other: Series): boolean =>
  one.kind === other.kind &&
  one.x === other.x &&
  one.low === other.low &&
  one.y.length === other.y.length &&
  one.y.every((value, index) => value === other.y[index]);

/** Methods often agree, and then share their path. */
function drawCurves(pens: Element, drawing: Drawing): void {
  const paths: string[] = [];
  drawing.series.forEach((each, index, all) => {
    const twin = all.findIndex((other) => other === each || isAlike(other, each));
    paths.push(paths[twin] ?? pathOf(each, drawing));
    set(pens.children[index].firstElementChild, 'd', paths[index]);
  });
}

/** Where each curve crosses the cursor. A dot that another would cover is left out. */
function drawDots(group: Element, { series, toX, toY, fontSize }: Drawing, cursor: number): void {
  const dots = new Map<number, string>();
  for (const each of series) {
    const value =
      isFilled(each) || each.kind === 'steps' ? undefined : each.y[each.x ? each.x.indexOf(cursor) : cursor];
    if (value !== undefined) dots.set(Math.round(2 * toY(value)) / 2, each.colour);
  }
  while (group.children.length > dots.size) group.lastElementChild?.remove();
  [...dots].forEach(([y, colour], index) => {
    const dot = group.children.item(index) ?? group.appendChild(document.createElementNS(group.namespaceURI, 'circle'));
    set(dot, 'cx', toX(cursor));
    set(dot, 'cy', y);
    set(dot, 'r', fontSize * 0.29);
    set(dot, 'fill', colour);
  });
}

/** `layer` holds what `Marks` has rendered for these series. */
export function draw(layer: Element, drawing: Drawing): void {
  const { marker, cursor, toY } = drawing;
  const [pens, dots] = [layer.firstElementChild, layer.querySelector('.dots')];
  if (pens) drawCurves(pens, drawing);
  if (dots && cursor !== undefined) drawDots(dots, drawing, cursor);
  if (marker?.y !== undefined) set(layer.querySelector('.meeting'), 'cy', toY(marker.y));
}
