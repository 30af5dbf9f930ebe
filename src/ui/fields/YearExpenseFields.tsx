import type { ReactNode } from 'react';
import type { YearExpenses } from '../../engine/scenario';
import { useTerms } from '../hooks';
import { binder } from './bind';
import { OptionalField } from './NumberField';

interface Props {
  title: string;
  field?: string;
  value?: YearExpenses;
  /** The label of the share of the premium. Without it, none is asked for. */
  ofPremium?: string;
  onChange: (year: YearExpenses) => void;
  children?: ReactNode;
}

/** The expenses of one year, on the valuation basis or the best estimate. */
export function YearExpenseFields({ title, field, value: year, ofPremium, onChange, children }: Props): ReactNode {
  const term = useTerms();
  const bind = binder(year ?? {}, (change) => onChange({ ...year, ...change }), field);
  return (
    <fieldset className="inner contract-part">
      <legend>{title}</legend>
      {ofPremium && <OptionalField label={ofPremium} kind="percent" placeholder="0" {...bind('ofPremium')} />}
      <OptionalField label={term('perPolicy')} kind="amount" placeholder="0" {...bind('perPolicy')} />
      <OptionalField label={term('ofBenefit')} kind="percent" placeholder="0" {...bind('ofBenefit')} />
      {children}
    </fieldset>
  );
}
