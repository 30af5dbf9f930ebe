/** A chart as a picture that stands alone: on white, with its title, legend and basis. */
import type { Picture } from '../../files/word/blocks';
import { currentModel } from '../../state/model';
import { usePreferences } from '../../state/preferences';
import { creditsOf, describeScenario } from '../../text/describe';
import { download } from '../files';
import { drawnCharts, type ChartProps } from './props';
import { isFilled } from './series';

const PAD = 16;
const PNG_SCALE = 5;
const FONT = 'Helvetica, Arial, sans-serif';

/** Text goes in as text nodes, so that a table's name can never become markup. */
function element(
  parent: Element | undefined,
  name: string,
  attributes: Record<string, string | number | undefined>,
  text?: string,
): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) if (value !== undefined) made.setAttribute(key, String(value));
  if (text) made.textContent = text;
  parent?.append(made);
  return made;
}

function measurer(): (text: string, size: number) => number {
  const context = document.createElement('canvas').getContext('2d');
  return (text, size) => {
    if (context) context.font = `${size}px ${FONT}`;
    return context?.measureText(text).width ?? text.length * size * 0.55;
  };
}

function wrapped(text: string, fits: (line: string) => boolean): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    const longer = `${lines[lines.length - 1]} ${word}`.trim();
    if (fits(longer)) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** Replaces the page's colour variables by their light values, in the plain rgb() that every drawing program reads. */
function paint(svg: Element): void {
  const probe = document.body.appendChild(document.createElement('div'));
  const { dataset } = document.documentElement;
  const { theme } = dataset;
  // The theme is put back before the page is drawn again.
  dataset.theme = 'light';
  const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  for (const node of svg.querySelectorAll<SVGElement>('*')) {
    for (const name of ['fill', 'stroke'] as const) {
      const colour = node.style[name] || node.getAttribute(name);
      if (!pixel || !colour?.includes('var(')) continue;
      probe.style.color = colour;
      pixel.fillStyle = getComputedStyle(probe).color;
      pixel.fillRect(0, 0, 1, 1);
      node.setAttribute(name, `rgb(${pixel.getImageData(0, 0, 1, 1).data.slice(0, 3).join()})`);
    }
    if (node.style.fontSize) node.setAttribute('font-size', node.style.fontSize);
    for (const name of ['class', 'tabindex', 'style']) node.removeAttribute(name);
  }
  probe.remove();
  dataset.theme = theme;
}

interface Drawn {
  svg: Blob;
  width: number;
  height: number;
}

/** A `bare` one is for a document that has its own caption and basis. */
function standalone(plot: SVGSVGElement, { title, series, basis }: ChartProps, bare: boolean): Drawn {
  const { language } = usePreferences.getState();
  const scenario = currentModel()?.scenario;
  const widthOf = measurer();
  const { width: inner, height: plotHeight } = plot.viewBox.baseVal;
  const width = inner + 2 * PAD;
  const svg = element(undefined, 'svg', { 'font-family': FONT });
  element(svg, 'title', {}, title);
  element(svg, 'rect', { width: '100%', height: '100%', fill: '#fff' });
  let y = PAD;
  const paragraph = (text: string, size: number, style: Record<string, string>): void => {
    for (const line of wrapped(text, (each) => widthOf(each, size * 1.06) < inner))
      element(svg, 'text', { x: PAD, y: (y += size * 1.3), 'font-size': size, ...style }, line);
  };

  if (!bare) paragraph(title, 15, { 'font-weight': 'bold', fill: 'var(--ink)' });
  const body = element(svg, 'g', { transform: `translate(${PAD} ${y + 8})` });
  body.append(
    ...[...plot.children]
      .filter(({ tagName }) => tagName === 'g' || tagName === 'text')
      .map((child) => child.cloneNode(true)),
  );
  for (const mark of body.querySelectorAll('.cursor')) mark.remove();
  y += plotHeight + 28;

  let x = PAD;
  for (const each of series.filter(({ label }) => label)) {
    const room = 48 + widthOf(each.label, 12);
    if (x > PAD && x + room > width) [x, y] = [PAD, y + 18];
    const filled = isFilled(each);
    element(svg, 'path', {
      d: `M${x} ${y - 4}h${filled ? 12 : 26}`,
      stroke: each.colour,
      opacity: each.opacity,
      'stroke-width': filled ? 9 : 2.2,
      'stroke-dasharray': filled ? undefined : each.dash,
    });
    element(svg, 'text', { x: x + (filled ? 18 : 32), y, 'font-size': 12, fill: 'var(--ink)' }, each.label);
    x += room;
  }
  y += 8;
  if (!bare)
    paragraph(
      (basis ?? (scenario ? [...describeScenario(scenario, language), ...creditsOf(scenario)] : [])).join(' · '),
      10,
      { fill: 'var(--muted)' },
    );

  const height = Math.ceil(y + PAD);
  for (const [name, value] of Object.entries({ width, height, viewBox: `0 0 ${width} ${height}` }))
    svg.setAttribute(name, String(value));
  paint(svg);
  return { svg: new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }), width, height };
}

export async function pngOf({ svg, width, height }: Drawn): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(svg);
  await image.decode();
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob();
}

const plotIn = (figure: Element): SVGSVGElement | null => figure.querySelector('svg.recharts-surface');

export async function exportChart(figure: Element, format: 'svg' | 'png'): Promise<void> {
  const [plot, chart] = [plotIn(figure), drawnCharts.get(figure)];
  if (!plot || !chart) return;
  const drawn = standalone(plot, chart, false);
  download(chart.title, format, format === 'svg' ? drawn.svg : await pngOf(drawn));
}

/** Every chart within an element that has something to show. It waits a little for those that are still being drawn. */
export async function picturesIn(holder: Element): Promise<Picture[]> {
  const figures = (): Element[] => [...holder.querySelectorAll('figure')];
  for (
    let tries = 0;
    tries < 100 && !figures().every((figure) => figure.querySelector('[class*="series-"] *'));
    tries++
  )
    await new Promise((resolve) => setTimeout(resolve, 30));
  const pictures: Picture[] = [];
  for (const figure of figures()) {
    const [plot, chart] = [plotIn(figure), drawnCharts.get(figure)];
    if (!plot || !chart || chart.prompt) continue;
    const drawn = standalone(plot, chart, true);
    pictures.push({ ...drawn, title: chart.title, png: new Uint8Array(await (await pngOf(drawn)).arrayBuffer()) });
  }
  return pictures;
}
