import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useCallback, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Model } from '../../engine/model';
import type { MethodId } from '../../engine/valuation';
import { useYear } from '../../state/model';
import type { WorkingTarget } from '../../state/document';
import { look, useView } from '../../state/store';
import { decimalsFor, formatFixed, formatPlain } from '../../text/numbers';
import { Checkbox } from '../../ui/fields/controls';
import { copyText } from '../../ui/files';
import { useLanguage, useTerms } from '../../ui/hooks';
import { IconButton } from '../../ui/Icon';
import { uiText } from '../../ui/text';
import { linesOf } from '../../working/equation';
import { asLatex, lineTex, symbolTex } from '../../working/latex';
import { names } from '../../working/names';
import { partsOf, type Step } from '../../working/step';
import { workingOf } from '../../working/working';
import { text } from './text';

function Tex({ children }: { children: string }): ReactNode {
  const render = useCallback(
    (element: HTMLElement | null) => void (element && katex.render(children, element)),
    [children],
  );
  return <span ref={render} />;
}

const partsIn = (step: Step): Step[] => (step.formula ? partsOf(step.formula()) : []);
/** A long trail shows its first step and its last few. */
const TRAIL = 4;

export default function Working({ model, target }: { model: Model; target: WorkingTarget }): ReactNode {
  const [language, term, year, decimals] = [useLanguage(), useTerms(), useYear(model), useView('decimals')];
  const say = text(language);
  const [commutation, setCommutation] = useState(false);
  /** The parts opened so far, by name and place, so that the trail holds while the figures change. */
  const [opened, setOpened] = useState({ target, path: [] as { name: string; index: number }[] });
  const panel = useRef<HTMLElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const opener = useRef<Element>(null);
  useEffect(() => {
    opener.current = document.activeElement;
    panel.current?.scrollIntoView({ block: 'nearest' });
  }, [target]);
  function close(): void {
    look({ working: undefined });
    if (opener.current instanceof HTMLElement) opener.current.focus();
  }

  const trail = [workingOf(model, target, target.year ?? year, commutation)];
  const path = opened.target === target ? opened.path : [];
  for (const { name, index } of path) {
    const part = partsIn(trail[trail.length - 1])[index];
    if (part?.name !== name) break;
    trail.push(part);
  }
  const step = trail[trail.length - 1];
  function go(to: typeof path): void {
    setOpened({ target, path: to });
    heading.current?.focus({ preventScroll: true });
  }

  const write = ({ value, money, formula }: Step): string =>
    money && formula
      ? formatFixed(value, language, decimals ?? decimalsFor(model.contract.benefit))
      : formatPlain(value, language, money ? 16 : 11);
  const nameOf = ({ name, details }: Step): string =>
    names(language)(name, { ...details, ...(details?.method && { method: term(details.method as MethodId) }) });
  const lines = linesOf(step, write, language);
  const parts = partsIn(step);
  return (
    <section ref={panel} className="card working" aria-label={say('working')}>
      <div className="bar">
        <h3 ref={heading} tabIndex={-1}>
          {nameOf(step)}
        </h3>
        <IconButton name="close" label={uiText(language)('close')} onClick={close} />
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
                disabled={!part.formula}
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
        <button type="button" className="link" onClick={() => void copyText(asLatex(step.symbol, lines))}>
          {say('copy')}
        </button>
      </div>
    </section>
  );
}
