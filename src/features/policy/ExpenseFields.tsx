import type { ReactNode } from 'react';
import type { Expenses } from '../../engine/scenario';
import { editScenario } from '../../state/store';
import { NumberField } from '../../ui/fields/NumberField';
import { useTerms } from '../../ui/hooks';

export function ExpenseFields({ expenses, withClaims }: { expenses: Expenses; withClaims: boolean }): ReactNode {
  const term = useTerms();
  const edit = (change: Expenses): void => editScenario({ expenses: { ...expenses, ...change } });
  return (
    <>
      {(['firstYear', 'renewal'] as const).map((year) => (
        <fieldset key={year} className="inner">
          <legend>{term(year)}</legend>
          {(['ofPremium', 'perPolicy', 'ofBenefit'] as const).map((name) => {
            const set = (value?: number): void => edit({ [year]: { ...expenses[year], [name]: value } });
            return (
              <NumberField
                key={name}
                label={term(name)}
                kind={name === 'perPolicy' ? 'amount' : 'percent'}
                field={`expenses.${year}.${name}`}
                placeholder="0"
                value={expenses[year]?.[name]}
                onChange={set}
                onClear={set}
              />
            );
          })}
        </fieldset>
      ))}
      {withClaims && (
        <NumberField
          label={term('perClaim')}
          kind="amount"
          field="expenses.perClaim"
          placeholder="0"
          value={expenses.perClaim}
          onChange={(perClaim) => edit({ perClaim })}
          onClear={() => edit({ perClaim: undefined })}
        />
      )}
    </>
  );
}
