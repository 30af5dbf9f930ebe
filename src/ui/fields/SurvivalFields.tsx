/** A typed survival formula and its parameters. Heavy: load it lazily. */
import { useState, type ReactNode } from 'react';
import { valuesOf, withValues, type Values } from '../../engine/mortality/law-rates';
import { readFormula } from '../../engine/mortality/read-formula';
import { attempt } from '../../engine/problem';
import type { Law, TypedLaw } from '../../engine/scenario';
import { phrasebook } from '../../text/phrases';
import { wordProblem } from '../../text/problems';
import { linesOf } from '../../working/equation';
import { lineTex } from '../../working/latex';
import { survivalStep } from '../../working/law-steps';
import { useLanguage } from '../hooks';
import { SidewaysHint } from '../SidewaysHint';
import { Tex } from '../Tex';
import { NumberField, type Slider } from './NumberField';
import { TypedField, type Reading } from './TypedField';

const text = phrasebook({
  survival: ['Survival S(x)', 'Fungsi survival S(x)'],
  typeset: ['The formula as it is read', 'Rumus sebagaimana terbaca'],
  parameter: ['Parameter {{name}}', 'Parameter {{name}}'],
  start: ['Start {{name}} at', 'Nilai awal {{name}}'],
});

export function Typeset({ law }: { law: Law }): ReactNode {
  const language = useLanguage();
  const lines = attempt(() => linesOf(survivalStep(law, 0), String, language));
  return (
    lines.ok && (
      <div className="table-frame">
        <SidewaysHint />
        <div className="typeset" role="group" aria-label={text(language)('typeset')} tabIndex={0}>
          <Tex>{`\\displaystyle S(x) = ${lineTex(lines.value[0])}`}</Tex>
        </div>
      </div>
    )
  );
}

/** From a hundredth of a round figure above the value, up to that figure. */
function sliderFor(value: number): Slider {
  const size = 2 * Math.abs(value) || 2;
  const power = 10 ** Math.floor(Math.log10(size));
  const reach = Number((Math.ceil(size / power) * power).toPrecision(2));
  const step = Number((power / 100).toPrecision(1));
  return value < 0 ? { min: -reach, max: -step, step } : { min: step, max: reach, step };
}

function ParameterField(props: {
  label: string;
  value: number;
  field?: string;
  onChange: (value: number) => void;
}): ReactNode {
  // The range holds still under a drag, and moves only when a typed value falls outside it or near its foot.
  const [slider, setSlider] = useState(() => sliderFor(props.value));
  const [slid, setSlid] = useState(props.value);
  if (props.value !== slid) {
    setSlid(props.value);
    setSlider(sliderFor(props.value));
  }
  return (
    <NumberField {...props} kind="decimal" slider={{ ...slider, onSlide: (to) => (setSlid(to), props.onChange(to)) }} />
  );
}

interface Props<Kind> {
  law: Kind;
  /** The scenario's field that it edits. Without one, the parameters are where a fit starts. */
  field?: string;
  onChange: (law: Kind) => void;
}

export default function SurvivalFields<Kind extends TypedLaw>({ law, field, onChange }: Props<Kind>): ReactNode {
  const language = useLanguage();
  const say = text(language);
  /** A parameter that goes while the formula is being retyped comes back with its value. */
  const [earlier, setEarlier] = useState<Values>({});

  function read(survival: string): Reading {
    const outcome = attempt(() => readFormula(survival));
    if (!outcome.ok)
      return { error: wordProblem(outcome.cause, language), at: Number(outcome.cause.details.character) };
    const known = { e: Math.E, pi: Math.PI, ...earlier, ...valuesOf(law) };
    const values = new Map(Object.entries(known));
    const parameters = Object.fromEntries(
      [...outcome.value.parameters.keys()].map((name) => [name, values.get(name) ?? 1]),
    );
    return { apply: () => (setEarlier(known), onChange({ ...law, survival, parameters })) };
  }

  return (
    <div className="survival">
      <TypedField label={say('survival')} written={law.survival} field={field && `${field}.survival`} read={read} />
      <Typeset law={law} />
      {Object.entries(valuesOf(law)).map(([name, value]) => (
        <ParameterField
          key={name}
          label={say(field ? 'parameter' : 'start', { name })}
          value={value}
          field={field && `${field}.parameters`}
          onChange={(to) => onChange(withValues(law, { [name]: to }))}
        />
      ))}
    </div>
  );
}
