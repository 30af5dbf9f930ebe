import { useId, useState, type ReactNode } from 'react';
import type { NumberInput } from '../../engine/inputs';
import { explorerEditor, useCauseAt, useEditor } from '../../state/editor';
import { currentPlace } from '../../state/places';
import { setStage, useStage } from '../../state/stage';
import { asGesture, endGesture } from '../../state/work';
import { formatFixed, formatPlain, type Language } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { readAmount, readDecimal, readPercent, shifted } from '../../text/read-number';
import { LinkButton } from '../buttons';
import type { GlossaryKey } from '../glossary';
import { useLanguage } from '../hooks';
import { uiText } from '../text';
import { FieldError, FieldLabel } from './controls';
import { useUnreadable } from './use-unreadable';

export type NumberKind = NumberInput['kind'];

export interface Slider {
  min: number;
  max: number;
  step?: number;
  /** Where the thumb stands, on a scale that is not the value's own. */
  at?: number;

  /** A drag may do more than typing does, such as pull another field along. */
  onSlide?: (value: number) => void;
}

interface Props {
  label: string;
  kind: NumberKind;
  value: number | undefined;
  onChange: (value: number) => void;
  /** With this the field may be left empty. */
  onClear?: () => void;
  placeholder?: string;
  /** The scenario's field that it edits, whose faults it shows. */
  field?: string;
  /** Limits for a value that the engine does not check. */
  within?: [min: number, max: number];
  hint?: GlossaryKey;
  slider?: Slider;
}

const RATE_FIELD = /^interest(\.mean|\.start)?$|\.(interest|rate|discount|inflation|death|premium)$/;
function read(text: string, kind: NumberKind, language: Language): number | undefined {
  // "6," is a number on its way to "6,5".
  const whole = text.replace(/(?<=\d)[.,]$/, '');
  return kind === 'percent'
    ? readPercent(whole)
    : kind === 'decimal'
      ? readDecimal(whole)
      : readAmount(whole, language);
}

export function writeNumber(value: number | undefined, kind: NumberKind, language: Language): string {
  if (value === undefined) return '';
  if (kind === 'amount' && Number.isInteger(value)) return formatFixed(value, language, 0);
  const text =
    kind === 'percent'
      ? formatPlain(shifted(value, 2), language, 8)
      : formatPlain(value, language, kind === 'amount' ? 16 : 10);
  // An amount of 1.234 would be read back as thousands.
  return kind === 'amount' && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? `${text}0` : text;
}

const KEYS_AT_REST_MS = 250;
let keysAtRest: ReturnType<typeof setTimeout> | undefined;

/** A run of arrow keys is drawn as a drag is, until they rest. */
function slideByKey(): void {
  clearTimeout(keysAtRest);
  keysAtRest = setTimeout(() => setStage({ dragging: false }), KEYS_AT_REST_MS);
  if (!useStage.getState().dragging) setStage({ dragging: true });
}

function press(): void {
  clearTimeout(keysAtRest);
  endGesture();
  setStage({ dragging: true });
}

function release(): void {
  setStage({ dragging: false });
  endGesture();
}

/** A text field that reads numbers as people type them, and acts on every keystroke. */
export function NumberField({
  label,
  kind,
  value,
  onChange,
  onClear,
  placeholder,
  field,
  within,
  hint,
  slider,
}: Props): ReactNode {
  const id = useId();
  const language = useLanguage();
  const say = uiText(language);
  const cause = useCauseAt(field);
  const canBeSolved = useEditor() === explorerEditor && field && currentPlace() !== 'embed';
  /** What is being typed. It is dropped once the value is changed by something else. */
  const [draft, setDraft] = useState<{
    text: string;
    value: number | undefined;
    fault?: (language: Language) => string;
  }>();
  if (draft && draft.value !== value) setDraft(undefined);

  /** A rate that was typed as if it were a fraction. The question stays until the value changes. */
  const [small, setSmall] = useState<number>();
  const unreadable = draft?.fault !== undefined;
  useUnreadable(label, unreadable, () => setDraft(undefined));

  function type(text: string): void {
    const typed = read(text.trim(), kind, language);
    const refuse = (fault: (language: Language) => string): void => setDraft({ text, value, fault });
    if (typed === undefined && (text.trim() !== '' || !onClear))
      return refuse((each) =>
        uiText(each)(text.trim() === '' ? 'enterNumber' : 'notANumber', { text: text.slice(0, 30) }),
      );
    if (typed !== undefined && within) {
      const code =
        typed < within[0] || typed > within[1]
          ? kind === 'percent'
            ? 'rateOutOfRange'
            : 'outOfRange'
          : kind === 'count' && !Number.isInteger(typed) && 'notWhole';
      if (code)
        return refuse((each) =>
          wordProblem({ code, field: '', details: { value: typed, min: within[0], max: within[1] } }, each),
        );
    }
    setDraft({ text, value: typed });
    setSmall(
      kind === 'percent' && RATE_FIELD.test(field ?? '') && /^0[.,](0[1-9]|1)\d*$/.test(text.trim())
        ? typed
        : undefined,
    );
    if (typed !== value) asGesture(`type ${id}`, () => (typed === undefined ? onClear?.() : onChange(typed)));
  }

  function leave(): void {
    endGesture();
    if (unreadable) return;
    // The echo goes with the draft. During a click, that would move what is being clicked from under the pointer.
    if (document.querySelector(':active'))
      addEventListener('mouseup', () => setTimeout(() => setDraft(undefined)), { once: true });
    else setDraft(undefined);
  }

  const shown = writeNumber(value, kind, language);
  const error = draft?.fault?.(language) ?? (cause && wordProblem(cause, language));
  const meantAsFraction = small !== undefined && small === value;
  const echo =
    meantAsFraction ||
    (draft &&
      value !== undefined &&
      /[^\d\s%]|\d{5}/.test(draft.text) &&
      draft.text.replace(/[\s%]|[.,]0*$/g, '') !== shown);
  const meant = shifted(value ?? 0, 4);
  const places = kind === 'percent' ? 2 : 0;
  return (
    <div className={`field number ${kind}${/\D/.test(placeholder ?? '') ? ' worded' : ''}`}>
      <FieldLabel id={id} label={label} hint={hint} />
      <span className="entry">
        <input
          id={id}
          type="text"
          inputMode={kind === 'count' ? 'numeric' : undefined}
          autoComplete="off"
          spellCheck={false}
          value={draft?.text ?? shown}
          placeholder={placeholder}
          aria-invalid={Boolean(error)}
          aria-describedby={error || echo ? `${id}-said` : undefined}
          onChange={({ target }) => type(target.value)}
          onBlur={leave}
        />
        {kind === 'percent' && !draft?.text.includes('%') && <span aria-hidden="true">%</span>}
        {canBeSolved && (
          <button
            type="button"
            className="solve no-print"
            aria-label={say('solveForThis')}
            title={say('solveForThis')}
            // Safari gives a button no focus, so the field must keep it for the button to stay in sight.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => setStage({ unknown: { label, field, kind, value, set: onChange } })}
          >
            {say('solve')}
          </button>
        )}
      </span>
      {slider && (
        <span className="rail">
          <input
            type="range"
            aria-labelledby={`${id}-label`}
            aria-valuetext={value === undefined ? placeholder : shown + (places ? '%' : '')}
            min={slider.min}
            max={slider.max}
            step={slider.step}
            value={slider.at ?? shifted(value ?? slider.max, places)}
            onPointerDown={press}
            onPointerUp={release}
            onPointerCancel={release}
            onBlur={release}
            onKeyDown={({ key }) => /^(Arrow|Page)/.test(key) && slideByKey()}
            onChange={({ target }) =>
              asGesture(`slide ${id}`, () => (slider.onSlide ?? onChange)(shifted(target.valueAsNumber, -places)))
            }
          />
        </span>
      )}
      <FieldError id={id} error={error} />
      {!error && echo && (
        <p id={`${id}-said`} className="echo">
          {say(meantAsFraction ? 'readAsSmall' : 'readAs', { value: shown + (places ? '%' : ''), meant })}{' '}
          {meantAsFraction && (
            <LinkButton label={say('useMeant', { meant })} onClick={() => onChange(shifted(value, 2))} />
          )}
        </p>
      )}
    </div>
  );
}

/** A number that may be left out. Its `placeholder` says what then holds. */
export const OptionalField = (
  props: Omit<Props, 'onChange'> & { onChange: (value: number | undefined) => void },
): ReactNode => <NumberField {...props} onClear={() => props.onChange(undefined)} />;
