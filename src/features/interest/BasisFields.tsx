import type { ReactNode } from 'react';
import type { InterestModel } from '../../engine/scenario';
import { editScenario } from '../../state/store';
import { describeInterest } from '../../text/describe';
import { formatPlain } from '../../text/numbers';
import { shifted } from '../../text/read-number';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { TypedField, type Reading } from '../../ui/fields/TypedField';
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
  function read(typed: string): Reading {
    const found = readRates(typed);
    if ('place' in found) return { error: say('badRate', found) };
    return found.rates.length === 0 ? { error: say('noRates') } : { apply: () => editScenario({ interest: found }) };
  }
  return (
    <TypedField
      rows={3}
      label={say('rates')}
      field="interest"
      written={rates.map((rate) => formatPlain(shifted(rate, 2), language)).join('; ')}
      read={read}
      help={say('readAs', { rates: describeInterest({ rates }, language) })}
    />
  );
}
