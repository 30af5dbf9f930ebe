import { useId, useState, type ReactNode } from 'react';
import { useCauseAt } from '../../state/editor';
import { asGesture } from '../../state/work';
import { wordProblem } from '../../text/problems';
import { useLanguage } from '../hooks';
import { TextArea } from './controls';
import { useUnreadable } from './use-unreadable';

/** What some text says: a change to make and perhaps a remark on how it was read, or why it cannot be read. */
export type Reading = { apply: () => void; note?: string } | { error: string };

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

/** A field for more than one number, which acts on every keystroke. */
export function TypedField({ label, written, read, rows = 1, placeholder, field, help }: Props): ReactNode {
  const [id, language, cause] = [useId(), useLanguage(), useCauseAt(field)];
  const [draft, setDraft] = useState<{ typed: string; after?: string }>();
  if (draft && draft.after !== written) setDraft(draft.after === undefined ? { ...draft, after: written } : undefined);
  const reading = draft && read(draft.typed);
  const unreadable = reading && 'error' in reading ? reading.error : undefined;
  useUnreadable(label, Boolean(unreadable));

  function type(typed: string): void {
    const next = read(typed);
    setDraft({ typed });
    if ('apply' in next) asGesture(`type ${id}`, next.apply);
  }

  const error = unreadable ?? (cause && wordProblem(cause, language));
  const remark = (reading && 'note' in reading && reading.note) || help;
  return (
    <div>
      <TextArea
        rows={rows}
        label={label}
        value={draft?.typed ?? written}
        placeholder={placeholder}
        error={error}
        onChange={type}
      />
      {!error && remark && <p className="aside">{remark}</p>}
    </div>
  );
}
