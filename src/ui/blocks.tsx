/** Small pieces of layout that every tab uses. */
import type { ReactNode } from 'react';
import type { Cause } from '../engine/problem';
import type { DateOrder } from '../files/grid/dates';
import { wordProblem } from '../text/problems';
import type { GlossaryKey } from './glossary';
import { Hint } from './Hint';
import { useLanguage, useSay } from './hooks';
import { Rich } from './Rich';
import { uiText } from './text';

/** The one sentence that says what a tab shows. */
export function Lead({ children }: { children: string }): ReactNode {
  return (
    <p className="lead" aria-live="polite">
      <Rich>{children}</Rich>
    </p>
  );
}

export function Facts({ children }: { children: ReactNode }): ReactNode {
  return <dl className="facts">{children}</dl>;
}

export function Fact({
  label,
  hint,
  value,
  under,
  onClick,
}: {
  label: string;
  hint?: GlossaryKey;
  value: string;
  under?: string;
  onClick?: () => void;
}): ReactNode {
  return (
    <div>
      <dt>
        <span>
          <Rich>{label}</Rich>
        </span>
        {hint && <Hint about={hint} />}
      </dt>
      <dd>
        {onClick ? (
          <button type="button" className="figure" onClick={onClick}>
            {value}
          </button>
        ) : (
          <Rich>{value}</Rich>
        )}
        {under && <small>{under}</small>}
      </dd>
    </div>
  );
}

export function Notes({ notes }: { notes: string[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <ul className="notes">
      {[...new Set(notes)].map((note) => (
        <li key={note}>
          <Rich>{note}</Rich>
        </li>
      ))}
    </ul>
  );
}

/** A refusal in place. Where it is a question about dates, it offers the two answers. */
export function Refusal({ cause, onOrder }: { cause: Cause; onOrder?: (order: DateOrder) => void }): ReactNode {
  const say = useSay(uiText);
  return (
    <div className="refusal" role="alert">
      <p>{wordProblem(cause, useLanguage())}</p>
      {cause.code === 'dayOrMonth' && onOrder && (
        <div className="row">
          <button type="button" onClick={() => onOrder('day-first')}>
            {say('dayFirst')}
          </button>
          <button type="button" onClick={() => onOrder('month-first')}>
            {say('monthFirst')}
          </button>
        </div>
      )}
    </div>
  );
}

export function Progress({
  label,
  share,
  onCancel,
}: {
  label: string;
  share?: number;
  onCancel: () => void;
}): ReactNode {
  const say = useSay(uiText);
  return (
    <div className="row progress">
      <label>
        {label} <progress value={share} />
      </label>
      <button type="button" onClick={onCancel}>
        {say('cancel')}
      </button>
    </div>
  );
}
