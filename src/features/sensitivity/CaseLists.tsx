/** The quick way to make cases: a list of values, perhaps crossed with another. */
import type { ReactNode } from 'react';
import type { Model } from '../../engine/model';
import { MOST_CASES } from '../../engine/named-case';
import { valuesFor, type Cases, type Listed } from '../../state/cases';
import { editView } from '../../state/store';
import { INPUT_TERMS, inputsOf, numberInput, usable, type Input } from '../../state/sweep';
import { formatPlain } from '../../text/numbers';
import { shifted } from '../../text/read-number';
import { readAmounts, readRates } from '../../text/read-rates';
import { optionsOf, SelectField, type Option } from '../../ui/fields/controls';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { AxisNotes } from './SweepFields';
import { text } from './text';

function ValuesField({
  label,
  listed,
  model,
  onChange,
}: {
  label: string;
  listed: Listed;
  model: Model;
  onChange: (listed: Listed) => void;
}): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const values = valuesFor(listed, model);
  if (!values) return null;
  const kind = numberInput(listed.input)?.kind;
  const places = kind === 'percent' ? 2 : 0;
  const whole = kind === 'count';
  function read(typed: string): Reading {
    const found =
      kind === 'amount' ? readAmounts(typed, language) : readRates(whole ? typed.replaceAll(',', ' ') : typed);
    if ('place' in found) return { error: say('badValue', found) };
    const numbers = 'amounts' in found ? found.amounts : found.rates.map((rate) => shifted(rate, 2 - places));
    if (numbers.length === 0 || numbers.length > MOST_CASES) return { error: say('howMany', { most: MOST_CASES }) };
    return { apply: () => onChange({ ...listed, values: [...new Set(numbers)] }) };
  }
  return (
    <TypedField
      key={listed.input}
      label={label + (places ? ', %' : '')}
      written={values.map((value) => formatPlain(shifted(value, places), language)).join(whole ? ', ' : '; ')}
      read={read}
    />
  );
}

export function CaseLists({ cases, model }: { cases: Cases; model: Model }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const edit = (change: Partial<Cases>): void => editView({ cases: { ...cases, ...change } });
  const first = usable(cases.first, model);
  const second = cases.second && usable(cases.second, model, first.input);
  const inputs = (taken?: Input): Option<Input | 'none'>[] => [
    { value: 'none', label: term('none') },
    ...optionsOf(
      inputsOf(model).filter((input) => input !== taken),
      (input) => term(INPUT_TERMS[input]),
    ),
  ];
  return (
    <>
      <div className="controls stacked lists">
        <SelectField
          label={say('vary')}
          value={cases.off ? 'none' : first.input}
          options={inputs()}
          onChange={(input) => edit(input === 'none' ? { off: true } : { first: { input }, off: undefined })}
        />
        {!cases.off && (
          <>
            <ValuesField label={say('values')} listed={first} model={model} onChange={(to) => edit({ first: to })} />
            <SelectField
              label={say('crossed')}
              value={second?.input ?? 'none'}
              options={inputs(first.input)}
              onChange={(input) => edit({ second: input === 'none' ? undefined : { input } })}
            />
            {second && (
              <ValuesField
                label={say('secondValues')}
                listed={second}
                model={model}
                onChange={(to) => edit({ second: to })}
              />
            )}
          </>
        )}
      </div>
      {!cases.off && (
        <AxisNotes
          model={model}
          axes={[first, second].flatMap((listed): [Input, undefined][] => (listed ? [[listed.input, undefined]] : []))}
        />
      )}
    </>
  );
}
