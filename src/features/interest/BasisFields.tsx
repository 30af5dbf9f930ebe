import { useState, type ReactNode } from 'react';
import type { InterestModel } from '../../engine/scenario';
import { useCauseAt } from '../../state/model';
import { asGesture, editScenario } from '../../state/store';
import { describeInterest } from '../../text/describe';
import { formatPlain } from '../../text/numbers';
import { wordProblem } from '../../text/problems';
import { shifted } from '../../text/read-number';
import { optionsOf, SelectField, TextArea } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { readRates } from './read-rates';
import { text } from './text';

export function ModelFields({ interest }: { interest: InterestModel }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const edit = (change: Partial<InterestModel>): void => editScenario({ interest: { ...interest, ...change } });
  return (
    <div className="controls stacked">
      {(['speed', 'mean', 'volatility', 'start'] as const).map((name) => (
        <NumberField
          key={name}
          label={term(name)}
          hint={name}
          kind={name === 'speed' || (name === 'volatility' && interest.model === 'cir') ? 'decimal' : 'percent'}
          field={`interest.${name}`}
          value={interest[name]}
          onChange={(value) => edit({ [name]: value })}
        />
      ))}
      <SelectField
        label={say('indexBy')}
        value={interest.indexBy ?? 'policy-year'}
        options={optionsOf(['policy-year', 'age'] as const, say)}
        onChange={(indexBy) => edit({ indexBy })}
      />
    </div>
  );
}

export function RatesField({ rates }: { rates: number[] }): ReactNode {
  const language = useLanguage();
  const say = text(language);
  const cause = useCauseAt('interest');
  /** What is being typed, and the rates that stood after it. It is dropped when something else changes them. */
  const [draft, setDraft] = useState<{ typed: string; rates: number[] }>();
  const typed =
    draft?.rates === rates ? draft.typed : rates.map((rate) => formatPlain(shifted(rate, 2), language)).join('; ');
  function type(to: string): void {
    const read = readRates(to);
    const next = 'rates' in read && read.rates.length > 0 ? read.rates : rates;
    setDraft({ typed: to, rates: next });
    if (next !== rates) asGesture('type rates', () => editScenario({ interest: { rates: next } }));
  }
  const read = readRates(typed);
  const error =
    'place' in read
      ? say('badRate', read)
      : read.rates.length === 0
        ? say('noRates')
        : cause && wordProblem(cause, language);
  return (
    <div>
      <TextArea rows={3} label={say('rates')} value={typed} error={error} onChange={type} />
      {!error && <p className="aside">{say('readAs', { rates: describeInterest({ rates }, language) })}</p>}
    </div>
  );
}
