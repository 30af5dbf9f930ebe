import type { ReactNode } from 'react';
import type { InterestModel } from '../../engine/scenario';
import { editScenario } from '../../state/store';
import { describeInterest } from '../../text/describe';
import { binder } from '../../ui/fields/bind';
import { optionsOf, SelectField } from '../../ui/fields/controls';
import { NumberField } from '../../ui/fields/NumberField';
import { PercentsField } from '../../ui/fields/PercentsField';
import { useLanguage, useSay, useTerms } from '../../ui/hooks';
import { text } from './text';

export function ModelFields({ interest }: { interest: InterestModel }): ReactNode {
  const [say, term] = [useSay(text), useTerms()];
  const bind = binder(interest, (change) => editScenario({ interest: { ...interest, ...change } }), 'interest');
  return (
    <div className="controls stacked">
      {(['speed', 'mean', 'volatility', 'start'] as const).map((name) => (
        <NumberField
          key={name}
          label={term(name)}
          hint={name}
          kind={name === 'speed' || (name === 'volatility' && interest.model === 'cir') ? 'decimal' : 'percent'}
          {...bind(name)}
        />
      ))}
      <SelectField
        label={say('indexBy')}
        options={optionsOf(['policy-year', 'age'] as const, say)}
        {...bind('indexBy', 'policy-year')}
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
      value={rates}
      onChange={(to) => editScenario({ interest: { rates: to } })}
      help={say('readAs', { rates: describeInterest({ rates }, language) })}
    />
  );
}
