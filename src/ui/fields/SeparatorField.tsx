import type { ReactNode } from 'react';
import { SEPARATOR_NAMES, type Separator } from '../../files/grid/sheet';
import { useSay } from '../hooks';
import { uiText } from '../text';
import { optionsOf, SelectField } from './controls';

export function SeparatorField({
  value,
  onChange,
}: {
  value?: Separator;
  onChange: (separator?: Separator) => void;
}): ReactNode {
  const say = useSay(uiText);
  return (
    <SelectField
      label={say('separator')}
      value={value ?? 'asFound'}
      options={optionsOf(['asFound', ...SEPARATOR_NAMES] as const, say)}
      onChange={(to) => onChange(to === 'asFound' ? undefined : to)}
    />
  );
}
