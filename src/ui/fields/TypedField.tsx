import { useId, useState, type ReactNode } from 'react';
import { useCauseAt } from '../../state/editor';
import { asGesture, endGesture } from '../../state/work';
import { wordProblem } from '../../text/problems';
import { useLanguage } from '../hooks';
import { TextArea } from './controls';
import { useUnreadable } from './use-unreadable';

/** What some text says: a change to make and perhaps a remark on how it was read, or why it cannot be read. */
export type Reading =
  | { apply: () => void; note?: string }
  | {
      error: string;
      /** The character at fault, counted from 1. */
      at?: number;
    };

interface Props {
  label: string;
  /** The value as text. What is being typed is dropped once something else changes this. */
  written: string;
  read: (typed: string) => Reading;
  rows?: number;
  placeholder?: string;
  /** The scenario's field that it edits, whose faults it shows. */
  field?: string;
  /** Stands under the field while there is no error and no remark. */
  help?: string;
}

/** The text around a character, which is marked. The error says the same in words. */
function PointedAt({ typed, at }: { typed: string; at: number }): ReactNode {
  return (
    <code className="pointed" aria-hidden="true">
      {typed.slice(Math.max(0, at - 21), at - 1)}
      <mark>{typed[at - 1] ?? ' '}</mark>
      {typed.slice(at, at + 10)}
    </code>
  );
}

/** A field for more than one number, which acts on every keystroke. */
export function TypedField({ label, written, read, rows = 1, placeholder, field, help }: Props): ReactNode {
  const [id, language, cause] = [useId(), useLanguage(), useCauseAt(field)];
  const [draft, setDraft] = useState<{ typed: string; after?: string }>();
  if (draft && draft.after !== written) setDraft(draft.after === undefined ? { ...draft, after: written } : undefined);
  const reading = draft && read(draft.typed);
  const unreadable = reading && 'error' in reading ? reading.error : undefined;
  useUnreadable(label, Boolean(unreadable), () => setDraft(undefined));

  function type(typed: string): void {
    const next = read(typed);
    setDraft({ typed });
    if ('apply' in next) asGesture(`type ${id}`, next.apply);
  }

  const error = unreadable ?? (cause && wordProblem(cause, language));
  const remark = (reading && 'note' in reading && reading.note) || help;
  return (
    <div onBlur={endGesture}>
      <TextArea
        rows={rows}
        label={label}
        value={draft?.typed ?? written}
        placeholder={placeholder}
        error={error}
        onChange={type}
      />
      {draft && reading && 'error' in reading && Boolean(reading.at) && (
        <PointedAt typed={draft.typed} at={reading.at ?? 0} />
      )}
      {!error && remark && <p className="aside">{remark}</p>}
    </div>
  );
}
