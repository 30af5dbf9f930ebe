import { useId, useState, type ReactNode } from 'react';
import { dayOfIso, isoOf, type Day } from '../../engine/dates';
import { asGesture, endGesture } from '../../state/work';
import { FieldLabel } from './controls';
import { useUnreadable } from './use-unreadable';

interface Props {
  label: string;
  value: Day | undefined;
  onChange: (day: Day) => void;
  /** With this the field may be left empty. */
  onClear?: () => void;
}

/** A half-typed date is only a draft: it goes when the value changes or the field is left, and stops exports until then. */
export function DateField({ label, value, onChange, onClear }: Props): ReactNode {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: Day | undefined }>();
  if (draft && draft.over !== value) setDraft(undefined);
  useUnreadable(label, draft !== undefined, () => setDraft(undefined));
  function type(text: string): void {
    const day = dayOfIso(text);
    setDraft(day ? undefined : { text, over: value });
    if (day && day !== value) asGesture(`type ${id}`, () => onChange(day));
  }
  return (
    <div className="field">
      <FieldLabel id={id} label={label} />
      <input
        id={id}
        type="date"
        max="2300-12-31"
        value={draft?.text ?? (value ? isoOf(value) : '')}
        onChange={({ target }) => type(target.value)}
        onBlur={() => (draft?.text === '' && onClear?.(), setDraft(undefined), endGesture())}
      />
    </div>
  );
}
