import type { ReactNode } from 'react';
import { DEFAULT_ZILLMER_RATE } from '../../engine/methods';
import { ZILLMER_BASES } from '../../engine/scenario';
import { useEdited, useEditor } from '../../state/editor';
import { useTerms } from '../hooks';
import { binder } from './bind';
import { optionsOf, SelectField } from './controls';
import { NumberField, OptionalField } from './NumberField';

export function ZillmerFields(): ReactNode {
  const [term, editor] = [useTerms(), useEditor()];
  const zillmer = useEdited(({ scenario }) => scenario().zillmer);
  const paying = useEdited(({ scenario }) => scenario().policy.premiumYears ?? scenario().policy.term);
  const bind = binder(zillmer ?? {}, (change) => editor.edit({ zillmer: { ...zillmer, ...change } }), 'zillmer');
  return (
    <>
      <NumberField
        label={term('zillmerRate')}
        hint="zillmerRate"
        kind="percent"
        {...bind('rate', DEFAULT_ZILLMER_RATE)}
      />
      <SelectField
        label={term('zillmerBase')}
        options={optionsOf(ZILLMER_BASES, (base) => term(`of:${base}`))}
        {...bind('of', 'benefit')}
      />
      <OptionalField
        label={term('zillmerYears')}
        hint="zillmerYears"
        kind="count"
        placeholder={String(paying ?? term('forLife'))}
        {...bind('years')}
      />
    </>
  );
}
