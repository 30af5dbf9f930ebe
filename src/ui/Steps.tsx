import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { View, WorkingSource } from '../state/document';
import { usePlace } from '../state/places';
import { look, useView } from '../state/store';
import { decimalsFor } from '../text/numbers';
import { phrasebook } from '../text/phrases';
import { linesOf } from '../working/equation';
import { asLatex, lineTex, symbolTex } from '../working/latex';
import { nameOfStep, writerOfSteps } from '../working/names';
import { partsIn, type Step } from '../working/step';
import { IconButton, LinkButton } from './buttons';
import { copy } from './clipboard';
import { Checkbox } from './fields/controls';
import { useLanguage } from './hooks';
import { Tex } from './Tex';
import { uiText } from './text';

const text = phrasebook({
  working: ['Working', 'Langkah perhitungan'],
  commutation: ['Commutation form', 'Dengan simbol komutasi'],
  ask: ['Ask this', 'Jadikan soal'],
  aboutAsk: ['Make this figure a question of your homework', 'Jadikan besaran ini soal pada tugas Anda'],
  copy: ['Copy as LaTeX', 'Salin sebagai LaTeX'],
  trail: ['Steps opened', 'Langkah yang dibuka'],
  parts: ['Its parts', 'Komponennya'],
  given: ['It has no parts to open.', 'Nilai ini tidak dapat diuraikan lagi.'],
});

/** A fraction cannot break, so one wider than the panel, at about this many pixels a letter, is written with a stroke. */
const LETTER = 9.5;

interface Props {
  /** Names the figure. The trail starts afresh when it changes. */
  target: unknown;
  first: (commutation: boolean) => Step;
  /** It decides the decimals. */
  benefit: number;
  onClose?: () => void;
  /** It is one of the explorer's, so the parts that are open are in the link, and it can become a question. */
  source?: WorkingSource;
}

/** A long trail shows its first step and its last few. */
const TRAIL = 4;

/** A figure's working, whose parts open in turn. Heavy: load it lazily. */
export default function Steps({ target, first, benefit, onClose, source }: Props): ReactNode {
  const isLinked = source !== undefined;
  const mayAsk = usePlace() === 'explorer';
  const [language, decimals] = [useLanguage(), useView('decimals')];
  const [width, setWidth] = useState(400);
  const say = text(language);
  const [own, setOwn] = useState<View['trail']>();
  const linked = useView('trail');
  const opened = isLinked ? linked : own;
  const of = JSON.stringify(target);
  const path = opened?.of === of ? opened.path : [];
  const commutation = opened?.commutation ?? false;
  const open = (trail: View['trail']): void => (isLinked ? look({ trail }) : setOwn(trail));
  const setCommutation = (to: boolean): void => open({ of, path, commutation: to });
  const panel = useRef<HTMLElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const opener = useRef<Element>(null);
  useEffect(() => {
    opener.current = document.activeElement;
    // In a dialog it is only a part, and the dialog's title must stay in sight.
    if (!panel.current?.closest('dialog')) panel.current?.scrollIntoView({ block: 'nearest' });
  }, [target]);
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    if (panel.current) observer.observe(panel.current);
    return () => observer.disconnect();
  }, []);

  function close(): void {
    open({ of, path: [], commutation });
    onClose?.();
    if (opener.current instanceof HTMLElement) opener.current.focus();
  }

  const trail = [first(commutation)];
  for (const { name, index } of path) {
    const part = partsIn(trail[trail.length - 1])[index];
    if (part?.name !== name) break;
    trail.push(part);
  }
  const step = trail[trail.length - 1];
  function go(to: typeof path): void {
    open({ of, path: to, commutation });
    heading.current?.focus({ preventScroll: true });
  }

  const write = writerOfSteps(language, decimals ?? decimalsFor(benefit));
  const nameOf = (each: Step): string => nameOfStep(each, language);
  const lines = linesOf(step, write, language, (width - 100) / LETTER);
  const parts = partsIn(step);
  return (
    <section ref={panel} className="card working" aria-label={say('working')}>
      <div className="bar">
        <h3 ref={heading} tabIndex={-1}>
          {nameOf(step)}
        </h3>
        {onClose && <IconButton name="close" label={uiText(language)('close')} onClick={close} />}
      </div>
      {trail.length > 1 && (
        <nav className="trail" aria-label={say('trail')}>
          {trail.slice(0, -1).map(
            (each, depth) =>
              (depth === 0 || depth >= trail.length - TRAIL) && (
                <button
                  key={depth}
                  type="button"
                  className="link"
                  aria-label={nameOf(each)}
                  title={nameOf(each)}
                  onClick={() => go(path.slice(0, depth))}
                >
                  <Tex>{symbolTex(each.symbol)}</Tex>
                </button>
              ),
          )}
          <Tex>{symbolTex(step.symbol)}</Tex>
        </nav>
      )}
      <div className="equation" role="group" aria-label={nameOf(step)} tabIndex={0}>
        <Tex>{symbolTex(step.symbol)}</Tex>
        {lines.map((line, index) => (
          <Tex key={index}>{`\\displaystyle = ${lineTex(line)}`}</Tex>
        ))}
      </div>
      {parts.length === 0 ? (
        <p className="aside">{say('given')}</p>
      ) : (
        <ul className="parts" aria-label={say('parts')}>
          {parts.map((part, index) => (
            <li key={index}>
              <button
                type="button"
                className="quiet"
                disabled={!part.formula && !part.restsOn}
                onClick={() => go([...path.slice(0, trail.length - 1), { name: part.name, index }])}
              >
                <Tex>{symbolTex(part.symbol)}</Tex>
                <span>{nameOf(part)}</span>
                <span>{write(part)}</span>
              </button>
            </li>
          ))}
        </ul>
      )}
      <div className="row spread no-print">
        <Checkbox label={say('commutation')} checked={commutation} onChange={setCommutation} />
        {source && mayAsk && (
          <LinkButton
            label={say('ask')}
            title={say('aboutAsk')}
            onClick={() => void import('../state/homework').then(({ askThis }) => askThis(source, step))}
          />
        )}
        <LinkButton
          label={say('copy')}
          onClick={() => void copy(asLatex(step.symbol, linesOf(step, write, language)))}
        />
      </div>
    </section>
  );
}
