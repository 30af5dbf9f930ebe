/** What a slide shows, taken from the stage as words and pictures for a handout. */
import type { Picture } from '../../files/word/blocks';
import { currentModel, methodOf } from '../../state/model';
import { useReveal } from '../../state/next-reveals';
import { openFigure } from '../../state/open-figure';
import { currentDocument } from '../../state/store';
import { describeScenario } from '../../text/describe';
import { decimalsFor, type Language } from '../../text/numbers';
import { picturesIn, pngOf } from '../../ui/chart/export';
import { linesOf, type Piece } from '../../working/equation';
import { stepOfFigure } from '../../working/figures';
import { nameOfStep, writerOfSteps } from '../../working/names';
import type { Glyph } from '../../working/symbol';
import type { Slide } from '../stage/lectures';

export interface HandoutPage {
  title: string;
  paragraphs: string[];
  pictures: Picture[];
  /** The rows in sight of the slide's first table, under its headings. */
  table?: string[][];
  working?: { name: string; symbol: Glyph; lines: Piece[][] };
}

const pause = (milliseconds: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Waits for the slide's lazy parts, and shows whatever it holds back. */
async function settled(holder: Element): Promise<void> {
  for (let tries = 0, before = ''; tries < 100; tries++) {
    await pause(80);
    const { reveal } = useReveal.getState();
    reveal?.();
    if (
      !reveal &&
      holder.innerHTML === before &&
      holder.querySelector('.lead, .words, .refusal, .asking, .finding, figure')
    )
      return;
    before = holder.innerHTML;
  }
}

const PAINTS = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'opacity',
  'font-size',
  'font-weight',
  'paint-order',
];

/** A scene is painted by the page's styles, which a picture of its own must carry with it. */
async function pictureOfScene(svg: SVGSVGElement): Promise<Picture> {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll('*');
  svg.querySelectorAll('*').forEach((node, place) => {
    const style = getComputedStyle(node);
    for (const name of PAINTS) copies[place].setAttribute(name, style.getPropertyValue(name));
  });
  copy.setAttribute('font-family', 'Helvetica, Arial, sans-serif');
  const { width, height } = svg.viewBox.baseVal;
  const png = await pngOf({
    svg: new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' }),
    width: width / 2,
    height: height / 2,
  });
  return { title: svg.ariaLabel ?? '', width, height, png: new Uint8Array(await png.arrayBuffer()) };
}

function workingOn(slide: Slide, language: Language): HandoutPage['working'] {
  const [model, { view }] = [currentModel(), currentDocument()];
  const figure = model && 'document' in slide && openFigure(model, view);
  const step =
    figure &&
    stepOfFigure(
      model,
      figure,
      { method: methodOf(model, view.method), year: Math.min(view.year, model.contract.lastYear) },
      view.trail?.commutation,
    );
  if (!step) return undefined;
  return {
    name: nameOfStep(step, language),
    symbol: step.symbol,
    lines: linesOf(step, writerOfSteps(language, view.decimals ?? decimalsFor(model.contract.benefit)), language, 41),
  };
}

function wordsOfFact(fact: Element): string {
  const [label, figure, under] = ['dt', 'dd', 'dd small'].map((part) => fact.querySelector(part)?.textContent ?? '');
  return under ? `${label}: ${figure.slice(0, -under.length)} (${under})` : `${label}: ${figure}`;
}

const MOST_PICTURES = 4;
const MOST_COLUMNS = 8;

export async function captured(holder: HTMLElement, slide: Slide, language: Language): Promise<HandoutPage> {
  await settled(holder);
  const textsOf = (selector: string, within: Element = holder): string[] =>
    [...within.querySelectorAll<HTMLElement>(selector)].map(({ innerText }) => innerText.replace(/\s+/g, ' ').trim());
  const scene = holder.querySelector<SVGSVGElement>('.picture svg');
  const facts = [...holder.querySelectorAll('.facts > div')].map(wordsOfFact);
  const pictures = scene ? [await pictureOfScene(scene)] : (await picturesIn(holder)).slice(0, MOST_PICTURES);
  const rows = [...(holder.querySelector('.table-frame table')?.querySelectorAll('tr:not([aria-hidden])') ?? [])].map(
    (row) => textsOf('th, td', row).slice(0, MOST_COLUMNS),
  );
  const basis = 'document' in slide ? [describeScenario(slide.document.scenario, language).join(' · ')] : [];
  return {
    title: slide.title(language),
    paragraphs: [
      ...textsOf('.lead, .words, .finding, .premiums > :last-child, .quiz legend'),
      facts.join(' · '),
      ...basis,
    ].filter(Boolean),
    pictures,
    table: rows.length > 1 && pictures.length === 0 ? rows : undefined,
    working: workingOn(slide, language),
  };
}
