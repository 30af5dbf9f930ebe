import type { ReactNode } from 'react';
import { DEFAULT_ZILLMER_RATE } from '../../engine/methods';
import { ZILLMER_BASES, type Scenario } from '../../engine/scenario';
import { useEdited, useEditor } from '../../state/editor';
import { useTerms } from '../hooks';
import { optionsOf, SelectField } from './controls';
import { NumberField } from './NumberField';

export function ZillmerFields(): ReactNode {
  const [term, editor] = [useTerms(), useEditor()];
  const zillmer = useEdited(({ scenario }) => scenario().zillmer);
  const paying = useEdited(({ scenario }) => scenario().policy.premiumYears ?? scenario().policy.term);
  const edit = (change: Scenario['zillmer']): void => editor.edit({ zillmer: { ...zillmer, ...change } });
  return (
    <>
      <NumberField
        label={term('zillmerRate')}
        hint="zillmerRate"
        kind="percent"
        field="zillmer.rate"
        value={zillmer?.rate ?? DEFAULT_ZILLMER_RATE}
        onChange={(rate) => edit({ rate })}
      />
      <SelectField
        label={term('zillmerBase')}
        value={zillmer?.of ?? 'benefit'}
        options={optionsOf(ZILLMER_BASES, (base) => term(`of:${base}`))}
        onChange={(of) => edit({ of })}
      />
      <NumberField
        label={term('zillmerYears')}
        hint="zillmerYears"
        kind="count"
        field="zillmer.years"
        placeholder={String(paying ?? term('forLife'))}
        value={zillmer?.years}
        onChange={(years) => edit({ years })}
        onClear={() => edit({ years: undefined })}
      />
    </>
  );
}
