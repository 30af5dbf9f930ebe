import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { SWEEP_FIGURES, type SweepAxis } from '../../state/document';
import { useTables } from '../../state/library';
import { useMethod, useYear } from '../../state/model';
import { editView, useView } from '../../state/store';
import { countOf, INPUT_TERMS, inputsOf, MOST_VALUES, numberInput, type Input, type Range } from '../../state/sweep';
import { choiceOf } from '../../state/table-choices';
import { Notes } from '../../ui/blocks';
import { useViewField } from '../../ui/fields/bind';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { MethodField, YearField } from '../../ui/fields/shared';
import { useAmounts, useSay, useTerms, type Amounts } from '../../ui/hooks';
import { text } from './text';

interface AxisProps {
  name: 'sweep' | 'down' | 'across';
  axis: SweepAxis;
  range?: Range;
  model: Model;
  /** The other axis's input. */
  taken?: Input;
}

export function AxisFields({ name, axis, range, model, taken }: AxisProps): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const label = say(name === 'sweep' ? 'vary' : name);
  const { kind = 'count', range: [least, most] = [0, 0] } = numberInput(axis.input) ?? {};
  const leastStep = kind === 'count' ? 1 : 1e-5;
  // It is the meeting year that premium years are swept to see.
  const figure = useView('figure');
  const figureFor = (input: Input): typeof figure =>
    input === 'premiumYears' ? 'meetingYear' : figure === 'meetingYear' ? 'premium' : figure;
  const choose = (input: Input): void =>
    editView({
      [name]: { input },
      ...(name === 'sweep' && { figure: figureFor(input) }),
      ...(input === 'zillmerRate' && { figure: 'reserve', method: 'zillmer' }),
    });
  return (
    <div className="controls axis">
      <SelectField
        label={label}
        value={axis.input}
        options={optionsOf(
          inputsOf(model).filter((input) => input !== taken),
          (input) => term(INPUT_TERMS[input]),
        )}
        onChange={choose}
      />
      {range &&
        (['from', 'to', 'step'] as const).map((key) => (
          <NumberField
            key={axis.input + key}
            label={say(key)}
            kind={kind}
            value={range[key]}
            within={[key === 'step' ? leastStep : least, most]}
            onChange={(value) => editView({ [name]: { ...axis, [key]: value } })}
          />
        ))}
    </div>
  );
}

export function FigureFields({ model }: { model: Model }): ReactNode {
  const [say, figure, year] = [useSay(text), useView('figure'), useYear(model)];
  return (
    <div className="controls">
      <SelectField
        label={say('figure')}
        options={optionsOf(SWEEP_FIGURES, (each) => say(each, { year }))}
        {...useViewField('figure')}
      />
      <MethodField model={model} />
      {(figure === 'reserve' || figure === 'gap') && <YearField model={model} />}
    </div>
  );
}

/** The chosen figure's name, and how to write it. */
export function useFigure(model: Model): Pick<Amounts, 'scale' | 'write'> & { name: string; title: string } {
  const say = useSay(text);
  const term = useTerms();
  const figure = useView('figure');
  const year = useYear(model);
  const method = useMethod(model);
  const amounts = useAmounts(model.contract.benefit);
  const { scale, write, unit } = figure === 'meetingYear' ? { scale: 1, write: String, unit: '' } : amounts;
  const name = say(figure, { year }) + unit;
  return { scale, write, name, title: figure === 'premium' ? name : `${name} (${term(method)})` };
}

export function AxisNotes({
  model: { scenario },
  axes,
}: {
  model: Model;
  axes: [Input, Range | undefined][];
}): ReactNode {
  const say = useSay(text);
  const bothSexes = choiceOf(scenario.mortality, useTables())?.bothSexes;
  const has = (input: Input): boolean => axes.some(([each]) => each === input);
  const notes = [
    axes.some(([, range]) => range && countOf(range) > MOST_VALUES) && say('cut', { most: MOST_VALUES }),
    has('sex') && !has('table') && !bothSexes && say('oneSex'),
    has('interest') && !('rate' in scenario.interest) && say('flattened'),
  ];
  return <Notes notes={notes.filter((note) => note !== false)} />;
}
