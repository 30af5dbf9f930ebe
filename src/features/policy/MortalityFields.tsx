import type { ReactNode } from 'react';
import { symbolOf, valuesOf, withValues } from '../../engine/mortality/law-rates';
import type { Mortality } from '../../engine/scenario';
import { NumberField } from '../../ui/fields/NumberField';
import { SexField, TableField } from '../../ui/fields/shared';
import { useTerms } from '../../ui/hooks';
import { lazyPart } from '../../ui/Part';

const SurvivalFields = lazyPart(() => import('../../ui/fields/SurvivalFields'));

interface Props {
  mortality: Mortality;
  field: string;
  tableLabel: string;
  /** Without it, the sex is not asked for. */
  sexLabel?: string;
  onChange: (mortality: Mortality) => void;
}

/** A life's table and sex, or its law and the law's parameters. */
export function MortalityFields({ mortality, field, tableLabel, sexLabel, onChange }: Props): ReactNode {
  const term = useTerms();
  return (
    <>
      <TableField label={tableLabel} mortality={mortality} field={field} withLaws onChange={onChange} />
      {sexLabel && <SexField label={sexLabel} mortality={mortality} onChange={onChange} />}
      {'law' in mortality && mortality.law === 'formula' && (
        <SurvivalFields law={mortality} field={field} onChange={onChange} />
      )}
      {'law' in mortality &&
        mortality.law !== 'formula' &&
        Object.entries(valuesOf(mortality)).map(([name, value]) => (
          <NumberField
            key={name}
            label={`${term(mortality.law)} ${symbolOf(mortality, name)}`}
            kind="decimal"
            field={`${field}.${name}`}
            value={value}
            onChange={(to) => onChange(withValues(mortality, { [name]: to }))}
          />
        ))}
    </>
  );
}
