import type { ReactNode } from 'react';
import type { InterestModel } from '../../engine/scenario';
import { editScenario } from '../../state/store';
import { describeInterest } from '../../text/describe';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { PercentsField } from '../../ui/fields/PercentsField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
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
  return (
    <PercentsField
      rows={3}
      label={say('rates')}
      field="interest"
      shares={rates}
      onChange={(to) => editScenario({ interest: { rates: to } })}
      help={say('readAs', { rates: describeInterest({ rates }, language) })}
    />
  );
}
