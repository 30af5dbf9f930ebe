/** Small pieces of layout that every tab uses. */
import { useState, type MouseEvent, type ReactNode } from 'react';
import type { Cause } from '../engine/problem';
import { forwardOf } from '../state/forward';
import { wordProblem } from '../text/problems';
import { Button } from './buttons';
import type { GlossaryKey } from './glossary';
import { Hint } from './Hint';
import { useLanguage, useSay } from './hooks';
import { Rich } from './Rich';
import { uiText } from './text';
import type { JobState } from './use-job';

/** The one sentence that says what a tab shows. */
export function Lead({ children, after }: { children: string; after?: ReactNode }): ReactNode {
  return (
    <p className="lead" aria-live="polite">
      <Rich>{children}</Rich>
      {after}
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
        {onClick ? <Button className="figure" label={value} onClick={onClick} /> : <Rich>{value}</Rich>}
        {under && (
          <small>
            <Rich>{under}</Rich>
          </small>
        )}
      </dd>
    </div>
  );
}

export function Notes({ notes }: { notes: string[] }): ReactNode {
  if (notes.length === 0) return null;
  return (
    <ul className="notes">
      {[...new Set(notes)].map((note, index) => (
        <li key={index}>
          <Rich>{note}</Rich>
        </li>
      ))}
    </ul>
  );
}

/** A refusal in place. Where a `file` belongs elsewhere, it offers to take it there. */
export function Refusal({
  cause,
  file,
  onForward,
  children,
}: {
  cause: Cause;
  file?: File;
  onForward?: () => void;
  children?: ReactNode;
}): ReactNode {
  const language = useLanguage();
  const onward = file && forwardOf(cause, file);
  return (
    <div className="refusal" role="alert">
      <p>{wordProblem(cause, language)}</p>
      {onward && <Button label={onward.label(language)} onClick={() => (onForward?.(), onward.run())} />}
      {children}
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
      <Button label={say('cancel')} onClick={onCancel} />
    </div>
  );
}

/** Its content is not even computed until it is opened. It opens by itself whenever `open` turns true. */
export function Disclosure({
  title,
  holds,
  open: wanted = false,
  onToggle,
  children,
}: {
  title: string;
  /** What is in force within it, to be named while it is closed. */
  holds?: string;
  open?: boolean;
  onToggle?: (isOpen: boolean) => void;
  children: ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(wanted);
  const [wasWanted, setWasWanted] = useState(wanted);
  if (wanted !== wasWanted) {
    setWasWanted(wanted);
    if (wanted) setOpen(true);
  }
  function toggle(event: MouseEvent): void {
    event.preventDefault();
    setOpen(!open);
    onToggle?.(!open);
  }
  return (
    <details open={open}>
      <summary onClick={toggle}>
        {title}
        {!open && holds && `: ${holds}`}
      </summary>
      {open && children}
    </details>
  );
}

/** A job's progress while it runs, a way back after it was cancelled, and its refusal. */
export function JobStatus({
  label,
  job: { status, share, outcome, cancel, restart },
}: {
  label: string;
  job: JobState<unknown>;
}): ReactNode {
  const say = useSay(uiText);
  if (status === 'running') return <Progress label={label} share={share} onCancel={cancel} />;
  if (status === 'done') return outcome?.ok === false && <Refusal cause={outcome.cause} />;
  return (
    <div className="row progress">
      <span role="status">{say('cancelled')}</span>
      <Button label={say('again')} onClick={restart} />
    </div>
  );
}
