import { memo, useId, type ReactNode } from 'react';
import { useCauseAt } from '../../state/editor';
import { wordProblem } from '../../text/problems';
import { Button } from '../buttons';
import type { GlossaryKey } from '../glossary';
import { Hint } from '../Hint';
import { useLanguage } from '../hooks';
import { Rich } from '../Rich';

export const FieldLabel = memo(function FieldLabel({
  id,
  label,
  hint,
}: {
  id: string;
  label: string;
  hint?: GlossaryKey;
}): ReactNode {
  return (
    <span className="label">
      <label id={`${id}-label`} htmlFor={id}>
        <Rich>{label}</Rich>
      </label>
      {hint && <Hint about={hint} />}
    </span>
  );
});

/** What is wrong with the field of this id, which names it as `${id}-said`. */
export const FieldError = ({ id, error }: { id: string; error?: string }): ReactNode =>
  error && (
    <p id={`${id}-said`} className="error" role="alert">
      {error}
    </p>
  );

export interface Option<Value> {
  value: Value;
  label: string;
  group?: string;
}

export const optionsOf = <Value,>(values: readonly Value[], label: (value: Value) => string): Option<Value>[] =>
  values.map((value) => ({ value, label: label(value) }));

interface ChoiceProps<Value> {
  label: string;
  value: Value;
  options: Option<Value>[];
  onChange: (value: Value) => void;
}

/** A choice of more characters than this needs the form's whole width. */
const SHORT = 16;

export function SelectField<Value extends string | number>({
  label,
  value,
  options,
  onChange,
  hint,
  field,
}: ChoiceProps<Value> & { hint?: GlossaryKey; field?: string }): ReactNode {
  const id = useId();
  const language = useLanguage();
  const fault = useCauseAt(field);
  const cause = fault?.field === field ? fault : undefined;
  const list = (group?: string): ReactNode =>
    options
      .filter((option) => option.group === group)
      .map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ));
  const groups = [...new Set(options.flatMap(({ group }) => group ?? []))];
  return (
    <div className="field">
      <FieldLabel id={id} label={label} hint={hint} />
      <select
        id={id}
        className={options.some((option) => option.value === value && option.label.length > SHORT) ? 'long' : undefined}
        value={value}
        aria-invalid={Boolean(cause)}
        aria-describedby={cause && `${id}-said`}
        onChange={({ target }) =>
          onChange(options.find((option) => String(option.value) === target.value)?.value ?? value)
        }
      >
        {list()}
        {groups.map((group) => (
          <optgroup key={group} label={group}>
            {list(group)}
          </optgroup>
        ))}
      </select>
      <FieldError id={id} error={cause && wordProblem(cause, language)} />
    </div>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
  hint,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
  hint?: GlossaryKey;
}): ReactNode {
  return (
    <div className="tick">
      <label>
        <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
        {label}
      </label>
      {hint && <Hint about={hint} />}
    </div>
  );
}

/** A few choices side by side. */
export function Segments<Value extends string>({ label, value, options, onChange }: ChoiceProps<Value>): ReactNode {
  return (
    <div className="segments" role="group" aria-label={label}>
      {options.map((option) => (
        <Button
          key={option.value}
          label={option.label}
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        />
      ))}
    </div>
  );
}

interface TextProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  placeholder?: string;
  error?: string;
}

/** With one row, a plain text field. */
export function TextArea({
  label,
  value,
  onChange,
  placeholder,
  error,
  rows,
  maxLength,
}: TextProps & { rows: number; maxLength?: number }): ReactNode {
  const id = useId();
  const shared = {
    id,
    value,
    placeholder,
    maxLength,
    spellCheck: false,
    autoComplete: 'off',
    'aria-invalid': Boolean(error),
    'aria-describedby': error && `${id}-said`,
  };
  return (
    <div className="field words">
      <FieldLabel id={id} label={label} />
      {rows === 1 ? (
        <input type="text" {...shared} onChange={({ target }) => onChange(target.value)} />
      ) : (
        <textarea rows={rows} {...shared} onChange={({ target }) => onChange(target.value)} />
      )}
      <FieldError id={id} error={error} />
    </div>
  );
}

/** A tick box that looks like a pill. */
export function Chip({
  checked,
  onChange,
  title,
  children,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <label className="chip" title={title}>
      <input type="checkbox" checked={checked} onChange={({ target }) => onChange(target.checked)} />
      {children}
    </label>
  );
}

interface TicksProps<Value> extends Omit<ChoiceProps<Value[]>, 'options'> {
  options: { value: Value; label: ReactNode }[];
}

/** Any number of some choices. Those ticked stay in the choices' order. */
export function Ticks<Value extends string>({ label, value: ticked, options, onChange }: TicksProps<Value>): ReactNode {
  const all = options.map(({ value }) => value);
  const toggle = (value: Value): void => onChange(all.filter((each) => ticked.includes(each) !== (each === value)));
  return (
    <div className="chips ticks" role="group" aria-label={label}>
      {options.map(({ value, label: name }) => (
        <Chip key={value} checked={ticked.includes(value)} onChange={() => toggle(value)}>
          {name}
        </Chip>
      ))}
    </div>
  );
}
